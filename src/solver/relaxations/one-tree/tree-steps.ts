/** The fine steps of one 1-tree, read off the order in which its edges were taken. */
import { FORCED, FREE } from '#problem/edges';
import type { Work } from '../../search/step';
import { leaderOf, singletons, unite } from './disjoint-sets';
import { EdgeOrder } from './edge-order';
import { pathAcross, rooted } from './exchanges';
import { edgesAt, idOf, idsOf, isLink, weightOf } from './graph';
import { edgesAvoiding } from './kruskal';
import type { Narrator } from './narrator';
import type { OneTree, TreeAlgorithm } from './one-tree';
import { firstVertex } from './prim';

/** Near its end Kruskal's algorithm may skip thousands of edges in a row. */
const MOST_SKIPS_SHOWN = 3;

type Built = Pick<OneTree, 'subgraph' | 'special' | 'multipliers' | 'edges'>;

export function* treeSteps(narrator: Narrator, tree: Built, algorithm: TreeAlgorithm): Work<void> {
  const { subgraph, special, multipliers, edges } = tree;
  const { graph, states } = subgraph;
  const { vertices, from, to } = graph;
  const weight = (edge: number): number => weightOf(graph, multipliers, edge);
  const solution = idsOf(graph, edges);
  const soFar = (count: number) => ({
    solution: solution.subarray(0, count),
    multipliers,
    excess: undefined,
  });
  const byWeight = new Map<number, number[]>(Array.from(edges, (edge) => [weight(edge), []]));
  for (let edge = 0; edge < states.length; edge++)
    if (states[edge] === FREE) byWeight.get(weight(edge))?.push(edge);
  const free = edgesAvoiding(subgraph, special, FREE);
  const sorted = algorithm === 'kruskal' ? new EdgeOrder(graph, free).sort(multipliers) : [];
  const forest = rooted(graph, edges.subarray(0, vertices - 2));
  const atSpecial = new Set(edgesAt(graph, special));
  const taken = new Set<number>();
  const leaders = singletons(vertices);
  const part = (vertex: number): number => leaderOf(leaders, vertex);
  const eligible = (edge: number, by: TreeAlgorithm | 'special'): boolean => {
    if (by === 'special') return atSpecial.has(edge) && !taken.has(edge);
    const ends = [part(from[edge]), part(to[edge])];
    if (atSpecial.has(edge) || ends[0] === ends[1]) return false;
    return by === 'kruskal' || ends.includes(part(firstVertex(special)));
  };

  let shown = 0;
  let passed = 0;
  for (const [index, edge] of edges.entries()) {
    const by = index < vertices - 2 ? algorithm : 'special';
    const forced = states[edge] === FORCED;
    if (by === 'kruskal' && !forced) {
      for (let skips = 0; weight(sorted[passed]) < weight(edge); passed++) {
        const skipped = sorted[passed];
        if (taken.has(skipped) || skips++ >= MOST_SKIPS_SHOWN) continue;
        const cycle = idsOf(graph, pathAcross(graph, forest, skipped));
        const event = { kind: 'edge-skipped', edge: idOf(graph, skipped), cycle } as const;
        yield narrator.fineStep(event, soFar(shown));
      }
    }
    if (!isLink(graph, edge)) {
      const rivals = forced ? [] : (byWeight.get(weight(edge)) ?? []);
      const ties = rivals
        .filter((rival) => rival !== edge && eligible(rival, by))
        .slice(0, vertices * 4)
        .map((rival) => idOf(graph, rival));
      const event = { kind: 'edge-added', edge: idOf(graph, edge), by, forced, ties } as const;
      yield narrator.fineStep(event, soFar(++shown));
    }
    taken.add(edge);
    unite(leaders, from[edge], to[edge]);
  }
}
