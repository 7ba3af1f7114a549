import type { Tour } from '#problem/tour';

/** A tour that is changed by reversing stretches of it, and can take those reversals back. */
export class TourArray {
  readonly size: number;
  readonly order: Int32Array;
  /** Each city's index in `order`. */
  readonly place: Int32Array;
  /** The first place and the length of each reversal since `keep`. */
  private readonly reversals: number[] = [];
  private logged = 0;

  constructor(tour: Tour) {
    this.size = tour.length;
    this.order = Int32Array.from(tour);
    this.place = new Int32Array(this.size);
    tour.forEach((city, place) => (this.place[city] = place));
  }

  neighbour(city: number, forwards: boolean): number {
    const place = this.place[city];
    if (forwards) return this.order[place + 1 === this.size ? 0 : place + 1];
    return this.order[place === 0 ? this.size - 1 : place - 1];
  }

  /** How many edges lie on the way from `from` to `to`. */
  distance(from: number, to: number, forwards: boolean): number {
    const ahead = forwards ? this.place[to] - this.place[from] : this.place[from] - this.place[to];
    return ahead < 0 ? ahead + this.size : ahead;
  }

  /** The 2-opt move: reverses the path from `first` to `last` that leads away from `outside`. */
  reversePath(outside: number, first: number, last: number): void {
    const forwards = this.neighbour(outside, true) === first;
    const start = this.place[forwards ? first : last];
    const length = this.distance(first, last, forwards) + 1;
    // Reversing the rest instead gives the same cycle.
    if (2 * length <= this.size) this.reverse(start, length);
    else this.reverse(start + length, this.size - length);
  }

  /**
   * Cuts the tour after each of `ends`, given in tour order, and puts the stretches in the opposite
   * order, each still in its own direction. Three cuts make the Or-opt move, four a double bridge.
   */
  reorder(ends: readonly number[]): void {
    const count = ends.length;
    const lengths = ends.map((end, index) => this.distance(end, ends[(index + 1) % count], true));
    // The longest stretch stays where it is.
    const longest = lengths.indexOf(Math.max(...lengths));
    const first = this.place[ends[(longest + 1) % count]] + 1;
    for (let index = 1, start = first; index < count; index++) {
      const length = lengths[(longest + index) % count];
      this.reverse(start, length);
      start += length;
    }
    this.reverse(first, this.size - lengths[longest]);
  }

  /** A moment that `undo` can return to, until the next `keep`. */
  get mark(): number {
    return this.logged;
  }

  undo(mark: number): void {
    for (; this.logged > mark; this.logged -= 2)
      this.flip(this.reversals[this.logged - 2], this.reversals[this.logged - 1]);
  }

  keep(): void {
    this.logged = 0;
  }

  private reverse(start: number, length: number): void {
    this.reversals[this.logged++] = start;
    this.reversals[this.logged++] = length;
    this.flip(start, length);
  }

  private flip(start: number, length: number): void {
    const { size, order, place } = this;
    let left = start % size;
    let right = (start + length - 1) % size;
    for (let swaps = length >> 1; swaps > 0; swaps--) {
      const city = order[left];
      order[left] = order[right];
      order[right] = city;
      place[order[left]] = left;
      place[city] = right;
      if (++left === size) left = 0;
      if (--right < 0) right = size - 1;
    }
  }
}
