import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL } from '../claims';
import {
  breaksNoSubtourCut,
  costOf,
  degreeOf,
  failureClaims,
  isNearestToHalf,
  valueOf,
} from '../fractional';
import { degreesOf, lightestOneTree } from '../oracles';
import { noTour } from '../runs';
import { most, near, staged, sum, without } from '../witness';

export const runs = [
  ...[1, 6].map((seed) => ({
    problem: generate('uniform', 14, seed),
    settings: { smoothing: 0.8, mostColumns: 20 },
    steps: 60,
  })),
  { problem: HELD_KARP_GAP, settings: { upperBounding: 'local-search' } },
  {
    problem: generate('uniform', 20, 1),
    settings: { mostColumns: 20, upperBounding: 'local-search' },
  },
  {
    problem: HELD_KARP_GAP,
    stage: (all) => [
      staged(
        all.find(({ step }) => step.reason === 'optimal'),
        { reason: 'failed' },
      ),
    ],
  },
  { problem: HELD_KARP_GAP, choices: { atNode: { 0: { branchOn: [0, 1] } } }, steps: 30 },
  { problem: noTour(true), steps: 80 },
  {
    problem: scenarioProblem('two halves that share one city', 9, true, 1),
    choices: { forbidden: [1, 3, 5, 7].map((city) => [8, city]) },
  },
  { problem: generate('uniform', 9, 1), settings: { smoothing: 0.8 }, steps: 60 },
  {
    problem: scenarioProblem('costs from 1 to 100', 8, true, 1, { scale: 10 }),
    settings: { upperBounding: 'local-search' },
    steps: 60,
  },
  { problem: generate('uniform', 20, 1), settings: { mostColumns: 20 }, steps: 60 },
].map((run) => ({
  method: 'fastest',
  ...run,
  settings: { relaxation: 'column-generation', upperBounding: 'none', ...run.settings },
}));

const pricedAt = (at, multipliers) =>
  at.costOf(at.step.column.edges) +
  sum(degreesOf(at, at.step.column.edges), (degree, city) => (degree - 2) * multipliers[city]);
const isMinimum = (at, multipliers) =>
  near(pricedAt(at, multipliers), lightestOneTree(at, { multipliers })) && [
    pricedAt(at, multipliers),
  ];
const missed = (at, cities = at.cities) => sum(cities, (city) => Math.abs(degreeOf(at, city) - 2));
const numbers = ({ state }) => state.basis.map(({ column }) => column.number);
const lastMaster = (at) =>
  at.before.step.kind === 'master-solved' ? at.before : lastMaster(at.before);

/** The two largest x at `city` in the heuristic's own mixture. */
const largestAt = ({ step: { trial }, ends }, city) =>
  trial.values
    .filter(
      (_, index) =>
        ends(trial.solution[index]).includes(city) &&
        trial.edgeStates[trial.solution[index]] !== FORBIDDEN,
    )
    .sort((one, other) => other - one)
    .slice(0, 2);
const EVIDENT = 0.9;
const areEvident = (at) =>
  at.step.eliminated.every(({ city }) => largestAt(at, city)[1] >= EVIDENT);
const nextStates = (at) => ({ ...at.state, edgeStates: at.step.trial.edgeStates });

