/**
 * A tour is a 1-tree: a spanning tree of all vertices but a special one, and two edges at that one.
 * The greedy rule finds the lightest, and a single exchange the lightest with one edge changed.
 */
import { FREE, IN, type Knowledge } from './knowledge';

/** Both are by place in `Knowledge.live`. */
export interface Lightest {
  readonly taken: readonly boolean[];
  /** How much heavier the lightest choice is that differs in this free edge. Absent if none does. */
  readonly rises: readonly (bigint | undefined)[];
}

/** Nothing if there is none. The plain deductions have been made, so the edges that are in fit. */
export function lightestOneTree(
  { graph, live, states }: Knowledge,
  weights: readonly bigint[],
  special: number,
): Lightest | undefined {
  const tails = live.map((edge) => graph.tail(edge));
  const heads = live.map((edge) => graph.head(edge));
  const isSpecial = (place: number): boolean =>
    tails[place] === special || heads[place] === special;
  const having = (state: number): number[] =>
    [...live.keys()].filter((place) => states[live[place]] === state);
  const free = having(FREE).sort((one, other) =>
    weights[one] < weights[other] ? -1 : weights[one] > weights[other] ? 1 : 0,
  );

  const taken = live.map(() => false);
  const leaders = Array.from({ length: graph.vertices }, (_, vertex) => vertex);
  const leaderOf = (vertex: number): number =>
    leaders[vertex] === vertex ? vertex : (leaders[vertex] = leaderOf(leaders[vertex]));
  const takenAt = leaders.map((): number[] => []);
  for (const place of [...having(IN), ...free]) {
    const [one, other] = [leaderOf(tails[place]), leaderOf(heads[place])];
    if (isSpecial(place) ? takenAt[special].length === 2 : one === other) continue;
    taken[place] = true;
    if (isSpecial(place)) takenAt[special].push(place);
    else {
      leaders[one] = other;
      takenAt[tails[place]].push(place);
      takenAt[heads[place]].push(place);
    }
  }
  if (taken.filter(Boolean).length < graph.vertices) return undefined;

  // The tree hangs from one vertex, so that the path between two is found by climbing from both.
  const across = (place: number, vertex: number): number => tails[place] + heads[place] - vertex;
  const [up, depth] = [leaders.map(() => -1), leaders.map(() => 0)];
  const reached = [special === 0 ? 1 : 0];
  for (const vertex of reached) {
    for (const place of takenAt[vertex]) {
      if (place === up[vertex]) continue;
      up[across(place, vertex)] = place;
      depth[across(place, vertex)] = depth[vertex] + 1;
      reached.push(across(place, vertex));
    }
  }
  const pathFor = (place: number): number[] => {
    const path: number[] = [];
    for (let [low, high] = [tails[place], heads[place]]; low !== high;) {
      if (depth[low] < depth[high]) [low, high] = [high, low];
      path.push(up[low]);
      low = across(up[low], low);
    }
    return path;
  };

  // An edge that comes in pushes out the heaviest free edge that it can. The lightest edges come
  // first, so the first that could push out an edge of the tree is its best replacement.
  const rises = live.map((): bigint | undefined => undefined);
  for (const entering of free) {
    if (taken[entering]) continue;
    let heaviest: bigint | undefined;
    for (const leaving of isSpecial(entering) ? takenAt[special] : pathFor(entering)) {
      if (states[live[leaving]] !== FREE) continue;
      rises[leaving] ??= weights[entering] - weights[leaving];
      if (heaviest === undefined || weights[leaving] > heaviest) heaviest = weights[leaving];
    }
    if (heaviest !== undefined) rises[entering] = weights[entering] - heaviest;
  }
  return { taken, rises };
}
