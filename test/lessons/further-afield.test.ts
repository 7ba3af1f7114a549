import { describe, expect, test } from 'vitest';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import * as cutting from '#lessons/cutting-planes/facts';
import * as problems from '#lessons/other-problems/facts';
import * as relaxations from '#lessons/other-relaxations/facts';
import { bestTourOf } from '#lessons/shared/solving/solving';
import { accepted } from './subsets';

/** Every list of `length` numbers below `base`. */
const words = (length, base) =>
  Array.from({ length: base ** length }, (_, code) =>
    Array.from({ length }, (_, place) => Math.floor(code / base ** place) % base),
  );

describe('the lesson on other relaxations', async () => {
  const facts = await relaxations.facts();
  const { five, arborescence } = facts;

  test('the cheapest arcs in leave a cycle unreached, and no 1-arborescence beats the solver’s', () => {
    const judge = (arcs) => relaxations.judgeArborescence(arborescence.cost, arcs);
    expect(arborescence.cycle).toEqual([1, 2, 4]);
    expect(judge(arborescence.greedy).why).toContain('cannot reach');
    expect(judge(arborescence.arcs).right).toBe(true);
    const costs = words(5, 5)
      .map((tails) => tails.map((tail, head) => 5 * tail + head))
      .filter((arcs) => !judge(arcs).why.includes('cannot reach'))
      .map((arcs) => arcs.reduce((sum, arc) => sum + five.costs[arc], 0));
    expect(Math.min(...costs)).toBe(arborescence.cost);
  });

  test('the cheapest walk undercuts every tour', () => {
    expect(facts.walk.cost).toBeLessThan(facts.optimum);
    const ruling = relaxations.judgeWalk(facts.optimum, facts.walk.cities.slice(0, -1));
    expect(ruling).toMatchObject({ right: true, why: expect.stringContaining('only 24') });
  });
});

describe('the lesson on cutting planes', async () => {
  const facts = await cutting.facts();
  const { twelve, rounds } = facts;

  test('the LP starts at the cheapest 2-matching, which is above the assignment', () => {
    expect(rounds[0].state.values.every((value) => value === 1)).toBe(true);
    expect(rounds[0].value).toBe(facts.matching);
    expect(facts.assignment.cost).toBeLessThan(facts.matching);
  });

  test('one subtour cut, named from either side, reaches the Held–Karp bound', async () => {
    const cuts = ({ state }) => accepted(12, (set) => cutting.judgeSubtourCut(state, set));
    expect(cuts(rounds[0])).toEqual(['1 2 3', '4 5 6 7 8 9 10 11 12']);
    expect(cuts(rounds[1])).toEqual([]);
    expect(await complete(namedBound(twelve, 'held-karp'))).toBeCloseTo(rounds[1].value, 1);
  });

  test('either triangle of halves is a handle, and one blossom gives the best tour', async () => {
    expect(new Set(rounds[1].state.values)).toEqual(new Set([0.5, 1]));
    const handles = accepted(12, (set) => cutting.judgeHandle(rounds[1].state, set));
    expect(handles).toEqual(expect.arrayContaining(['3 6 8', '5 7 9']));
    expect(rounds).toHaveLength(3);
    expect(accepted(12, (set) => cutting.judgeSubtourCut(rounds[2].state, set))).toEqual([]);
    expect(rounds[2].state.values).toEqual(Array(12).fill(1));
    expect(rounds[2].value).toBe((await bestTourOf(twelve)).cost);
  });
});

describe('the lesson on other problems', async () => {
  const facts = await problems.facts();
  const typed = (duration, due = '3', weight = '1') => [{ duration, due, weight }];

  test('each p-tree is a bound, and two salesmen have one city too high and one too low', () => {
    for (const { tree, optimum } of facts.fleets) expect(tree.bound).toBeLessThan(optimum);
    expect([...facts.fleet.tree.excess].filter(Boolean).sort()).toEqual([-1, 1]);
    expect(problems.judgeTolls(facts.fleet.optimum, [0, -3, 0, 3]).right).toBe(true);
  });

  test('an order is right exactly when no other costs less', () => {
    const orders = words(4, 4).filter((order) => new Set(order).size === 4);
    const rulings = orders.map(problems.judgeOrder);
    const least = Math.min(...rulings.map(({ cost }) => cost));
    for (const { right, cost } of rulings) expect(right).toBe(cost === least);
    expect(facts.solution.optimum.cost).toBe(least);
  });

  test('without prices one job runs too often, and prices alone close the gap', () => {
    expect(facts.solution.steps[0].excess).toEqual([3, 0, -1, -1]);
    expect(facts.solution.nodes).toBe(1);
  });

  test.each(['', ' ', '0', '51', '-2', '1.5', '1e1', 'two'])(
    'a duration typed as "%s" is named as the fault',
    (duration) => {
      expect(problems.solveTable(typed(duration))).toEqual({
        fault: 'The duration of job 1 must be a whole number from 1 to 50.',
      });
    },
  );

  test('branching that only finds the order is not blamed on a gap', () => {
    const rows = [
      ['2', '9', '2'],
      ['5', '3', '1'],
      ['4', '7', '4'],
      ['2', '3', '4'],
      ['2', '9', '2'],
    ];
    const solution = problems.solveTable(
      rows.map(([duration, due, weight]) => ({ duration, due, weight })),
    );
    expect(solution).toMatchObject({ optimum: { cost: 14 }, leavesGap: false });
  });

  test('a single job, typed with spaces, is solved', () => {
    expect(problems.solveTable(typed(' 5 '))).toMatchObject({ optimum: { cost: 2 }, nodes: 1 });
  });

  test('prices are right exactly when the bound meets the cheapest assignment', () => {
    const { wages } = facts;
    const least = Math.min(
      ...words(4, 4)
        .filter((tasks) => new Set(tasks).size === 4)
        .map((tasks) => tasks.reduce((sum, task, worker) => sum + wages[worker][task], 0)),
    );
    const rulings = words(4, 6).map((prices) => problems.judgePrices(wages, prices));
    expect(rulings.some(({ right }) => right)).toBe(true);
    expect(rulings.filter(({ right, bound }) => Boolean(right) !== (bound === least))).toEqual([]);
  });
});
