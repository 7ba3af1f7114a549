/** What the lab opens with, and how the browser's history moves between its views. */
import type { Problem } from '#problem/problem';
import { showError } from '#store/messages';
import { keyOf } from '#store/problem-storage';
import { ownEntry, keptRun } from '#store/run-storage';
import { lastWorkedAt } from '#store/recent-runs';
import { keepBatches } from './kept-batches';
import { readLabLink } from './lab-link';
import {
  BATCHES,
  isOnOneProblem,
  startBatch,
  suggestedContenders,
  useLab,
  type Form,
  type Setup,
  type View,
} from './lab-state';

/** Up to this size a comparison or a ladder is over before it could be asked for. */
const MOST_CITIES_UNASKED = 40;

/** Marks a place in the history whose link has been followed: coming back must not run it again. */
const FOLLOWED = 'followed';

const complain = (error: Error): undefined => void showError(error.message);

export async function openLab(): Promise<void> {
  await keepBatches();
  addEventListener('popstate', () => void followAddress());
  const view = new URLSearchParams(location.search).get('view');
  useLab.setState(await keptForm(view));
  await followAddress();
}

/** The form as it was last run. The workbench's problem goes first if it was worked on since. */
async function keptForm(view: string | null): Promise<Partial<Form>> {
  const setups = Object.values(BATCHES)
    .flatMap((batch) => batch.getState().setup ?? [])
    .sort((one, other) => other.startedAt - one.startedAt);
  const newest = (test: (setup: Setup) => boolean): Setup | undefined => setups.find(test);
  const last = newest((setup) => isOnOneProblem(setup.view));
  const problem =
    (last && last.startedAt > lastWorkedAt(ownEntry())
      ? undefined
      : (await keptRun().catch(complain))?.spec.problem) ??
    last?.problem ??
    useLab.getState().problem;
  const compared = newest((setup) => setup.view === 'compare' && isSame(setup.problem, problem));
  const { scope, seed, limit } =
    newest((setup) => setup.view === view) ?? setups.at(0) ?? useLab.getState();
  return {
    problem,
    contenders: compared?.contenders ?? suggestedContenders(problem).slice(0, 3),
    files: newest((setup) => setup.view === 'filtering')?.files ?? [],
    ...{ scope, seed, limit },
  };
}

export function isSame(one: Problem, other: Problem): boolean {
  return one === other || (one.name === other.name && keyOf(one) === keyOf(other));
}

/** A shared link, which always has a limit, runs at once. */
async function followAddress(): Promise<void> {
  const { href, search, hash } = location;
  const linked: Partial<Form> = (await readLabLink(search, hash).catch(complain)) ?? {};
  if (href !== location.href) return;
  const { view = 'compare', problem } = linked;
  if (history.state === FOLLOWED && BATCHES[view].getState().status !== 'idle')
    useLab.setState({ view });
  else {
    const contenders = problem && { contenders: suggestedContenders(problem).slice(0, 3) };
    useLab.setState({ view, ...contenders, ...linked });
    history.replaceState(FOLLOWED, '');
    if (linked.limit !== undefined) return startBatch();
  }
  startIfBrief();
}

export function showView(view: View): void {
  if (view === useLab.getState().view) return;
  useLab.setState({ view });
  history.pushState(FOLLOWED, '', addressOf(view));
  startIfBrief();
}

export function addressOf(view: View): string {
  return `?page=lab&view=${view}`;
}

/** Never over results that the user asked for. */
function startIfBrief(): void {
  const { view, problem } = useLab.getState();
  const busy = Object.values(BATCHES).some((batch) => batch.getState().status === 'running');
  const { setup } = BATCHES[view].getState();
  const fresh = !setup || (!setup.asked && !isSame(setup.problem, problem));
  if (isOnOneProblem(view) && fresh && !busy && problem.size <= MOST_CITIES_UNASKED)
    startBatch(false);
}
