import { expect, test } from 'vitest';
import {
  BALAS_CHRISTOFIDES_EXAMPLE,
  HELD_KARP_EXAMPLE,
  HELD_KARP_GAP,
} from '#problem/worked-examples';
import { expectPresentable } from '../../support/presenters';
import { scenarioProblem } from '../../support/scenarios';

const plane = (size) => scenarioProblem('points in the plane', size, true, 2, { scale: 10 });
const noTour = (symmetric) => scenarioProblem('two halves that share one city', 8, symmetric, 1);

async function kindsShown(method, runs) {
  const kinds = new Set();
  for (const [problem, settings] of runs) {
    for (const { moment } of await expectPresentable({ problem, method, settings }, 'edge', 350)) {
      if (moment.step.family === 'search') continue;
      kinds.add(moment.step.kind);
    }
  }
  return [...kinds];
}

test('every step of the 1970 ascent is worded and drawn', async () => {
  const kinds = await kindsShown('held-karp-1970', [
    [HELD_KARP_EXAMPLE, { upperBounding: 'none' }],
    [HELD_KARP_GAP, { directions: 'any' }],
    [HELD_KARP_GAP, {}],
    [
      scenarioProblem('clusters', 11, true, 1),
      { directions: 'any', patience: 1, upperBounding: 'none' },
    ],
    [plane(12), { directions: 'any' }],
    [plane(12), { rootIterations: 2, reduction: true, liftAbove: 20 }],
    [plane(16), { salesmen: 3, liftAbove: 10 }],
    [noTour(true), {}],
  ]);
  expect(kinds).toEqual(
    expect.arrayContaining(
      'tree-found out-of-kilter direction-tried direction-found check-begun direction-checked direction-solved maximum-proved crossover moved unbounded lifted cap-reached in-kilter tour-searched edges-removed'.split(
        ' ',
      ),
    ),
  );
});

test.each([
  ['one-arborescence', ['arcs-chosen', 'cycle-contracted', 'cycle-expanded', 'root-entered']],
  ['n-path', ['position-filled']],
])('every step of %s is worded and drawn', async (method, own) => {
  const kinds = await kindsShown(method, [
    [BALAS_CHRISTOFIDES_EXAMPLE, { rootIterations: 3 }],
    [plane(9), { stepRule: 'held-karp' }],
    [scenarioProblem('clusters', 9, true, 1), { rootIterations: 2 }],
    [noTour(false), { rootIterations: 1, nodeIterations: 1 }],
  ]);
  const shared = [
    'solution-found',
    'multipliers-updated',
    'ascent-ended',
    'no-solution',
    'edges-removed',
  ];
  expect(kinds).toEqual(expect.arrayContaining([...own, ...shared]));
});

test('the first crossover of Example 1 names both edges and ε = 5', async () => {
  const choices = { atNode: { 0: { cities: [3] } } };
  const depictions = await expectPresentable({
    problem: HELD_KARP_EXAMPLE,
    method: 'held-karp-1970',
    choices,
  });
  const { explanation } = depictions.find(({ moment }) => moment.step.kind === 'crossover');
  expect(explanation.sentence).toMatch(/4–6, of weight 46, could replace (2–3|3–6), of weight 41/);
  expect(explanation.formula).toBe('\\varepsilon = 46 - 41 = 5');
});
