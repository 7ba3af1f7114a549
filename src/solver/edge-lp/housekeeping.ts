/** Which rows and columns leave a node's LP, and when. A small LP is a quick one. */
import { FORCED, type EdgeId } from '#problem/edges';
import { tourEdges, type Tour } from '#problem/tour';
import type { Subproblem } from './pricing';

/** A rebuilt LP loses the cuts that have been slack for this many solves. */
export const OLD_AGE = 3;
const MOST_OLD_CUTS = 30;
const MOST_REVISIONS = 500;
/** How many columns stay. */
const COLUMNS = { aVertex: 2.8, fewest: 400, leeway: 1.1 };

/** Nothing leaves while the LP's value stands still, or it could come and go for ever. */
export class Housekeeping {
  private tidiedAt = -Infinity;
  private revisions = 0;

  /** Whether enough cuts are old to be worth building the LP anew. It says so only after a rise. */
  rebuildsAt(objective: number, ages: readonly number[]): boolean {
    const old = ages.filter((age) => age >= OLD_AGE).length;
    if (old < MOST_OLD_CUTS || objective <= this.tidiedAt + noiseIn(objective)) return false;
    this.tidiedAt = objective;
    return true;
  }

  /** Whether rows and columns may be taken out in place. The value can fall too, so the rounds are counted. */
  revisesAt(objective: number): boolean {
    const moved = Math.abs(objective - this.tidiedAt) > noiseIn(objective);
    this.tidiedAt = objective;
    return moved && this.revisions++ < MOST_REVISIONS;
  }

  /** Under new costs, the old value tells nothing. */
  forget(): void {
    this.tidiedAt = -Infinity;
  }
}

function noiseIn(objective: number): number {
  return 1e-9 * Math.abs(objective);
}

export function slackCuts(ages: readonly number[]): number[] {
  return placesWhere(ages, (age) => age > 0);
}

/** The columns furthest from entering, if there are too many. `unit` is the LP solver's unit of cost. */
export function farColumns(
  { network, states }: Subproblem,
  columns: readonly EdgeId[],
  reducedCosts: Float64Array,
  unit: number,
  tour: Tour,
): number[] {
  const most = Math.max(COLUMNS.fewest, Math.ceil(COLUMNS.aVertex * network.vertices));
  if (columns.length <= COLUMNS.leeway * most) return [];
  const limit = Math.max(1e-6 * unit, reducedCosts.toSorted()[most]);
  const inTour = new Set(tourEdges(network.size, tour, network.directed));
  return placesWhere(
    columns,
    (edge, column) =>
      reducedCosts[column] > limit && !inTour.has(edge) && network.state(states, edge) !== FORCED,
  );
}

function placesWhere<Item>(
  items: readonly Item[],
  holds: (item: Item, place: number) => boolean,
): number[] {
  const places: number[] = [];
  items.forEach((item, place) => holds(item, place) && places.push(place));
  return places;
}
