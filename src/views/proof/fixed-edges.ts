import { FREE, type EdgeId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import type { NodeState } from '#solver/search/step';

/**
 * The fixed edges that `search` finds: the first `most`, and how many in all. One word finds the edges
 * at a city, and two those between two cities. A number must match whole, and a name in any part.
 */
export function findFixedEdges(
  problem: Problem,
  { directed, edgeStates }: Pick<NodeState, 'directed' | 'edgeStates'>,
  { search, state, most }: { search: string; state?: number; most: number },
): { edges: EdgeId[]; count: number } {
  const { size, costs } = problem;
  const words = search
    .toLowerCase()
    .split(/[\s,–→>-]+/)
    .filter(Boolean);
  const labels = Array.from({ length: size }, (_, city) => cityLabel(problem, city).toLowerCase());
  const fitting = (word: string): boolean[] =>
    labels.map((label) =>
      /^\d+$/.test(word) ? label.split(/\D+/).includes(word) : label.includes(word),
    );
  const fits = words.map(fitting);
  const edges: EdgeId[] = [];
  let count = 0;
  for (let from = 0; from < size; from++) {
    for (let to = directed ? 0 : from + 1; to < size; to++) {
      const edge = from * size + to;
      const own = edgeStates[edge];
      if (own === FREE || own !== (state ?? own) || costs[edge] === Infinity) continue;
      if (fits.every((cities) => cities[from] || cities[to]) && count++ < most) edges.push(edge);
    }
  }
  return { edges, count };
}
