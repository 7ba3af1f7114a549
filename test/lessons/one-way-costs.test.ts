import { describe, expect, test } from 'vitest';
import { FORBIDDEN } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import { hungarian } from '#lessons/shared/figures/goals';
import { reducedCostsAt } from '#lessons/shared/solving/duals';
import * as assignment from '#lessons/assignment/facts';
import * as first from '#lessons/balas-christofides-1/facts';
import * as second from '#lessons/balas-christofides-2/facts';
import * as little from '#lessons/little/facts';
import * as subtours from '#lessons/subtours/facts';
import { everyTour, snapshotsOf, solved } from '#lessons/shared/solving/solving';
import { after, childOf, judged, standOn } from '#lessons/shared/solving/stands';
import { edgesOf, range } from '../support/by-hand';
import { accepted, subsetsOf } from './subsets';

const kindsIn = async (run) => (await snapshotsOf(run)).map(({ step }) => step.finding?.code);

describe('the lesson on the assignment bound', async () => {
  const { problem, reduced, hasty, assigned, stuck, lined, changed, example } =
    await assignment.facts();
  const zerosIn = ({ state }, row) =>
    range(8)
      .filter((column) => state.reduced[8 * (row - 1) + column] === 0)
      .map((column) => column + 1);

  test('a tour costs what was taken off plus its reduced costs', () => {
    expect(reduced.state.total + example.left).toBe(example.cost);
  });

  test('the augmenting paths and the lines are those that the text follows', async () => {
    for (const { state } of [hasty, stuck])
      expect(state.solution.filter((arc) => state.reduced[arc] !== 0)).toEqual([]);
    expect([8, 3].map((row) => zerosIn(reduced, row))).toEqual([[7], [1, 7]]);
    expect(assigned.state.solution).toEqual(edgesOf(problem, '1-2 2-3 3-1 4-5 5-6 6-4 7-8 8-7'));
    expect([8, 3].map((row) => zerosIn(stuck, row))).toEqual([[7], [7]]);
    expect(lined.state.lines).toEqual({ rows: [0, 1, 3, 4, 5, 6], columns: [6] });
    expect([8, 3].map((row) => zerosIn(changed, row))).toEqual([[1, 7], [7]]);
    const edges = edgesOf(problem, '1-2 2-3 3-7 4-5 5-6 6-4 7-8 8-1');
    const ended = await after(changed, { kind: 'assignment', edges });
    expect([reduced, assigned, stuck, ended].map(({ state }) => state.total)).toEqual([
      17, 17, 20, 21,
    ]);
  });

  test('its problem runs on until Balas and Christofides prove it', async () => {
    for (const lesson of [subtours, first]) expect((await lesson.facts()).problem).toBe(problem);
  });
});

describe('the lesson on subtours', async () => {
  const facts = await subtours.facts();
  const { problem, rules, assigned, byBr3, child } = facts;

  test('the subtour and the child are those that the text names', () => {
    expect(assigned.state.subtours).toHaveLength(3);
    expect(byBr3.state.breaking.waiting).toEqual(edgesOf(problem, '1-2 2-3 3-1'));
    expect(child.decisions.at(-1)).toEqual({
      forced: edgesOf(problem, '1-2'),
      forbidden: edgesOf(problem, '2-3'),
    });
  });

  test('the child’s forced arc does not pass for a finished assignment', async () => {
    const { until } = hungarian(child);
    const changed = await after(child, 'rows', 'columns', 'lines', 'change');
    const ended = await after(changed, 'assignment');
    expect([until(changed), until(ended), changed.state.total, ended.state.total]).toEqual([
      false,
      true,
      25,
      25,
    ]);
  });

  test('only BR2 and BR4 overlap', () => {
    expect(Object.keys(rules).filter((rule) => rules[rule].shared > 0)).toEqual(['br2', 'br4']);
  });

  test('symmetry weakens the bound, and every subtour on the map is a pair', () => {
    expect(facts.sample.symmetric).toBeLessThan(facts.sample.asymmetric - 5);
    expect(facts.map.subtours.every(({ length }) => length === 2)).toBe(true);
  });
});

