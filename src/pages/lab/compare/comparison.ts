/** Several runs of one problem, side by side. */
import type { Problem } from '#problem/problem';
import { definitionsFor, methodById } from '#solver/methods/settings';
import type { Results } from '#store/lab/batch-store';
import { amount } from '#views/notation';
import { noTourHeadline } from '#views/presenting/search/result-wording';
import type { Outcome } from '#worker/lab/protocol';
import { figure } from '../experiments/effort';
import type { Table } from '../experiments/report';
import type { Contender } from '../lab-state';

export function letterOf(index: number): string {
  return 'ABCD'[index];
}

/** "B · Held–Karp 1971; Branching rule: BR7". */
export function contenderName(contender: Contender, index: number): string {
  return `${letterOf(index)} · ${methodName(contender)}`;
}

export function methodName({ method: id, settings }: Contender): string {
  const method = methodById(id);
  const definitions = definitionsFor({ ...method.settings, ...settings });
  const changes = Object.entries(settings).map(([setting, value]) => {
    const definition = definitions[setting];
    if (!definition) return `${setting} ${value}`;
    if (definition.type === 'choice')
      return `${definition.label}: ${definition.options[String(value)].split(':')[0]}`;
    return `${definition.label}: ${value === true ? 'on' : value === false ? 'off' : (value ?? 'none')}`;
  });
  return [method.name, ...changes].join('; ');
}

export function resultText(
  problem: Pick<Problem, 'scale'>,
  outcome: Outcome | undefined,
  { settings }: Contender,
): string {
  if (!outcome) return '–';
  if (outcome.status === 'failed') return 'Failed';
  const { ended = 'stopped', cost = null, lowerBound = null } = outcome.run ?? {};
  if (ended === 'infeasible') return noTourHeadline(settings);
  if (ended === 'optimal') return `Proved ${amount(problem, Number(cost))}`;
  return `At the limit: ${amount(problem, lowerBound ?? -Infinity)} to ${amount(problem, cost ?? Infinity)}`;
}

export function comparisonTable(
  problem: Problem,
  contenders: readonly Contender[],
  results: Results,
): Table {
  const outcomes = contenders.map((_, index) => results[index]?.[0]);
  const best = Math.min(...outcomes.map((outcome) => outcome?.run?.cost ?? Infinity));
  const proved = outcomes.some((outcome) => outcome?.run?.ended === 'optimal');
  const rows = outcomes.map((outcome, index) => {
    const { bound = NaN, seconds = NaN, run } = outcome ?? {};
    const gap = (100 * (best - bound)) / Math.abs(best);
    const efforts = [run?.nodes, run?.iterations, run && 1000 * seconds];
    return [
      contenderName(contenders[index], index),
      resultText(problem, outcome, contenders[index]),
      amount(problem, bound),
      Number.isFinite(gap) ? `${figure(Math.max(0, gap), 2)}%` : '–',
      ...efforts.map((effort) => (run?.ended === 'stopped' ? '≥ ' : '') + figure(effort, 0)),
    ];
  });
  return {
    title: problem.name,
    columns: [
      'Method',
      'Result',
      'Root bound',
      'Root gap',
      'Nodes bounded',
      'Iterations',
      'Time (ms)',
    ],
    labels: 2,
    rows,
    outcomeAt: (row, column) => (column === 0 ? outcomes[row] : undefined),
    note: `The gap is to ${proved ? 'the optimum' : 'the best tour found'}. An iteration is a 1-tree, an augmentation or an LP, according to the method.`,
  };
}
