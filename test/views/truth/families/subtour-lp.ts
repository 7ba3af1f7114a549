import { generate } from '#problem/generators';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { threeRows } from '../../../support/stars';
import { GENERAL } from '../claims';
import {
  breaksNoSubtourCut,
  costOf,
  cutClaims,
  degreeOf,
  failureClaims,
  fixingClaims,
  isBound,
  isNearestToHalf,
  valueOf,
} from '../fractional';
import { noTour } from '../runs';
import { most, near, staged } from '../witness';

const method = 'crowder-padberg';
const bare = { upperBounding: 'none', guidedTours: false };

export const runs = [
  {
    problem: HELD_KARP_GAP,
    settings: bare,
    stage: (all) => [
      staged(
        all.find(({ step }) => step.round),
        { kind: 'lp-failed' },
      ),
    ],
  },
  {
    problem: HELD_KARP_GAP,
    settings: { ...bare, cuts: 'subtours' },
    choices: { atNode: { 0: { branchOn: [0, 1] } } },
    stage: (all) => [
      staged(
        all.find(({ step }) => step.kind === 'cutting-ended'),
        { reason: 'stalled' },
      ),
    ],
  },
  { problem: generate('uniform', 90, 4), settings: { neighbours: 2 }, steps: 70 },
  {
    problem: generate('uniform', 60, 4),
    settings: { cuts: 'subtours' },
    detail: 'edge',
    steps: 70,
  },
  {
    problem: generate('asymmetric', 40, 2),
    settings: { ...bare, branching: 'most-fractional' },
    steps: 40,
  },
  { problem: generate('clusters', 24, 1), settings: { ...bare, neighbours: 2 }, steps: 30 },
  {
    problem: generate('uniform', 70, 5),
    settings: { cuts: 'all' },
    detail: 'edge',
    steps: 160,
  },
  { problem: threeRows(), settings: { cuts: 'all' }, detail: 'edge', steps: 200 },
  { problem: noTour(true), settings: bare },
].map((run) => ({ method, ...run }));

const lastSolve = (at) => (at.before.step.kind === 'lp-solved' ? at.before : lastSolve(at.before));
const score = (at, trial) =>
  [trial.with, trial.without].reduce(
    (product, value) =>
      product *
      Math.max(Math.min(value, at.cutoff) - at.step.lower, 1e-6 * Math.abs(at.step.lower)),
    1,
  );

const trial = {
  '{edge}, with x = {number}\\. Forcing it (leaves no solution|gives about {amount}); forbidding it (leaves no solution|gives about {amount})'(
    at,
    edge,
  ) {
    const own = at.step.trial ?? at.step.trials.find((one) => one.edge === edge);
    return [own.edge, valueOf(at, edge), own.with, own.without];
  },
};

export const claims = {
  'lp-solved': {
    always: (at) =>
      at.cities.every((city) => near(degreeOf(at, city), 2)) && isBound(at, at.step.bound),
    '(The cheapest way costs|It costs|the same cost,|value is) {amount}': (at) => [costOf(at)],
    'from {amount} to {amount}': (at) => [costOf(lastSolve(at)), costOf(at)],
    'value rises': (at) => costOf(at) > costOf(lastSolve(at)),
    '{count} cuts?': ({ step }) => [step.cuts],
    'proved for now is {amount}': ({ step }) => [step.bound],
    'Every x is 0 or 1': (at) => at.state.values.every((value) => value === 1),
    'has {count} fractional': (at) => [at.state.values.filter((value) => value < 1).length],
  },
  'edges-priced': {
    'holds only some|it has no solution': GENERAL,
    '{edge} has reduced cost {amount}': (at, edge, reduced) =>
      reduced < 0 && valueOf(at, edge) === 0 && [edge, at.step.leastReduced],
    '(point to|takes in) {count} (edge|arc)': ({ step }) => [new Set(step.edges).size],
  },
  'cut-found': cutClaims,
  'cuts-added': {
    '{count} {word:subtour|blossom|comb|star|domino}': ({ step }, _, kind) => [step.counts[kind]],
    'Every tour obeys them': GENERAL,
    'Stepping by edge shows every one': GENERAL,
  },
  'cutting-ended': {
    '(of every set of cities at least twice, so no|No) subtour cut is broken': breaksNoSubtourCut,
    '(So|stays at|stops at) {amount}': (at) => [costOf(at)],
    'would only slow': GENERAL,
  },
  'lp-infeasible': { 'No x meets .* there is none': (at) => at.holdsNoTour() },
  'lp-failed': failureClaims,
  'edges-fixed': fixingClaims,
  'edge-tried': { ...trial, 'only as far as': GENERAL },
  'edge-chosen': {
    ...trial,
    'tries {count} fractional .* largest for {edge}': (at, _, edge) =>
      near(
        score(
          at,
          at.step.trials.find((one) => one.edge === edge),
        ),
        most(at.step.trials, (one) => score(at, one)),
      ) && [at.step.trials.length],
    '{edge}, with x = {number}, is {word:the nearest|your choice}': (at, edge, _, why) =>
      (why === 'your choice' || isNearestToHalf(at, edge)) && [edge, valueOf(at, edge)],
  },
};
