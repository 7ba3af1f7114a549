/**
 * Exact separation of the subtour inequalities: x breaks one exactly when its support has a cut of
 * less than 2. If such a cut parts the ends of an edge with x = 1, moving one end across makes it
 * no heavier. So those edges are shrunk first (Crowder and Padberg), and few vertices are left.
 */
import type { Work } from '#solver/search/step';
import type { Support } from '#solver/edge-lp/support';
import { lightCuts } from '#solver/edge-lp/cut-tree';
import { Shrunk } from './shrinking';

const TOO_LIGHT = 2 - 1e-6;

/** Sets S with x(δ(S)) < 2: none only if there is none. */
export function* violatedSets(support: Support): Work<(readonly number[])[]> {
  const components = support.components();
  if (components.length > 1) return components;

  const found: (readonly number[])[] = [];
  let shrunk = Shrunk.whole(support);
  for (let paths = shrunk.paths(); paths.length > 0; paths = shrunk.paths()) {
    shrunk = shrunk.merging(paths);
    if (shrunk.graph.vertices === 1) return found;
    const { graph, groups } = shrunk;
    const light = groups.filter(
      (_, part) => part < paths.length && graph.crossing([part]) < TOO_LIGHT,
    );
    found.push(...light);
    // The argument for shrinking needs every vertex to have degree 2.
    if (found.length > 0) break;
  }
  const sides = yield* lightCuts(shrunk.graph, TOO_LIGHT);
  return [...found, ...sides.map((side) => shrunk.expanded(side))];
}
