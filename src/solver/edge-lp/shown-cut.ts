import type { Cut } from './cut';
import type { Network } from './network';
import type { Point } from './node-lp';
import type { CutKind, ShownCut } from './steps';
import type { Support } from './support';

export function kindOf({ sets }: Cut): CutKind {
  if (sets.length === 1) return 'subtour';
  return sets.slice(1).every(({ length }) => length === 2) ? 'blossom' : 'comb';
}

/** A cut in the problem's own cities, with the numbers that show it to be broken. */
export function shownCut(network: Network, point: Point, support: Support, cut: Cut): ShownCut {
  const { size, directed } = network;
  const members = cut.sets.map((set) => new Set(set));
  const citiesOf = (vertices: readonly number[]): number[] =>
    [...new Set(vertices.map((vertex) => vertex % size))].sort((one, other) => one - other);
  const halves = members.flatMap((set) =>
    [...set].filter((vertex) => directed && !set.has((vertex + size) % (2 * size))),
  );
  const [first] = members;
  return {
    kind: kindOf(cut),
    sets: cut.sets.map(citiesOf),
    crossings: cut.sets.map((set) => support.crossing(set)),
    least: cut.least,
    across: point.edges.filter(
      (edge) =>
        !network.isLink(edge) && first.has(network.tail(edge)) !== first.has(network.head(edge)),
    ),
    split: citiesOf(halves),
  };
}
