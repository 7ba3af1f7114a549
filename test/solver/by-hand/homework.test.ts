import { describe, expect, test } from 'vitest';
import { problemFromMatrix } from '#problem/problem';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { agrees } from '#solver/by-hand/amounts';
import { judgeSelection } from '#solver/by-hand/selection';
import { desk, edgesOf } from '../../support/by-hand';
import { HOMEWORK, TWO_TRIANGLES } from '../../support/homework';
import { solved, watched } from '../../support/runs';

const slipIn = (own, kind, answer) => own.ask(kind, answer).refusal.slip;

describe('the Held–Karp homework', () => {
  const atFirstTree = async () => {
    const own = await desk(HOMEWORK, 'held-karp', 125);
    own.make('bound', { values: [106] });
    return own;
  };

  test('gives L = 106, t = 19 at α = 2, and L = 85', async () => {
    const own = await atFirstTree();
    own.make('step', { values: [2, 125, 19] });
    expect(own.make('bound', { values: [85] }).value).toBe(85);
    expect(own.sheet.bound).toBe(106);
  });

  test('gives t = 9.5 at α = 1', async () => {
    const own = await atFirstTree();
    expect(own.ask('step', { values: [1, 125, 19] }).refusal.code).toBe('wrong-length');
    expect(own.make('step', { values: [1, 125, 9.5] }).remark).toBeUndefined();
  });

  test('names the cycle that an edge closes, and the lighter edge', async () => {
    const own = await desk(HOMEWORK, 'held-karp');
    const [lighter] = edgesOf(HOMEWORK, '1-6');
    expect(own.ask('tree', { edges: edgesOf(HOMEWORK, '1-3') }).refusal).toMatchObject({
      code: 'lighter-edge',
      lighter,
    });
    const { refusal } = own.ask('tree', { edges: edgesOf(HOMEWORK, '4-5 4-6 5-6') });
    expect(refusal).toMatchObject({ code: 'closes-cycle', evidence: edgesOf(HOMEWORK, '4-5 4-6') });
  });

  test('recognises the usual slips', async () => {
    const own = await desk(HOMEWORK, 'held-karp', 125, { startMultipliers: '0 3 0 0 0 2' });
    const value = own.model('bound').values[0];
    expect(slipIn(own, 'bound', { values: [value + 10] })).toBe('no-correction');
    expect(slipIn(own, 'bound', { values: [value + 20] })).toBe('wrong-sign');
    expect(slipIn(own, 'weights', { edges: edgesOf(HOMEWORK, '2-6'), values: [23] })).toBe(
      'wrong-sign',
    );

    const star = problemFromMatrix(
      [0, 1, 2, 3, 4].map((from) =>
        [0, 1, 2, 3, 4].map((to) => (from === 1 || to === 1 ? 1 : 10 + from + to)),
      ),
    );
    const other = await desk(star, 'held-karp', 40);
    other.make('bound', { values: [16] });
    expect(slipIn(other, 'step', { values: [2, 40, 12] })).toBe('not-squared');
    other.make('step', { values: [2, 40, 8] });
    expect(slipIn(other, 'multipliers', { values: [0, -16, 0, 8, 8] })).toBe('wrong-sign');
  });

  test('keeps its α in the children, and says when a weight was rounded', async () => {
    const own = await atFirstTree();
    own.make('step', { values: [1, 125, 9.5] });
    own.make('multipliers');
    const { remark } = own.make('weights', { edges: edgesOf(HOMEWORK, '1-2'), values: [22] });
    expect(remark).toMatchObject({ code: 'rounded', exact: 21.5 });
    own.make('bound');
    own.make('branch');
    own.enter(0);
    expect(own.sheet.alpha).toBe(1);
  });

  test('goes on from a rounded t as it was typed', async () => {
    const own = await atFirstTree();
    expect(own.make('step', { values: [2 / 3, 125, 6.33] }).remark).toMatchObject({
      code: 'rounded',
      kept: true,
    });
    expect(Math.max(...own.model('multipliers').values)).toBe(6.33);
  });
});

