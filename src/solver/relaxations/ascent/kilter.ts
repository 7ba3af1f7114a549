/**
 * Out-of-kilter cities (Held and Karp, §5): those whose degree is too high in every minimum tree,
 * or too low in every one. Moving such a city's π alone is a direction of ascent, and whole costs
 * then keep π whole.
 */
import type { Work } from '../../search/step';
import type { DirectionRule, Lead } from './ascent';
import { slopeOf, treeAlong } from './minimum-trees';
import { stepAt, type Point } from './steps';

/** Takes the `scripted` cities in turn, where they are out of kilter; else the first city that is. */
export function outOfKilterRule(scripted?: readonly number[]): DirectionRule {
  return function* (point, context) {
    if (scripted && point.iteration > scripted.length) return 'paused';
    const wanted = scripted?.[point.iteration - 1];
    const cities = [...point.tree.excess.keys()];
    const order = wanted !== undefined && cities.includes(wanted) ? [wanted, ...cities] : cities;
    const [city] = yield* outOfKilter(point, order, 1);
    const lead = city === undefined ? undefined : leadAt(point, city);
    if (!lead) return 'stuck';
    if (context.watching) {
      const { direction, tree } = lead;
      const all = yield* outOfKilter(point, cities, Infinity);
      const slope = slopeOf(tree, direction);
      yield stepAt({ ...point, tree }, { kind: 'out-of-kilter', city, slope, cities: all });
    }
    return lead;
  };
}

/** Where ties are so many that one test is worth a look at the clock. */
const MANY_TIES = 1000;

function* outOfKilter(point: Point, cities: readonly number[], most: number): Work<number[]> {
  const slow = point.trees.ties.some((group) => group.length > MANY_TIES) || cities.length > 100;
  const found: number[] = [];
  for (const city of cities) {
    if (point.tree.excess[city] === 0) continue;
    if (leadAt(point, city) && found.push(city) >= most) break;
    if (slow) yield;
  }
  return found;
}

/** The tree that does most to mend the city's degree decides, and any one tree tells which way. */
function leadAt({ trees, tree: known }: Point, city: number): Lead | undefined {
  const direction = known.excess.map((excess, other) => (other === city ? Math.sign(excess) : 0));
  const tree = treeAlong(trees, direction);
  return slopeOf(tree, direction) > 0 ? { direction, tree } : undefined;
}
