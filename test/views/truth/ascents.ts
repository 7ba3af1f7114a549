/** The claims that the families with one multiplier a city share. */
import { FORCED } from '#problem/edges';
import { GENERAL } from './claims';
import { most, near, sum, without } from './witness';

/** Whether the step says that a multiplier was held back. */
export const isHeld = (at) => at.depiction.explanation.sentence.includes('largest size allowed');

export const aimClaims = {
  'largest size allowed': (at) =>
    most(at.state.multipliers, Math.abs) >=
    32 * most(at.problem.costs.filter(Number.isFinite), Math.abs),
  always({ step, upperBound, depiction: { explanation } }) {
    const aimsAtUpper =
      !explanation.sentence.includes('Û') && step.move.rule !== 'volgenant-jonker';
    return aimsAtUpper ? step.target === upperBound : !explanation.formula.includes('(U -');
  },
  'aims at Û = {amount}': ({ step }) => [step.target],
  'must pass U to prune': (at) => at.step.target === at.cutoff && at.cutoff > at.upperBound,
};

export function pricedWeight(at, edge, multipliers = at.state.multipliers) {
  const [from, to] = at.ends(edge);
  return at.cost(edge) + multipliers[from] + (at.directed ? 0 : multipliers[to]);
}

/** How often the solution on show leaves, or touches, each city beyond what a tour does. */
export function excessOf(at) {
  const uses = at.solution.flatMap((edge) => at.ends(edge).slice(0, at.directed ? 1 : 2));
  const inTour = (city) => (at.directed ? 1 : city === 0 ? 2 * (at.settings.salesmen ?? 1) : 2);
  return at.cities.map((city) => uses.filter((used) => used === city).length - inTour(city));
}

export const lagrangeanOf = (at) =>
  at.costOf(at.solution) + sum(excessOf(at), (excess, city) => excess * at.state.multipliers[city]);

export const symbolValue = (at, symbol) => (symbol === 'L(\\pi)' ? lagrangeanOf(at) : undefined);

export const removal = {
  'adds at least .* to the bound of {amount}': (at) => [at.nodeBound],
  'For {edges}, the sum': (at) => [without(at.before.edges(), at.edges())],
  'leaves no room for': (at) =>
    at.step.removed.every((edge) =>
      at.holdsNoWantedTour({
        ...at.state,
        edgeStates: at.before.state.edgeStates.with(edge, FORCED),
      }),
    ),
};

/** `lightest` gives the least weight of any relaxed solution under the step's multipliers. */
export function ascentClaims(lightest) {
  const bound = (at) => {
    const weight = lightest(at);
    return (
      (weight === undefined ||
        near(
          weight,
          sum(at.solution, (edge) => pricedWeight(at, edge)),
        )) && [lagrangeanOf(at)]
    );
  };
  const rise = (at, city) => at.state.multipliers[city] - at.before.state.multipliers[city];
  return {
    'solution-found': {
      'Every tour counts among': GENERAL,
      'lightest \\S+ gives (a bound,|the bound) {amount}': bound,
      'the best of this ascent': (at) =>
        lagrangeanOf(at) > at.before.nodeBound - 1e-6 || at.before.nodeBound === at.inherited,
      'does not beat the best so far, {amount}': (at) =>
        lagrangeanOf(at) <= at.step.previousBest + 1e-6 && [at.step.previousBest],
      'through every city once': (at) => excessOf(at).every((excess) => excess === 0),
      'is no tour': (at) => excessOf(at).some(Boolean),
      '{city} is (left |visited )?{count}( left| visited)?': (at, city) => [
        city,
        1 + excessOf(at)[city] / (at.directed ? 1 : 2),
      ],
      '{city} has degree {count}': (at, city) => [city, 2 + excessOf(at)[city]],
    },
    'multipliers-updated': {
      ...aimClaims,
      'each by t times its excess': (at) =>
        isHeld(at) ||
        excessOf(at).every((excess, city) => near(rise(at, city), excess * at.step.move.length)),
      'largest rise is at {city}, from {amount} to {amount}': (at, city) =>
        rise(at, city) > most(at.cities, (other) => rise(at, other)) * (1 - 2e-6) - 1e-9 && [
          city,
          at.before.state.multipliers[city],
          at.state.multipliers[city],
        ],
    },
    'ascent-ended': {
      'After {count} iteration': (at, count) =>
        count >= at.before.step.iteration && count < at.before.step.iteration + 11,
      'best bound was {amount}.* no tour': (at) =>
        at.series.bounds.every((one) => one <= lagrangeanOf(at) + 1e-6) && bound(at),
    },
    'no-solution': {
      always: (at) => at.holdsNoTour(),
      'No \\S+ can be made.* no tour either': (at) => [undefined, Infinity].includes(lightest(at)),
      'of the dearest edges .* no tour': (at) => at.nodeBound > at.size * most(at.edges(), at.cost),
    },
    'edges-removed': removal,
  };
}
