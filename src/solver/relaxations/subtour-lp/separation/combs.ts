/**
 * No fast exact separation is known for combs, so these are heuristics. A set with x(δ(S)) = 2
 * looks like a single city from outside: shrink some such sets, and a blossom of the small graph
 * is a comb of the whole. Combs that are nearly violated, new or old, are then tightened.
 */
import type { Random } from '#problem/random';
import type { Work } from '#solver/search/step';
import {
  combCut,
  starCut,
  starOf,
  starOfComb,
  violation,
  type Comb,
  type Cut,
  type Star,
} from '#solver/edge-lp/cut';
import type { Support } from '#solver/edge-lp/support';
import { blossoms, withDisjointTeeth } from '#solver/edge-lp/blossoms';
import { Shrunk } from './shrinking';
import { Tightener } from './tightening';

/** Combs that hold by less than this are worth tightening. */
const NEAR = 0.3;
const TIGHT = 2 + 1e-6;

/** The violated blossoms, exactly. */
export function* plainBlossoms(support: Support, shrunk: Shrunk): Work<Cut[]> {
  const found = yield* combsOf(shrunk, 1);
  return found.map((comb) => combCut(support.vertices, trimmed(support, comb)));
}

/** The combs and stars among `known` that are broken, or nearly. Of more than `most`, it draws some. */
export function nearStars(
  support: Support,
  known: readonly Cut[],
  most: number,
  random: Random,
): Star[] {
  const cuts = known.filter(({ sets, halves }) => sets.length > 1 && !halves);
  return cuts
    .filter(
      (cut) =>
        (cuts.length <= most || random.below(cuts.length) < most) &&
        violation(support, cut) >= -NEAR,
    )
    .flatMap((cut) => starOf(cut) ?? []);
}

/** Candidates, not all of them violated. */
export function tightened(support: Support, stars: readonly Star[]): Cut[] {
  const tightener = new Tightener(support);
  return stars.flatMap((star) => {
    const tighter = tightener.tighten(star);
    return tighter ? cutOfStar(support, tighter) : [];
  });
}

function cutOfStar(support: Support, star: Star): Cut {
  const { handles, teeth } = star;
  if (handles.length > 1) return starCut(star);
  return combCut(support.vertices, trimmed(support, { handle: handles[0], teeth }));
}

/** Candidates too. `known` cuts lend their tight sets. */
export function* shrunkCombs(
  support: Support,
  known: readonly Cut[],
  shrinkings: number,
  random: Random,
): Work<Cut[]> {
  const tightener = new Tightener(support);
  const found: Cut[] = [];
  const tightSets = known.flatMap(({ sets }) =>
    sets.filter((set) => set.length > 2 && support.crossing(set) < TIGHT),
  );
  const whole = Shrunk.whole(support);
  const tried = new Set<number>();
  for (let attempt = 0; attempt < shrinkings; attempt++) {
    const share = attempt === 0 ? 0 : random.fraction();
    for (const comb of yield* combsOf(shrunkAtRandom(whole, tightSets, share, random), 1 + NEAR)) {
      const { key } = combCut(support.vertices, comb);
      const star = starOfComb(comb);
      if (!tried.has(key)) found.push(cutOfStar(support, tightener.tighten(star) ?? star));
      tried.add(key);
    }
    yield;
  }
  return found;
}

/** The greater `share` is, the more of the tight sets and the paths become single vertices. */
function shrunkAtRandom(
  whole: Shrunk,
  tightSets: readonly (readonly number[])[],
  share: number,
  random: Random,
): Shrunk {
  const taken = new Uint8Array(whole.graph.vertices);
  const sets: (readonly number[])[] = [];
  for (let draw = 0; draw < (share * tightSets.length) / 4; draw++) {
    const set = tightSets[random.below(tightSets.length)];
    if (set.some((vertex) => taken[vertex])) continue;
    for (const vertex of set) taken[vertex] = 1;
    sets.push(set);
  }
  let shrunk = sets.length > 0 ? whole.merging(sets) : whole;
  for (const chance of share > 0 ? [share / 2, share / 2, 0] : [0]) {
    const parts = shrunk.paths().map((path) => {
      if (random.fraction() < chance) return path;
      return random.below(2) ? path.slice(1) : path.slice(0, -1);
    });
    shrunk = shrunk.merging(parts);
  }
  return shrunk;
}

function* combsOf(shrunk: Shrunk, limit: number): Work<Comb[]> {
  return (yield* blossoms(shrunk.graph, limit)).flatMap((blossom) => {
    const comb = withDisjointTeeth(blossom);
    if (!comb) return [];
    const teeth = comb.teeth.map((tooth) => shrunk.expanded(tooth));
    return [{ handle: shrunk.expanded(comb.handle), teeth }];
  });
}

/** Each tooth gives way to a single edge of it across the handle's border, if that is as light. */
function trimmed(support: Support, { handle, teeth }: Comb): Comb {
  const { starts, heads, weights } = support;
  const inHandle = new Uint8Array(support.vertices);
  for (const vertex of handle) inHandle[vertex] = 1;
  const trim = (tooth: readonly number[]): readonly number[] => {
    if (tooth.length === 2) return tooth;
    const enough = 2 - support.crossing(tooth) / 2 - 1e-9;
    for (const vertex of tooth) {
      if (!inHandle[vertex]) continue;
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        const head = heads[arc];
        if (weights[arc] >= enough && !inHandle[head] && tooth.includes(head))
          return [vertex, head];
      }
    }
    return tooth;
  };
  return { handle, teeth: teeth.map(trim) };
}
