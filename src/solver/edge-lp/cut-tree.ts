/**
 * The Gomory–Hu tree, by Gusfield's method: n − 1 maximum flows give n − 1 cuts that include a
 * minimum cut between every two vertices.
 */
import type { Work } from '../search/step';
import { Flow } from './flow';
import type { Support } from './support';

const FLOWS_A_SLICE = 64;

/** One side of each of the tree's cuts that weighs less than `limit`. */
export function* lightCuts(graph: Support, limit: number): Work<number[][]> {
  const { vertices } = graph;
  const parents = new Int32Array(vertices);
  const weights = new Float64Array(vertices);
  const flow = new Flow(graph);
  for (let source = 1; source < vertices; source++) {
    attach(source, flow, parents, weights);
    if (source % FLOWS_A_SLICE === 0) yield;
  }

  return sidesOf(parents, weights, limit);
}

function sidesOf(parents: Int32Array, weights: Float64Array, limit: number): number[][] {
  const vertices = parents.length;
  const children = Array.from({ length: vertices }, (): number[] => []);
  for (let vertex = 1; vertex < vertices; vertex++) children[parents[vertex]].push(vertex);
  const sides: number[][] = [];
  for (let vertex = 1; vertex < vertices; vertex++) {
    if (weights[vertex] >= limit) continue;
    const side = [vertex];
    for (let next = 0; next < side.length; next++) {
      const below = children[side[next]];
      for (let index = 0; index < below.length; index++) side.push(below[index]);
    }
    sides.push(side);
  }
  return sides;
}

/** One of Gusfield's steps: the cut between `source` and its parent becomes an edge of the tree. */
function attach(source: number, flow: Flow, parents: Int32Array, weights: Float64Array): void {
  const sink = parents[source];
  flow.clear();
  flow.sinks[sink] = 1;
  weights[source] = flow.send(source);
  flow.sinks[sink] = 0;
  for (let index = 1; index < flow.reachedCount; index++)
    if (parents[flow.reached[index]] === sink) parents[flow.reached[index]] = source;
  if (!flow.reaches(parents[sink])) return;
  parents[source] = parents[sink];
  parents[sink] = source;
  [weights[source], weights[sink]] = [weights[sink], weights[source]];
}