test('Little’s example has the entries and the arc that the text cites', async () => {
  const { run, reduced, chosen, optimum } = await little.facts();
  const entries = edgesOf(run.problem, '3-6 3-5 5-6').map((arc) => reduced.state.reduced[arc]);
  expect([reduced.state.total, ...entries, optimum]).toEqual([48, 0, 5, 0, 63]);
  expect([chosen.state.arc]).toEqual(edgesOf(run.problem, '1-4'));
});

test.each([
  ['subtours', subtours, 3, 'duals-changed'],
  ['little', little, 9, 'tour-completed'],
  ['balas-christofides-1', first, 1, 'admissible-tour'],
  ['balas-christofides-2', second, 3, 'arcs-deleted'],
])('the whole problem of %s is small, and makes its point', async (_, lesson, nodes, code) => {
  const { homework } = await lesson.facts();
  expect(await solved(homework)).toMatchObject({
    nodes,
    cost: everyTour(homework.problem)[0].cost,
  });
  expect(await kindsIn(homework)).toContain(code);
});

describe('the first lesson on Balas and Christofides', async () => {
  const facts = await first.facts();
  const { problem, start, firstCutset, secondCutset, firstCover, secondCover, bypassed, end } =
    facts;

  test('the bound rises as in the paper, to the matrix that the ledger shows', () => {
    const stands = [start, firstCutset, secondCutset, firstCover, secondCover, bypassed];
    expect(stands.map(({ state }) => state.total)).toEqual([17, 19, 22, 23, 25, 26]);
    expect(bypassed.state.reduced).toEqual(reducedCostsAt(problem, end));
    expect(end.trial.slacks).toEqual([0, 0, 0, 0, 0]);
    expect(everyTour(problem)[0].cost).toBe(end.bound);
  });

  test('the sets and lines are those that the text names', async () => {
    expect(firstCutset.state.terms[0].cities).toEqual([0, 1, 2, 6, 7]);
    const lines = { kind: 'cover', rows: [0, 1], columns: [0] };
    expect((await after(secondCutset, lines, 'multiplier')).state).toEqual(firstCover.state);
    const others = { kind: 'cover', rows: [3, 4], columns: [3] };
    expect((await after(firstCover, others, 'multiplier')).state).toEqual(secondCover.state);
    expect([firstCover, secondCover].map(({ state }) => state.reduced[4 * 8 + 3])).toEqual([2, 0]);
    expect([facts.clash.leaving >> 3, facts.clash.entering % 8]).toEqual([7, 6]);
  });

  test('two valid sets of lines give the whole problem different bounds', () => {
    expect([facts.choosing.state.total, ...facts.gains]).toEqual([28, 3, 1]);
  });
});

