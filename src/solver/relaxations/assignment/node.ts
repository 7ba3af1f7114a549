import type { NodeMeasures } from '../../search/relaxation';
import type { Solution } from './hungarian';
import type { Link, Tableau, TableauPool } from './tableau';

/** What an open node keeps: O(n), with the matrix left to the tableau. */
export interface AssignmentNode extends Solution {
  readonly link: Link;
  /** v(AP). */
  readonly cost: number;
  readonly bound: number;
  readonly subtourCount: number;
  readonly arcsLeft: number;
}

export function nodeOf(
  tableau: Tableau,
  link: Link,
  bound: number,
  subtourCount: number,
): AssignmentNode {
  const { hungarian, arcsLeft } = tableau;
  const { successor, columnDuals } = hungarian.solution();
  return { successor, columnDuals, link, cost: hungarian.total, bound, subtourCount, arcsLeft };
}

/** A tableau as it was when `node` was solved. The caller releases it. */
export function reopen(pool: TableauPool, node: AssignmentNode): Tableau {
  const tableau = pool.borrow(node.link);
  tableau.hungarian.resume(node, tableau.problem.costs);
  return tableau;
}

export function measureNode({
  successor,
  link,
  arcsLeft,
  subtourCount,
}: AssignmentNode): NodeMeasures {
  const bytes = 240 + 16 * successor.length + 4 * (link.forced.length + link.forbidden.length);
  return { bytes, edgesLeft: arcsLeft, subtours: subtourCount };
}
