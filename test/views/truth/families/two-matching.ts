import { generate } from '#problem/generators';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL } from '../claims';
import { blossomClaims, costOf, failureClaims, fixingClaims } from '../fractional';
import { cyclesOf, lightestTwoMatching } from '../oracles';
import { least, staged, without } from '../witness';

export const runs = [
  ...['br2', 'br4', 'br5'].map((branching) => ({
    problem: scenarioProblem('clusters', 9, true, 1),
    settings: { branching },
    steps: 30,
  })),
  {
    problem: scenarioProblem('clusters', 9, true, 1),
    choices: { atNode: { 0: { branchOn: [1, 4] } } },
    steps: 8,
  },
  {
    problem: HELD_KARP_GAP,
    settings: { upperBounding: 'none' },
    stage: (all) => [
      staged(
        all.find(({ step }) => step.kind === 'matching-found'),
        { kind: 'lp-failed' },
      ),
    ],
  },
  {
    problem: scenarioProblem('clusters', 9, true, 287),
    settings: {
      branching: 'br5',
      selection: 'depth-first',
      upperBounding: 'nearest-neighbour',
      reduction: true,
    },
    detail: 'edge',
    steps: 70,
  },
  { problem: generate('uniform', 16, 3), steps: 100 },
  { problem: generate('uniform', 30, 2), settings: { reduction: true }, steps: 60 },
  { problem: scenarioProblem('two halves that share one city', 6, true, 1), steps: 20 },
].map((run) => ({ method: 'two-matching', ...run }));

const lightest = (at) => (at.size > 9 ? undefined : lightestTwoMatching(at));
const cheapest = (at) => (lightest(at) ?? costOf(at)) === costOf(at) && [costOf(at)];
const parent = (at) => (at.before.step.kind === 'node-entered' ? at.before : parent(at.before));
const freeIn = (at, cities) =>
  at.solution.filter((edge) => cities.includes(at.ends(edge)[0]) && at.isFree(edge)).length;

export const claims = {
  'blossom-found': blossomClaims,
  'matching-found': {
    'cheapest way to give every city two edges, a 2-matching, costs {amount}\\. Every .* none costs less':
      cheapest,
    'cheapest 2-matching swaps {count} edge.* cost (stays at|rises by {amount} to) {amount}': (
      at,
    ) =>
      cheapest(at) && [
        without(at.solution, parent(at).solution).length,
        costOf(at) - costOf(parent(at)),
        costOf(at),
      ],
    'into {count} subtours': (at) => [cyclesOf(at).length],
    'a single cycle': (at) => cyclesOf(at).length === 1,
  },
  'cut-short': {
    'giving every city two edges costs at least {amount}': (at) =>
      !(lightest(at) < at.step.lower - 1e-6) && [at.step.lower],
  },
  'no-matching': {
    'cannot give every city .* no tour': (at) => (lightest(at) ?? Infinity) === Infinity,
  },
  'lp-failed': failureClaims,
  'edges-fixed': fixingClaims,
  'subtour-chosen': {
    'S = {set} has the fewest free edges, {count}': (at) =>
      freeIn(at, at.step.cities) === least(cyclesOf(at), (cities) => freeIn(at, cities)) && [
        at.step.cities,
        freeIn(at, at.step.cities),
      ],
    'S = {set} is your choice': (at) =>
      at.spec.choices.atNode[at.node].branchOn.every((city) => at.step.cities.includes(city)) && [
        at.step.cities,
      ],
    'lacks at least one|No tour is in two children|at most one edge within S': GENERAL,
  },
};
