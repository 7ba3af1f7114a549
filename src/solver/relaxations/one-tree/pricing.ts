/**
 * An ascent on a few candidate edges a city. Its values are no bounds, since a lighter 1-tree may
 * use other edges. So now and then one 1-tree is found among all edges: that is a bound, and the
 * edges that it shows to be promising join the candidates.
 */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { Work } from '../../search/step';
import { exchangeCost, leavingEdges } from './exchanges';
import { edgesLeftIn } from './filter-steps';
import { compacted, edgeNamed, NONE, type Subgraph } from './graph';
import { someOf } from './narrator';
import { climb, type Climb, type NodeWork } from './node-work';
import type { OneTree } from './one-tree';
import type { Schedule } from '../../subgradient/schedules';

const CANDIDATES_A_VERTEX = 5;
const FIRST_STRETCH = 50;
const LONGEST_STRETCH = 800;

/** Whether candidates would be much fewer than all the edges. */
export function worthPricing({ graph, states }: Subgraph): boolean {
  return states.length > 2 * CANDIDATES_A_VERTEX * graph.vertices;
}

export function* climbWithPricing(
  work: NodeWork,
  whole: Subgraph,
  start: Float64Array,
  schedule: () => Schedule,
): Work<Climb> {
  const { narrator, context } = work;
  const { graph } = whole;
  let { rule } = schedule();
  const { mostIterations } = schedule();
  const lasting = whole.states.map((state) => (state === FORCED ? FORCED : FORBIDDEN));
  for (const id of tourEdges(graph.cities, context.tour ?? [], true)) {
    const edge = edgeNamed(graph, id);
    if (edge !== NONE) lasting[edge] = whole.states[edge];
  }
  let best: OneTree | undefined;
  let last: Climb | undefined;
  let iterations = 0;
  for (let length = FIRST_STRETCH; ; length = Math.min(2 * length, LONGEST_STRETCH)) {
    const multipliers = last?.tree?.multipliers ?? start;
    const check = { rule, mostIterations: 1, before: iterations++, best: best?.bound };
    const priced = yield* climb(work, whole, multipliers, { ...check, purpose: 'pricing' });
    if (!priced.tree || priced.ending !== 'limit') return priced;
    if (!best || priced.tree.bound > best.bound) best = priced.tree;
    const overstated = (last?.tree?.bound ?? Infinity) - priced.tree.bound;
    // The candidates have converged. If all edges tell a different story, the ascent starts over.
    const gap = Math.min(context.upperBound - best.bound, Math.abs(best.bound) / 100);
    if (last && last.ending !== 'limit') {
      if (overstated <= gap / (work.settings.ascent === 'exhaustive' ? 1000 : 10))
        return { ending: 'converged', iterations, tree: best };
      ({ rule } = schedule());
    }
    if (iterations >= mostIterations) return { ending: 'limit', iterations, tree: best };

    for (const edge of priced.tree.edges) lasting[edge] = whole.states[edge];
    const states = lasting.slice();
    for (const edge of promisingEdges(priced.tree)) if (edge !== NONE) states[edge] = FREE;
    if (narrator) {
      const chosen = [...states.keys()].filter((edge) => states[edge] !== FORBIDDEN);
      const candidates = { ...someOf(graph, chosen), count: edgesLeftIn({ graph, states }) };
      yield narrator.step({ kind: 'candidates-chosen', candidates, among: edgesLeftIn(whole) });
    }
    yield;
    last = yield* climb(work, compacted({ graph, states }), multipliers, {
      purpose: 'candidates',
      rule,
      mostIterations: Math.min(length, mostIterations - iterations),
      before: iterations,
    });
    iterations += last.iterations;
  }
}

/** For each vertex, its free edges of least marginal cost, padded with `NONE`. */
function promisingEdges(tree: OneTree): Int32Array {
  const { graph, states } = tree.subgraph;
  const leavingFor = leavingEdges(tree);
  const chosen = new Int32Array(graph.vertices * CANDIDATES_A_VERTEX).fill(NONE);
  const marginals = new Float64Array(chosen.length).fill(Infinity);
  const offer = (vertex: number, edge: number, marginal: number): void => {
    const first = vertex * CANDIDATES_A_VERTEX;
    let place = first + CANDIDATES_A_VERTEX - 1;
    if (marginal >= marginals[place]) return;
    for (; place > first && marginals[place - 1] > marginal; place--) {
      marginals[place] = marginals[place - 1];
      chosen[place] = chosen[place - 1];
    }
    marginals[place] = marginal;
    chosen[place] = edge;
  };
  for (let edge = 0; edge < states.length; edge++) {
    if (states[edge] !== FREE) continue;
    const marginal = exchangeCost(tree, edge, leavingFor(edge));
    offer(graph.from[edge], edge, marginal);
    offer(graph.to[edge], edge, marginal);
  }
  return chosen;
}
