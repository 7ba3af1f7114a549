import { FREE } from '#problem/edges';
import { NONE } from '#problem/node-log';
import { tourEdges } from '#problem/tour';
import { Replay } from '#solver/search/replay';
import type { Search } from '#solver/search/search';
import type { Work } from '#solver/search/step';
import { deduce, edgeStatesOf } from '#solver/search/subproblem';

/** How many edges of the best tour the branching had left free, at the node that found it. */
export function* freeEdgesOfTour(search: Search): Work<number | undefined> {
  const { log, run } = search;
  const { tour, cost } = search.incumbentBefore(log.visits.length);
  if (!tour) return undefined;
  const node = log.visits.columns.node[log.visits.columns.bestCost.indexOf(cost)];
  if (node === NONE) return undefined;
  const { decisions } = yield* new Replay(search).descend(node);
  const { size } = run.problem;
  const { directed } = run.relaxation;
  const states = edgeStatesOf(run.problem, directed, {
    forced: decisions.flatMap(({ forced }) => forced),
    forbidden: decisions.flatMap(({ forbidden }) => forbidden),
  });
  if (!states || !deduce(size, directed, states)) return undefined;
  return tourEdges(size, tour, directed).filter((edge) => states[edge] === FREE).length;
}
