/** Inequalities that say how often every tour crosses the borders of some sets, in all. */
import { Flaw, type Cut } from './proof';

/**
 * - One set: a tour enters it and leaves it, which makes 2.
 * - A comb, with a handle and an odd number t of disjoint teeth, each partly in the handle: a tour
 *   crosses a tooth's border 4 times, or twice and the handle's border inside the tooth. That is 3
 *   for each tooth, and every border is crossed an even number of times, which makes 3t + 1.
 * - A blossom, whose teeth are different single edges: the same holds even if they touch, since no
 *   crossing of the handle's border can be inside two of them.
 */
export function leastCrossings(vertices: number, cut: Cut): number {
  for (const set of cut) {
    if (set.some((vertex) => vertex < 1 || vertex > vertices) || new Set(set).size < set.length)
      throw new Flaw('a set names a vertex twice, or one that does not exist');
    if (set.length === 0 || set.length === vertices)
      throw new Flaw('a set is empty or holds every vertex, so it has no border');
  }
  if (cut.length === 0) throw new Flaw('it has no set');
  if (cut.length === 1) return 2;

  const [handle, teeth] = [new Set(cut[0]), cut.slice(1)];
  if (teeth.length % 2 === 0) throw new Flaw(`it has ${teeth.length} teeth, an even number`);
  teeth.forEach((tooth, index) => {
    const inside = tooth.filter((vertex) => handle.has(vertex)).length;
    if (inside === 0 || inside === tooth.length)
      throw new Flaw(`tooth ${index + 1} does not lie partly in the handle and partly outside`);
  });
  const members = teeth.flat();
  const pairs = new Set(teeth.map((tooth) => tooth.toSorted().join()));
  const isBlossom = members.length === 2 * teeth.length && pairs.size === teeth.length;
  if (!isBlossom && new Set(members).size < members.length) throw new Flaw('its teeth overlap');
  return 3 * teeth.length + 1;
}
