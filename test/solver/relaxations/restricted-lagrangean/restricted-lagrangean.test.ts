import { mean } from 'd3';
import { describe, expect, test } from 'vitest';
import { TABLE_7 } from '#pages/lab/experiments/published';
import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { seededRandom } from '#problem/random';
import { BALAS_CHRISTOFIDES_EXAMPLE as EXAMPLE } from '#problem/worked-examples';
import { namedBound, rootBound } from '#solver/bound';
import { searchForTour } from '#solver/relaxations/restricted-lagrangean/tour-search';
import { complete } from '#solver/solve';
import { averageNodes, randomCosts } from '../../../bench/random-asymmetric';
import { allows, toursOf } from '../../../support/enumeration';
import { solved, watched } from '../../../support/runs';
import { randomSettings, scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';
import { CASES } from './cases';
import { expectInvariant, recomputed } from './invariant';

const x = Infinity;
const method = 'balas-christofides';
const relaxation = 'restricted-lagrangean';
const fromOne = (cities) => cities?.map((city) => city + 1).sort();

describe('Balas and Toth’s Example 2', async () => {
  const { steps, search } = await watched({ problem: EXAMPLE, method });
  const ofKind = (wanted) => steps.filter(({ kind }) => kind === wanted);

  test('starts from the paper’s assignment and duals', () => {
    const [{ state, bound }] = ofKind('solved');
    expect([bound, [...state.rowDuals], [...state.columnDuals]]).toEqual([
      17,
      [2, 1, 3, 1, 2, 2, 3, 1],
      [2, 0, 0, 0, 0, 0, 0, 0],
    ]);
    expect(state.subtours.map(fromOne)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8],
    ]);
  });

  test('rises through 22 and 25 to 26 by the paper’s inequalities', () => {
    const raised = ofKind('multiplier-raised').map(({ inequality, least, bound }) => [
      inequality.kind,
      fromOne(inequality.cities),
      least.reducedCost,
      bound,
    ]);
    expect(raised).toEqual([
      ['cutset', [1, 2, 3, 7, 8], 2, 19],
      ['cutset', [4, 5, 6], 3, 22],
      ['subtour', [1, 2, 3], 1, 23],
      ['subtour', [4, 5, 6], 2, 25],
      ['articulation', [4, 5], 1, 26],
    ]);
    const arcs = ofKind('cut-found').map(({ least: { arc } }) => [(arc >> 3) + 1, (arc % 8) + 1]);
    expect(arcs).toEqual([
      [8, 6],
      [6, 3],
      [5, 1],
    ]);
    const lines = ofKind('lines-drawn').map(({ lines }) => [
      fromOne(lines.rows),
      fromOne(lines.columns),
    ]);
    expect(lines).toEqual([
      [[1, 2], [1]],
      [[4, 5], [4]],
    ]);
    expect(ofKind('lines-clash').map(({ inequality }) => fromOne(inequality.cities))).toEqual([
      [7, 8],
    ]);
    expect(ofKind('cut-found')[2].inequality.pivot + 1).toBe(6);
  });

  test('reaches the corrected final matrix', () => {
    expect([...recomputed(EXAMPLE, ofKind('tour-sought')[0].state).reduced]).toEqual(
      [
        [x, 0, 9, 2, 2, 2, 3, 2],
        [2, x, 0, 1, 3, 0, 4, 5],
        [0, 10, x, 3, 2, 7, 0, 8],
        [1, 2, 3, x, 0, 8, 1, 3],
        [0, 3, 1, 0, x, 0, 2, 1],
        [4, 3, 0, 0, 11, x, 6, 4],
        [4, 8, 9, 2, 3, 7, x, 0],
        [3, 9, 9, 4, 2, 0, 0, x],
      ].flat(),
    );
  });

  test('proves 26 at the root with a tour of the admissible graph', () => {
    expect(ofKind('tour-found')).toMatchObject([
      { source: 'admissible-graph', tour: [0, 1, 2, 6, 7, 5, 3, 4] },
    ]);
    expect(search.summary()).toMatchObject({
      status: 'optimal',
      cost: 26,
      rootBound: 26,
      nodes: 1,
    });
  });

  test('starts procedure 1 from a chosen city', async () => {
    const run = await watched({
      problem: EXAMPLE,
      method,
      choices: { atNode: { 0: { cities: [6] } } },
    });
    expect(fromOne(run.steps.find(({ kind }) => kind === 'cut-found').inequality.cities)).toEqual([
      7, 8,
    ]);
  });
});

