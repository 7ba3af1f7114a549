import type { Results } from '#store/lab/batch-store';
import type { Job, Measure } from '#worker/lab/protocol';

export const RECORD_COLUMNS = [
  'problem',
  'cities',
  'seed',
  'measure',
  'status',
  'seconds',
  'root_bound',
  'lower_bound',
  'cost',
  'nodes',
  'nodes_branched',
  'nodes_created',
  'iterations',
  'share_removed',
  'note',
];

const STATUSES = { done: 'done', stopped: 'at the limit', failed: 'failed' };

function measureName(measure: Measure): string {
  if ('bound' in measure) return `bound ${measure.bound}`;
  const [name, settings = {}] =
    'root' in measure ? ['root', measure.root] : [measure.method, measure.settings];
  return [name, ...Object.entries(settings).map(([id, value]) => `${id}=${value}`)].join(' ');
}

/** One row for every run that was planned, in the problem's own units. */
export function runRecords(jobs: readonly Job[], results: Results): (string | number)[][] {
  return jobs.flatMap(({ problem, measures }, job) =>
    measures.map((measure, index) => {
      const outcome = results[job]?.[index];
      const run = outcome?.run;
      const [name, seed, scale] =
        'most' in problem
          ? [`${problem.costs} 1..${problem.most}`, problem.seed, 1]
          : [problem.name, '', problem.scale];
      const costs = [outcome?.bound, run?.lowerBound, run?.cost].map((value) =>
        typeof value === 'number' ? value / scale : '',
      );
      const cells = [
        name,
        problem.size,
        seed,
        measureName(measure),
        outcome ? STATUSES[outcome.status] : 'not run',
        outcome && Number(outcome.seconds.toFixed(4)),
        ...costs,
        run?.nodes,
        run?.branched,
        run?.created,
        run?.iterations,
        run?.removed,
        outcome?.note,
      ];
      return cells.map((cell) => cell ?? '');
    }),
  );
}
