// Predict: before a step of an ordinary run, the judges ask the move that the step makes.
import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { BALAS_CHRISTOFIDES_EXAMPLE, LITTLE_EXAMPLE } from '#problem/worked-examples';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { judge, quiz } from '#worker/judging';
import { Session } from '#worker/session';
import { HOMEWORK, TWO_TRIANGLES } from '../support/homework';

/** Each question of a run, with the step on show, the one that answers it, and a way to try moves in turn. */
async function questionsOf(spec, detail = 'iteration', most = 250) {
  const session = new Session(await complete(prepare(spec)));
  const snapshots = await complete(session.following(detail, most));
  const questions = [];
  for (const [index, shown] of snapshots.slice(0, -1).entries()) {
    const asked = await complete(quiz(session, shown.position, detail));
    const attempt = async (...moves) => {
      let ruling = asked;
      for (const move of moves)
        ({ ruling } = await complete(judge(session, shown.position, ruling.sheet, move)));
      return ruling;
    };
    if (asked) questions.push({ ...asked, shown, answer: snapshots[index + 1], attempt });
  }
  return questions;
}

/** The solver's own step, as the moves that a student who agreed with it would make. */
function movesOf({ answer: { step, state }, preset, sheet }) {
  const typed = (...values) => values.map((value) => (value === Infinity ? null : value));
  const multiplier = () => ({ kind: 'multiplier', values: typed(step.least.reducedCost) });
  const moves = {
    'edge-added': () => [{ kind: 'tree', edges: [step.edge] }],
    'tree-found': () => [{ kind: 'tree', edges: [...state.solution] }],
    'multipliers-updated': () => [
      { kind: 'step', values: [...preset.values, step.move.length] },
      { kind: 'multipliers', values: [...state.multipliers] },
    ],
    'edges-removed': () => [
      { kind: 'exchange', ...preset, values: typed(step.example.rise) },
      { kind: 'verdict', option: step.kind === 'edges-removed' ? 'remove' : 'force' },
    ],
    'edges-forced': () => moves['edges-removed'](),
    'branch-chosen': () => [{ kind: 'branch', ...preset, edges: step.edges }],
    'rows-reduced': () => [{ kind: 'rows', values: [...state.rowDuals] }],
    'columns-reduced': () => [{ kind: 'columns', values: [...state.columnDuals] }],
    'labelling-stuck': () => [{ kind: 'change', values: [step.change] }],
    'arc-chosen': () => [
      { kind: 'arc', edges: [(step.zero ?? step).arc], values: typed((step.zero ?? step).penalty) },
    ],
    'subtour-chosen': () => [{ kind: 'subtour', ...preset, cities: step.subtour }],
    'reach-grown': () => [{ kind: 'cutset', cities: step.whole }],
    'lines-drawn': () => [{ kind: 'cover', ...step.lines }, multiplier()],
    'cut-found': () => [
      { kind: 'articulation', cities: [step.inequality.pivot, ...step.inequality.cities] },
      multiplier(),
    ],
    'tour-sought': () => [
      {
        kind: 'admissible-tour',
        ...(state.trial ? { cities: state.trial.tour } : { option: 'none' }),
      },
    ],
    reduced: () => [{ kind: 'delete', edges: [...step.removed] }],
    'lines-reduced': () => [{ kind: `${step.line}s`, values: [...step.amounts] }],
    'penalties-found': () => [
      {
        kind: 'penalties',
        edges: state.zeros.map(({ arc }) => arc),
        values: typed(...state.zeros.map(({ penalty }) => penalty)),
      },
    ],
    'without-bounded': () => [
      { kind: 'strike', shown: true },
      { kind: 'children', shown: true },
    ],
  };
  expect(sheet.family).toMatch(/by-hand$/);
  return moves[step.kind]();
}

test('the solver’s own step is always a right answer, and every kind of question is asked', async () => {
  const plane = generate('uniform', 9, 5);
  const brief = { rootIterations: 3, nodeIterations: 2 };
  const runs = [
    [{ problem: HOMEWORK, method: 'held-karp', settings: brief }, 'edge'],
    ...['benchimol', 'smith-thompson'].map((method) => [
      { problem: plane, method, settings: brief },
    ]),
    [{ problem: HOMEWORK, method: 'held-karp', settings: { ...brief, branching: 'br8' } }],
    ...['little', 'garfinkel', 'little-reduction'].map((method) => [
      { problem: LITTLE_EXAMPLE, method },
    ]),
    [{ problem: BALAS_CHRISTOFIDES_EXAMPLE, method: 'balas-christofides' }],
    [
      {
        problem: plane,
        method: 'balas-christofides',
        settings: { upperBounding: 'nearest-neighbour' },
      },
    ],
  ];
  const asked = new Set();
  for (const [spec, detail] of runs) {
    for (const question of await questionsOf(spec, detail)) {
      asked.add(question.answer.step.kind);
      const ruling = await question.attempt(...movesOf(question));
      expect(ruling.refusal, `${spec.method}: ${question.answer.step.kind}`).toBeUndefined();
    }
  }
  expect([...asked].sort().join(' ')).toBe(
    'arc-chosen branch-chosen columns-reduced cut-found edge-added edges-forced edges-removed labelling-stuck lines-drawn lines-reduced multipliers-updated penalties-found reach-grown reduced rows-reduced subtour-chosen tour-sought tree-found without-bounded',
  );
});

test('on Example 2, λ, μ and ν are each asked before the step that shows their inequality', async () => {
  const questions = await questionsOf({
    problem: BALAS_CHRISTOFIDES_EXAMPLE,
    method: 'balas-christofides',
  });
  const multipliers = questions.filter(({ kinds }) => kinds[1] === 'multiplier');
  expect(multipliers.map(({ kinds }) => kinds[0])).toEqual([
    'cutset',
    'cutset',
    'cover',
    'cover',
    'articulation',
  ]);
  for (const { shown } of multipliers)
    expect(['reach-grown', 'cut-found', 'lines-drawn']).not.toContain(shown.step.kind);
  const { refusal } = await multipliers[0].attempt({ kind: 'cutset', cities: [0, 1] });
  expect(refusal.code).toBe('not-closed');
  // No admissible arc enters {1, 2, 3}, so the cutset into it is as good as the solver's.
  const other = await multipliers[0].attempt({ kind: 'cutset', cities: [0, 1, 2] });
  expect(other.remark.code).toBe('turned-round');
});

test('covering lines other than the solver’s are right too, with their own μ', async () => {
  const questions = await questionsOf({ problem: TWO_TRIANGLES, method: 'balas-christofides' });
  const { attempt } = questions.find(({ kinds }) => kinds[0] === 'cover');
  const other = await attempt(
    { kind: 'cover', rows: [0], columns: [0, 2] },
    { kind: 'multiplier', values: [1] },
  );
  expect(other.sheet.total).toBe(29);
});
