/**
 * Every inequality here says how often a tour must cross some borders: Σ x(δ(S)) ≥ least.
 *
 * - Subtour: a tour enters and leaves every proper subset, so x(δ(S)) ≥ 2.
 * - Comb: take a handle H and an odd number t of disjoint teeth, each partly in H and partly out.
 *   A tour either crosses a tooth's border 4 times, or twice and H's border inside the tooth. That
 *   is 3 for each tooth; and every border is crossed an even number of times, so 3t + 1 in all.
 * - Blossom: a comb whose teeth are single edges. It holds for every 2-matching, even if teeth touch.
 */
import type { Support } from './support';

export interface Cut {
  /** Sets of vertices: a subtour's set, or a handle and then its teeth. */
  readonly sets: readonly (readonly number[])[];
  readonly least: number;
  /** The same for equal cuts. Two cuts that clash by chance only lose one of them. */
  readonly key: number;
}

export interface Comb {
  readonly handle: readonly number[];
  readonly teeth: readonly (readonly number[])[];
}

export function subtourCut(vertices: number, set: readonly number[]): Cut {
  return cutOf([smallerSide(vertices, set)], 2);
}

export function combCut(vertices: number, { handle, teeth }: Comb): Cut {
  return cutOf([smallerSide(vertices, handle), ...teeth], 3 * teeth.length + 1);
}

/** Positive when x breaks the cut. */
export function violation(support: Support, { sets, least }: Cut): number {
  let short = least;
  for (const set of sets) short -= support.crossing(set);
  return short;
}

/** A set and its complement have the same border. */
function smallerSide(vertices: number, set: readonly number[]): readonly number[] {
  if (2 * set.length < vertices || (2 * set.length === vertices && set.includes(0))) return set;
  const inside = new Uint8Array(vertices);
  for (const vertex of set) inside[vertex] = 1;
  const rest: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) if (!inside[vertex]) rest.push(vertex);
  return rest;
}

function cutOf(sets: Cut['sets'], least: number): Cut {
  let key = 0;
  for (const set of sets) {
    let sum = 0;
    for (const vertex of set) sum += scrambled(vertex + 1);
    key += sum + scrambled(sum) * 256;
  }
  return { sets, least, key };
}

/** A fixed hash, from 0 to 2³² − 1. */
export function scrambled(value: number): number {
  let bits = Math.imul(value, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (bits ^ (bits >>> 13)) >>> 0;
}
