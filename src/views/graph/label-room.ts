/** Finds places for lettering and badges where they cover neither each other nor a city. */
import type { Point } from '../drawing/drawing';
import type { Frame } from './frame';
import { distanceToRoute, type Route } from './routes';

export interface Taken {
  readonly at: Point;
  readonly width: number;
  readonly height: number;
}

const CELL = 48;
/** With more lines than this, lettering no longer tries to keep off them. */
const MOST_LINES = 160;
/** What counts against a place, in ranks: each line through it, and a neighbour close by. */
const CROSSED = 12;
const CROWDED = 5;

export class LabelRoom {
  private readonly cells = new Map<number, Taken[]>();

  constructor(
    private readonly frame: Frame,
    private readonly routes: readonly Route[],
  ) {
    const across = 2 * frame.radius + (frame.numbered ? 6 : 0);
    for (const at of frame.at)
      if (this.isInSight(at)) this.take({ at, width: across, height: across });
  }

  isInSight([x, y]: Point): boolean {
    return x > 0 && y > 0 && x < this.frame.width && y < this.frame.height;
  }

  /**
   * The free place that the fewest lines but `own` run through; earlier ones win ties. On a line,
   * it also keeps its distance where it can, or one could not tell which number is whose.
   */
  claim(places: readonly Point[], width: number, height: number, own?: Route): Point | undefined {
    const { frame } = this;
    let best: { at: Point; cost: number } | undefined;
    for (const [rank, at] of places.entries()) {
      if (best && best.cost <= rank) break;
      const fits =
        at[0] >= width / 2 &&
        at[0] <= frame.width - width / 2 &&
        at[1] >= height / 2 &&
        at[1] <= frame.height - height / 2;
      if (!fits || this.isTaken({ at, width, height })) continue;
      const isCrowded = own && this.isTaken({ at, width: width + 2 * height, height: 2 * height });
      const cost =
        rank + CROSSED * this.linesThrough({ at, width, height }, own) + (isCrowded ? CROWDED : 0);
      if (!best || cost < best.cost) best = { at, cost };
    }
    if (best) this.take({ at: best.at, width, height });
    return best?.at;
  }

  take(taken: Taken): void {
    for (const key of keysOf(taken)) this.cells.set(key, [...(this.cells.get(key) ?? []), taken]);
  }

  private isTaken(wanted: Taken): boolean {
    const overlaps = ({ at, width, height }: Taken): boolean =>
      2 * Math.abs(at[0] - wanted.at[0]) < width + wanted.width &&
      2 * Math.abs(at[1] - wanted.at[1]) < height + wanted.height;
    return keysOf(wanted).some((key) => this.cells.get(key)?.some(overlaps));
  }

  private linesThrough({ at, width, height }: Taken, own?: Route): number {
    if (this.routes.length > MOST_LINES) return 0;
    const reach = Math.max(0, width - height) / 2;
    const probes: Point[] = reach > 2 ? [at, [at[0] - reach, at[1]], [at[0] + reach, at[1]]] : [at];
    const hits = (route: Route): boolean =>
      route !== own && probes.some((probe) => distanceToRoute(route, probe) < 0.7 * height);
    return this.routes.filter(hits).length;
  }
}

function keysOf({ at: [x, y], width, height }: Taken): number[] {
  const keys: number[] = [];
  for (let column = Math.floor((x - width / 2) / CELL); column * CELL <= x + width / 2; column++)
    for (let row = Math.floor((y - height / 2) / CELL); row * CELL <= y + height / 2; row++)
      keys.push(column * 1024 + row);
  return keys;
}
