/**
 * Exact separation of the subtour inequalities: x breaks one exactly when its support has a cut of
 * less than 2. If such a cut parts the ends of an edge with x = 1, moving one end across makes it
 * no heavier. So those edges are shrunk first (Crowder and Padberg), and few vertices are left.
 */
import { Flow } from '#solver/edge-lp/flow';
import type { Support } from '#solver/edge-lp/support';
import type { Shrunk } from './shrinking';

const TOO_LIGHT = 2 - 1e-6;

/** Sets S with x(δ(S)) < 2: none only if there is none. */
export function violatedSets(start: Shrunk): (readonly number[])[] {
  const found: (readonly number[])[] = [];
  let shrunk = start;
  // The argument for shrinking needs both ends to have degree 2, so a light vertex stays as it is.
  for (let paths = shrunk.paths(); paths.length > 0; paths = shrunk.paths())
    shrunk = shrunk.merging(paths);
  const { graph, groups } = shrunk;
  if (graph.vertices === 1) return found;
  const components = graph.components();
  groups.forEach((group, vertex) => graph.degree(vertex) < TOO_LIGHT && found.push(group));
  const sides = components.flatMap((component) => lightSides(graph, component));
  if (components.length > 1) sides.unshift(...components);
  return [...found, ...sides.map((side) => shrunk.expanded(side))];
}

/**
 * Each vertex in turn sends flow to those before it, and then joins them (after Hao and Orlin). The
 * first on the far side of a light cut cannot send 2. Earlier flow stays, so most paths are short.
 */
function lightSides(graph: Support, order: readonly number[]): number[][] {
  if (order.length < 4) return [];
  const flow = new Flow(graph);
  const sides: number[][] = [];
  flow.sinks[order[0]] = 1;
  for (const vertex of order) {
    if (flow.sinks[vertex]) continue;
    if (flow.send(vertex, TOO_LIGHT) < TOO_LIGHT)
      sides.push([...flow.reached.subarray(0, flow.reachedCount)]);
    flow.sinks[vertex] = 1;
  }
  return sides;
}