test.each([
  [6.33, 19 / 3, true],
  [6.3, 19 / 3, true],
  [6, 19 / 3, true],
  [6.66, 20 / 3, true],
  [6.67, 20 / 3, true],
  [6.5, 19 / 3, false],
  [7, 19 / 3, false],
  [0, 0.4, false],
  [105, 106, false],
  [106.1, 106, false],
  [1e9 + 1, 1e9, false],
])('%s for %s agrees: %s', (typed, exact, verdict) => expect(agrees(typed, exact)).toBe(verdict));

test.each([
  [[0, 1], [0], 3, undefined],
  [[0], [0, 2], 1, 'better-lines'],
])(
  'after 15 + 6 + 7, rows %j with columns %j admit μ = %i, and the run ends at 31',
  async (rows, columns, most, remark) => {
    const moves = [
      { kind: 'bound', values: [15] },
      { kind: 'cutset', cities: [0, 1, 2] },
      { kind: 'multiplier', values: [6] },
      { kind: 'cutset', cities: [3, 4, 5] },
      { kind: 'multiplier', values: [7] },
      { kind: 'cover', rows, columns },
      { kind: 'multiplier', values: [most] },
    ];
    const { steps, search } = await watched({
      problem: TWO_TRIANGLES,
      method: 'balas-christofides',
      byHand: true,
      choices: { atNode: { 0: { moves } } },
    });
    const own = steps.filter(({ by }) => by === 'user');
    expect(own).toHaveLength(moves.length);
    expect([own.at(-1).state.bound, own.at(-1).remark?.code]).toEqual([28 + most, remark]);
    expect(search.summary().cost).toBe(31);
  },
);

test('Little’s example goes as the books have it, and a closing arc left in is recognised', async () => {
  const own = await desk(LITTLE_EXAMPLE, 'little-reduction');
  const table = [
    [48, '1-4', 10, '4-1', 58, 49],
    [49, '2-1', 16, '4-2', 65, 51],
    [51, '5-6', 22, '6-5', 73, 56],
    [56, '3-5', 8, '6-3', 64, 63],
  ];
  const slips = [];
  for (const [bound, arc, penalty, struck, without, within] of table) {
    own.make('bound', { values: [bound] });
    const edges = edgesOf(LITTLE_EXAMPLE, arc);
    own.make('penalties', { edges, values: [penalty] });
    expect(own.make('arc', { edges }).remark).toBeUndefined();
    own.make('strike', { edges: edgesOf(LITTLE_EXAMPLE, struck) });
    slips.push(slipIn(own, 'children', { values: [without, bound] }));
    own.make('children', { values: [without, within] });
    own.enter(0);
  }
  own.make('bound', { values: [63] });
  expect(own.make('finish').tour).toEqual([0, 3, 2, 4, 5, 1]);
  expect(slips).toContain('closer-kept');
});

test('a saved move that is refused gives way to the solver’s, and says so', async () => {
  const moves = [{ kind: 'bound', values: [1] }, { kind: 'prune' }];
  const { steps, search } = await watched({
    problem: HOMEWORK,
    method: 'held-karp',
    byHand: true,
    choices: { atNode: { 0: { moves } } },
  });
  expect(steps.flatMap(({ by }) => by ?? []).slice(0, 2)).toEqual(['instead', 'solver']);
  expect(search.summary().cost).toBe((await solved(HOMEWORK, 'fastest')).cost);
});

test('any open node may be next, and the proof is done when none can hold a better tour', () => {
  const open = [
    { node: 1, bound: 58 },
    { node: 4, bound: 65 },
  ];
  const under = (cutoff) => ({
    prunes: (bound) => bound >= cutoff,
    settings: { selection: 'best-first' },
  });
  expect(judgeSelection(open, 4, under(70)).remark).toMatchObject({
    code: 'least-is-other',
    node: 1,
  });
  expect(judgeSelection(open, 2, under(70)).refusal.code).toBe('not-open');
  expect(judgeSelection(open, 'proved', under(63)).refusal).toMatchObject({ node: 1, bound: 58 });
  expect(judgeSelection(open, 'proved', under(58)).finding.code).toBe('proved');
});