describe('the bounding procedures', () => {
  test('keep the dual invariant after every step', async () => {
    const names = Object.keys(SCENARIOS);
    const specs = Object.values(CASES).map((problem) => ({ problem, settings: {} }));
    for (let seed = 0; seed < 44; seed++) {
      const size = 6 + (seed % 7);
      const varied = randomSettings(relaxation, seededRandom(seed));
      specs.push(
        {
          problem: scenarioProblem(names[seed % names.length], size, seed % 2 === 0, seed),
          settings: varied,
        },
        { problem: generate('clusters', size, seed), settings: { branching: 'br9' } },
      );
    }
    const seen = new Set();
    for (const { problem, settings } of specs) {
      const { steps } = await watched(
        { problem, method, settings: { ...settings, nodeLimit: 10 } },
        true,
      );
      for (const step of steps.filter(
        ({ family, state, lowered }) => family === relaxation && (state || lowered),
      )) {
        expectInvariant(problem, step);
        seen.add(`${step.kind} ${(step.term ?? step.inequality)?.kind ?? ''}`.trim());
      }
    }
    const moves = ['cutset', 'subtour', 'articulation'].flatMap((kind) => [
      `multiplier-raised ${kind}`,
      `replaced ${kind}`,
    ]);
    expect([...seen]).toEqual(expect.arrayContaining([...moves, 'reduced', 'arcs-of-tour-chosen']));
  }, 60_000);

  test.each([1, 2, 3, 4, 5, 6])(
    'procedure %i raises the bound, unless it is switched off',
    async (number) => {
      const setting = `procedure${number}`;
      const later = Object.fromEntries(
        [1, 2, 3, 4, 5, 6].slice(number).map((other) => [`procedure${other}`, false]),
      );
      const bound = (on) =>
        complete(
          rootBound(CASES[setting] ?? EXAMPLE, {
            relaxation,
            upperBounding: 'none',
            ...later,
            [setting]: on,
          }),
        );
      expect(await bound(true)).toBeGreaterThan(await bound(false));
    },
  );

  test('find a clash exactly when no choice of lines would do', async () => {
    const outcomes = new Set();
    for (let seed = 0; seed < 60; seed++) {
      const problem = generate('asymmetric', 9, seed);
      let state;
      for (const step of (await watched({ problem, method, settings: { nodeLimit: 1 } })).steps) {
        state = step.state ?? state;
        if (!step.kind.startsWith('lines-')) continue;
        const { cities } = step.inequality;
        const { reduced } = recomputed(problem, state);
        const zeros = [...reduced.keys()]
          .filter((arc) => reduced[arc] === 0)
          .map((arc) => [Math.floor(arc / 9), arc % 9]);
        const possible = [...Array(2 ** cities.length).keys()].some((choice) => {
          const rows = cities.filter((_, place) => choice & (1 << place));
          const columns = cities
            .filter((row) => !rows.includes(row))
            .map((row) => state.solution[row] % 9);
          return zeros.every(
            ([row, column]) =>
              rows.includes(row) + columns.includes(column) <=
              Number(cities.includes(row) && cities.includes(column)),
          );
        });
        expect(step.kind).toBe(possible ? 'lines-drawn' : 'lines-clash');
        expect((step.chain ?? []).every((arc) => reduced[arc] === 0)).toBe(true);
        outcomes.add(step.kind);
      }
    }
    expect(outcomes.size).toBe(2);
  });

  test.skipIf(!TSPLIB_DIR)(
    'stay between v(AP) and the subtour LP (skipped without TSPLIB_DIR)',
    async () => {
      for (const [file, { assignment, subtourLp, cities }] of Object.entries(REFERENCE)) {
        if (assignment === undefined || subtourLp === undefined || cities > 110) continue;
        const bound = await complete(namedBound(tsplibProblem(file), relaxation));
        expect(bound, file).toBeGreaterThanOrEqual(assignment);
        expect(bound, file).toBeLessThanOrEqual(subtourLp);
      }
    },
    60_000,
  );
});

