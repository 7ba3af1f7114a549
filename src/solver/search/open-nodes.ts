import { NONE, OPEN } from '#problem/node-log';
import { chosenNext } from './choices';
import { inSelectionOrder, openNodeOf, type OpenNode } from './node-selection';
import type { Search } from './search';

/** The nodes that were open after the first `done` visits, in the order in which they were due. */
export function openNodesAfter({ log, run, promises }: Search, done: number): number[] {
  const onCreation = run.settings.bounding === 'on-creation';
  const nodes: OpenNode[] = [];
  const unbounded: number[] = [];
  for (let id = 0, count = log.nodeCount(done); id < count; id++) {
    if (log.outcome(id, done) !== OPEN) continue;
    const last = log.lastVisit(id, done);
    const promise =
      promises.columns.afterVisit[last === NONE ? log.nodes.columns.createdAt[id] : last];
    if (last === NONE && onCreation) unbounded.push(id);
    else nodes.push(openNodeOf(log, id, log.bound(id, done), promise));
  }
  // The last visit that selected a node: under version 2, those since only bounded its children.
  let selection = done - 1;
  const onlyBounded = (visit: number): boolean =>
    log.firstVisit(log.visits.columns.node[visit]) === visit;
  while (onCreation && selection > 0 && onlyBounded(selection)) selection--;
  const ordered = inSelectionOrder(run.settings, nodes, selection).map(({ id }) => id);
  const chosen = chosenNext(run.choices, log, done);
  return [
    ...unbounded,
    ...ordered.filter((id) => id === chosen),
    ...ordered.filter((id) => id !== chosen),
  ];
}
