import { BRANCHED, NodeLog, NONE, OPEN, PRUNED } from '#problem/node-log';
import { complete } from '#solver/solve';
import { newSearch } from './runs';

/** The whole tree of a run, as the figures take it. */
export async function treeOf(spec) {
  const search = await newSearch(spec);
  await complete(search.race());
  const { log, run } = search;
  return { log, done: log.visits.length, problem: spec.problem, directed: run.relaxation.directed };
}

/** A depth-first log of any shape, with no solver behind it. `childCount` is given a node's depth and ID. */
export function madeUpLog(childCount) {
  const log = new NodeLog();
  const open = [];
  function visit(node, count) {
    const firstChild = log.nodes.length;
    const depth = node === NONE ? 0 : log.nodes.columns.depth[node] + 1;
    for (let index = 0; index < count; index++) {
      const decision = { forcedCount: 0, forbiddenCount: 1 };
      log.addNode(
        {
          parent: node,
          depth,
          createdAt: log.visits.length,
          inherited: depth,
          ...decision,
        },
        [],
        [1],
      );
      open.push(firstChild + count - 1 - index);
    }
    const outcome = node === NONE ? OPEN : count > 0 ? BRANCHED : PRUNED;
    const work = { evaluated: 1, iterations: 1, edgesLeft: NONE };
    log.addVisit({
      node,
      outcome,
      bound: depth,
      bestCost: 1e6,
      lowerBound: 0,
      firstChild,
      childCount: node === NONE ? 0 : count,
      ...work,
    });
  }
  visit(NONE, 1);
  while (open.length > 0) {
    const node = open.pop();
    visit(node, childCount(log.nodes.columns.depth[node], node));
  }
  return log;
}
