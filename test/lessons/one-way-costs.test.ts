import { describe, expect, test } from 'vitest';
import { FORBIDDEN } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import { reducedCostsAt } from '#lessons/shared/solving/duals';
import * as assignment from '#lessons/assignment/facts';
import * as first from '#lessons/balas-christofides-1/facts';
import * as second from '#lessons/balas-christofides-2/facts';
import { everyTour } from '#lessons/shared/solving/solving';
import { accepted, subsetsOf } from './subsets';

const rightOnes = (rulings) =>
  Object.keys(rulings)
    .filter((key) => rulings[key].right)
    .map(Number);

describe('the lesson on the assignment bound', async () => {
  const facts = await assignment.facts();
  const { problem, states, crowded, subtour, rules } = facts;

  test('the way back from city 2 is the cheaper one', () => {
    expect(problem.costs[problem.size]).toBeLessThan(problem.costs[1]);
  });

  test('a tour costs what was taken off plus its reduced costs', () => {
    expect(facts.takenOff + facts.example.left).toBe(facts.example.cost);
  });

  test('two rows want one column, and one change of the duals finishes the method', () => {
    expect(crowded).toMatchObject({ rows: [1, 4], columns: [0] });
    expect(states.stuck.solution).toHaveLength(problem.size - 1);
    expect(rightOnes(crowded.waysOut)).toEqual([4 * 6 + 5]);
    expect(facts.bound).toBe(facts.takenOff + 3);
    expect(states.solved.subtours).toHaveLength(2);
  });

  test('any crowded rows count, not only the solver’s', () => {
    const sets = accepted(6, (rows) => assignment.judgeCrowded(states.stuck, rows));
    expect(sets).toEqual(expect.arrayContaining(['2 5', '2 3 5']));
    expect(sets).not.toContain('2 3');
  });

  test('only BR2 and BR4 overlap, and BR3 and BR5 answer the exercise', () => {
    const overlapping = Object.keys(rules).filter((rule) => rules[rule].shared > 0);
    expect(overlapping).toEqual(['br2', 'br4']);
    const judged = (rule) => assignment.judgeChildren(subtour.arcs, rules[rule].children).right;
    expect(['br2', 'br3', 'br5'].map(judged)).toEqual([undefined, true, true]);
  });

  test('children that leave the subtour whole are refused', () => {
    const ruling = assignment.judgeChildren(subtour.arcs, [{ forced: [], forbidden: [] }]);
    expect(ruling).toMatchObject({ right: false, why: expect.stringContaining('same assignment') });
  });

  test('symmetry weakens the bound, and every subtour on the map is a pair', () => {
    expect(facts.sample.symmetric).toBeLessThan(facts.sample.asymmetric - 5);
    expect(facts.map.subtours.every(({ length }) => length === 2)).toBe(true);
  });
});

describe('the first lesson on Balas and Christofides', async () => {
  const facts = await first.facts();
  const { problem, start, cutsets, subtours, articulation, end } = facts;

  test('the bound rises as in the paper', () => {
    const rises = [...cutsets, ...subtours, articulation].map(({ after }) => after.bound);
    expect([start.bound, ...rises]).toEqual([17, 19, 22, 23, 25, 26]);
  });

  test('any set that no zero leaves counts, and after the solver’s two none is left', () => {
    const closed = (state) => accepted(8, (cities) => first.judgeClosed(state, cities));
    expect(accepted(8, (cities) => first.judgeReach(start, cities))).toEqual(['1 2 3 7 8']);
    expect(rightOnes(facts.asLeast)).toEqual([cutsets[0].arc]);
    expect(closed(cutsets[0].after)).toEqual(['4 5 6', '4 5 6 7 8']);
    expect(closed(cutsets[1].after)).toEqual([]);
  });

  test('any lines that keep the zeros count, and the last subtour has none', () => {
    const covers = (state, cities) =>
      subsetsOf(cities.length)
        .map((chosen) => chosen.map((index) => cities[index]))
        .filter((rows) => {
          const columns = state.solution
            .filter((arc) => cities.includes(arc >> 3) && !rows.includes(arc >> 3))
            .map((arc) => arc % 8);
          return first.judgeLines(state, cities, { rows, columns }).right;
        });
    expect(covers(subtours[0].before, subtours[0].cities)).toEqual([[1], [0, 1]]);
    expect(subtours[0].lines).toEqual({ rows: [0, 1], columns: [0] });
    expect(covers(subtours[1].after, facts.clash.cities)).toEqual([]);
  });

  test('the zeros of the clash lie in row 8 and in column 7', () => {
    expect([facts.clash.leaving >> 3, facts.clash.entering % 8]).toEqual([7, 6]);
  });

  test('an admissible tour appears only after procedure 3, and it is tight and optimal', () => {
    const tours = everyTour(problem);
    const admissible = (state) => {
      const reduced = reducedCostsAt(problem, state);
      return tours.filter(({ tour }) => tourEdges(8, tour, true).every((arc) => !reduced[arc]));
    };
    expect(rightOnes(facts.asPivot)).toEqual([articulation.pivot]);
    expect(admissible(articulation.before)).toEqual([]);
    expect(admissible(end)).toEqual([{ tour: end.trial.tour, cost: end.bound }]);
    expect(end.trial.slacks).toEqual([0, 0, 0, 0, 0]);
    expect(tours[0].cost).toBe(end.bound);
  });
});

describe('the second lesson on Balas and Christofides', async () => {
  const facts = await second.facts();
  const { replacing, stubborn } = facts;
  const { problem, state, upper, lowered, sets } = stubborn;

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

  test('the examples of procedures 5 and 6 replace inequalities of their kinds', () => {
    expect([facts.procedure5.kind, facts.procedure6.kind]).toEqual(['subtour', 'articulation']);
  });

  test('reduction is right at the gap, and neither well above nor well below', () => {
    const gap = upper - state.bound;
    const judged = (least) => second.judgeReduction(state, upper, least).right;
    expect([gap - 3, gap, gap + 5].map(judged)).toEqual([false, true, false]);
  });

  test('without one slack inequality, two arcs of H hold the whole gap', () => {
    expect(stubborn.dropped).toHaveLength(1);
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
