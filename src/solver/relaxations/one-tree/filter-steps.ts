/** The steps of filtering: each says why by one telling example, and edge by edge in its fine steps. */
import type { Work } from '../../search/step';
import { singletons, leaderOf, unite } from './disjoint-sets';
import { exchangeCost, pathAcross, rooted } from './exchanges';
import type { Exchanged, NarrowCut } from './filters';
import { countAllowed, idOf, idsOf, NONE, type Graph, type Subgraph } from './graph';
import { MOST_LISTED, someOf, type Narrator } from './narrator';
import type { OneTree } from './one-tree';
import type { Cut, Exchange } from './steps';

/** A cycle of about this many edges is the easiest to see. */
const PLAINEST_CYCLE = 4;
/** The example is one of this many closest calls. */
const CLOSE_CALLS = 12;

/** Not counting links. */
export function edgesLeftIn({ graph, states }: Subgraph): number {
  return countAllowed(states) - (graph.vertices - graph.cities);
}

function smallerSide({ cities, vertices }: Graph, isInside: (vertex: number) => boolean): number[] {
  const all = Array.from({ length: vertices }, (_, vertex) => vertex);
  const inside = all.filter(isInside);
  const side = 2 * inside.length <= vertices ? inside : all.filter((vertex) => !isInside(vertex));
  return [...new Set(side.map((vertex) => vertex % cities))];
}

export function* exchangeSteps(
  narrator: Narrator,
  kind: 'edges-removed' | 'edges-forced',
  tree: OneTree,
  after: Subgraph,
  { fixed, partnerOf }: Exchanged,
): Work<void> {
  const { graph } = after;
  const { vertices, from, to } = graph;
  const removing = kind === 'edges-removed';
  const spanning = tree.edges.subarray(0, vertices - 2);
  const forest = rooted(graph, spanning);
  const riseOf = (edge: number): number =>
    removing
      ? exchangeCost(tree, edge, partnerOf(edge))
      : exchangeCost(tree, partnerOf(edge), edge);
  const argue = (edge: number): Exchange => {
    const atSpecial = from[edge] === tree.special || to[edge] === tree.special;
    const partner = partnerOf(edge) === NONE ? undefined : idOf(graph, partnerOf(edge));
    const exchange = { edge: idOf(graph, edge), partner, rise: riseOf(edge), atSpecial };
    if (atSpecial) return exchange;
    if (removing) return { ...exchange, cycle: idsOf(graph, pathAcross(graph, forest, edge)) };
    const leaders = singletons(vertices);
    for (const other of spanning) if (other !== edge) unite(leaders, from[other], to[other]);
    const own = leaderOf(leaders, from[edge]);
    const side = smallerSide(graph, (vertex) => leaderOf(leaders, vertex) === own);
    return { ...exchange, side: side.filter((city) => city !== tree.special) };
  };

  // The closest calls come first: they are short edges near the tree, and the ones worth seeing.
  const rises = Float64Array.from(fixed, riseOf);
  const limit = rises.slice().sort()[Math.min(fixed.length, MOST_LISTED) - 1];
  const listed = fixed
    .flatMap((edge, index) => (rises[index] <= limit ? [{ edge, rise: rises[index] }] : []))
    .sort((one, other) => one.rise - other.rise || one.edge - other.edge)
    .slice(0, MOST_LISTED)
    .map(({ edge }) => edge);
  const edges = idsOf(graph, listed);
  const event = { kind, lower: tree.bound, edgesLeft: edgesLeftIn(after), filters: true };
  for (let index = 0; narrator.fine && index < listed.length; index++) {
    const soFar = { count: index + 1, edges: edges.subarray(0, index + 1) };
    yield narrator.fineStep({ ...event, fixed: soFar, example: argue(listed[index]) });
  }
  const obscurity = ({ partner, atSpecial, cycle }: Exchange): number =>
    partner === undefined || atSpecial
      ? vertices * (partner === undefined ? 2 : 1)
      : Math.abs((cycle?.length ?? PLAINEST_CYCLE) - PLAINEST_CYCLE);
  const [example] = listed
    .slice(0, CLOSE_CALLS)
    .map(argue)
    .sort((one, other) => obscurity(one) - obscurity(other));
  if (fixed.length > 0) narrator.tableOf(after);
  yield narrator.step({ ...event, fixed: { count: fixed.length, edges }, example });
}

export function* cutSteps(
  narrator: Narrator,
  before: Uint8Array,
  after: Subgraph,
  cuts: readonly NarrowCut[],
): Work<void> {
  const { graph, states } = after;
  const newlyForced = (some: readonly NarrowCut[]): number[] =>
    [...new Set(some.flatMap(({ across }) => across))].filter(
      (edge) => states[edge] !== before[edge],
    );
  const shown = cuts.map(({ inside, across }): Cut => {
    const members = new Set(inside);
    const side = smallerSide(graph, (vertex) => members.has(vertex));
    return { side, across: idsOf(graph, across) };
  });
  const event = { kind: 'cuts-forced', filters: true } as const;
  for (let index = 0; narrator.fine && index < cuts.length; index++) {
    const fixed = someOf(graph, newlyForced(cuts.slice(0, index + 1)));
    if (cuts[index].across.length === 2)
      yield narrator.fineStep({ ...event, example: shown[index], fixed });
  }
  narrator.tableOf(after);
  if (cuts[cuts.length - 1].across.length < 2) {
    yield narrator.step({ kind: 'cut-too-narrow', example: shown[cuts.length - 1], filters: true });
    return;
  }
  const example = shown.reduce((best, cut) => (cut.side.length > best.side.length ? cut : best));
  yield narrator.step({ ...event, example, fixed: someOf(graph, newlyForced(cuts)) });
}
