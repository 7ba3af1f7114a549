/**
 * Finding a direction of ascent (Held and Karp, §4): a d with d·v > 0 for every minimum tree. Adding
 * to d the v of a tree that fails is the perceptron's rule, which ends if such a d exists. If it
 * goes on too long, a linear programme decides.
 */
import type { NodeContext } from '../../search/relaxation';
import { onDemand, type Work } from '../../search/step';
import type { DirectionRule, Lead } from './ascent';
import { isTour, slopeOf, treeAlong, type Tree } from './minimum-trees';
import { stepAt, type Point } from './steps';

const loadCheck = onDemand(() => import('./direction-check'));

export interface Iterated {
  readonly lead?: Lead;
  readonly rounds: number;
  /** The minimum trees that it met, one for each v. */
  readonly met: readonly Tree[];
}

export function* iterateDirection(
  point: Point,
  patience: number,
  context: NodeContext,
  start?: readonly number[],
): Work<Iterated> {
  const met = new Map<string, Tree>();
  const large = point.trees.family.size > 60;
  let direction = start ?? point.tree.excess.map(() => 0);
  for (let round = 1; round <= patience; round++) {
    const tree = round === 1 && !start ? point.tree : treeAlong(point.trees, direction);
    const slope = slopeOf(tree, direction);
    if (slope > 0 || isTour(tree)) return { lead: { direction, tree }, rounds: round, met: [] };
    met.set(tree.excess.join(), tree);
    if (context.fine)
      yield stepAt(
        { ...point, tree },
        { kind: 'direction-tried', fine: true, round, direction, slope },
      );
    else if (large) yield;
    direction = direction.map((value, city) => value + tree.excess[city]);
  }
  return { rounds: patience, met: [...met.values()] };
}

/**
 * The paper begins each search from d = 0. The ascent then zigzags between the same few ties in ever
 * shorter steps, and jams well below the maximum. `keepsDirection` begins from the last d instead,
 * which is already good for those ties.
 */
export function anyDirectionRule(patience: number, keepsDirection: boolean): DirectionRule {
  let last: readonly number[] | undefined;
  return function* (point, context) {
    const { lead, rounds, met } = yield* iterateDirection(point, patience, context, last);
    if (!lead) {
      if (context.watching) yield stepAt(point, { kind: 'check-begun', rounds, trees: met.length });
      const { checkByProgramme } = yield* loadCheck();
      const checked = yield* checkByProgramme(point, met, context);
      if (keepsDirection && checked !== 'stuck') last = checked.direction;
      return checked;
    }
    const { direction, tree } = lead;
    if (keepsDirection) last = direction;
    if (context.watching && !isTour(tree)) {
      const slope = slopeOf(tree, direction);
      yield stepAt({ ...point, tree }, { kind: 'direction-found', rounds, direction, slope });
    }
    return lead;
  };
}