describe('the tour search', () => {
  test('agrees with enumeration, and gives up at its cut-off', () => {
    const outcomes = new Set();
    for (let seed = 0; seed < 200; seed++) {
      const problem = scenarioProblem(
        seed % 2 ? 'few edges' : 'two halves that share one city',
        7,
        seed % 4 === 1,
        seed,
      );
      const cities = [...Array(7).keys()];
      const successors = cities.map((from) =>
        cities.filter((to) => problem.costs[from * 7 + to] < x),
      );
      const { outcome, tour } = searchForTour(successors, Infinity);
      expect(outcome).toBe(toursOf(problem).length > 0 ? 'found' : 'none');
      if (tour)
        expect(
          cities.every((place) => successors[tour[place]].includes(tour[(place + 1) % 7])),
        ).toBe(true);
      const hurried = searchForTour(successors, 1);
      expect(hurried.deadEnds).toBeLessThanOrEqual(1);
      outcomes.add(hurried.outcome);
    }
    expect(outcomes.size).toBe(3);
  });
});

describe('BR9', () => {
  const usesBr9 = ({ steps }) => steps.some(({ kind }) => kind === 'arc-set-described');

  test('is taken where it is the stronger rule, unless BR3 alone is asked for', async () => {
    expect(usesBr9(await watched({ problem: CASES.br9, method }))).toBe(true);
    expect(
      usesBr9(await watched({ problem: CASES.br9, method, settings: { branching: 'br3' } })),
    ).toBe(false);
  });

  test('loses no better tour, by enumeration', async () => {
    let kept = 0;
    for (let seed = 0; seed < 80; seed++) {
      const problem = generate(seed % 2 ? 'asymmetric' : 'symmetric', 8, seed);
      const settings = {
        branching: 'br9',
        upperBounding: 'nearest-neighbour',
        reduction: seed % 4 < 2,
        nodeLimit: 20,
      };
      const { visits, search } = await watched({ problem, method, settings });
      const branched = visits.filter(usesBr9);
      const tours = branched.length > 0 ? toursOf(problem) : [];
      for (const { plan, context, outcome } of branched) {
        const { edgeStates } = search.run.relaxation.show(plan.task.node);
        const better = tours.filter(
          ({ arcs, cost }) =>
            cost < context.cutoff && arcs.every((arc) => edgeStates[arc] !== FORBIDDEN),
        );
        expect(
          better.filter((tour) => !outcome.result.children.some((child) => allows(child, tour))),
        ).toEqual([]);
        kept += better.length;
      }
    }
    expect(kept).toBeGreaterThan(100);
  }, 60_000);
});

describe('on random costs from 1 to 1000', () => {
  test('it solves 325 cities', async () => {
    const problem = randomCosts(325, 1);
    const { cost } = await solved(problem, 'carpaneto-toth');
    expect(await solved(problem, method)).toMatchObject({ status: 'optimal', cost });
  }, 60_000);

  test('it needs fewer nodes than Table 7 over 50 to 150 cities', async () => {
    const published = TABLE_7.BC.filter(([size]) => size <= 150);
    const sizes = published.map(([size]) => size);
    expect(await averageNodes(method, sizes, 20)).toBeLessThan(
      mean(published, ([, nodes]) => nodes),
    );
  }, 60_000);
});
