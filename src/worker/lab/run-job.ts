import { BRANCHED } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import { randomProblem } from '#problem/random-problem';
import { namedBound, rootBound } from '#solver/bound';
import { prepare } from '#solver/prepare';
import { Search } from '#solver/search/search';
import type { Work } from '#solver/search/step';
import { abandon, complete } from '#solver/solve';
import { freeEdgesOfTour } from './free-edges';
import type { Job, Measure, Outcome, RunFigures, RunMeasure } from './protocol';

/** Times work against a limit. Waiting for code to load is not counted. */
class Stopwatch {
  seconds = 0;

  constructor(
    private readonly now: () => number,
    private readonly limit: number,
  ) {}

  /** Nothing if the limit comes first. */
  async run<Result>(work: Work<Result>): Promise<Result | undefined> {
    try {
      for (let last = this.now(); ;) {
        const { done, value } = work.next();
        const time = this.now();
        this.seconds += (time - last) / 1000;
        last = time;
        if (done) return value;
        if (this.seconds >= this.limit) return undefined;
        if (value instanceof Promise) last = await value.then(this.now);
      }
    } finally {
      abandon(work);
    }
  }
}

/** `now` gives milliseconds. A measure that fails says so, and the others go on. */
export async function runJob(job: Job, now: () => number): Promise<Outcome[]> {
  const problem = 'most' in job.problem ? randomProblem(job.problem) : job.problem;
  const outcomes: Outcome[] = [];
  for (const measure of job.measures) {
    const watch = new Stopwatch(now, job.limit);
    const outcome = await take(problem, measure, watch, outcomes[0]).catch((error: unknown) => ({
      status: 'failed' as const,
      note: error instanceof Error ? error.message : String(error),
    }));
    outcomes.push({ ...outcome, seconds: watch.seconds });
  }
  return outcomes;
}

type Untimed = Omit<Outcome, 'seconds'>;

async function take(
  problem: Problem,
  measure: Measure,
  watch: Stopwatch,
  first: Outcome | undefined,
): Promise<Untimed> {
  if ('method' in measure) {
    if (!measure.givenOptimum) return race(problem, measure, watch);
    if (first?.run?.ended !== 'optimal')
      return { status: 'failed', note: 'No optimum was proved to give it as its upper bound.' };
    const upperBound = Number(first.run.cost) / problem.scale;
    return race(problem, { ...measure, settings: { ...measure.settings, upperBound } }, watch);
  }
  let note: string | undefined;
  const bound = await watch.run(
    'bound' in measure
      ? namedBound(problem, measure.bound, (caveat) => (note = caveat))
      : rootBound(problem, measure.root),
  );
  return { status: bound === undefined ? 'stopped' : 'done', bound, note };
}

async function race(
  problem: Problem,
  { method, settings, keepLog, countFreeEdges }: RunMeasure,
  watch: Stopwatch,
): Promise<Untimed> {
  const prepared = await watch.run(prepare({ problem, method, settings }));
  if (!prepared) return { status: 'stopped' };
  const search = new Search(prepared.run);
  await watch.run(search.race());
  search.stop('time');

  const { status: ended, stoppedBy, rootBound: bound, ...summary } = search.summary();
  const { directed } = prepared.run.relaxation;
  const run: RunFigures = {
    ended,
    cost: summary.cost,
    lowerBound: summary.lowerBound,
    nodes: summary.nodes,
    branched: search.log.visits.columns.outcome.filter((outcome) => outcome === BRANCHED).length,
    created: search.log.nodes.length,
    iterations: summary.iterations,
    removed: removedAtRoot(search, problem.size * (problem.size - 1) * (directed ? 1 : 0.5)),
    freeEdges: countFreeEdges ? await complete(freeEdgesOfTour(search)) : undefined,
    directed,
    log: keepLog ? search.log.since(0, 0) : undefined,
  };
  const limited = stoppedBy === 'time' || stoppedBy === 'memory';
  return { status: limited ? 'stopped' : 'done', bound: bound ?? undefined, run };
}

function removedAtRoot({ log }: Search, edges: number): number | undefined {
  if (log.nodes.length === 0 || log.outcome(0) !== BRANCHED) return undefined;
  return 1 - log.visits.columns.edgesLeft[log.lastVisit(0)] / edges;
}
