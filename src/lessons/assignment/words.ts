import { litArcs, numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, crowded, subtour }: Facts): Words {
  return {
    costThere: problem.costs[1],
    costBack: problem.costs[problem.size],
    crowdedZeros: litArcs(problem, crowded.zeros),
    crowdedRows: numbered(crowded.rows),
    crowdedColumn: numbered(crowded.columns),
    subtourArcs: litArcs(problem, subtour.arcs),
  };
}
