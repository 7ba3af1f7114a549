/** A tour through an arc costs at least the bound plus that arc's reduced cost. */

import type { NodeContext } from '../../search/relaxation';
import type { AssignmentNode } from './node';
import { linked, type Tableau } from './tableau';

/** The arcs that no tour below the cutoff can use, by the reduced costs of the assignment. */
export function dearArcs({ size, hungarian, lists }: Tableau, { cutoff }: NodeContext): Int32Array {
  // Costs and duals are integers, so the pruning test needs no rounding.
  const gap = cutoff - hungarian.total;
  const { rowStart, heads } = lists;
  const dear = new Int32Array(heads.length);
  let count = 0;
  for (let from = 0; from < size; from++) {
    for (let place = rowStart[from]; place < rowStart[from + 1]; place++) {
      const to = heads[place];

      const reducedCost = hungarian.reducedCost(from, to);
      if (reducedCost >= gap && reducedCost < Infinity) dear[count++] = from * size + to;
    }
  }
  return dear.slice(0, count);
}

/** Forbids `removed` in the node and in its tableau. */
export function withoutArcs<Node extends AssignmentNode>(
  node: Node,
  tableau: Tableau,
  removed: Int32Array,
): Node {
  const link = linked(node.link, { forced: [], forbidden: removed });
  tableau.moveTo(link);
  return { ...node, link, arcsLeft: tableau.arcsLeft };
}
