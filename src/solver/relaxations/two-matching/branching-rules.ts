/**
 * The symmetric forms of Balas and Toth's BR2 to BR5, on a subtour S.
 *
 * BR2 and BR3 rest on x(E(S)) ≤ |S| − 1: a tour lacks one of the subtour's edges.
 *
 * BR4 and BR5 rest on x(δ(S)) ≥ 2: at least two cities of S have an edge that leads out, so one of
 * the first |S| − 1 does. That city has at most one edge within S: its next edge round the subtour,
 * its previous one, or neither of them. Those are its children.
 */
import { edgeId, FORBIDDEN, FORCED, FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import { forbidEachEdge } from '../../search/subtour-rules';
import type { Decision } from '../../search/relaxation';
import type { Rule } from './description';

export function childrenOf(
  rule: Rule,
  size: number,
  states: EdgeStates,
  subtour: readonly number[],
): Decision[] {
  if (rule === 'br4' || rule === 'br5') return byCities(size, states, subtour, rule === 'br5');
  const edges = tourEdges(size, subtour, false).filter((edge) => states[edge] !== FORCED);
  return forbidEachEdge(edges, rule === 'br3');
}

function byCities(
  size: number,
  states: EdgeStates,
  subtour: readonly number[],
  firstOut: boolean,
): Decision[] {
  const cycle = tourEdges(size, subtour, false);
  const outside = Array.from({ length: size }, (_, city) => city).filter(
    (city) => !subtour.includes(city),
  );
  const edgesTo = (city: number, others: readonly number[]): EdgeId[] =>
    others.map((other) => edgeId(size, city, other)).filter((edge) => states[edge] !== FORBIDDEN);
  const children = new Map<string, Decision>();
  const shutIn: EdgeId[] = [];
  subtour.slice(0, -1).forEach((city, index) => {
    const own = [cycle[index], cycle.at(index - 1) ?? cycle[index]];
    const within = edgesTo(city, subtour);
    const cases = own.map((kept) => ({
      kept: [kept],
      lost: within.filter((edge) => edge !== kept),
    }));
    // Under BR4 the kept edge is not forced, so without chords the first two cases cover the third.
    if (firstOut || within.some((edge) => !own.includes(edge))) cases.push({ kept: [], lost: own });
    for (const { kept, lost } of cases) {
      const forbidden = [...lost, ...shutIn];
      if (forbidden.some((edge) => states[edge] === FORCED)) continue;
      const forced = firstOut ? kept.filter((edge) => states[edge] === FREE) : [];
      children.set(`${forced} ${forbidden.toSorted()}`, { forced, forbidden });
    }
    if (firstOut) shutIn.push(...edgesTo(city, outside));
  });
  return [...children.values()];
}
