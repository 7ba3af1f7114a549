/**
 * The ascent of Held and Karp's §4 and §5. A tour is a tree in which no city has an excess, so
 * w(π), the least of c + π·v over the trees, is a lower bound for every π. It is concave and piecewise
 * linear: each step finds a direction in which it rises, and goes as far as the next break.
 */
import { INFEASIBLE, type Closed, type NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { firstCrossover } from './crossover';
import { isTour, minimumTrees, slopeOf, treeOf, type Tree } from './minimum-trees';
import { stepAt, type Point } from './steps';
import { walkRound } from './tour-search';

/** A direction of ascent with a tree of K(π, d); or a minimum tree that is a tour, with any direction. */
export interface Lead {
  readonly direction: readonly number[];
  readonly tree: Tree;
}

/** `stuck`: it has no direction to offer. `paused`: the scripted cities have run out. */
export type DirectionRule = (point: Point, context: NodeContext) => Work<Lead | 'stuck' | 'paused'>;

export interface Ascended {
  readonly outcome: 'stuck' | 'paused' | 'capped';
  readonly point: Point;
}

export function* ascend(
  start: Point,
  rule: DirectionRule,
  cap: number,
  context: NodeContext,
): Work<Ascended | Closed> {
  for (let point = start; ;) {
    const { trees } = point;
    const { bound } = trees;
    if (isTour(point.tree)) {
      yield* context.offerTour(walkRound(trees.family.size, point.tree), 'relaxation');
      return { outcome: 'tour', bound };
    }
    if (context.prunes(bound)) return { outcome: 'pruned', bound };
    if (point.iteration >= cap) {
      if (context.watching) yield stepAt(point, { kind: 'cap-reached', cap, lower: bound });
      return { outcome: 'capped', point };
    }
    const next = { ...point, iteration: point.iteration + 1 };
    const lead = yield* rule(next, context);
    if (typeof lead === 'string') return { outcome: lead, point };
    const led = { ...next, tree: lead.tree };
    if (isTour(lead.tree)) {
      if (context.watching) yield stepAt(led, { kind: 'tour-searched', found: true });
      point = led;
      continue;
    }
    const moved = yield* move(led, lead.direction, context);
    if (!moved) return INFEASIBLE;
    point = moved;
  }
}

/** π ← π + ε(π, d)·d. Nothing if w rises without end, so that no tour exists. */
function* move(
  point: Point,
  direction: readonly number[],
  context: NodeContext,
): Work<Point | undefined> {
  const { trees, tree } = point;
  const { family } = trees;
  const slope = slopeOf(tree, direction);
  const crossover = firstCrossover(trees, tree, direction);
  if (!crossover) {
    if (context.watching) yield stepAt(point, { kind: 'unbounded', direction, slope });
    return undefined;
  }
  const { entering, leaving, distance } = crossover;
  if (context.watching) yield stepAt(point, { kind: 'crossover', ...crossover, direction });
  const multipliers = trees.multipliers.map((value, city) => value + distance * direction[city]);
  // The family is the same, so it still has a minimum tree.
  const reached = minimumTrees(family, multipliers) ?? trees;
  const exchanged = treeOf(
    family,
    tree.edges.map((edge) => (edge === leaving ? entering : edge)),
  );
  const moved = { trees: reached, tree: exchanged, iteration: point.iteration };
  const { bound } = reached;
  context.iterated();
  context.proves(bound);
  yield context.watching
    ? stepAt(moved, { kind: 'moved', bound, previous: trees.bound, ...crossover, direction, slope })
    : undefined;
  return moved;
}
