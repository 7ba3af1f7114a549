import { edgeId, endsOf, type EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import {
  exchangeCost,
  leavingEdges,
  pathAcross,
  replacementEdges,
  rooted,
} from '#solver/relaxations/one-tree/exchanges';
import { idOf, subgraphOf } from '#solver/relaxations/one-tree/graph';
import {
  OneTreeFinder,
  type OneTree,
  type PlainOneTree,
} from '#solver/relaxations/one-tree/one-tree';
import type { RunSpec } from '#solver/prepare';
import type { Position } from '#worker/protocol';
import { oneTreeOf } from '../shared/solving/landscape';
import { bestTourOf, citiesAt, snapshotsOf } from '../shared/solving/solving';
import { wholeSearch, type WholeSearch } from '../shared/solving/whole-search';

const PROBLEM = citiesAt('Six cities', [
  [0, 9],
  [7, 15],
  [20, 2],
  [21, 13],
  [30, 20],
  [38, 2],
]);

const RUN: RunSpec = {
  problem: generate('uniform', 24, 48),
  method: 'benchimol',
  settings: { ascent: 'brief' },
};

/** Two groups with one edge between them, and one more by way of city 1. */
const THINNED = keeping(
  citiesAt('After filtering', [
    [20, 20],
    [0, 14],
    [10, 16],
    [2, 2],
    [13, 5],
    [27, 3],
    [30, 15],
    [40, 12],
    [38, 1],
  ]),
  [
    [1, 3],
    [1, 7],
    [2, 3],
    [2, 4],
    [2, 5],
    [3, 5],
    [4, 5],
    [5, 6],
    [6, 7],
    [6, 8],
    [6, 9],
    [7, 8],
    [8, 9],
  ],
);

/** `pairs` count from 1. */
function keeping(problem: Problem, pairs: readonly (readonly [number, number])[]): Problem {
  const { size } = problem;
  const kept = new Set(pairs.map(([one, other]) => edgeId(size, one - 1, other - 1)));
  return {
    ...problem,
    costs: problem.costs.map((cost, arc) =>
      kept.has(edgeId(size, ...endsOf(size, arc))) ? cost : Infinity,
    ),
  };
}

/** What it costs to bring an edge into the 1-tree, or to take one out. */
export interface Swap {
  readonly inTree: boolean;
  /** The edge that would leave for it, or replace it. */
  readonly partner: EdgeId;
  readonly rise: number;
  /** The edges that the partner was the best of. */
  readonly rivals: readonly EdgeId[];
}

export interface Facts {
  readonly problem: Problem;
  readonly tree: PlainOneTree;
  readonly upperBound: number;
  readonly swaps: Readonly<Record<EdgeId, Swap>>;
  /** An edge with a long cycle, to ask about. */
  readonly asked: EdgeId;
  readonly thinned: Problem;
  readonly run: RunSpec;
  readonly filterFrom: Position;
  readonly filterTo: Position;
  readonly edgesBefore: number;
  readonly edgesAfter: number;
  readonly without: WholeSearch;
  readonly filtered: WholeSearch;
}

function swapsOf(tree: OneTree): Record<EdgeId, Swap> {
  const { graph, states } = tree.subgraph;
  const all = [...states.keys()];
  const inTree = (edge: number): boolean => tree.edges.includes(edge);
  const atSpecial = (edge: number): boolean =>
    graph.from[edge] === tree.special || graph.to[edge] === tree.special;
  const hung = rooted(graph, tree.edges.subarray(0, -2));
  const couldLeave = (edge: number): number[] =>
    atSpecial(edge) ? [...tree.edges.subarray(-2)] : pathAcross(graph, hung, edge);
  const leaving = leavingEdges(tree);
  const replacements = replacementEdges(tree, states);
  const swapOf = (edge: number): Swap => {
    const [enters, leaves] = inTree(edge) ? [replacements[edge], edge] : [edge, leaving(edge)];
    const rivals = inTree(edge)
      ? all.filter((other) => !inTree(other) && couldLeave(other).includes(edge))
      : couldLeave(edge);
    return {
      inTree: inTree(edge),
      partner: idOf(graph, inTree(edge) ? enters : leaves),
      rise: exchangeCost(tree, enters, leaves),
      rivals: rivals.map((rival) => idOf(graph, rival)),
    };
  };
  return Object.fromEntries(all.map((edge) => [idOf(graph, edge), swapOf(edge)]));
}

export async function facts(): Promise<Facts> {
  const tree = new OneTreeFinder(subgraphOf(PROBLEM), 0, 'prim').find(
    new Float64Array(PROBLEM.size),
  );
  if (!tree) throw new Error('A complete graph has a 1-tree.');
  const swaps = swapsOf(tree);
  const cycleOf = (edge: EdgeId): number => (swaps[edge].inTree ? 0 : swaps[edge].rivals.length);
  const atRoot = (
    await snapshotsOf({ ...RUN, settings: { ...RUN.settings, nodeLimit: 1 } })
  ).filter(({ node }) => node === 0);
  const filtered = await wholeSearch('With filtering', RUN);
  const { size } = RUN.problem;
  return {
    problem: PROBLEM,
    tree: oneTreeOf(PROBLEM),
    upperBound: (await bestTourOf(PROBLEM)).cost,
    swaps,
    asked: Object.keys(swaps)
      .map(Number)
      .reduce((best, edge) => (cycleOf(edge) > cycleOf(best) ? edge : best)),
    thinned: THINNED,
    run: RUN,
    filterFrom: atRoot[atRoot.findIndex(({ step }) => step.filters) - 1].position,
    filterTo: atRoot[atRoot.findLastIndex(({ step }) => step.filters)].position,
    edgesBefore: (size * (size - 1)) / 2,
    edgesAfter: filtered.log.visits.edgesLeft[1],
    without: await wholeSearch('Without filtering', {
      ...RUN,
      settings: { ...RUN.settings, filtering: 'none' },
    }),
    filtered,
  };
}

export function cutAround(cities: readonly number[]): {
  cities: readonly number[];
  across: EdgeId[];
} {
  const { size, costs } = THINNED;
  const outside = [...Array(size).keys()].filter((city) => !cities.includes(city));
  const pairs = cities.flatMap((city) => outside.map((other) => edgeId(size, city, other)));
  return { cities, across: pairs.filter((edge) => costs[edge] < Infinity) };
}
