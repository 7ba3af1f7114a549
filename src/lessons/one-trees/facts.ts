import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import { singletons, unite } from '#solver/relaxations/one-tree/disjoint-sets';
import { minimumOneTree, type PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { OneTreeStep } from '#solver/relaxations/one-tree/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position } from '#worker/protocol';
import { bestTourOf, citiesAt, snapshotsOf, stepsOf } from '../shared/solving/solving';

const PROBLEM = citiesAt('Six cities', [
  [0, 9],
  [12, 3],
  [17, 20],
  [25, 7],
  [27, 19],
  [38, 0],
]);
const { size, costs } = PROBLEM;
const RUN: RunSpec = { problem: PROBLEM, method: 'held-karp', settings: { upperBounding: 'none' } };

export interface Facts {
  readonly problem: Problem;
  readonly optimum: number;
  readonly bestTour: Tour;
  /** The cheapest 1-tree for each choice of special city. */
  readonly trees: readonly PlainOneTree[];
  readonly bound: number;
  readonly bestBound: number;
  readonly run: RunSpec;
  readonly primFrom: Position;
  readonly primTo: Position;
  /** Prim's algorithm after two edges, and what is wrong with each edge as its third. */
  readonly begun: readonly EdgeId[];
  readonly asThird: Readonly<Record<EdgeId, { readonly right: boolean; readonly why: string }>>;
}

export async function facts(): Promise<Facts> {
  const trees = [...Array(size).keys()].flatMap(
    (special) => minimumOneTree(PROBLEM, undefined, undefined, special) ?? [],
  );
  const steps = stepsOf<OneTreeStep>(await snapshotsOf(RUN, 'edge'));
  const begun = [...trees[0].edges.slice(0, 2)];
  const best = await bestTourOf(PROBLEM);
  return {
    problem: PROBLEM,
    optimum: best.cost,
    bestTour: best.tour,
    trees,
    bound: trees[0].bound,
    bestBound: Math.max(...trees.map(({ bound }) => bound)),
    run: RUN,
    primFrom: steps('edge-added')[0].position,
    primTo: steps('tree-found')[0].position,
    begun,
    asThird: Object.fromEntries(
      [...costs.keys()].map((edge) => [edge, judgeNext(begun, edge, costs[trees[0].edges[2]])]),
    ),
  };
}

function judgeNext(
  begun: readonly EdgeId[],
  edge: EdgeId,
  least: number,
): Facts['asThird'][EdgeId] {
  const reached = new Set(begun.flatMap((taken) => endsOf(size, taken)));
  const ends = endsOf(size, edge);
  const inside = ends.filter((city) => reached.has(city)).length;
  const wrong = (why: string): Facts['asThird'][EdgeId] => ({ right: false, why });
  if (ends.includes(0))
    return wrong('The special city is joined last, once the tree of the others is whole.');
  if (inside === 2)
    return wrong('Both of its ends are in the tree already, so it reaches nothing new.');
  if (inside === 0)
    return wrong(
      'It does not touch the tree. Prim’s algorithm only grows the one tree that it has.',
    );
  if (costs[edge] > least)
    return wrong(
      `It does reach a new city, at a cost of ${costs[edge]}, but another edge does so for less.`,
    );
  return { right: true, why: `At ${least}, no edge from the tree to a new city is cheaper.` };
}

export interface Attempt {
  readonly cost: number;
  /** The rule that the edges break, or else what they still lack. */
  readonly fault?: 'three-at-special' | 'cycle' | 'not-spanning' | 'special-short';
}

/** Holds a reader's edges against the definition of a 1-tree. */
export function judgeAttempt(edges: readonly EdgeId[]): Attempt {
  const cost = edges.reduce((sum, edge) => sum + costs[edge], 0);
  const amongOthers = edges.map((edge) => endsOf(size, edge)).filter(([from]) => from !== 0);
  const atSpecial = edges.length - amongOthers.length;
  const fragments = singletons(size);
  if (atSpecial > 2) return { cost, fault: 'three-at-special' };
  if (!amongOthers.every(([from, to]) => unite(fragments, from, to)))
    return { cost, fault: 'cycle' };
  if (amongOthers.length < size - 2) return { cost, fault: 'not-spanning' };
  return atSpecial < 2 ? { cost, fault: 'special-short' } : { cost };
}
