/** The facts about one node, in words. */
import { FORBIDDEN, FORCED, reversed, type EdgeId } from '#problem/edges';
import { NONE } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import type { Decision } from '#solver/search/relaxation';
import type { NodeState } from '#solver/search/step';
import { amount, counted, nodeName } from '../notation';
import { edgeList } from '../presenting/search/decision-wording';
import { gapOf } from '../presenting/search/result-wording';
import { childrenOf, subtreesAt } from '../search-tree/subtrees';
import { standingOf, visitsShown, type TreeState } from '../search-tree/tree-state';

export interface Fixed {
  readonly forced: EdgeId[];
  readonly forbidden: EdgeId[];
}

/** What is fixed in `state`, and neither was in `before`, nor is so by a decision or by the problem. */
export function deductions(
  { size, costs, symmetric }: Problem,
  state: NodeState,
  decisions: readonly Decision[],
  before?: NodeState,
): Fixed {
  const named = (edges: readonly EdgeId[], isEitherWay: boolean): EdgeId[] =>
    edges.flatMap((edge) => (isEitherWay ? [edge, reversed(size, edge)] : [edge]));
  const decided = new Set(
    decisions.flatMap(({ forced, forbidden }, depth) => [
      ...named(forced, !state.directed),
      ...named(forbidden, !state.directed || (depth === 0 && symmetric)),
    ]),
  );
  const fixed: Fixed = { forced: [], forbidden: [] };
  for (let from = 0; from < size; from++) {
    for (let to = state.directed ? 0 : from + 1; to < size; to++) {
      const edge = from * size + to;
      const own = state.edgeStates[edge];
      if (own === before?.edgeStates[edge] || costs[edge] === Infinity || decided.has(edge))
        continue;
      if (own === FORCED) fixed.forced.push(edge);
      if (own === FORBIDDEN) fixed.forbidden.push(edge);
    }
  }
  return fixed;
}

export function deductionWording(problem: Problem, fixed: Fixed, directed: boolean): string {
  const parts = (['forced', 'forbidden'] as const)
    .filter((kind) => fixed[kind].length > 0)
    .map(
      (kind) =>
        `${fixed[kind].length.toLocaleString('en-US')} ${kind}: ${edgeList(problem, fixed[kind], directed, 4)}`,
    );
  return parts.join('; ') || 'nothing';
}

/** What the log alone says of `node`, by heading. A heading that does not apply has no text. */
export function nodeFigures(
  tree: TreeState,
  node: number,
  givenBound: number,
): Record<string, string | undefined> {
  const { log, problem, directed } = tree;
  const { bound, done } = standingOf(tree, node);
  const { parent, depth } = log.nodes.columns;
  const { bestCost, iterations, edgesLeft } = log.visits.columns;
  const [first, last] = [log.firstVisit(node), log.lastVisit(node, done)];
  const above = node > 0 ? log.bound(parent[node]) : -Infinity;
  const change = bound - above < 1e-6 ? 'the same as' : `up ${amount(problem, bound - above)} from`;
  const rise = Number.isFinite(bound - above)
    ? `, ${change} its parent’s ${amount(problem, above)}`
    : '';
  const upper = Math.min(
    givenBound,
    last === NONE ? (tree.upperBound ?? log.bestCostBefore(done)) : bestCost[last],
  );
  const gap = bound < upper ? gapOf(bound, upper) : undefined;
  const work =
    last === NONE ? undefined : iterations[last] + (first < last ? iterations[first] : 0);
  const { size, open } = subtreesAt(log, visitsShown(tree));
  return {
    Bound: bound === -Infinity ? undefined : amount(problem, bound) + rise,
    [last === NONE ? 'U now' : 'U then']:
      upper === Infinity
        ? 'no tour yet'
        : `${amount(problem, upper)}${gap ? `, a gap of ${gap}` : ''}`,
    Work: work === undefined ? undefined : counted(work, 'iteration'),
    [directed ? 'Arcs left' : 'Edges left']:
      last === NONE || edgesLeft[last] === NONE
        ? undefined
        : edgesLeft[last].toLocaleString('en-US'),
    Depth: String(depth[node]),
    Subtree:
      size[node] > 1 ? `${counted(size[node], 'node')}, ${open[node] || 'none'} open` : undefined,
    ...largestSibling(tree, node),
  };
}

/** Why a subtree is large shows best beside a rival that began from the same parent. */
function largestSibling(tree: TreeState, node: number): Record<string, string> {
  const { log, problem } = tree;
  if (node === 0) return {};
  const { size, open } = subtreesAt(log, visitsShown(tree));
  const { first, end } = childrenOf(log, log.nodes.columns.parent[node], visitsShown(tree));
  let rival = NONE;
  for (let other = first; other < end; other++)
    if (other !== node && (rival === NONE || size[other] > size[rival])) rival = other;
  if (rival === NONE) return {};
  const text = `${nodeName(rival)}, bound ${amount(problem, standingOf({ ...tree, done: visitsShown(tree) }, rival).bound)}: ${counted(size[rival], 'node')}, ${open[rival] || 'none'} open`;
  return { [end - first > 2 ? 'Largest sibling' : 'Sibling']: text };
}
