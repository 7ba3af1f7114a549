import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { counted, edgeName, listOf } from '../../notation';

type Edges = ArrayLike<EdgeId>;

interface Decided {
  readonly forced: Edges;
  readonly forbidden: Edges;
}

function clauses({ forced, forbidden }: Decided, named: (edges: Edges) => string): string {
  const parts = [];
  if (forced.length > 0) parts.push(`forces ${named(forced)}`);
  if (forbidden.length > 0) parts.push(`forbids ${named(forbidden)}`);
  return parts.join(forced.length > 1 ? ', and ' : ' and ');
}

/** "a, b and c". Beyond `most`, the first few and a count of the rest. */
export function edgeList(problem: Problem, edges: Edges, directed: boolean, most = 6): string {
  const name = (edge: EdgeId, index: number): string =>
    index < most ? edgeName(problem, edge, directed) : '';
  return listOf(Array.from(edges, name), most);
}

const MOST_LISTED = 40;

/** The line of detail that names the edges which a sentence only counts. None if they are too many. */
export function edgesListed(
  label: 'Forbidden' | 'Forced',
  problem: Problem,
  edges: Edges,
  directed: boolean,
): string[] {
  if (edges.length === 0 || edges.length > MOST_LISTED) return [];
  const inOrder = Array.from(edges).sort((one, other) => one - other);
  return [`${label}: ${edgeList(problem, inOrder, directed, MOST_LISTED)}.`];
}

/** "forces 2–3 and forbids 4–5", with up to `most` edges of each kind by name. */
export function decisionInFull(
  problem: Problem,
  decision: Decided,
  directed: boolean,
  most: number,
): string {
  return clauses(decision, (edges) => edgeList(problem, edges, directed, most));
}

/** The same for a sentence, where a longer list is only counted. */
export function decisionWording(
  problem: Problem,
  decision: Decided,
  directed: boolean,
  most = 3,
): string {
  return clauses(decision, (edges) =>
    edges.length > most
      ? counted(edges.length, directed ? 'arc' : 'edge')
      : edgeList(problem, edges, directed, most),
  );
}
