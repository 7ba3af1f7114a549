/**
 * Local search on a comb or a star: vertices move into or out of the handles and the teeth, one at a
 * time and each at most once, and the lightest seen on the way is kept. The handles cut each tooth
 * into pieces, and every piece keeps a vertex, so each inequality on the way is valid.
 */
import type { Star } from '#solver/edge-lp/cut';
import type { Support } from '#solver/edge-lp/support';

/** A vertex's place is its tooth, counted from 1, or 0; and in the low bits, how many handles hold it. */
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
  private readonly toothWeights: Int32Array;
  private bits = 1;

  constructor(private readonly support: Support) {
    this.places = new Int32Array(support.vertices);
    this.targets = new Int32Array(support.vertices);
    this.gains = new Float64Array(support.vertices);
    this.moved = new Uint8Array(support.vertices);
    this.listed = new Uint8Array(support.vertices);
    this.toothWeights = new Int32Array(support.vertices);
  }

  /** A lighter one, if the search meets one. */
  tighten({ handles, teeth, weights }: Star): Star | undefined {
    const { places, targets, gains, moved, listed } = this;
    const { starts, heads } = this.support;
    for (const array of [places, moved, listed]) array.fill(0);
    const bits = (this.bits = 32 - Math.clz32(handles.length));
    const counts = new Int32Array((teeth.length + 1) << bits);
    this.toothWeights.set(weights, 1);
    for (const handle of handles) for (let at = 0; at < handle.length; at++) places[handle[at]]++;
    teeth.forEach((tooth, index) => {
      for (const vertex of tooth) counts[(places[vertex] += (index + 1) << bits)]++;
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
    handles[handles.length - 1].forEach(listBorder);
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
        if (places[vertex] >> bits > 0 && counts[places[vertex]] === 1) continue;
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
    return this.starAtPlaces(handles.length, weights);
  }

  /** Nothing if two handles have become one. */
  private starAtPlaces(count: number, weights: Star['weights']): Star | undefined {
    const { places, bits } = this;
    const handles = Array.from({ length: count }, (): number[] => []);
    const teeth = weights.map((): number[] => []);
    for (let vertex = 0; vertex < places.length; vertex++) {
      const tooth = places[vertex] >> bits;
      if (tooth > 0) teeth[tooth - 1].push(vertex);
      for (let depth = places[vertex] - (tooth << bits); depth > 0; depth--)
        handles[count - depth].push(vertex);
    }
    const apart = handles.every(({ length }, index) => length !== handles[index + 1]?.length);
    return apart ? { handles, teeth, weights } : undefined;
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
    const { bits, toothWeights } = this;
    const tooth = place >> bits;
    const mask = (1 << bits) - 1;
    let sum = 0;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      const other = this.places[heads[arc]];
      const teeth = other >> bits === tooth ? 0 : toothWeights[tooth] + toothWeights[other >> bits];
      sum += weights[arc] * (Math.abs((place & mask) - (other & mask)) + teeth);
    }
    return sum;
  }
}
