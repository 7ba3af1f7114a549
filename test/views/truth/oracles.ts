/** Plain, slow answers that share no code with the solvers. */
import { FORBIDDEN, FORCED } from '#problem/edges';
import { least, range, sum } from './witness';

/** The parts that `pairs` join `count` vertices into, as a label for each vertex. */
export function partsOf(count, pairs) {
  let labels = range(count);
  for (const [one, other] of pairs) {
    const [kept, lost] = [labels[one], labels[other]];
    labels = labels.map((label) => (label === lost ? kept : label));
  }
  return labels;
}

/** The cities of each cycle, or other connected part, of `edges`. */
export function cyclesOf(at, edges = at.solution) {
  const labels = partsOf(at.size, edges.map(at.ends));
  return [...new Set(labels)].map((label) => at.cities.filter((city) => labels[city] === label));
}

/** A split city is an entrance and, n further on, an exit. */
export function verticesOf(at, edge) {
  const [from, to] = at.ends(edge);
  return [at.directed ? at.size + from : from, to];
}

export function weightOf(at, edge, multipliers = at.state.multipliers) {
  return at.cost(edge) + sum(verticesOf(at, edge), (vertex) => multipliers[vertex]);
}

/** By vertex. A split city's own link counts. */
export function degreesOf(at, edges = at.solution) {
  const degrees = new Array(at.directed ? 2 * at.size : at.size).fill(Number(at.directed));
  for (const vertex of [...edges].flatMap((edge) => verticesOf(at, edge))) degrees[vertex]++;
  return degrees;
}

/** L(π) by Kruskal's rule, with one more edge forced or forbidden if asked. Also for p salesmen. */
export function lightestOneTree(
  at,
  { force, forbid, multipliers = at.state.multipliers, states = at.state.edgeStates } = {},
) {
  const { size, directed } = at;
  const [special, salesmen] = [at.state.special ?? 0, at.settings.salesmen ?? 1];
  const links = directed
    ? at.cities.map((city) => ({
        ends: [city, size + city],
        weight: multipliers[city] + multipliers[size + city],
        forced: true,
      }))
    : [];
  const edges = range(size * size)
    .filter((edge) => states[edge] !== FORBIDDEN && edge !== forbid && at.cost(edge) < Infinity)
    .filter((edge) => directed || at.ends(edge)[0] < at.ends(edge)[1])
    .map((edge) => ({
      ends: verticesOf(at, edge),
      weight: weightOf(at, edge, multipliers),
      forced: states[edge] === FORCED || edge === force,
    }));
  const leaders = range(multipliers.length);
  const leaderOf = (vertex) => (leaders[vertex] === vertex ? vertex : leaderOf(leaders[vertex]));
  let [total, atSpecial, inForest] = [0, 2 * salesmen, multipliers.length - 1 - salesmen];
  for (const { ends, weight, forced } of [...links, ...edges].sort(
    (one, other) => other.forced - one.forced || one.weight - other.weight,
  )) {
    const [one, other] = ends.map(leaderOf);
    const isSpecial = ends.includes(special);
    if (isSpecial ? atSpecial === 0 : one === other || inForest === 0) {
      if (forced) return Infinity;
      continue;
    }
    if (isSpecial) atSpecial--;
    else [leaders[one], inForest] = [other, inForest - 1];
    total += weight;
  }
  return atSpecial + inForest > 0
    ? Infinity
    : total - 2 * sum(multipliers) - 2 * (salesmen - 1) * multipliers[special];
}

/** The cheapest way to give each row its own column, by recursion over the columns taken. */
export function cheapestAssignment(at) {
  const best = new Float64Array(2 ** at.size).fill(Infinity).fill(0, 0, 1);
  for (let taken = 1; taken < best.length; taken++) {
    const columns = at.cities.filter((city) => taken & (1 << city));
    best[taken] = least(columns, (column) => {
      const arc = (columns.length - 1) * at.size + column;
      return at.isAllowed(arc) ? best[taken ^ (1 << column)] + at.cost(arc) : Infinity;
    });
  }
  return best.at(-1);
}

/** The lightest way to give every city two edges, by trying them all. */
export function lightestTwoMatching(at, weight = at.cost) {
  const edges = at.edges();
  const lacking = at.cities.map(() => 2);
  const from = (index) => {
    const city = lacking.findIndex(Boolean);
    if (city < 0) return edges.slice(index).some(at.isForced) ? Infinity : 0;
    if (index === edges.length || at.ends(edges[index])[0] > city) return Infinity;
    const ends = at.ends(edges[index]);
    const skipped = at.isForced(edges[index]) ? Infinity : from(index + 1);
    if (!ends.every((end) => lacking[end] > 0)) return skipped;
    for (const end of ends) lacking[end]--;
    const taken = weight(edges[index]) + from(index + 1);
    for (const end of ends) lacking[end]++;
    return Math.min(skipped, taken);
  };
  return from(0);
}
