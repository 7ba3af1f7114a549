import { HELD_KARP_EXAMPLE, HELD_KARP_GAP } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { excessOf, lagrangeanOf, pricedWeight, removal } from '../ascents';
import { degreesOf, lightestOneTree } from '../oracles';
import { near, staged, sum } from '../witness';

export { symbolValue } from '../ascents';

const method = 'held-karp-1970';
const plane = (size) => scenarioProblem('points in the plane', size, true, 2, { scale: 10 });

export const runs = [
  { problem: HELD_KARP_EXAMPLE, settings: { upperBounding: 'none' } },
  {
    problem: HELD_KARP_GAP,
    settings: { directions: 'any' },
    detail: 'edge',
    stage: (all) => [
      staged(
        all.find(({ step }) => step.kind === 'maximum-proved'),
        { kind: 'check-failed' },
      ),
    ],
  },
  { problem: HELD_KARP_GAP },
  {
    problem: scenarioProblem('clusters', 11, true, 1),
    settings: { directions: 'any', patience: 1, upperBounding: 'none' },
    detail: 'edge',
  },
  { problem: plane(12), settings: { directions: 'any' }, steps: 40 },
  {
    problem: plane(12),
    settings: { rootIterations: 2, reduction: true, liftAbove: 20 },
    steps: 40,
  },
  { problem: plane(16), settings: { salesmen: 3, liftAbove: 10 }, steps: 60, andResult: true },
  {
    problem: scenarioProblem('two halves that share one city', 8, true, 631),
    settings: { rootIterations: 1, nodeIterations: 2, selection: 'mixed' },
    steps: 70,
  },
].map((run) => ({ method, ...run }));

const bound = (at) => near(lagrangeanOf(at), lightestOneTree(at)) && [lagrangeanOf(at)];
const along = (at, direction, distance) =>
  lightestOneTree(at, {
    multipliers: at.state.multipliers.map((value, city) => value + distance * direction[city]),
  });
const rateOf = (at, direction = at.step.direction) =>
  sum(excessOf(at), (excess, city) => excess * direction[city]);
const unit = (at, city, sign) => at.cities.map((other) => (other === city ? sign : 0));

/** The least rate at which any minimum tree gains: the slope of the bound itself, over a very short move. */
function slopeOf(at, direction = at.step.direction) {
  const distance = 1e-6 / Math.max(...direction.map(Math.abs));
  return Math.round((along(at, direction, distance) - lightestOneTree(at)) / distance) + 0;
}

const outOfKilter = (at) =>
  at.cities.filter((city) => [1, -1].some((sign) => slopeOf(at, unit(at, city, sign)) > 0));

