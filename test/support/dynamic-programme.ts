import { FORBIDDEN, FORCED } from '#problem/edges';

/** Far above any tour of 12 cities, and still exact in a double. */
const REWARD = 2 ** 40;

/**
 * The optimum by Bellman's recursion over subsets, which shares nothing with the solvers.
 * `restrictions` is a list of `{ forced, forbidden, directed }` with edge IDs.
 */
export function optimum({ size, costs, fixedEdges, symmetric }, restrictions = []) {
  const fixed = {
    forced: fixedEdges.map(([from, to]) => from * size + to),
    forbidden: [],
    directed: !symmetric,
  };
  const weights = Float64Array.from(costs);
  const rewarded = new Set();
  for (const { forced, forbidden, directed } of [fixed, ...restrictions]) {
    const arcs = (edge) =>
      directed ? [edge] : [edge, (edge % size) * size + Math.floor(edge / size)];
    for (const arc of forbidden.flatMap(arcs)) weights[arc] = Infinity;
    for (const edge of forced) {
      const key = `${directed} ${Math.min(...arcs(edge))}`;
      if (rewarded.has(key)) continue;
      rewarded.add(key);
      // With two cities a tour takes the edge both ways, and must be rewarded once.
      for (const arc of size === 2 ? [edge] : arcs(edge)) weights[arc] -= REWARD;
    }
  }
  const best = cheapestCycle(size, weights) + rewarded.size * REWARD;
  return best > REWARD / 2 ? Infinity : best;
}

export function restrictionOf({ edgeStates, directed }) {
  const having = (state) => [...edgeStates.keys()].filter((edge) => edgeStates[edge] === state);
  return { forced: having(FORCED), forbidden: having(FORBIDDEN), directed };
}

function cheapestCycle(size, weights) {
  if (size < 2) return 0;
  const others = size - 1;
  const best = new Float64Array(others << others).fill(Infinity);
  for (let city = 0; city < others; city++)
    best[(others << city) + city] = weights[others * size + city];
  for (let set = 1; set < 1 << others; set++) {
    for (let last = 0; last < others; last++) {
      const cost = best[set * others + last];
      if (cost === Infinity) continue;
      for (let next = 0; next < others; next++) {
        if (set & (1 << next)) continue;
        const entry = (set | (1 << next)) * others + next;
        best[entry] = Math.min(best[entry], cost + weights[last * size + next]);
      }
    }
  }
  const all = ((1 << others) - 1) * others;
  return Math.min(
    ...Array.from(
      { length: others },
      (_, last) => best[all + last] + weights[last * size + others],
    ),
  );
}
