/** Inequalities that say how often every tour crosses the borders of some sets, in all. */
import { Flaw, type Cut, type Sets, type Star } from './proof';

/**
 * - One set: a tour enters it and leaves it, which makes 2.
 * - A star, with h nested handles and an odd number t of disjoint teeth, each partly in every handle.
 *   A handle's border is crossed an even number of times, so t + 1 times less 2 for each tooth that
 *   has no crossing of it inside. Each place where a tooth has none adds 2 to the tooth's own 2. So a
 *   tooth counts as often as handles cut it in one place, which makes h(t + 1), and 2 for each count.
 * - A comb is a star with one handle, which makes 3t + 1. In a blossom the teeth are different single
 *   edges, and may touch, since no crossing of the handle's border can be inside two of them.
 * - An odd number t of dominoes, each of two halves: a tour crosses the borders of the halves and of
 *   their union twice each, so the union's border and the line between the halves 3 times. Count once
 *   more each edge that crosses an odd number among the lines and the handle's border. The total then
 *   differs from a sum of borders by an even number, so it is even, which makes 3t + 1.
 */
export function leastCrossings(vertices: number, cut: Cut): number {
  if ('handles' in cut) return starCrossings(vertices, cut);
  if ('halves' in cut) {
    const { handle, halves } = cut;
    if (halves.length % 4 !== 2)
      throw new Flaw(`its ${halves.length} halves are no odd number of dominoes`);
    const unions = halves.flatMap((half, at) => (at % 2 ? [half.concat(halves[at - 1])] : []));
    checkBorders(vertices, [handle, ...halves, ...unions]);
    return 3 * unions.length + 1;
  }
  if (cut.length > 1) return starCrossings(vertices, { handles: [cut[0]], teeth: cut.slice(1) });
  checkBorders(vertices, cut);
  return 2;
}

/** The sets whose borders count, each as often as it does. A domino is given as its halves. */
export function setsOf(cut: Cut): Sets {
  if ('halves' in cut) return [cut.handle, ...cut.halves];
  if (!('handles' in cut)) return cut;
  const handles = cut.handles.map((handle) => new Set(handle));
  const counted = cut.teeth.flatMap((tooth) => {
    const held = handles.map((handle) => tooth.filter((vertex) => handle.has(vertex)).length);
    const alike = held.reduce(
      (most, count, at) => Math.max(most, held.lastIndexOf(count) - at + 1),
      0,
    );
    return Array.from({ length: alike }, () => tooth);
  });
  return [...cut.handles, ...counted];
}

function checkBorders(vertices: number, sets: Sets): void {
  if (sets.length === 0) throw new Flaw('it has no set');
  for (const set of sets) {
    if (set.some((vertex) => vertex < 1 || vertex > vertices) || new Set(set).size < set.length)
      throw new Flaw('a set names a vertex twice, or one that does not exist');
    if (set.length === 0 || set.length === vertices)
      throw new Flaw('a set is empty or holds every vertex, so it has no border');
  }
}

function starCrossings(vertices: number, { handles, teeth }: Star): number {
  checkBorders(vertices, [...handles, ...teeth]);
  if (teeth.length % 2 === 0) throw new Flaw(`it has ${teeth.length} teeth, an even number`);
  handles.forEach((set, at) => {
    const handle = new Set(set);
    if (
      at > 0 &&
      (set.length <= handles[at - 1].length ||
        !handles[at - 1].every((vertex) => handle.has(vertex)))
    )
      throw new Flaw(`handle ${at + 1} does not hold the one before it, and more`);
    teeth.forEach((tooth, index) => {
      const inside = tooth.filter((vertex) => handle.has(vertex)).length;
      if (inside === 0 || inside === tooth.length)
        throw new Flaw(`tooth ${index + 1} does not lie partly in the handle and partly outside`);
    });
  });
  const members = teeth.flat();
  const pairs = new Set(teeth.map((tooth) => tooth.toSorted().join()));
  const isBlossom =
    handles.length === 1 && members.length === 2 * teeth.length && pairs.size === teeth.length;
  if (!isBlossom && new Set(members).size < members.length) throw new Flaw('its teeth overlap');
  return handles.length * (teeth.length - 1) + 2 * setsOf({ handles, teeth }).length;
}