export const claims = {
  'tree-found': {
    'two edges at {city}\\. Every tour is one': () => [0],
    'forest of {count} trees .* plus {count} edges at {city}\\. Any {count} routes': ({
      settings: { salesmen },
    }) => [salesmen, 2 * salesmen, 0, salesmen],
    'lightest \\d-tree gives the bound {amount}': bound,
    'At {count} cities its degree is not 2': (at) => [excessOf(at).filter(Boolean).length],
    'every city has the right degree': (at) => !excessOf(at).some(Boolean),
  },
  'out-of-kilter': {
    '{city} has degree at {word:least|most} {count} in every .* tour has 2'(at, city, side) {
      const sign = side === 'least' ? 1 : -1;
      const slope = slopeOf(at, unit(at, city, sign));
      return (
        slope > 0 && degreesOf(at)[city] === 2 + sign * slope && [city, side, 2 + sign * slope]
      );
    },
    'In all, {count} cities': (at) => [(at.size > 16 ? at.step.cities : outOfKilter(at)).length],
  },
  'direction-tried': {
    'Round {count}': ({ step }) => [step.round],
    'z is still zero': ({ step }) => step.direction.every((one) => one === 0),
    'gain least, at the rate {number}\\. That is no rise': (at) =>
      rateOf(at) === slopeOf(at) && rateOf(at) <= 0 && [rateOf(at)],
  },
  'direction-found': {
    'After {count} rounds?, .* at {count} cit(y|ies) and lowers it at {count}': ({
      step: { rounds, direction },
    }) => [
      rounds,
      direction.filter((one) => one > 0).length,
      direction.filter((one) => one < 0).length,
    ],
    'gains least, this one, gains at the rate {number}': (at) =>
      rateOf(at) === slopeOf(at) && rateOf(at) > 0 && [rateOf(at)],
  },
  'check-begun': { 'No direction .* in {count} round.* none ever': (at) => [at.step.rounds] },
  'direction-checked': {
    'of the {count} .* at the rate {number}, which is no rise': (at) =>
      rateOf(at) <= 0 && [at.step.trees, rateOf(at)],
  },
  'direction-solved': {
    'over {count} .* every minimum .* at the rate {number} or more': (at) =>
      slopeOf(at) > 0 && [at.step.trees, slopeOf(at)],
  },
  'maximum-proved': {
    'mixture of {count} .* gives every city, .* no multipliers give more than {amount}'(at) {
      const { shares } = at.step;
      const average = (city) =>
        sum(shares, ({ weight, edges }) => weight * degreesOf(at, edges)[city]);
      const isMinimum = ({ edges }) =>
        near(
          sum(edges, (edge) => pricedWeight(at, edge)),
          sum(at.solution, (edge) => pricedWeight(at, edge)),
        );
      return (
        shares.every(isMinimum) &&
        at.cities.slice(1).every((city) => near(average(city), 2)) && [
          shares.length,
          lightestOneTree(at),
        ]
      );
    },
  },
  'check-failed': { 'no clear answer.* bound {amount}': bound },
  crossover: {
    '{edge}, of weight {amount}, could replace {edge}, of weight {amount}.* ε = {amount}\\. No such pair meets sooner'(
      at,
      entering,
      _,
      leaving,
    ) {
      const { direction, distance } = at.step;
      const then = at.state.multipliers.map((value, city) => value + distance * direction[city]);
      const staysMinimum = near(
        along(at, direction, distance),
        lagrangeanOf(at) + distance * rateOf(at),
      );
      return (
        staysMinimum &&
        near(pricedWeight(at, entering, then), pricedWeight(at, leaving, then)) && [
          entering,
          pricedWeight(at, entering),
          leaving,
          pricedWeight(at, leaving),
          distance,
        ]
      );
    },
  },
  moved: {
    'multiplier of {city} {word:rises|falls} to {amount}': ({ state, before }, city) => [
      city,
      state.multipliers[city] > before.state.multipliers[city] ? 'rises' : 'falls',
      state.multipliers[city],
    ],
    'move by {amount} times'({ state, before, step: { direction } }) {
      const city = direction.findIndex(Boolean);
      return [(state.multipliers[city] - before.state.multipliers[city]) / direction[city]];
    },
    'rises from {amount} to {amount}': (at) => [lightestOneTree(at.before), lightestOneTree(at)],
    '{edge} now ties with {edge}': (at, one, other) =>
      near(pricedWeight(at, one), pricedWeight(at, other)),
  },
  unbounded: {
    'without end, at the rate {number}\\. No tour .* every number, so there is no tour': (at) =>
      at.holdsNoTour() &&
      near(along(at, at.step.direction, 1e4), lagrangeanOf(at) + 1e4 * rateOf(at)) && [rateOf(at)],
  },
  lifted: {
    'stalled at {amount}.* for {count} cities.* by {count} subgradient.* bound {amount}': (at) =>
      at.state.multipliers.every(Number.isInteger) && [
        lightestOneTree(at.before),
        at.size,
        at.step.iterations,
        lightestOneTree(at),
      ],
  },
  'cap-reached': {
    'cap of {count} .* bound {amount}': (at) => [
      at.settings[at.node === 0 ? 'rootIterations' : 'nodeIterations'],
      lightestOneTree(at),
    ],
  },
  'in-kilter': {
    'No city is out of kilter': (at) => outOfKilter(at).length === 0,
    'could still raise the bound': (at) => slopeOf(at, at.step.heading.direction) > 0,
  },
  'tour-searched': {
    'every city has the right degree.* exactly the bound': (at) =>
      !excessOf(at).some(Boolean) && near(at.costOf(at.solution), lightestOneTree(at)),
    'finds none that is a tour': (at) =>
      at.bestTourPasses((cost) => cost > lightestOneTree(at) + 1e-6),
  },
  'edges-removed': removal,
};
