/** One run of a batch: what it is called, and the same run in the workbench. */
import { writeFragment } from '#formats/saved-run/link';
import type { SavedRun } from '#formats/saved-run/saved-run';
import { NONE } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import { randomProblem } from '#problem/random-problem';
import { METHODS, RELAXATIONS } from '#solver/methods/methods';
import type { Settings } from '#solver/methods/setting-definitions';
import { completed, methodById } from '#solver/methods/settings';
import { showError } from '#store/messages';
import { newEntryId } from '#store/recent-runs';
import { keepRun } from '#store/run-storage';
import type { Job, Measure, Outcome } from '#worker/lab/protocol';
import { methodName } from './compare/comparison';
import { flushBatches } from './kept-batches';
import { BATCHES, type Contender } from './lab-state';

const AT_THE_END = { visit: 0, step: 0, node: NONE, kind: 'finished' };

export interface LabRun {
  readonly job: Job;
  readonly measure: Measure;
  readonly outcome: Outcome;
  /** The outcome of the job's first measure, whose cost others may be given. */
  readonly first: Outcome;
}

export function labRuns(
  jobs: readonly Job[],
  results: readonly (readonly Outcome[] | undefined)[],
): LabRun[] {
  return jobs.flatMap((job, index) =>
    (results[index] ?? []).map((outcome, own, [first]) => ({
      job,
      measure: job.measures[own],
      outcome,
      first,
    })),
  );
}

/** Nothing for a run that failed, since there is nothing of it to show. */
export function runOf(outcome: Outcome | undefined): LabRun | undefined {
  if (!outcome || outcome.status === 'failed') return undefined;
  for (const batch of Object.values(BATCHES)) {
    const { jobs, results } = batch.getState();
    const job = results.findIndex((outcomes) => outcomes?.includes(outcome));
    if (job >= 0)
      return labRuns([jobs[job]], [results[job]]).find((run) => run.outcome === outcome);
  }
  return undefined;
}

export function problemName({ problem }: Job): string {
  if (!('most' in problem)) return problem.name;
  const { size, costs, most, seed } = problem;
  const kind = costs === 'euclidean' ? 'points, coordinates' : `cities, ${costs} costs`;
  return `${size} ${kind} 1–${most}, seed ${seed}`;
}

function namedBound(id: string): { name: string; settings: Settings } {
  const [bound] = RELAXATIONS.flatMap(({ id: relaxation, bounds }) =>
    bounds
      .filter((own) => own.id === id)
      .map(({ name, settings }) => ({
        name,
        settings: { upperBounding: 'none', ...settings, relaxation },
      })),
  );
  return bound;
}

/** The first method with this relaxation, and the changes that give it exactly these settings. */
function contenderWith(wanted: Settings): Contender {
  const { relaxation } = wanted;
  const method =
    METHODS.find(({ settings }) => settings.relaxation === relaxation) ?? methodById('held-karp');
  const own: Settings = {
    ...completed({ ...method.settings, relaxation }),
    relaxation: method.settings.relaxation,
  };
  const changes = Object.entries(completed(wanted)).filter(([id, value]) => value !== own[id]);
  return { method: method.id, settings: Object.fromEntries(changes) };
}

export function contenderOf({ job, measure, first }: LabRun): Contender {
  if (!('method' in measure))
    return contenderWith('bound' in measure ? namedBound(measure.bound).settings : measure.root);
  const scale = 'most' in job.problem ? 1 : job.problem.scale;
  const cost = measure.givenOptimum && first.run?.ended === 'optimal' ? first.run.cost : null;
  const given = cost === null ? undefined : { upperBound: cost / scale };
  return { method: measure.method, settings: { ...measure.settings, ...given } };
}

export function measureTitle(run: LabRun): string {
  const { measure } = run;
  if ('bound' in measure) return namedBound(measure.bound).name;
  return ('root' in measure ? 'Root of ' : '') + methodName(contenderOf(run));
}

/** A search that ended opens at its result. Any other, and a bound, opens at the root. */
export function workbenchRun(run: LabRun): SavedRun {
  const { job, outcome } = run;
  const problem: Problem =
    'most' in job.problem ? { ...randomProblem(job.problem), name: problemName(job) } : job.problem;
  const ended = outcome.run && outcome.status === 'done';
  return { spec: { problem, ...contenderOf(run) }, place: ended ? AT_THE_END : undefined };
}

/** A problem that is too large for a link goes by way of the browser's storage. */
export function openInWorkbench(run: LabRun): void {
  const open = async (): Promise<void> => {
    const saved = workbenchRun(run);
    const fragment = await writeFragment(saved);
    if (!fragment) await keepRun(saved, newEntryId());
    await flushBatches();
    location.assign(location.pathname + (fragment ?? ''));
  };
  open().catch(({ message }: Error) =>
    showError(`The run could not be passed to the workbench: ${message}`),
  );
}
