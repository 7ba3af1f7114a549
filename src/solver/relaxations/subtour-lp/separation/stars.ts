/**
 * A comb that only just holds pays for its light handle with heavy teeth. If more light handles cut
 * the same teeth in other places, each wants paying again, and together they may break a star
 * inequality. So the teeth are drawn out, and the handle is swept along them both ways.
 */
import type { Random } from '#problem/random';
import { starCut, type Comb, type Cut, type Star } from '#solver/edge-lp/cut';
import type { Support } from '#solver/edge-lp/support';
import type { Work } from '#solver/search/step';

const NONE = -1;
const SMALL = 1e-6;
/** A sweep ends after this many moves with no light handle. */
const PATIENCE = 12;
const MOST_MOVES = 150;
const MOST_DRAWN = 12;
const COMBS_A_SLICE = 64;
/** What a further handle must gain, to be worth a denser row. */
const LEAST_GAIN = 0.02;

/** A handle on the way: the sweep's vertices up to `end`. */
interface Stop {
  readonly end: number;
  /** t + 1 − x(δ(H)). */
  readonly lack: number;
  /** How many vertices of each tooth it holds. */
  readonly held: readonly number[];
}

/** Broken stars that grow from `seeds`. A star grows anew from one of its handles, and so follows x. */
export function* starCuts(support: Support, seeds: readonly Star[], random: Random): Work<Cut[]> {
  const finder = new StarFinder(support);
  const stars: Cut[] = [];
  for (const [index, { handles, teeth }] of seeds.entries()) {
    const star = finder.from({ handle: handles[random.below(handles.length)], teeth });
    if (star) stars.push(star);
    if (index % COMBS_A_SLICE === 0) yield;
  }
  return stars;
}

class StarFinder {
  private readonly toothOf: Int32Array;
  private readonly inside: Uint8Array;
  private readonly pull: Float64Array;

  constructor(private readonly support: Support) {
    this.toothOf = new Int32Array(support.vertices);
    this.inside = new Uint8Array(support.vertices);
    this.pull = new Float64Array(support.vertices);
  }

  /** The best star that it finds on this comb, if that is broken and has several handles. */
  from(comb: Comb): Cut | undefined {
    const { support, toothOf } = this;
    toothOf.fill(NONE);
    comb.teeth.forEach((tooth, index) => tooth.forEach((vertex) => (toothOf[vertex] = index)));
    const teeth = comb.teeth.map((tooth, index) => this.drawnOut(tooth, index));
    const excess = teeth.map((tooth) => support.crossing(tooth) - 2);
    const inward = this.sweep(comb.handle, teeth, 0);
    const outward = this.sweep(comb.handle, teeth, 1);
    const stops = [...inward.stops.slice(1).reverse(), ...outward.stops];
    const chain = bestChain(stops, excess);
    if (chain.length < 2) return undefined;
    const weights = teeth.map((_, tooth) => longestRun(chain.map(({ held }) => held[tooth])));
    const paid = excess.reduce((sum, more, tooth) => sum + weights[tooth] * more, 0);
    if (chain.reduce((sum, { lack }) => sum + lack, 0) <= paid + LEAST_GAIN) return undefined;
    const handles = chain.map(({ end }) => {
      if (end >= 0) return comb.handle.concat(outward.moved.slice(0, end));
      const gone = new Set(inward.moved.slice(0, -end));
      return comb.handle.filter((vertex) => !gone.has(vertex));
    });
    return starCut({ handles, teeth, weights });
  }

  /** Takes in every free vertex that makes its border no heavier. */
  private drawnOut(tooth: readonly number[], index: number): number[] {
    const { starts, heads, weights } = this.support;
    const { toothOf, pull } = this;
    const members = tooth.slice();
    pull.fill(0);
    for (let next = 0; next < members.length; next++) {
      for (let arc = starts[members[next]]; arc < starts[members[next] + 1]; arc++) {
        const head = heads[arc];
        pull[head] += weights[arc];
        if (
          toothOf[head] !== NONE ||
          pull[head] < 1 - SMALL ||
          members.length > tooth.length + MOST_DRAWN
        )
          continue;
        toothOf[head] = index;
        members.push(head);
      }
    }
    return members;
  }

  /** Moves to `side`, 1 for the handle, always the vertex that is most drawn there. No tooth goes over whole. */
  private sweep(
    handle: readonly number[],
    teeth: Cut['sets'],
    side: number,
  ): { moved: number[]; stops: Stop[] } {
    const { inside, pull, toothOf } = this;
    const { starts, heads, weights } = this.support;
    inside.fill(0);
    pull.fill(0);
    const held = teeth.map(() => 0);
    const border: number[] = [];
    let lack = teeth.length + 1;
    for (let index = 0; index < handle.length; index++) inside[handle[index]] = 1;
    for (let index = 0; index < handle.length; index++) {
      const vertex = handle[index];
      if (toothOf[vertex] !== NONE) held[toothOf[vertex]]++;
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (inside[heads[arc]]) continue;
        const drawn = side ? heads[arc] : vertex;
        if (pull[drawn] === 0) border.push(drawn);
        pull[drawn] += weights[arc];
        lack -= weights[arc];
      }
    }
    const moved: number[] = [];
    const stops: Stop[] = [{ end: 0, lack, held: held.slice() }];
    for (let idle = 0; idle < PATIENCE && moved.length < MOST_MOVES; idle++) {
      let vertex = NONE;
      let most = 0;
      for (let index = 0; index < border.length; index++) {
        const next = border[index];
        if (inside[next] === side || pull[next] <= most + SMALL) continue;
        const tooth = toothOf[next];
        if (tooth !== NONE && held[tooth] === (side ? teeth[tooth].length - 1 : 1)) continue;
        vertex = next;
        most = pull[next];
      }
      if (vertex === NONE) break;
      inside[vertex] = side;
      moved.push(vertex);
      lack += 2 * most - 2;
      if (toothOf[vertex] !== NONE) held[toothOf[vertex]] += side ? 1 : -1;
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (inside[heads[arc]] === side) continue;
        if (pull[heads[arc]] === 0) border.push(heads[arc]);
        pull[heads[arc]] += weights[arc];
      }
      if (lack <= LEAST_GAIN) continue;
      stops.push({ end: side ? moved.length : -moved.length, lack, held: held.slice() });
      idle = -1;
    }
    return { moved, stops };
  }
}

/** Each handle gains what it lacks, and pays again for each tooth that it cuts where the last one did. */
function bestChain(stops: readonly Stop[], excess: readonly number[]): Stop[] {
  const gains = new Float64Array(stops.length);
  const before = new Int32Array(stops.length).fill(NONE);
  let best = 0;
  for (let stop = 0; stop < stops.length; stop++) {
    const { lack, held } = stops[stop];
    gains[stop] = lack;
    for (let last = 0; last < stop; last++) {
      let gain = gains[last] + lack - LEAST_GAIN;
      for (let tooth = 0; tooth < excess.length && gain > gains[stop]; tooth++)
        if (stops[last].held[tooth] === held[tooth]) gain -= excess[tooth];
      if (gain <= gains[stop] + SMALL) continue;
      gains[stop] = gain;
      before[stop] = last;
    }
    if (gains[stop] > gains[best] + SMALL) best = stop;
  }
  const chain: Stop[] = [];
  for (let stop = best; stop !== NONE; stop = before[stop]) chain.unshift(stops[stop]);
  return chain;
}

function longestRun(values: readonly number[]): number {
  let [run, longest] = [0, 0];
  values.forEach((value, index) => {
    run = value === values[index - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  return longest;
}
