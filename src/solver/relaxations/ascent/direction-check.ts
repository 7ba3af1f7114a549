/**
 * The check by linear programming (Held and Karp, §4). By Farkas' lemma either some weights α on the
 * minimum trees give Σ α v = 0, and then π is a maximum of w, or a direction of ascent exists.
 *
 * The programme minimises |Σ α v| over the trees met so far. Its duals are a direction that is good
 * for all of those; if K(π, d) holds a tree for which it is not, that tree becomes a new column.
 */
import { LinearProgramme, SparseLines } from '../../highs/linear-programme';
import { loadHighs } from '../../highs/load';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Lead } from './ascent';
import { isTour, slopeOf, treeAlong, type Tree } from './minimum-trees';
import { stepAt, type Point } from './steps';

const ZERO = 1e-7;
const LARGEST_SCALE = 2 ** 24;
const MOST_TREES_A_CITY = 50;

export function* checkByProgramme(
  point: Point,
  met: readonly Tree[],
  context: NodeContext,
): Work<Lead | 'stuck'> {
  const { size } = point.trees.family;
  const lower = point.trees.bound;
  const known = [...met];
  const programme = new LinearProgramme(yield* loadHighs(), 1);
  try {
    setUp(programme, size);
    for (const tree of known) addTree(programme, tree);
    for (let round = 0; round < MOST_TREES_A_CITY * size; round++) {
      if ((yield* programme.solve()) !== 'optimal') break;
      const { objective, values, duals } = programme.solution();
      if (objective < ZERO) {
        const shares = known
          .map(({ edges }, index) => ({ weight: values[2 * size + index], edges }))
          .filter(({ weight }) => weight > ZERO);
        if (context.watching) yield stepAt(point, { kind: 'maximum-proved', lower, shares });
        return 'stuck';
      }
      const direction = wholeDirection(Array.from(duals.subarray(0, size)), objective, known);
      if (!direction) break;
      const tree = treeAlong(point.trees, direction);
      if (isTour(tree)) return { direction, tree };
      const found = { trees: known.length, direction, slope: slopeOf(tree, direction) };
      if (found.slope > 0) {
        if (context.watching)
          yield stepAt({ ...point, tree }, { kind: 'direction-solved', ...found });
        return { direction, tree };
      }
      if (context.fine)
        yield stepAt({ ...point, tree }, { kind: 'direction-checked', fine: true, ...found });
      known.push(tree);
      addTree(programme, tree);
    }
  } finally {
    programme.dispose();
  }
  // The bound does not depend on the check, so the search can go on without its answer.
  if (context.watching) yield stepAt(point, { kind: 'check-failed', lower });
  return 'stuck';
}

/** A row Σ α v = 0 for each city, with a column for missing it either way; and last, Σ α = 1. */
function setUp(programme: LinearProgramme, size: number): void {
  const rows = new SparseLines();
  const misses = new SparseLines();
  for (let city = 0; city < size; city++) {
    rows.close(0, 0);
    for (const sign of [1, -1]) {
      misses.put(city, sign);
      misses.close(0, Infinity);
    }
  }
  rows.close(1, 1);
  programme.addRows(rows);
  programme.addColumns(new Array(2 * size).fill(1), misses);
}

function addTree(programme: LinearProgramme, { excess }: Tree): void {
  const column = new SparseLines();
  excess.forEach((value, city) => value !== 0 && column.put(city, -value));
  column.put(excess.length, 1);
  column.close(0, Infinity);
  programme.addColumns([0], column);
}

/** The duals as small whole numbers, so that slopes are exact, keeping half of their steepness at least. */
function wholeDirection(
  duals: readonly number[],
  steepness: number,
  known: readonly Tree[],
): number[] | undefined {
  for (let scale = 1; scale <= LARGEST_SCALE; scale *= 2) {
    const direction = duals.map((dual, city) => (city === 0 ? 0 : Math.round(dual * scale) + 0));
    if (known.every((tree) => slopeOf(tree, direction) > (scale * steepness) / 2)) return direction;
  }
  return undefined;
}
