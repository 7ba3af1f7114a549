/**
 * What the duals take off an edge's cost. Each vertex is charged for all its sets, which is quick
 * and too much. An edge inside a set crosses nothing, and is refunded where that matters.
 */
import type { Cut } from './cut';

const NONE = -1;

export class Charges {
  readonly atVertex: Float64Array;
  /** The sets at v are `sets[starts[v]]` … `sets[starts[v + 1] − 1]`, in rising order. */
  private readonly starts: Int32Array;
  private readonly sets: Int32Array;
  private readonly refunds: Float64Array;
  /** A domino counts as its two halves. For each, the other one, and the handle of their cut. */
  private readonly otherHalf: Int32Array;
  private readonly handleOf: Int32Array;
  private readonly holds: Int32Array;
  private marked = NONE;

  constructor(vertices: number, cuts: readonly Cut[], duals: Float64Array) {
    const active = cuts
      .map((cut, index) => ({ cut, parts: partsOf(cut), multiplier: duals[vertices + index] }))
      .filter(({ multiplier }) => multiplier !== 0);
    const all = active.flatMap(({ parts }) => parts);
    this.atVertex = duals.slice(0, vertices);
    this.starts = new Int32Array(vertices + 2);
    for (const set of all) tally(set, this.starts);
    for (let vertex = 2; vertex < vertices + 2; vertex++)
      this.starts[vertex] += this.starts[vertex - 1];
    this.sets = new Int32Array(this.starts[vertices + 1]);
    this.refunds = new Float64Array(all.length);
    this.otherHalf = new Int32Array(all.length).fill(NONE);
    this.handleOf = new Int32Array(all.length).fill(NONE);
    this.holds = new Int32Array(all.length).fill(NONE);
    let handle = 0;
    for (const { cut, parts, multiplier } of active) {
      for (let part = 0; part < parts.length; part++) {
        this.charge(handle + part, parts[part], multiplier);
        if (cut.halves) this.handleOf[handle + part] = handle;
        if (cut.halves && part > 0)
          this.otherHalf[handle + part] = handle + part + (part % 2 ? 1 : -1);
      }
      handle += parts.length;
    }
  }

  /** It may stop short once it has reached `enough`. */
  refund(tail: number, head: number, enough: number): number {
    const { starts, sets, holds, refunds, otherHalf, handleOf } = this;
    if (this.marked !== tail)
      for (let at = starts[tail]; at < starts[tail + 1]; at++) holds[sets[at]] = tail;
    this.marked = tail;
    let sum = 0;
    let handle = NONE;
    let crossed = 0;
    for (let at = starts[head]; at < starts[head + 1] && sum < enough; at++) {
      const set = sets[at];
      if (holds[set] === tail) sum += refunds[set];
      if (handleOf[set] === NONE) continue;
      if (handleOf[set] !== handle) {
        handle = handleOf[set];
        crossed = (set === handle) === (holds[handle] === tail) ? 0 : 1;
      }
      // Of the handle's border and the lines between halves, every second one crossed is refunded.
      if (set !== handle && holds[otherHalf[set]] === tail && ++crossed % 2 === 0)
        sum += refunds[set];
    }
    return sum;
  }

  private charge(set: number, members: readonly number[], multiplier: number): void {
    const { starts, sets, atVertex } = this;
    for (let index = 0; index < members.length; index++) {
      atVertex[members[index]] += multiplier;
      sets[starts[members[index] + 1]++] = set;
    }
    this.refunds[set] = 2 * multiplier;
  }
}

function tally(set: readonly number[], starts: Int32Array): void {
  for (let index = 0; index < set.length; index++) starts[set[index] + 2]++;
}

function partsOf({ sets, halves }: Cut): Cut['sets'] {
  return halves ? [sets[0], ...halves] : sets;
}
