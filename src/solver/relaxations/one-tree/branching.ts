/**
 * BR6 to BR8 of Balas and Toth, and *out* and *in* of Benchimol et al. Each partitions the node's
 * tours. They need a 1-tree that is no tour, with no plain deduction left to make: then a vertex
 * of degree above 2 has at least two free tree edges, and a leaf has a free edge outside the tree.
 */
import { FORCED, FREE, type EdgeId } from '#problem/edges';
import type { Decision } from '../../search/relaxation';
import { exchangeCost, leavingEdges, membership, replacementEdges } from './exchanges';
import { edgesAt, idOf, isLink } from './graph';
import type { OneTree } from './one-tree';
import type { OneTreeEvent } from './steps';

export interface Split {
  readonly children: readonly Decision[];
  readonly why: Omit<Extract<OneTreeEvent, { kind: 'branch-chosen' }>, 'kind'>;
  /** Multipliers to start from, for the child without the edge and the child with it. */
  readonly starts?: readonly [Float64Array, Float64Array];
}

export function outThenIn(edge: EdgeId): Decision[] {
  return [
    { forced: [], forbidden: [edge] },
    { forced: [edge], forbidden: [] },
  ];
}

export function freeTreeEdges({ subgraph, edges }: OneTree): number[] {
  return [...edges].filter((edge) => subgraph.states[edge] === FREE);
}

/** The first of those that score highest. */
function highest(items: readonly number[], score: (item: number) => number): number {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

/** The end of `edge` whose degree is furthest from 2; the higher degree if they tie. */
function worseEnd({ subgraph: { graph }, excess }: OneTree, edge: number): number {
  const ends = [graph.from[edge], graph.to[edge]];
  return highest(ends, (vertex) => Math.abs(excess[vertex] + 0.25));
}

function penalties(tree: OneTree): (edge: number) => number {
  const replacements = replacementEdges(tree, tree.subgraph.states);
  return (edge) => exchangeCost(tree, replacements[edge], edge);
}

/** Child r forces the first r − 1 edges by penalty and forbids edge r, until some city has two forced. */
function br6(tree: OneTree): Split {
  const { graph, states } = tree.subgraph;
  const penaltyOf = penalties(tree);
  const forcedAt = new Int32Array(graph.vertices);
  const force = (edge: number): number | undefined =>
    [graph.from[edge], graph.to[edge]].filter((end) => ++forcedAt[end] === 2).at(0);
  for (const edge of tree.edges) if (states[edge] === FORCED) force(edge);
  const ranked = freeTreeEdges(tree).sort(
    (one, other) => penaltyOf(other) - penaltyOf(one) || one - other,
  );
  const children: Decision[] = [];
  const edges: EdgeId[] = [];
  const values: number[] = [];
  let vertex: number | undefined;
  for (const edge of ranked) {
    const id = idOf(graph, edge);
    const penalty = penaltyOf(edge);
    children.push({ forced: [...edges], forbidden: [id], bound: tree.bound + penalty, penalty });
    edges.push(id);
    values.push(penalty);
    vertex = force(edge);
    if (vertex !== undefined) break;
  }
  // The last child loses that city's other edges by the plain deductions.
  children.push({ forced: edges, forbidden: [] });
  // The later a child, the lower its bound, so depth-first search does best to take the last first.
  return { children: children.reverse(), why: { reason: 'br6', edges, vertex, values } };
}

/** The dearest free tree edge at a city whose degree is not 2: out, or in. */
function br7(tree: OneTree): Split {
  const { graph } = tree.subgraph;
  const candidates = freeTreeEdges(tree).filter((edge) => tree.excess[worseEnd(tree, edge)] !== 0);
  const edge = highest(candidates, (candidate) => graph.cost[candidate]);
  const id = idOf(graph, edge);
  const why = { edges: [id], vertex: worseEnd(tree, edge), values: [graph.cost[edge]] };
  return { children: outThenIn(id), why: { reason: 'br7', ...why } };
}

/** Two free tree edges at a city of degree above 2: both in; the first in and the second out; the first out. */
function br8(tree: OneTree): Split {
  const { graph, states } = tree.subgraph;
  const penaltyOf = penalties(tree);
  const crowded = freeTreeEdges(tree).filter((edge) => tree.excess[worseEnd(tree, edge)] > 0);
  const first = highest(crowded, penaltyOf);
  const vertex = worseEnd(tree, first);
  const atVertex = [...edgesAt(graph, vertex)];
  const second = highest(
    crowded.filter((edge) => edge !== first && atVertex.includes(edge)),
    penaltyOf,
  );
  const [one, other] = [idOf(graph, first), idOf(graph, second)];
  const hasForced = atVertex.some((edge) => states[edge] === FORCED);
  const children = [
    { forced: [one, other], forbidden: [] },
    { forced: [one], forbidden: [other] },
    { forced: [], forbidden: [one] },
  ].slice(Number(hasForced));
  const values = [penaltyOf(first), penaltyOf(second)];
  return { children, why: { reason: 'br8', edges: [one, other], vertex, values } };
}

/** The paper names no edge: we take the dearest tree edge at a city of degree above 2. */
function out(tree: OneTree): Split {
  const { graph } = tree.subgraph;
  const crowded = freeTreeEdges(tree).filter((edge) => tree.excess[worseEnd(tree, edge)] > 0);
  const edge = highest(crowded, (candidate) => graph.cost[candidate]);
  const id = idOf(graph, edge);
  const why = { edges: [id], vertex: worseEnd(tree, edge), values: [graph.cost[edge]] };
  return { children: outThenIn(id), why: { reason: 'out', ...why } };
}

/** Perhaps the paper's own *out*: the edge that filtering came nearest to forcing. */
function replacement(tree: OneTree): Split {
  const penaltyOf = penalties(tree);
  const edge = highest(freeTreeEdges(tree), penaltyOf);
  const id = idOf(tree.subgraph.graph, edge);
  const why = { edges: [id], values: [penaltyOf(edge)] };
  return { children: outThenIn(id), why: { reason: 'replacement', ...why } };
}

/** The paper names no edge: we take, among those at leaves, the one of least marginal cost. */
function into(tree: OneTree): Split {
  const { graph, states } = tree.subgraph;
  const inTree = membership(tree);
  const leavingFor = leavingEdges(tree);
  const marginalOf = (edge: number): number => exchangeCost(tree, edge, leavingFor(edge));
  const candidates = [...tree.excess.keys()]
    .flatMap((vertex) => (tree.excess[vertex] < 0 ? [...edgesAt(graph, vertex)] : []))
    .filter((edge) => states[edge] === FREE && !inTree[edge] && !isLink(graph, edge));
  const edge = highest(candidates, (candidate) => -marginalOf(candidate));
  const id = idOf(graph, edge);
  const vertex = tree.excess[graph.from[edge]] < 0 ? graph.from[edge] : graph.to[edge];
  const why = { edges: [id], vertex, values: [marginalOf(edge)] };
  return { children: outThenIn(id).reverse(), why: { reason: 'in', ...why } };
}

export const BRANCHING_RULES = { br6, br7, br8, out, replacement, in: into };
