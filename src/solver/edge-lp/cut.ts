/**
 * Every inequality here says how often a tour must cross some borders: Σ x(δ(S)) ≥ least.
 *
 * - Subtour: a tour enters and leaves every proper subset, so x(δ(S)) ≥ 2.
 * - Comb: take a handle H and an odd number t of disjoint teeth, each partly in H and partly out.
 *   A tour either crosses a tooth's border 4 times, or twice and H's border inside the tooth. That
 *   is 3 for each tooth; and every border is crossed an even number of times, so 3t + 1 in all.
 * - Blossom: a comb whose teeth are single edges. It holds for every 2-matching, even if teeth touch.
 * - Star (Fleischmann): h nested handles, each of which makes a comb with the same t teeth. Each is
 *   crossed t + 1 times, less 2 for every tooth that the tour leaves just there, which costs that
 *   tooth 2 more. A tooth counts as often as handles cut it alike: h(t + 1), and 2 for each count.
 * - Domino parity (Letchford): each tooth is cut into two halves in any way, and teeth may overlap.
 *   A tour crosses the tooth's border and the line between its halves 3 times or more. Count once more
 *   each edge that crosses an odd number among those lines and H's border. The sum is then even, so
 *   again at least 3t + 1. In a comb, the lines are parts of H's border.
 */
import type { Support } from './support';

export interface Cut {
  /** Sets of vertices: a subtour's set, or a handle and then its teeth. */
  readonly sets: readonly (readonly number[])[];
  /** Domino parity alone: the two halves of the first tooth, then those of the second, and so on. */
  readonly halves?: readonly (readonly number[])[];
  /** A star alone: how many of `sets` are handles. Each tooth follows as often as it counts. */
  readonly handles?: number;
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

/** A comb is a star with one handle. */
export interface Star {
  /** Nested, the smallest first. */
  readonly handles: Cut['sets'];
  readonly teeth: Cut['sets'];
  /** How often each tooth counts. */
  readonly weights: readonly number[];
}

export function starOfComb({ handle, teeth }: Comb): Star {
  return { handles: [handle], teeth, weights: teeth.map(() => 1) };
}

/** Nothing for a subtour cut or a domino-parity one. */
export function starOf({ sets, halves, handles = 1 }: Cut): Star | undefined {
  if (sets.length === 1 || halves) return undefined;
  const teeth: (readonly number[])[] = [];
  const weights: number[] = [];
  for (const tooth of sets.slice(handles)) {
    if (tooth === teeth.at(-1)) weights[weights.length - 1]++;
    else weights[teeth.push(tooth) - 1] = 1;
  }
  return { handles: sets.slice(0, handles), teeth, weights };
}

export function starCut({ handles, teeth, weights }: Star): Cut {
  const repeated = teeth.flatMap((tooth, index) =>
    Array.from({ length: weights[index] }, () => tooth),
  );
  const least = handles.length * (teeth.length + 1) + 2 * repeated.length;
  return { ...cutOf([...handles, ...repeated], least), handles: handles.length };
}

/** A plain comb, if the handle's border is what parts the halves of disjoint teeth. */
export function dominoCut(vertices: number, handle: readonly number[], halves: Cut['sets']): Cut {
  const teeth: number[][] = [];
  for (let half = 0; half < halves.length; half += 2)
    teeth.push(halves[half].concat(halves[half + 1]));
  const cut = combCut(vertices, { handle, teeth });
  const places = new Uint8Array(vertices);
  const [IN_HANDLE, TAKEN] = [1, 2];
  for (const vertex of handle) places[vertex] = IN_HANDLE;
  let side = 0;
  const plain = halves.every((half, index) => {
    side = index % 2 === 0 ? places[half[0]] : side ^ IN_HANDLE;
    return half.every((vertex) => {
      const place = places[vertex];
      places[vertex] = TAKEN;
      return place !== TAKEN && place === side;
    });
  });
  return plain ? cut : { ...cut, halves, key: cut.key + cutOf(halves, 0).key };
}

/** Positive when x breaks the cut. A domino-parity cut that holds may do so by more than this says. */
export function violation(support: Support, cut: Cut): number {
  let short = cut.least;
  const { sets } = cut;
  for (let index = 0, crossing = 0; index < sets.length; index++) {
    // A star's tooth that counts again is the same set.
    if (index === 0 || sets[index] !== sets[index - 1]) crossing = support.crossing(sets[index]);
    short -= crossing;
  }
  if (cut.halves && short > 0)
    for (const edge of surcharged(support, cut)) short -= 2 * support.edges[edge].weight;
  return short;
}

/** For each domino, the edges of `graph` between its halves. */
export function linesOf(graph: Support, { halves = [] }: Cut): number[] {
  const edges: number[] = [];
  for (let half = 0; half < halves.length; half += 2)
    graph.between(halves[half], halves[half + 1], edges);
  return edges;
}

/** Each edge of `graph`, once for every 2 that it counts beyond the borders that it crosses. */
export function surcharged(graph: Support, cut: Cut): number[] {
  const between = linesOf(graph, cut);
  const across = graph.across(cut.sets[0], between);
  const counts = new Map<number, number>();
  return between.filter((edge, index) => {
    const count = (counts.get(edge) ?? across[index]) + 1;
    counts.set(edge, count);
    return count % 2 === 1;
  });
}

/** A set and its complement have the same border. */
function smallerSide(vertices: number, set: readonly number[]): readonly number[] {
  if (2 * set.length < vertices || (2 * set.length === vertices && set.includes(0))) return set;
  const inside = new Uint8Array(vertices);
  for (let index = 0; index < set.length; index++) inside[set[index]] = 1;
  const rest: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) if (!inside[vertex]) rest.push(vertex);
  return rest;
}

function cutOf(sets: Cut['sets'], least: number): Cut {
  let key = 0;
  for (const set of sets) {
    let sum = 0;
    for (let index = 0; index < set.length; index++) sum += scrambled(set[index] + 1);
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
