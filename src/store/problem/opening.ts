/** Opens files, and remembers how the last one was read. */
import { create } from 'zustand';
import { cities } from '#formats/phrases';
import {
  offerOf,
  withReading,
  type ProblemReading,
  type ReadAs,
  type TourReading,
} from '#formats/reading';
import { tourCost, tourEdges } from '#problem/tour';
import { dismiss, showError, showNotice } from '../messages';
import { changeSetting, openProblem, workbench } from '../workbench';
import { withWayBack } from './history';
import { readInWorker } from './reader';

export interface Opened {
  readonly file: File;
  readonly as: readonly ReadAs[];
  readonly reading: ProblemReading;
}

/** `busy` is the name of the file that is being read. */
export const useOpening = create<{ busy?: string; opened?: Opened }>(() => ({}));

let current: AbortController | undefined;

export function cancelReading(): void {
  current?.abort();
  useOpening.setState({ busy: undefined });
}

/** A file that cannot be read gets a message, and the current problem stays. */
export async function openFile(file: File, as: readonly ReadAs[] = []): Promise<boolean> {
  cancelReading();
  current = new AbortController();
  useOpening.setState({ busy: file.name });
  const reading = await readInWorker(file, as, current.signal);
  if (!reading) return false;
  useOpening.setState({ busy: undefined });
  if (reading.kind === 'refusal') {
    const [other] = reading.alternatives;
    const retry = other && {
      label: offerOf(other),
      run: () => void openFile(file, withReading(as, other)),
    };
    showError(`${file.name}: ${reading.message}`, retry, reading.excerpt);
    return false;
  }
  dismiss('error');
  if (reading.kind === 'tour') return offerTour(file.name, reading);
  useOpening.setState({ opened: { file, as, reading } });
  await withWayBack(() => openProblem(reading.problem));
  return true;
}

function offerTour(fileName: string, { tour }: TourReading): boolean {
  const { problem } = workbench.getState().spec;
  const { name, size, scale, symmetric, fixedEdges } = problem;
  const refuse = (cause: string): false => (showError(`${fileName}: ${cause}`), false);
  if (tour.length !== size)
    return refuse(
      `This is a tour of ${cities(tour.length)}, and ${name} has ${size}. Open its problem first.`,
    );
  const cost = tourCost(problem, tour) / scale;
  if (cost === Infinity) return refuse(`This tour uses an edge that ${name} does not have.`);
  const used = new Set(tourEdges(size, tour, true));
  const kept = ([from, to]: readonly number[]): boolean =>
    used.has(from * size + to) || (symmetric && used.has(to * size + from));
  if (!fixedEdges.every(kept))
    return refuse(`This tour costs ${cost}, but leaves out a fixed edge of ${name}.`);
  showNotice(`The tour in ${fileName} costs ${cost} on ${name}.`, {
    label: 'Use as upper bound',
    run() {
      if (workbench.getState().spec.problem === problem) changeSetting('upperBound', cost);
    },
  });
  return true;
}
