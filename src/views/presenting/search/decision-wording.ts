import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Decision } from '#solver/search/relaxation';
import { counted, edgeName, listOf } from '../../notation';

/** "forces 2–3 and forbids 4–5". Long lists are given as counts. */
export function decisionWording(
  problem: Problem,
  { forced, forbidden }: Decision,
  directed: boolean,
  most = 3,
): string {
  const named = (edges: readonly EdgeId[]): string =>
    edges.length > most
      ? counted(edges.length, directed ? 'arc' : 'edge')
      : listOf(
          edges.map((edge) => edgeName(problem, edge, directed)),
          most,
        );
  const parts = [];
  if (forced.length > 0) parts.push(`forces ${named(forced)}`);
  if (forbidden.length > 0) parts.push(`forbids ${named(forbidden)}`);
  return parts.join(forced.length > 1 ? ', and ' : ' and ');
}
