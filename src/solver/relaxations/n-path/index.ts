/**
 * An n-path is a closed walk of n edges from the first city, which may visit some cities often and
 * others never (Houck, Picard, Queyranne and Vemuganti; Balas and Toth, §5). A tour is one, so the
 * cheapest is a lower bound, and multipliers on the visits raise it. The recursion knows each city's
 * position, so it can keep windows of positions, which no tree can.
 */
import { arcId, edgeId, type EdgeId } from '#problem/edges';
import { lagrangeanRelaxation } from '../../subgradient/lagrangean/relaxation';
import { weighInto, type Subsolver } from '../../subgradient/lagrangean/subsolver';
import type { CreateRelaxation } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { readSettings } from '../../methods/setting-definitions';
import { N_PATH_SETTINGS, windowsOf } from './description';
import {
  bestLabel,
  labelStates,
  START,
  walkRules,
  walkTo,
  type Labels,
  type WalkRules,
} from './recursion';
import { family, recursionSteps, type PathState } from './steps';
import { fitToWindows, keepsWindows } from './window-tours';

export const createRelaxation: CreateRelaxation = (problem, settings) => {
  const { size } = problem;
  const directed = !problem.symmetric;
  const windows = windowsOf(settings);
  const [first, last] = [new Int32Array(size), new Int32Array(size).fill(size)];
  for (const window of windows)
    [first[window.city], last[window.city]] = [window.first, window.last];
  const limits = {
    barsReturns: readSettings(N_PATH_SETTINGS, settings).barReturns,
    allows: (position: number, city: number) => position >= first[city] && position <= last[city],
  };
  const edgesOf = (walk: readonly number[]): EdgeId[] =>
    walk.slice(1).map((city, index) => (directed ? arcId : edgeId)(size, walk[index], city));

  const subsolver: Subsolver<PathState> = {
    directed,
    blank: { family, walk: [] },
    within(states) {
      const rules = walkRules(size, directed, states, limits);
      const scratch = new Float64Array(states.length);
      return function* (multipliers) {
        const labels = yield* labelStates(
          rules,
          weighInto(problem, directed, states, multipliers, scratch),
        );
        const closed = bestLabel(size, labels, size, START);
        if (labels.costs[closed] === Infinity) return undefined;
        const walk = walkTo(size, labels, closed);
        return {
          edges: edgesOf(walk),
          fields: { walk },
          tour: () => walk.slice(0, -1),
          narrate: (state, telling) => recursionSteps(labels, edgesOf, state, telling),
          surcharges() {
            const backwards = walkRules(size, directed, states, limits, true);
            const into = weighInto(problem, directed, states, multipliers);
            return surchargesOf(labels, backwards, into, directed);
          },
        };
      };
    },
  };
  return {
    ...lagrangeanRelaxation(problem, settings, subsolver),
    admits: (tour) => keepsWindows(size, windows, tour),
    adapt: (tour) => fitToWindows(problem, windows, tour),
  };
};

/** A walk through i → j is at least the best walk to i, that edge, and the best walk home from j. */
function* surchargesOf(
  outward: Labels,
  backwards: WalkRules,
  into: Float64Array,
  directed: boolean,
): Work<Float64Array> {
  const { size } = backwards;
  const outOf = into.map((_, arc) => into[(arc % size) * size + Math.floor(arc / size)]);
  const homeward = yield* labelStates(backwards, outOf);
  const weightAt = (labels: Labels, position: number, city: number): number =>
    labels.costs[bestLabel(size, labels, position, city)];
  const least = weightAt(outward, size, START);
  const surcharges = new Float64Array(size * size).fill(Infinity);
  for (let from = 0; from < size; from++) {
    for (const to of backwards.sources[from]) {
      let around = Infinity;
      for (let position = 0; position < size; position++)
        around = Math.min(
          around,
          weightAt(outward, position, from) + weightAt(homeward, size - 1 - position, to),
        );
      const edge = (directed ? arcId : edgeId)(size, from, to);
      surcharges[edge] = Math.min(surcharges[edge], around + outOf[from * size + to] - least);
    }
    if (size > 60) yield;
  }
  return surcharges;
}
