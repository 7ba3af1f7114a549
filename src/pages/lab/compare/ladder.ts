/** Every relaxation's bound on one problem, against the optimum. */
import type { Problem } from '#problem/problem';
import type { NamedBound } from '#solver/methods/description';
import { DEFAULT_METHOD, RELAXATIONS } from '#solver/methods/methods';
import { symmetricOnly } from '#solver/methods/settings';
import type { Results } from '#store/lab/batch-store';
import { amount } from '#views/notation';
import type { Job, Outcome } from '#worker/lab/protocol';
import { figure } from '../experiments/effort';
import type { Report } from '../experiments/report';

function rungsFor({ symmetric }: Problem): NamedBound[] {
  return RELAXATIONS.flatMap(({ id, bounds }) =>
    bounds.filter(({ settings }) => symmetric || !symmetricOnly({ ...settings, relaxation: id })),
  );
}

/** The first finds the optimum. */
export function ladderJobs(problem: Problem): Omit<Job, 'limit'>[] {
  const measures = [
    { method: DEFAULT_METHOD },
    ...rungsFor(problem).map(({ id }) => ({ bound: id })),
  ];
  return measures.map((measure) => ({ problem, measures: [measure] }));
}

function remarkOn(outcome: Outcome | undefined): string {
  if (!outcome) return 'not run';
  if (outcome.bound === Infinity) return 'no solution';
  return { done: '', stopped: 'at the limit', failed: 'failed' }[outcome.status];
}

function summaryOf(problem: Problem, outcome: Outcome | undefined): string {
  if (!outcome) return 'The optimum is not known yet.';
  const { ended, cost = null } = outcome.run ?? {};
  if (ended === 'infeasible') return 'No tour exists.';
  if (cost === null) return outcome.note ?? 'No tour was found within the limit.';
  if (ended === 'optimal') return `The optimum is ${amount(problem, cost)}.`;
  return `No optimum was proved within the limit. The best tour found costs ${amount(problem, cost)}.`;
}

export function ladderReport(problem: Problem, [solved, ...results]: Results): Report {
  const { cost, ended } = solved?.[0].run ?? {};
  // A share of nothing, or of a negative cost, would mislead.
  const whole = cost && cost > 0 ? cost : undefined;
  const share = ended === 'stopped' ? '% of the best tour' : '% of the optimum';
  const rungs = rungsFor(problem)
    .map(({ name }, index) => {
      const outcome = results[index]?.[0];
      const bound = outcome?.bound ?? NaN;
      const value = whole ? (100 * bound) / whole : bound / problem.scale;
      return { name, outcome, bound, value, known: Number.isFinite(bound) };
    })
    .sort((one, other) => Number(other.known) - Number(one.known) || other.value - one.value);

  const bars = rungs.map(({ name, outcome, bound, value, known }) => ({
    label: name,
    samples: known ? [{ value, outcome }] : [],
    remark: remarkOn(outcome) || (whole ? `${figure(value, 2)}%` : amount(problem, bound)),
  }));
  const rows = rungs.map(({ name, outcome, bound, value }) => [
    name,
    remarkOn(outcome) || amount(problem, bound),
    figure(whole && value, 2),
    figure(outcome && 1000 * outcome.seconds, 0),
  ]);
  const notes = rungs.flatMap(({ name, outcome }) =>
    outcome?.note ? [`${name}: ${outcome.note}`] : [],
  );
  return {
    charts: [
      {
        kind: 'strips',
        title: `Bounds on ${problem.name}`,
        axis: whole ? share : 'Bound',
        reference: whole && 100,
        rows: bars,
      },
    ],
    tables: [
      {
        title: 'Each relaxation',
        columns: ['Relaxation', 'Bound', share, 'Time (ms)'],
        rows,
        outcomeAt: (row, column) => (column === 0 ? rungs[row].outcome : undefined),
        note: [summaryOf(problem, solved?.[0]), ...notes].join(' '),
      },
    ],
  };
}
