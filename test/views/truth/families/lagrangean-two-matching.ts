import { generate } from '#problem/generators';
import { scenarioProblem } from '../../../support/scenarios';
import { aimClaims } from '../ascents';
import { costOf, crossing } from '../fractional';
import { cyclesOf, lightestTwoMatching } from '../oracles';
import { twoGroups } from '../refinements';
import { most, near, sum } from '../witness';
import { claims as plain } from './two-matching';

const brief = { rootIterations: 2, nodeIterations: 2, upperBounding: 'nearest-neighbour' };

export const runs = [
  {
    problem: scenarioProblem('clusters', 9, true, 1),
    settings: { upperBounding: 'nearest-neighbour' },
    steps: 50,
  },
  { problem: generate('uniform', 12, 5), settings: brief, steps: 200 },
  { problem: generate('clusters', 18, 1), settings: brief, steps: 60 },
  { problem: generate('uniform', 30, 2), steps: 20 },
  { problem: twoGroups, steps: 80 },
].map((run) => ({ method: 'lagrangean-two-matching', ...run }));

const valueOf = (at) =>
  costOf(at) +
  sum(at.state.sets, ({ cities, multiplier }) => multiplier * (2 - crossing(at, cities)));

function bound(at) {
  const { sets } = at.state;
  const priced = (edge) =>
    at.cost(edge) -
    sum(
      sets,
      ({ cities, multiplier }) =>
        multiplier * (at.ends(edge).filter((end) => cities.includes(end)).length % 2),
    );
  const isCheapest =
    at.size > 9 ||
    at.step.iteration > 6 ||
    near(lightestTwoMatching(at, priced), sum(at.solution, priced));
  return isCheapest && sets.every(({ multiplier }) => multiplier > 0) && [valueOf(at)];
}

const earlier = (at) =>
  most(at.series.bounds.filter((_, index) => at.series.steps[index] < at.position.step));
const multiplierOf = ({ state }, cities) =>
  state.sets.find((set) => String(set.cities) === String(cities))?.multiplier ?? 0;

/** The sets that are crossed as `test` says, if each multiplier has taken its step. */
function moved(at, test) {
  const sets = at.step.moved.filter(({ cities }) => test(crossing(at, cities)));
  const stepped = ({ cities }) =>
    Math.max(0, multiplierOf(at.before, cities) + at.step.move.length * (2 - crossing(at, cities)));
  return (
    sets.every((set) => near(multiplierOf(at, set.cities), stepped(set))) && [
      sets[0].cities,
      sets.length,
    ]
  );
}

export const claims = {
  'priced-matching-found': {
    'With no multipliers, .* cheapest 2-matching, .* every city two edges: {amount}': (at) =>
      at.state.sets.length === 0 && bound(at),
    'borders? of {count} sets?, this is the cheapest': (at) => [at.state.sets.length],
    'at least twice, the bound is {amount}': bound,
    ', the best so far': (at) => valueOf(at) > earlier(at),
    'below the best so far, {amount}': (at) => valueOf(at) < earlier(at) && [earlier(at)],
    'into {count} subtours': (at) => [cyclesOf(at).length],
    'a tour, and costs just the bound': (at) =>
      cyclesOf(at).length === 1 && near(costOf(at), valueOf(at)),
    'a tour, but it crosses the border of {set} {count}'(at) {
      const { cities } = at.state.sets.find((set) => crossing(at, set.cities) > 2);
      return (
        cyclesOf(at).length === 1 && costOf(at) > valueOf(at) && [cities, crossing(at, cities)]
      );
    },
  },
  'set-multipliers-updated': {
    ...aimClaims,
    'never crosses the borders? of ({set}|{count} sets), though every': (at) =>
      moved(at, (count) => count === 0),
    'rises by 2t = {amount}': ({ step }) => [2 * step.move.length],
    'borders? of ({set}|{count} sets) (is|are) crossed more than twice.* never below 0': (at) =>
      moved(at, (count) => count > 2),
  },
  'set-ascent-ended': {
    'After {count} iteration': ({ step }) => [step.iteration],
    'best bound was {amount}': (at) => near(valueOf(at), earlier(at)) && bound(at),
    'multipliers on {count} set': (at) => [at.state.sets.length],
  },
  'ceiling-passed': {
    'climbed to {amount}, more than .* dearest': (at) =>
      valueOf(at) > at.size * most(at.edges(), at.cost) && bound(at),
    'there is no tour': (at) => at.holdsNoTour(),
  },
  'tour-edge-chosen': {
    'is a tour, but .* no subtour to break.* free edge {edge}': (at, edge) =>
      cyclesOf(at).length === 1 && !at.prunes(at.nodeBound) && at.isFree(edge),
  },
  'edges-fixed': plain['edges-fixed'],
  'subtour-chosen': plain['subtour-chosen'],
};
