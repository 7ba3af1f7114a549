import { describe, expect, test } from 'vitest';
import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { randomProblem } from '#problem/random-problem';
import { tourEdges } from '#problem/tour';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { least, permutations } from '../../../support/permutations';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { expectInvariant, recomputed } from './invariant';

const method = 'balas-christofides';
const REFINEMENTS = ['centring', 'smallestSet', 'exchanges', 'widening'];
const all = (when) => Object.fromEntries(REFINEMENTS.map((id) => [id, when]));
const SIZE = 7;
const CITIES = [...Array(SIZE).keys()];

/** Each step of many small runs, with the reduced costs before and after it: ∞ on a forbidden arc. */
const seen = [];
for (const [index, scenario] of Object.keys(SCENARIOS).entries()) {
  for (let seed = 0; seed < 6; seed++) {
    const problem = scenarioProblem(scenario, SIZE, seed % 2 === 0, 10 * index + seed);
    const settings = { ...all('always'), nodeLimit: 4 };
    let after;
    for (const step of (await watched({ problem, method, settings }, true)).steps) {
      const before = after;
      const { state } = step;
      if (state?.terms)
        after = recomputed(problem, state).reduced.map((cost, arc) =>
          state.edgeStates[arc] === FORBIDDEN ? Infinity : cost,
        );
      seen.push({ problem, step, before, after });
    }
  }
}

function stepsOf(kind) {
  const some = seen.filter(({ step }) => step.kind === kind);
  expect(some.length, kind).toBeGreaterThan(10);
  return some;
}

test('centring and exchanges keep the dual invariant', () => {
  for (const { problem, step } of [...stepsOf('duals-centred'), ...stepsOf('exchange-priced')])
    expectInvariant(problem, step);
});

test('centring takes zeros away, and adds none', () => {
  let removed = 0;
  for (const { step, before, after } of stepsOf('duals-centred')) {
    const changed = [...before.keys()].filter((arc) => (before[arc] === 0) !== (after[arc] === 0));
    expect(changed).toEqual(step.left);
    expect(changed.every((arc) => after[arc] > 0)).toBe(true);
    removed += changed.length;
  }
  expect(removed).toBeGreaterThan(50);
});

test('the set chosen is closed, and no smaller one is, by enumeration', () => {
  const sets = Array.from({ length: 2 ** SIZE - 1 }, (_, bits) =>
    CITIES.filter((city) => (bits + 1) & (1 << city)),
  );
  for (const { step, before } of stepsOf('closed-set-chosen')) {
    const isClosed = (set, backwards) =>
      set.every((one) =>
        CITIES.every(
          (other) =>
            set.includes(other) || before[backwards ? other * SIZE + one : one * SIZE + other] > 0,
        ),
      );
    expect(isClosed(step.cities, step.backwards)).toBe(true);
    const closed = sets.filter((set) => isClosed(set, false) || isClosed(set, true));
    expect(step.cities).toHaveLength(least(closed.map((set) => set.length)));
  }
});

test('a cutset admits the least reduced cost for each exit of any assignment, by enumeration', () => {
  const assignments = permutations(CITIES).filter((next) => next.every((to, from) => to !== from));
  const found = stepsOf('exchange-found');
  for (const { step, before } of found) {
    const { cities } = step.inequality;
    const ratios = assignments.map((next) => {
      const exits = cities.filter((from) => !cities.includes(next[from])).length;
      const total = next.reduce((sum, to, from) => sum + before[from * SIZE + to], 0);
      return exits > 0 ? Math.floor(total / exits) : Infinity;
    });
    expect(step.exchange?.admitted ?? Infinity).toBe(least(ratios));
  }
  expect(found.some(({ step }) => step.exchange?.exits > 1)).toBe(true);
});

test('widening adds the cheapest arcs, and its tour keeps to them', () => {
  const ended = stepsOf('widening-ended');
  for (const { step, before } of ended) {
    const { added, dearest, tour = [] } = step;
    const cheaper = [...before.keys()].filter((arc) => before[arc] > 0 && before[arc] < dearest);
    expect(added).toEqual(expect.arrayContaining(cheaper));
    expect(Math.max(0, ...added.map((arc) => before[arc]))).toBe(dearest);
    for (const arc of tourEdges(SIZE, tour, true))
      expect(before[arc] === 0 || added.includes(arc)).toBe(true);
  }
  expect(ended.some(({ step }) => step.tour)).toBe(true);
});

describe('by default', () => {
  const kindsOf = async (size, settings) => {
    const problem = generate('uniform', size, 3);
    const { steps } = await watched({ problem, method, settings: { ...settings, nodeLimit: 3 } });
    return steps.map(({ kind }) => kind);
  };

  test('15 cities are solved as the paper does it, and 16 with every refinement', async () => {
    expect(await kindsOf(15, {})).toEqual(await kindsOf(15, all('never')));
    expect(await kindsOf(16, {})).toEqual(await kindsOf(16, all('always')));
    expect(await kindsOf(16, {})).not.toEqual(await kindsOf(16, all('never')));
  });

  test('the bound passes 95% of the optimum on random symmetric costs', async () => {
    let shares = 0;
    for (let seed = 0; seed < 20; seed++) {
      const problem = randomProblem({ costs: 'symmetric', size: 40, most: 1000, seed });
      const bound = await complete(namedBound(problem, 'restricted-lagrangean'));
      shares += bound / (await solved(problem, 'fastest')).cost;
    }
    expect(shares / 20).toBeGreaterThan(0.95);
    expect(shares / 20).toBeLessThan(1);
  }, 60_000);
});
