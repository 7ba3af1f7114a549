/**
 * Letchford's separation of the domino-parity inequalities, which include the combs. In the dual of a
 * planar support, let a domino be an odd edge between its two faces. A cycle with an odd number of
 * dominoes that weighs less than 1 is then the handle's border of a broken inequality.
 */
import { dominoCut, scrambled, type Cut } from '#solver/edge-lp/cut';
import { Support } from '#solver/edge-lp/support';
import type { Work } from '#solver/search/step';
import type { Shrunk } from '../shrinking';
import { DominoFinder, PER_EDGE, type Domino } from './dominoes';
import { OddCycles, type OddCycle } from './odd-cycles';
import { planeGraphOf } from './plane-graph';

/** Heavier dominoes are many, and seldom part of a cut that is worth having. */
const HEAVIEST_DOMINO = 0.4;
const HEAVIEST_CYCLE = 0.99;
/** Cuts that share most of their dominoes do the same work. */
const MOST_USES = 2;
const CYCLES_A_CUT = 2;
const FACES_A_SLICE = 32;

/** Up to `most` candidates, the best first. Nothing if the support is too far from planar to tell. */
export function* dominoCuts(
  shrunk: Shrunk,
  vertices: number,
  most: number,
): Work<Cut[] | undefined> {
  const plane = planeGraphOf(shrunk.graph);
  if (!plane) return undefined;
  const { primal, dual } = plane;
  const dominoes: Domino[] = [];
  const finder = new DominoFinder(dual, HEAVIEST_DOMINO);
  for (let face = 0; face < dual.vertices; face++) {
    finder.find(face, dominoes);
    if (face % FACES_A_SLICE === 0) yield;
  }

  const firstOdd = dual.edges.length;
  const links = [...dual.edges, ...dominoes].map(({ one, other, weight }, index) => ({
    one,
    other,
    weight: index < firstOdd ? weight + PER_EDGE : weight,
  }));
  const search = new OddCycles(new Support(dual.vertices, links), firstOdd);
  const cycles = new Map<number, OddCycle>();
  // In a scattered order, so that stopping early leaves out no part of the map.
  const faces = Array.from({ length: dual.vertices }, (_, face) => face).sort(
    (one, other) => scrambled(one) - scrambled(other),
  );
  for (const face of faces) {
    if (cycles.size > CYCLES_A_CUT * most) break;
    for (const cycle of search.from(face, HEAVIEST_CYCLE))
      cycles.set(
        cycle.edges.reduce((key, edge) => key + scrambled(edge + 1), 0),
        cycle,
      );
    if (face % FACES_A_SLICE === 0) yield;
  }

  const teeth = new Map<Domino, Tooth | undefined>();
  const uses = new Int32Array(links.length);
  const cuts: Cut[] = [];
  for (const { edges } of [...cycles.values()].sort((one, other) => one.weight - other.weight)) {
    const odd = edges.filter((edge) => edge >= firstOdd);
    const worn = odd.filter((edge) => uses[edge] >= MOST_USES).length;
    if (odd.length < 3 || odd.length % 2 === 0 || 2 * worn > odd.length) continue;
    const border = new Uint8Array(firstOdd);
    for (const edge of edges) if (edge < firstOdd) border[edge] = 1;
    const halves = odd.flatMap((edge) => {
      const domino = dominoes[edge - firstOdd];
      if (!teeth.has(domino)) teeth.set(domino, toothOf(primal, shrunk, domino));
      const tooth = teeth.get(domino);
      for (const crossed of tooth?.line ?? []) border[crossed] ^= 1;
      return tooth?.halves ?? [];
    });
    const [outside, handle] = regionsOf(primal, border);
    if (halves.length < 2 * odd.length || outside.length === 0 || handle.length === 0) continue;
    for (const edge of odd) uses[edge]++;
    if (cuts.push(dominoCut(vertices, shrunk.expanded(handle), halves)) === most) break;
    if (cuts.length % FACES_A_SLICE === 0) yield;
  }
  return cuts;
}

interface Tooth {
  readonly halves: readonly (readonly number[])[];
  /** The edges between them. */
  readonly line: readonly number[];
}

/** Any two of the three regions would do, so it takes the smaller two. Nothing if its paths cross. */
function toothOf(primal: Support, shrunk: Shrunk, { paths }: Domino): Tooth | undefined {
  const changes = new Uint8Array(primal.edges.length);
  paths.forEach((path, index) => path.forEach((edge) => (changes[edge] = index + 1)));
  const regions = regionsOf(primal, changes)
    .map((region, colour) => ({ colour, members: shrunk.expanded(region) }))
    .filter(({ members }) => members.length > 0)
    .sort((one, other) => one.members.length - other.members.length);
  if (regions.length !== 3) return undefined;
  const [one, other] = regions;
  return { halves: [one.members, other.members], line: paths[(one.colour ^ other.colour) - 1] };
}

/** The vertices by colour, from 0 to 3, where crossing an edge flips the bits of its change. */
function regionsOf({ vertices, starts, heads, edgeOf }: Support, changes: Uint8Array): number[][] {
  const colours = new Int8Array(vertices).fill(-1);
  const regions: number[][] = [[], [], [], []];
  const queue = [0];
  colours[0] = 0;
  for (let next = 0; next < queue.length; next++) {
    const vertex = queue[next];
    regions[colours[vertex]].push(vertex);
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      if (colours[heads[arc]] >= 0) continue;
      colours[heads[arc]] = colours[vertex] ^ changes[edgeOf[arc]];
      queue.push(heads[arc]);
    }
  }
  return regions;
}
