/** What the claims about a 1-tree are measured against. */
import { degreesOf, lightestOneTree, verticesOf, weightOf } from '../../oracles';
import { most, near, range, sum } from '../../witness';

export function symbolValue(at, symbol) {
  const [, from, to] = /^w_\{(\d+),(\d+)\}$/.exec(symbol) ?? [];
  if (from) return weightOf(at, (from - 1) * at.size + (to - 1));
  return /^(\\tilde )?L\(\\pi\)$/.test(symbol) ? valueOf(at) : undefined;
}

export const valueOf = (at) =>
  sum(at.solution, (edge) => weightOf(at, edge)) -
  sum(at.state.multipliers) * (at.directed ? 1 : 2);
/** The bound that the sentence should give, if the 1-tree on show is the lightest. */
export const bound = (at) => near(valueOf(at), lightestOneTree(at)) && [valueOf(at)];
export const VERTEX = '({word:[Tt]he entrance of |[Tt]he exit of })?{city}';
export const vertexOf = (at, half, city) => (half?.includes('exit') ? at.size + city : city);
export const edgesAt = (at, vertex, edges = at.edges()) =>
  edges.filter((edge) => verticesOf(at, edge).includes(vertex));
export const rise = (at, vertex) =>
  at.state.multipliers[vertex] - at.before.state.multipliers[vertex];
export const freeInTree = (at) => at.solution.filter(at.isFree);
export const isOff = (at, edge, test) =>
  verticesOf(at, edge).some((vertex) => test(degreesOf(at)[vertex]));
export const turned = (at, state) =>
  range(at.size ** 2).filter(
    (edge) =>
      at.state.edgeStates[edge] === state &&
      at.before.state?.edgeStates[edge] !== state &&
      at.cost(edge) < Infinity &&
      (at.directed || at.ends(edge)[0] < at.ends(edge)[1]),
  );
export const decided = (at) => [at.decisions.at(-1).forced, at.decisions.at(-1).forbidden].flat();

/** The 1-trees of this ascent before this step. */
export function earlierTrees(at) {
  const trees = [];
  for (
    let one = at.before;
    one.step.kind !== 'node-entered' && trees.at(-1)?.step.iteration !== 1;
    one = one.before
  )
    if (one.step.kind === 'tree-found') trees.push(one);
  return trees;
}
export const bestBefore = (at) =>
  Math.max(
    at.step.previousBest ?? -Infinity,
    most(
      earlierTrees(at).filter(({ step }) => step.bound !== undefined),
      valueOf,
    ),
  );

/** The bound with the edge forced in, or forbidden, among the edges that were left before this step. */
export const filtered = (at, edge) =>
  lightestOneTree(at, {
    states: at.before.state.edgeStates,
    [at.step.kind === 'edges-removed' ? 'force' : 'forbid']: edge,
  });
export const candidates = (at) =>
  at.before
    .edges()
    .filter(
      (edge) =>
        at.before.isFree(edge) && at.solution.includes(edge) === (at.step.kind === 'edges-forced'),
    );
export const isSmall = (at) => at.size <= 12;
export const swaps = (at, entering, leaving) =>
  near(
    filtered(at, at.step.example.edge),
    valueOf(at) + weightOf(at, entering) - weightOf(at, leaving),
  ) && at.solution.includes(leaving);
