import { ascentClaims, pricedWeight } from '../ascents';
import { noTour } from '../runs';
import { least, near, range, sum } from '../witness';

export { symbolValue } from '../ascents';

export const runs = [
  { problem: noTour(false), method: 'n-path', settings: { stepRule: 'held-karp' }, steps: 200 },
];

/** The lightest walk of `length` edges from the first city. Nothing where forced edges add rules of their own. */
function lightestWalk(at, length) {
  if (at.size > 10 || (!at.directed && at.edges().some(at.isForced))) return undefined;
  // By the last arc of the walk.
  let weights = new Map([[0, 0]]);
  for (const position of range(length)) {
    const next = new Map();
    for (const [last, weight] of weights) {
      const [before, from] = at.ends(last);
      for (const to of at.cities) {
        const arc = from * at.size + to;
        const isBarred =
          (to === 0) !== (position === at.size - 1) || (at.settings.barReturns && to === before);
        if (!isBarred && at.isAllowed(arc))
          next.set(arc, Math.min(next.get(arc) ?? Infinity, weight + pricedWeight(at, arc)));
      }
    }
    weights = next;
  }
  return least(weights.values());
}

export const claims = {
  ...ascentClaims((at) => lightestWalk(at, at.size)),
  'position-filled': {
    'starts at {city}, and can go on to {count} cit(y|ies) at position 2': (at) => [
      0,
      at.cities.filter(at.isAllowed).length,
    ],
    'lightest walk to each city at position {count} .* lightest walk at position {count}': ({
      solution,
    }) => [solution.length + 1, solution.length],
    'lightest of all (is|ends in) {walk}, of weight {amount}'(at) {
      const weight = sum(at.solution, (edge) => pricedWeight(at, edge));
      return (
        near(weight, lightestWalk(at, at.solution.length) ?? weight) && [
          at.state.walk.slice(-5),
          weight,
        ]
      );
    },
  },
};
