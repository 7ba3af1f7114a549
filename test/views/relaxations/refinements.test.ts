import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { expectPresentable } from '../../support/presenters';
import { scenarioProblem } from '../../support/scenarios';

const apart = createProblem(8, (from, to) =>
  from < 4 === to < 4 ? 5 + ((from * to) % 3) : Infinity,
);

async function expectShown(method, runs, kinds) {
  const shown = new Set();
  for (const [problem, settings] of runs)
    for (const { moment } of await expectPresentable({ problem, method, settings }, 'edge', 200))
      shown.add(moment.step.kind);
  expect([...shown]).toEqual(expect.arrayContaining(kinds));
}

test('what is added to Balas–Christofides has its words and pictures', async () => {
  await expectShown(
    'balas-christofides',
    [
      [generate('asymmetric', 18, 5)],
      [{ ...generate('uniform', 16, 3), scale: 100 }],
      [apart, { exchanges: 'always' }],
    ],
    [
      'duals-centred',
      'closed-set-chosen',
      'exchange-found',
      'exchange-priced',
      'graph-widened',
      'widening-ended',
    ],
  );
});

test('skipped children have their words and pictures', async () => {
  const settings = { skipChildren: true, upperBounding: 'local-search' };
  const problems = [generate('asymmetric', 9, 3), scenarioProblem('few edges', 8, false, 1)];
  await expectShown(
    'carpaneto-toth',
    problems.map((problem) => [problem, settings]),
    ['children-skipped'],
  );
});

test('every step of the Lagrangean 2-matching has its words and pictures', async () => {
  const brief = { rootIterations: 2, nodeIterations: 2, upperBounding: 'nearest-neighbour' };
  await expectShown(
    'lagrangean-two-matching',
    [
      [generate('uniform', 30, 2)],
      [generate('clusters', 18, 1), brief],
      [generate('uniform', 12, 5), brief],
      [apart],
    ],
    [
      'priced-matching-found',
      'set-multipliers-updated',
      'set-ascent-ended',
      'ceiling-passed',
      'edges-fixed',
      'subtour-chosen',
      'tour-edge-chosen',
    ],
  );
});
