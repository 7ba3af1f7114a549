import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import { minimumOneTree, type PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { OneTreeStep } from '#solver/relaxations/one-tree/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position } from '#worker/protocol';
import { HOMEWORK, SIX_CITIES as PROBLEM } from '../shared/solving/problems';
import { bestTourOf, snapshotsOf, stepsOf } from '../shared/solving/solving';
import { after, levelled, standOn, type Stand } from '../shared/solving/stands';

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
  readonly prim: { readonly from: Position; readonly to: Position };
  readonly level: Stand;
  readonly blank: Stand;
  /** Prim's algorithm after two edges, with city 4 as the special one. */
  readonly begun: Stand;
  readonly homework: Stand;
}

export async function facts(): Promise<Facts> {
  const trees = [...Array(PROBLEM.size).keys()].flatMap(
    (special) => minimumOneTree(PROBLEM, undefined, undefined, special) ?? [],
  );
  const steps = stepsOf<OneTreeStep>(await snapshotsOf(RUN, 'edge'));
  const best = await bestTourOf(PROBLEM);
  const firstTwo = { kind: 'tree', edges: [...trees[3].edges.slice(0, 2)] };
  return {
    problem: PROBLEM,
    optimum: best.cost,
    bestTour: best.tour,
    trees,
    bound: trees[0].bound,
    bestBound: Math.max(...trees.map(({ bound }) => bound)),
    run: RUN,
    prim: { from: steps('edge-added')[0].position, to: steps('tree-found')[0].position },
    level: await standOn(levelled(PROBLEM), 'held-karp'),
    blank: await standOn(PROBLEM, 'held-karp'),
    begun: await after(await standOn(PROBLEM, 'held-karp', { specialCity: 4 }), firstTwo),
    homework: await standOn(HOMEWORK, 'held-karp'),
  };
}
