import { BALAS_CHRISTOFIDES_EXAMPLE } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { ascentClaims, pricedWeight } from '../ascents';
import { cyclesOf } from '../oracles';
import { noTour } from '../runs';
import { least, near, sum } from '../witness';

export { symbolValue } from '../ascents';

const method = 'one-arborescence';

export const runs = [
  {
    problem: BALAS_CHRISTOFIDES_EXAMPLE,
    method,
    settings: { stepRule: 'held-karp', rootIterations: 5, upperBounding: 'none' },
    steps: 50,
  },
  {
    problem: scenarioProblem('equal costs', 4, false, 1),
    method,
    settings: { upperBounding: 'none' },
    steps: 6,
  },
  { problem: noTour(false), method, steps: 200 },
  {
    problem: noTour(false),
    method,
    choices: {
      forbidden: [
        [6, 1],
        [6, 3],
        [6, 5],
      ],
    },
    steps: 10,
  },
];

/** The lightest tree directed away from the first city: each set of cities is reached by adding one to a smaller set. */
function lightestTree(at) {
  const best = new Float64Array(2 ** at.size).fill(Infinity).fill(0, 1, 2);
  const arcs = at.edges().map((arc) => [...at.ends(arc), pricedWeight(at, arc)]);
  for (let set = 1; set < best.length; set += 2) {
    for (const [from, to, weight] of best[set] < Infinity ? arcs : [])
      if (set & (1 << from) && !(set & (1 << to)))
        best[set | (1 << to)] = Math.min(best[set | (1 << to)], best[set] + weight);
  }
  return best.at(-1);
}

const lightestInto = (at, city) =>
  least(
    at.edges((_, to) => to === city),
    (arc) => pricedWeight(at, arc),
  );
const isSmall = (at) => at.size <= 10;

/** What the steps of this run of Edmonds' algorithm have paid for entering the sets that hold `city`. */
function paidFor(at, city) {
  let paid = lightestInto(at, city);
  for (let one = at.previous; one.step.kind === 'cycle-contracted'; one = one.previous)
    if (one.step.cities.includes(city)) paid += one.step.price;
  return paid;
}

export const claims = {
  ...ascentClaims((at) => (isSmall(at) ? lightestTree(at) + lightestInto(at, 0) : undefined)),
  'arcs-chosen': {
    'grows from {city}.* Every other .* lightest incoming arc, and these weigh {amount}': (at) => [
      0,
      sum(at.cities.slice(1), (city) => lightestInto(at, city)),
    ],
    'They close {count} cycle': (at) => [cyclesOf(at).length - 1],
    'reaches every city': (at) => cyclesOf(at).length === 1,
  },
  'cycle-contracted': {
    'through {set} .* cheapest way in is {edge}\\. It weighs {amount}, but {amount} has .* total to {amount}'(
      at,
      _,
      arc,
    ) {
      const { cities } = at.step;
      const extra = (one) => pricedWeight(at, one) - paidFor(at, at.ends(one)[1]);
      const ways = at.edges((from, to) => !cities.includes(from) && cities.includes(to));
      return (
        near(extra(arc), least(ways, extra)) && [
          cities,
          arc,
          pricedWeight(at, arc),
          paidFor(at, at.ends(arc)[1]),
          at.previous.step.total + extra(arc),
        ]
      );
    },
  },
  'cycle-expanded': {
    'set {set} .* entered by {edge} at {city}, so {edge} is no longer': (
      at,
      _,
      arc,
      city,
      dropped,
    ) =>
      at.solution.includes(arc) &&
      at.previous.solution.includes(dropped) &&
      !at.solution.includes(dropped) &&
      at.step.cities.includes(city) && [at.step.cities, arc, at.ends(arc)[1]],
  },
  'root-entered': {
    'lightest tree directed away from {city}': (at) =>
      (!isSmall(at) ||
        near(
          lightestTree(at),
          sum(at.solution.slice(0, -1), (arc) => pricedWeight(at, arc)),
        )) && [0],
    'lightest arc into the root, {edge}': (at, arc) =>
      at.ends(arc)[1] === 0 && near(pricedWeight(at, arc), lightestInto(at, 0)),
  },
};
