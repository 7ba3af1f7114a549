/**
 * Not in the 1970 paper. Moving one city at a time stalls far below the maximum of w where a whole
 * cluster's multipliers must move together, and branching cannot make that up on a larger problem.
 * So the root may be lifted once by subgradient steps. Rounding the result keeps π whole.
 */
import { ascend, type Lagrangean } from '../../subgradient/ascent';
import type { CostRange } from '#problem/cost-range';
import { gridFor } from '../../subgradient/multiplier-grid';
import { targetFor } from '../../subgradient/target';
import { VolumeRule } from '../../subgradient/volume-rule';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { minimumTrees } from './minimum-trees';
import { stepAt, type Point } from './steps';

const SCHEDULE = { firstFactor: 0.1, leastFactor: 1e-3, patience: 10, mostShare: 0.1 };
const MOST_ITERATIONS = 1000;
/** Adding one number to every multiplier changes no bound, but changes how they round. */
const SHIFTS = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875];

/** Nothing if whole multipliers with a higher bound are not found. */
export function* lift(
  point: Point,
  range: CostRange,
  context: NodeContext,
): Work<Point | undefined> {
  const { family, bound: previous } = point.trees;
  const { size } = family;
  const subgradient = new Int32Array(size);
  const lagrangean: Lagrangean = {
    subgradient,
    effort: 4 * size * size,
    keep: () => undefined,
    evaluate(multipliers) {
      const trees = minimumTrees(family, Array.from(multipliers));
      subgradient.set(trees?.tree.excess ?? []);
      return trees?.bound ?? Infinity;
    },
  };
  const plan = {
    start: Float64Array.from(point.trees.multipliers),
    rule: new VolumeRule(SCHEDULE),
    mostIterations: MOST_ITERATIONS,
    grid: gridFor(range, size + family.salesmen),
    target: targetFor(context, size + family.salesmen - 1, range),
    ceiling: Infinity,
  };
  // Only whole multipliers prove anything in this method.
  const { multipliers, iterations } = yield* ascend(lagrangean, plan, {
    prunes: (bound) => bound >= context.upperBound,
    iterated: () => context.iterated(),
    proves: () => undefined,
  });
  let { trees } = point;
  for (const shift of SHIFTS) {
    const rounded = minimumTrees(
      family,
      Array.from(multipliers, (value) => Math.round(value + shift) + 0),
    );
    if (rounded && rounded.bound > trees.bound) trees = rounded;
    yield;
  }
  if (trees === point.trees) return undefined;
  const lifted = { ...point, trees, tree: trees.tree };
  context.proves(trees.bound);
  if (context.watching)
    yield stepAt(lifted, { kind: 'lifted', bound: trees.bound, previous, iterations });
  return lifted;
}
