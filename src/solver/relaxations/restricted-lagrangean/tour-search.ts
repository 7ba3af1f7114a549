/**
 * Looks for a tour in the admissible graph by implicit enumeration. Taking an arc removes its rivals
 * and the arc that would close its path early; a city with one way out, or one way in, takes it.
 * Where nothing follows, it tries an arc at the city with least choice, and backs out of dead ends.
 */
import type { Tour } from '#problem/tour';
import { subtoursOf } from '../assignment/index';

export type TourSearchResult = { readonly deadEnds: number } & (
  { readonly outcome: 'found'; readonly tour: Tour } | { readonly outcome: 'none' | 'cut-off' }
);

const OPEN = -1;

export function searchForTour(
  successors: readonly (readonly number[])[],
  mostDeadEnds: number,
): TourSearchResult {
  return new Enumeration(successors, mostDeadEnds).run();
}

class Enumeration {
  private readonly size: number;
  /** The arcs that are left. */
  private readonly out: number[][];
  private readonly into: number[][];
  private readonly next: number[];
  private readonly previous: number[];
  /** For a city at an end of a path of taken arcs, the other end. */
  private readonly otherEnd: number[];
  private readonly undoing: (() => void)[] = [];
  /** Cities that have lost an arc since they were last looked at. */
  private pending: number[];
  private taken = 0;
  private deadEnds = 0;

  constructor(
    successors: readonly (readonly number[])[],
    private readonly mostDeadEnds: number,
  ) {
    this.size = successors.length;
    this.out = successors.map((heads) => [...heads]);
    this.into = successors.map(() => []);
    successors.forEach((heads, from) => heads.forEach((to) => this.into[to].push(from)));
    this.next = successors.map(() => OPEN);
    this.previous = successors.map(() => OPEN);
    this.otherEnd = [...successors.keys()];
    this.pending = [...successors.keys()];
  }

  run(): TourSearchResult {
    const trials: { from: number; to: number; changes: number }[] = [];
    for (;;) {
      const { deadEnds } = this;
      if (this.deduce()) {
        if (this.taken === this.size)
          return { outcome: 'found', tour: subtoursOf(this.next)[0], deadEnds };
        const [from, to] = this.mostPressingArc();
        trials.push({ from, to, changes: this.undoing.length });
        this.take(from, to);
        continue;
      }
      const trial = trials.pop();
      if (!trial) return { outcome: 'none', deadEnds };
      if (deadEnds === this.mostDeadEnds) return { outcome: 'cut-off', deadEnds };
      this.deadEnds++;
      while (this.undoing.length > trial.changes) this.undoing.pop()?.();
      this.pending = [];
      this.remove(trial.from, trial.to);
    }
  }

  /** False at a dead end. */
  private deduce(): boolean {
    const { out, into, next, previous, pending } = this;
    for (let city = pending.pop(); city !== undefined; city = pending.pop()) {
      if (out[city].length === 0 || into[city].length === 0) return false;
      if (next[city] === OPEN && out[city].length === 1) this.take(city, out[city][0]);
      if (previous[city] === OPEN && into[city].length === 1) this.take(into[city][0], city);
    }
    return true;
  }

  /** At the city with least choice, the arc whose other end has least choice. */
  private mostPressingArc(): [number, number] {
    const { out, into } = this;
    let [city, fewest, leaves] = [0, Infinity, true];
    for (let other = 0; other < this.size; other++) {
      const ways = out[other].length;
      if (ways > 1 && ways < fewest) [city, fewest, leaves] = [other, ways, true];
      const entries = into[other].length;
      if (entries > 1 && entries < fewest) [city, fewest, leaves] = [other, entries, false];
    }
    const [near, far] = leaves ? [out, into] : [into, out];
    const end = near[city].reduce((best, other) =>
      far[other].length < far[best].length ? other : best,
    );
    return leaves ? [city, end] : [end, city];
  }

  private take(from: number, to: number): void {
    const { next, previous, otherEnd } = this;
    const [first, last] = [otherEnd[from], otherEnd[to]];
    [next[from], previous[to], otherEnd[first], otherEnd[last]] = [to, from, last, first];
    this.taken++;
    this.undoing.push(() => {
      [next[from], previous[to], otherEnd[first], otherEnd[last]] = [OPEN, OPEN, from, to];
      this.taken--;
    });
    for (const rival of [...this.out[from]]) if (rival !== to) this.remove(from, rival);
    for (const rival of [...this.into[to]]) if (rival !== from) this.remove(rival, to);
    if (this.taken < this.size - 1 && this.out[last].includes(first)) this.remove(last, first);
  }

  private remove(from: number, to: number): void {
    const [heads, tails] = [this.out[from], this.into[to]];
    swapOut(heads, to);
    swapOut(tails, from);
    this.pending.push(from, to);
    this.undoing.push(() => {
      heads.push(to);
      tails.push(from);
    });
  }
}

function swapOut(cities: number[], city: number): void {
  cities[cities.indexOf(city)] = cities[cities.length - 1];
  cities.pop();
}
