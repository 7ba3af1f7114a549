import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { expectPresentable } from '../../support/presenters';
import { scenarioProblem } from '../../support/scenarios';

const BARE = { upperBounding: 'none', guidedTours: false };
const HALVES = scenarioProblem('two halves that share one city', 9, true, 1);

/** The depictions of the relaxation's own steps, over several runs. */
async function ownSteps(method, runs) {
  const all = [];
  for (const [problem, settings] of runs)
    all.push(...(await expectPresentable({ problem, method, settings }, 'edge', 400)));
  return all.filter(({ moment }) => moment.step.family !== 'search');
}

const kindsOf = (depictions) =>
  [...new Set(depictions.map(({ moment }) => moment.step.kind))].sort();

test('every step of branch and cut has its words and its picture', async () => {
  const own = await ownSteps('crowder-padberg', [
    [generate('uniform', 90, 4), { neighbours: 2 }],
    [generate('uniform', 60, 4), { cuts: 'subtours' }],
    [generate('asymmetric', 40, 2), { ...BARE, branching: 'most-fractional' }],
    [HALVES, BARE],
  ]);
  expect(kindsOf(own)).toEqual([
    'cut-found',
    'cuts-added',
    'cutting-ended',
    'edge-chosen',
    'edge-tried',
    'edges-fixed',
    'edges-priced',
    'lp-infeasible',
    'lp-solved',
  ]);
  const cuts = own.filter(({ moment }) => moment.step.cut);
  expect(new Set(cuts.map(({ moment }) => moment.step.cut.kind))).toEqual(
    new Set(['subtour', 'blossom', 'comb']),
  );
  for (const { graph, moment } of cuts)
    expect(graph.regions.map(({ cities }) => cities)).toEqual(moment.step.cut.sets);
});

test('the two triangles are drawn as a handle with three teeth over six halves', async () => {
  const own = await ownSteps('crowder-padberg', [[HELD_KARP_GAP, BARE]]);
  const { graph, explanation } = own.find(({ moment }) => moment.step.cut?.kind === 'blossom');
  expect(graph.regions.map(({ label }) => label)).toEqual([
    'handle',
    'tooth 1',
    'tooth 2',
    'tooth 3',
  ]);
  expect(graph.edges.filter(({ value }) => value === 0.5)).toHaveLength(6);
  expect(explanation.sentence).toMatch(/even number of times.*3 teeth/);
});

test('every step of the 2-matching method has its words and its picture', async () => {
  const own = await ownSteps('two-matching', [
    ...['br2', 'br3', 'br4', 'br5'].map((branching) => [
      generate('uniform', 16, 3),
      { branching, reduction: branching === 'br3' },
    ]),
    [HELD_KARP_GAP, { upperBounding: 'none' }],
    [generate('uniform', 30, 2), {}],
  ]);
  expect(kindsOf(own)).toEqual(
    expect.arrayContaining([
      'blossom-found',
      'cut-short',
      'edges-fixed',
      'matching-found',
      'subtour-chosen',
    ]),
  );
  for (const { graph, moment } of own.filter((seen) => seen.moment.step.kind === 'subtour-chosen'))
    expect(graph.regions.flatMap(({ cities }) => cities)).toHaveLength(moment.problem.size);
});

test('every step of column generation has its words and its picture', async () => {
  const settings = { relaxation: 'column-generation', upperBounding: 'none' };
  const own = await ownSteps('fastest', [
    [HELD_KARP_GAP, settings],
    [HALVES, settings],
    [generate('uniform', 9, 1), { ...settings, smoothing: 0.8 }],
    [generate('uniform', 20, 1), { ...settings, mostColumns: 20 }],
  ]);
  expect(kindsOf(own)).toEqual([
    'cities-eliminated',
    'edge-chosen',
    'elimination-ended',
    'first-tree',
    'generation-ended',
    'master-solved',
    'penalty-raised',
    'tree-priced',
  ]);
});
