/**
 * Local search on a comb: vertices move into or out of the handle and the teeth, one at a time and
 * each at most once, and the lightest comb seen on the way is kept. Every tooth keeps a vertex on
 * each side of the handle's border, so each comb on the way is valid.
 */
import type { Comb } from '#solver/edge-lp/cut';
import type { Support } from '#solver/edge-lp/support';

/** A vertex's place is 2 × (its tooth, counted from 1, or 0), plus 1 if it is in the handle. */
type Place = number;

/** Moves without a new best. Most are level ones, along paths of whole edges. */
const PATIENCE = 30;
const WORST_MOVE = -1;
const GAIN = 1e-7;

export class Tightener {
  private readonly places: Int32Array;
  private readonly targets: Int32Array;
  private readonly gains: Float64Array;
  private readonly moved: Uint8Array;
  private readonly listed: Uint8Array;

  constructor(private readonly support: Support) {
    this.places = new Int32Array(support.vertices);
    this.targets = new Int32Array(support.vertices);
    this.gains = new Float64Array(support.vertices);
    this.moved = new Uint8Array(support.vertices);
    this.listed = new Uint8Array(support.vertices);
  }

  /** A lighter comb, if the search meets one. */
  tighten({ handle, teeth }: Comb): Comb | undefined {
    const { places, targets, gains, moved, listed } = this;
    const { starts, heads, vertices } = this.support;
    for (const array of [places, moved, listed]) array.fill(0);
    const counts = new Int32Array(2 * teeth.length + 2);
    for (const vertex of handle) places[vertex] = 1;
    teeth.forEach((tooth, index) => {
      for (const vertex of tooth) counts[(places[vertex] += 2 * index + 2)]++;
    });

    const border: number[] = [];
    const consider = (vertex: number): void => {
      if (moved[vertex]) return;
      this.findBestMove(vertex);
      if (!listed[vertex]) border.push(vertex);
      listed[vertex] = 1;
    };
    const listBorder = (vertex: number): void => {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (places[heads[arc]] === places[vertex]) continue;
        if (!listed[vertex]) consider(vertex);
        if (!listed[heads[arc]]) consider(heads[arc]);
      }
    };
    handle.forEach(listBorder);
    for (const tooth of teeth) tooth.forEach(listBorder);

    const undo: number[] = [];
    let [total, best] = [0, 0];
    while (undo.length < 2 * PATIENCE) {
      // The newest of equal moves goes first, so that a path is followed to its end.
      let chosen = -1;
      let gain = WORST_MOVE;
      for (let index = border.length - 1; index >= 0; index--) {
        const vertex = border[index];
        if (gains[vertex] <= gain + GAIN || moved[vertex]) continue;
        if (places[vertex] > 1 && counts[places[vertex]] === 1) continue;
        chosen = vertex;
        gain = gains[vertex];
      }
      if (chosen < 0) break;
      undo.push(chosen, places[chosen]);
      counts[places[chosen]]--;
      counts[(places[chosen] = targets[chosen])]++;
      moved[chosen] = 1;
      for (let arc = starts[chosen]; arc < starts[chosen + 1]; arc++) consider(heads[arc]);
      total += gain;
      if (total <= best + GAIN) continue;
      best = total;
      undo.length = 0;
    }
    if (best === 0) return undefined;
    for (let index = 0; index < undo.length; index += 2) places[undo[index]] = undo[index + 1];

    const comb = { handle: [] as number[], teeth: teeth.map((): number[] => []) };
    for (let vertex = 0; vertex < vertices; vertex++) {
      if (places[vertex] & 1) comb.handle.push(vertex);
      if (places[vertex] > 1) comb.teeth[(places[vertex] >> 1) - 1].push(vertex);
    }
    return comb;
  }

  /** Only a neighbour's place is worth moving to. */
  private findBestMove(vertex: number): void {
    const { starts, heads } = this.support;
    const here = this.places[vertex];
    const now = this.crossings(vertex, here);
    this.gains[vertex] = -Infinity;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      const place = this.places[heads[arc]];
      if (place === here) continue;
      const gain = now - this.crossings(vertex, place);
      if (gain <= this.gains[vertex]) continue;
      this.gains[vertex] = gain;
      this.targets[vertex] = place;
    }
  }

  /** What the edges at `vertex` add to the left side when it is at `place`. */
  private crossings(vertex: number, place: Place): number {
    const { starts, heads, weights } = this.support;
    let sum = 0;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      const other = this.places[heads[arc]];
      const teeth = place >> 1 === other >> 1 ? 0 : (place > 1 ? 1 : 0) + (other > 1 ? 1 : 0);
      sum += weights[arc] * (((place ^ other) & 1) + teeth);
    }
    return sum;
  }
}