describe('the second lesson on Balas and Christofides', async () => {
  const facts = await second.facts();
  const { replacing, stubborn } = facts;
  const { problem, upper, lowered, sets } = stubborn;

  const assigned = await after(
    await standOn(facts.homework.problem, 'balas-christofides'),
    'rows',
    'assignment',
  );

  test('whichever sets and lines are taken, the whole problem reaches a tour with slack', async () => {
    const { subtours, solution } = assigned.state;
    const sets = subsetsOf(6);
    const procedures = [
      sets.map((cities) => ({ kind: 'cutset', cities })),
      subtours.flatMap((subtour) =>
        sets
          .filter((rows) => rows.every((row) => subtour.includes(row)))
          .map((rows) => ({
            kind: 'cover',
            rows,
            columns: subtour.filter((row) => !rows.includes(row)).map((row) => solution[row] % 6),
          })),
      ),
      range(6).map((city) => ({ kind: 'articulation', cities: [city] })),
    ];
    const seen = new Set();
    const ends = new Set();
    async function follow(stand, [moves, ...later]) {
      const key = `${later.length} ${moves?.length} ${stand.state.reduced}`;
      if (seen.has(key)) return;
      seen.add(key);
      if (!moves) {
        const { state, upperBound } = await after(stand, 'admissible-tour', 'tight');
        return void ends.add(`L = ${state.total}, U = ${upperBound}`);
      }
      const valid = [];
      for (const move of moves) valid.push(await judged(stand, move));
      const proposed = valid.filter(({ refusal }) => !refusal);
      if (proposed.length === 0) return follow(stand, later);
      for (const next of proposed) await follow(await after(next, 'multiplier'), [moves, ...later]);
    }
    await follow(assigned, procedures);
    expect([...ends]).toEqual(['L = 36, U = 47']);
  });

  test('a child drops the multipliers, and goes back to the assignment’s reduced costs', async () => {
    const raised = await after(assigned, 'cutset', 'multiplier');
    const { state } = await childOf(await after(raised, 'subtour', 'child', 'child'), 0);
    expect(state).toMatchObject({
      terms: [],
      total: assigned.state.total,
    });
    expect(
      range(36).filter((arc) => state.reduced[arc] !== assigned.state.reduced[arc]),
    ).toHaveLength(1);
  });

  test('one of three cutsets is slack, by two arcs, and accounts for the gap', () => {
    expect(replacing.state.terms.map(({ kind }) => kind)).toEqual(Array(3).fill('cutset'));
    expect(replacing.state.trial.slacks).toEqual([1, 0, 0]);
    expect(replacing.exits).toHaveLength(2);
    expect(replacing.state.bound + replacing.slack.multiplier).toBe(facts.tourCost);
  });

  test('trading the whole multiplier proves H optimal', () => {
    expect(accepted(7, (cities) => second.judgeTight(replacing, cities))).toEqual(['1 2 3 4 5']);
    const rulings = [4, 5, 6].map((amount) => second.traded(replacing, amount));
    expect(rulings.map(({ right }) => right)).toEqual([undefined, true, false]);
    expect(rulings[1].state.bound).toBe(facts.tourCost);
    expect(Math.min(...reducedCostsAt(facts.problem, rulings[1].state))).toBe(0);
    expect(everyTour(facts.problem)[0].cost).toBe(facts.tourCost);
  });

  test('procedure 5 is stopped by a marked entry, and procedure 6 by its multiplier', () => {
    const limits = [facts.procedure5, facts.procedure6].map((trade) => {
      const [was, is] = [trade.before, trade.after].map((state) =>
        reducedCostsAt(trade.problem, state),
      );
      const falling = trade.falling.flat();
      expect(falling).toHaveLength(was.filter((entry, arc) => is[arc] < entry).length);
      const least = Math.min(
        ...falling.map((arc) => (was[arc] * trade.amount) / (was[arc] - is[arc])),
      );
      expect(trade.amount).toBe(Math.min(least, trade.slack.multiplier));
      return [trade.slack.kind, Math.sign(least - trade.slack.multiplier)];
    });
    expect(limits).toEqual([
      ['subtour', -1],
      ['articulation', 1],
    ]);
    expect(facts.procedure6.after.bound).toBe(everyTour(facts.procedure6.problem)[0].cost);
  });

  test('trades and BR9 are rare, though branching is not', async () => {
    const { branched, traded, br9 } = await second.rarity();
    expect(traded + br9).toBeLessThan(branched / 10);
  });

  test('without one slack inequality, two arcs of H hold the whole gap', () => {
    expect(stubborn.dropped).toMatchObject([{ kind: 'subtour', cities: [5, 6] }]);
    expect(sets).toHaveLength(2);
    expect(lowered.bound + sets[0].share + sets[1].share).toBe(upper);
  });

  test('the solver’s sets answer the exercise, and lose no better tour', () => {
    expect(second.judgeArcSets(lowered, sets).right).toBe(true);
    const better = everyTour(problem).filter(({ cost }) => cost < upper);
    expect(better[0].cost).toBe(stubborn.optimum);
    for (const { tour } of better) {
      const arcs = tourEdges(7, tour, true);
      expect(arcs.some((arc) => lowered.edgeStates[arc] === FORBIDDEN)).toBe(false);
      expect(sets.some(({ forbidden }) => !forbidden.some((arc) => arcs.includes(arc)))).toBe(true);
    }
  });
});
