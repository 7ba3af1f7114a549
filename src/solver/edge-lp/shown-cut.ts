import type { EdgeId } from '#problem/edges';
import { linesOf, starOf, type Cut } from './cut';
import type { Network } from './network';
import type { Point } from './node-lp';
import type { CutKind, ShownCut } from './steps';
import type { Support } from './support';

export function kindOf({ sets, halves, handles }: Cut): CutKind {
  if (handles) return 'star';
  if (halves) return 'domino';
  if (sets.length === 1) return 'subtour';
  return sets.slice(1).every(({ length }) => length === 2) ? 'blossom' : 'comb';
}

/** A cut in the problem's own cities, with the numbers that show it to be broken. */
export function shownCut(network: Network, point: Point, support: Support, cut: Cut): ShownCut {
  const { size, directed } = network;
  const sets = [...new Set(cut.sets)];
  const members = sets.map((set) => new Set(set));
  const citiesOf = (vertices: readonly number[]): number[] =>
    [...new Set(vertices.map((vertex) => vertex % size))].sort((one, other) => one - other);
  const parted = members.flatMap((set) =>
    [...set].filter((vertex) => directed && !set.has((vertex + size) % (2 * size))),
  );
  const [first] = members;
  const shown = {
    kind: kindOf(cut),
    sets: sets.map(citiesOf),
    crossings: sets.map((set) => support.crossing(set)),
    least: cut.least,
    across: point.edges.filter(
      (edge) =>
        !network.isLink(edge) && first.has(network.tail(edge)) !== first.has(network.head(edge)),
    ),
    split: citiesOf(parted),
  };
  if (cut.handles) {
    const crosses = (edge: EdgeId): boolean =>
      members
        .slice(0, cut.handles)
        .some((set) => set.has(network.tail(edge)) !== set.has(network.head(edge)));
    return { ...shown, weights: starOf(cut)?.weights, across: point.edges.filter(crosses) };
  }
  if (!cut.halves) return shown;
  const lines = linesOf(support, cut).map((index) => point.edges[index]);
  const odd = new Set(shown.across);
  for (const edge of lines) if (!odd.delete(edge)) odd.add(edge);
  const total = (edges: readonly EdgeId[]): number =>
    edges.reduce((sum, edge) => sum + point.values[point.edges.indexOf(edge)], 0);
  const across = [...odd];
  const halves = cut.halves.map(citiesOf);
  return {
    ...shown,
    across,
    dominoes: { halves, lines: [...new Set(lines)], onLines: total(lines), onOdd: total(across) },
  };
}

/** The places of the first cut and the simplest of each kind, and of the next ones until there are `count`. */
export function specimensOf(cuts: readonly Cut[], count: number): Set<number> {
  const simplest = new Map<CutKind, number>();
  cuts.forEach((cut, place) => {
    const rival = simplest.get(kindOf(cut));
    if (rival === undefined || cut.sets.length < cuts[rival].sets.length)
      simplest.set(kindOf(cut), place);
  });
  const places = new Set([0, ...simplest.values()]);
  for (let place = 1; place < cuts.length && places.size < count; place++) places.add(place);
  return places;
}