export const claims = {
  'cities-eliminated': {
    'At {count} cities, two edges have x ≥ {number}': (at) =>
      areEvident(at) && [at.step.eliminated.length, EVIDENT],
    'Two edges with x ≥ {number} make': (at) => areEvident(at) && [EVIDENT],
    'No city that is left can be fixed by two edges with x ≥ {number}': (at) =>
      !areEvident(at) && [EVIDENT],
    '{city}( goes| belongs|, for one,) between {city} and {city}'(at, city, ...neighbours) {
      const { solution, values } = at.step.trial;
      const towards = (other) =>
        values[solution.indexOf(Math.min(city, other) * at.size + Math.max(city, other))];
      return String(neighbours.map(towards)) === String(largestAt(at, city));
    },
    'leaves {count} cit(y|ies) to place': ({ step }) => [step.left],
    'keeps the fixed edges': ({ step: { trial }, before }) =>
      before.step.eliminated
        .flatMap(({ edges }) => edges)
        .every((edge) => trial.values[trial.solution.indexOf(edge)] === 1),
  },
  'elimination-ended': {
    'only guesses': GENERAL,
    'becomes a tour, of cost {amount}': (at, cost) =>
      at.bestTourPasses((best) => near(best, cost), nextStates(at)) && [
        at.costOf(at.arcsOf(at.step.tour)),
      ],
    'the bound is {amount}': (at) =>
      at.bestTourPasses((best) => best >= at.step.lower - 1e-6, nextStates(at)) && [at.step.lower],
  },
  'first-tree': {
    'gives the bound {amount}': (at) => isMinimum(at, at.state.multipliers),
    'as tree {count}': ({ step }) => [step.column.number],
  },
  'master-solved': {
    'start with {count} trees, .* every city an average degree of 2, as a tour has, and cost {amount}.* cheapest mixture':
      (at) => near(missed(at), 0) && [at.state.basis.length, costOf(at)],
    'so far, of {count} trees?, .* differ from 2 by {number} in all': (at) => [
      at.state.basis.length,
      missed(at),
    ],
    'counts only the other cities’ part of that, {number}': (at) => [
      missed(at, at.cities.slice(0, -1)),
    ],
    'penalty of {amount}': ({ step }) => [step.penalty],
    'cheapest mixture with average degrees 2 now has {count} trees?, and costs {amount}': (at) =>
      near(missed(at), 0) && [at.state.basis.length, costOf(at)],
    'Tree {count} takes a share of {number}(, and {count} other)?': (at, tree) => [
      at.step.entered.column.number,
      at.state.basis.find(({ column }) => column.number === tree).weight,
      without(numbers(lastMaster(at)), numbers(at)).length,
    ],
    'Tree {count} gets no share, and the mixture still costs {amount}': (at, tree) =>
      !numbers(at).includes(tree) && [at.step.entered.column.number, costOf(lastMaster(at))],
  },
  'tree-priced': {
    'gives the bound L\\(π\\) = {amount}': (at) => isMinimum(at, at.step.multipliers),
    'it comes to {amount}': (at) => [pricedAt(at, at.state.multipliers)],
    '{word:below|no less than} the master’s value θ = {amount}'(at, relation) {
      const theta = costOf(at) + (missed(at) > 1e-6 ? at.step.theta - costOf(at) : 0);
      return (
        (relation === 'below') === pricedAt(at, at.state.multipliers) < theta - 1e-4 && [
          relation,
          theta,
        ]
      );
    },
    'joins as tree {count}': ({ step }) => [step.column.number],
    'no 1-tree can cheapen': (at) => lightestOneTree(at) > at.step.theta - 1e-3,
  },
  'penalty-raised': {
    'No 1-tree can .* still not 2\\. .* up to {amount}': (at) =>
      missed(at) > 1e-7 && at.step.penalty > lastMaster(at).step.penalty && [at.step.penalty],
  },
  'generation-ended': {
    ...failureClaims,
    'no multipliers give more than {amount}.* of the {count} tree': (at) =>
      near(missed(at), 0) && breaksNoSubtourCut(at) && [costOf(at), at.state.basis.length],
    'best bound, {amount}': (at) => [most(at.series.bounds)],
    'hold no 1-tree, and so no tour': (at) => lightestOneTree(at) === Infinity,
    'climbed to {amount}, more than any tour .* degrees 2, and there is no tour': (at, lower) =>
      lower > at.size * most(at.edges(), at.cost) && [most(at.series.bounds)],
  },
  'edge-chosen': {
    'hold {edge} have a share of {number}': (at, edge) => [edge, valueOf(at, edge)],
    'No free edge is nearer': (at) => isNearestToHalf(at, at.step.edge),
    'either uses': GENERAL,
  },
};
