import { describe, expect, test } from 'vitest';
import { edgeId, FORBIDDEN, FORCED } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound } from '#solver/bound';
import { edgeStatesOf } from '#solver/search/subproblem';
import { complete } from '#solver/solve';
import { childrenOf } from '#solver/relaxations/two-matching/branching-rules';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem } from '../../../support/scenarios';
import { textbookOptimum } from '../../../support/textbook-models';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const RULES = ['br2', 'br3', 'br4', 'br5'];

test.each([
  'costs from 1 to 100',
  'ties and zeros',
  'negative costs',
  'missing edges',
  'clusters',
  'points in the plane',
])('the bound is the optimum of the integer programme: %s', async (scenario) => {
  for (let seed = 0; seed < 6; seed++) {
    const problem = scenarioProblem(scenario, 12 + 3 * seed, true, seed);
    expect(await complete(namedBound(problem, 'two-matching')), problem.name).toBe(
      Math.round(textbookOptimum(problem, { whole: true })) + 0,
    );
  }
});

test('halves of edges do not count: the two triangles cost 4, where their LP costs 3', async () => {
  expect(textbookOptimum(HELD_KARP_GAP, {})).toBeCloseTo(3);
  expect(await complete(namedBound(HELD_KARP_GAP, 'two-matching'))).toBe(4);
});

describe.each(RULES)('%s', (rule) => {
  const size = 8;
  const orders = (rest) =>
    rest.length === 0
      ? [[]]
      : rest.flatMap((city) =>
          orders(rest.filter((other) => other !== city)).map((order) => [city, ...order]),
        );
  const tours = orders([1, 2, 3, 4, 5, 6, 7]).map((order) => tourEdges(size, [0, ...order], false));
  const obeys = (edges, { forced, forbidden }) =>
    forced.every((edge) => edges.includes(edge)) && !forbidden.some((edge) => edges.includes(edge));

  test.each([
    { subtour: [0, 1, 2], forced: [], forbidden: [] },
    { subtour: [4, 1, 3, 0, 2], forced: [], forbidden: [] },
    { subtour: [0, 1, 2, 3, 4], forced: [edgeId(size, 1, 2)], forbidden: [edgeId(size, 0, 3)] },
  ])('keeps every tour, and the subtour $subtour in no child', ({ subtour, ...given }) => {
    const states = edgeStatesOf(
      createProblem(size, () => 1),
      false,
      given,
    );
    const children = childrenOf(rule, size, states, subtour);
    const homes = tours
      .filter((tour) => obeys(tour, given))
      .map((tour) => children.filter((child) => obeys(tour, child)).length);
    expect(Math.min(...homes)).toBe(1);
    const disjoint = rule === 'br3' || (rule === 'br5' && subtour.length === 3);
    if (disjoint) expect(Math.max(...homes)).toBe(1);
    for (const { forced, forbidden } of children) {
      expect(forbidden.some((edge) => tourEdges(size, subtour, false).includes(edge))).toBe(true);
      expect(
        forbidden.some((edge) => states[edge] === FORCED) ||
          forced.some((edge) => states[edge] === FORBIDDEN),
      ).toBe(false);
    }
  });

  test('proves the optimum that branch and cut proves', async () => {
    const problem = generate('uniform', 16, 3);
    const { cost, nodes } = await solved(problem, 'two-matching', { branching: rule });
    expect(cost).toBe((await solved(problem, 'crowder-padberg')).cost);
    expect(nodes).toBeGreaterThan(1);
  });
});

test('the subtour through a chosen edge is the one that is broken', async () => {
  const spec = {
    problem: generate('clusters', 30, 1),
    method: 'two-matching',
    settings: { nodeLimit: 1 },
  };
  const choiceIn = async (choices) =>
    (await watched({ ...spec, choices })).steps.find(({ kind }) => kind === 'subtour-chosen');
  const { subtours } = (await watched(spec)).steps.find(
    ({ kind }) => kind === 'matching-found',
  ).state;
  const usual = await choiceIn({});
  const other = subtours.find((cities) => !cities.includes(usual.cities[0]));
  expect((await choiceIn({ atNode: { 0: { branchOn: other.slice(0, 2) } } })).cities).toEqual(
    other,
  );
});

test.skipIf(!TSPLIB_DIR)('has every reference value (skipped without TSPLIB_DIR)', async () => {
  const listed = Object.keys(REFERENCE).filter((file) => REFERENCE[file].twoMatching);
  for (const file of listed)
    expect(await complete(namedBound(tsplibProblem(file), 'two-matching')), file).toBe(
      REFERENCE[file].twoMatching,
    );
  expect(listed.length).toBeGreaterThan(10);
});
