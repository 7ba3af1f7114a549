/** The support as a map, whose cuts are the cycles of its dual graph. */
import { Support, type WeightedEdge } from '#solver/edge-lp/support';
import { PlanarityTest } from './planarity';

export interface PlaneGraph {
  readonly primal: Support;
  /** A vertex for each face. Its edges cross those of `primal` that have the same index. */
  readonly dual: Support;
}

/** A graph with more crossings than this, for each vertex, is too unlike any map. */
const MOST_CROSSINGS = 0.1;

/**
 * Where edges cannot help crossing, the lightest goes, and its weight is sent round by the shortest
 * path. So no cut seems lighter than it is. Nothing if `graph` is far from planar, or not connected.
 */
export function planeGraphOf(graph: Support): PlaneGraph | undefined {
  const { vertices } = graph;
  const edges = graph.edges.toSorted((one, other) => other.weight - one.weight);
  const dropped: WeightedEdge[] = [];
  for (let planar = 0; dropped.length <= 2 + MOST_CROSSINGS * vertices;) {
    const kept = new Support(vertices, edges);
    const test = new PlanarityTest(kept, edges.length);
    if (test.planar) return withDual(kept, test.rotation(), dropped);
    for (let crossing = edges.length; crossing - planar > 1;) {
      const middle = (planar + crossing) >> 1;
      if (new PlanarityTest(kept, middle).planar) planar = middle;
      else crossing = middle;
    }
    dropped.push(...edges.splice(planar, 1));
  }
  return undefined;
}

function withDual(
  primal: Support,
  rotation: Int32Array,
  dropped: readonly WeightedEdge[],
): PlaneGraph | undefined {
  const { twins, edgeOf, vertices } = primal;
  const faceOf = new Int32Array(twins.length).fill(-1);
  let faces = 0;
  for (let first = 0; first < twins.length; first++) {
    if (faceOf[first] >= 0) continue;
    for (let arc = first; faceOf[arc] < 0; arc = rotation[twins[arc]]) faceOf[arc] = faces;
    faces++;
  }
  // Euler's formula, which holds for a connected graph alone.
  if (vertices - primal.edges.length + faces !== 2) return undefined;
  const edges = primal.edges.map(({ weight }) => ({ one: 0, other: 0, weight }));
  faceOf.forEach((face, arc) => (edges[edgeOf[arc]][arc < twins[arc] ? 'one' : 'other'] = face));
  for (const { one, other, weight } of dropped)
    for (const edge of shortestPath(primal, one, other)) edges[edge].weight += weight;
  return { primal, dual: new Support(faces, edges) };
}

function shortestPath(
  { starts, heads, twins, edgeOf }: Support,
  from: number,
  to: number,
): number[] {
  const arrivedBy = new Map([[from, -1]]);
  for (const vertex of arrivedBy.keys()) {
    if (arrivedBy.has(to)) break;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++)
      if (!arrivedBy.has(heads[arc])) arrivedBy.set(heads[arc], arc);
  }
  const path: number[] = [];
  for (let arc = arrivedBy.get(to) ?? -1; arc >= 0; arc = arrivedBy.get(heads[twins[arc]]) ?? -1)
    path.push(edgeOf[arc]);
  return path;
}
