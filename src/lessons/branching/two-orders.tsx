import { useMemo, useState, type ReactNode } from 'react';
import type { Facts } from './facts';
import { Numbers } from '../shared/kit/numbers';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';
import { SearchTrees } from '../shared/figures/search-trees';

export function TwoOrders({
  facts: { orderProblem, depthFirst, bestFirst },
}: {
  facts: Facts;
}): ReactNode {
  const searches = useMemo(() => [depthFirst, bestFirst], [depthFirst, bestFirst]);
  const last = Math.max(...searches.map(({ log }) => log.visits.node.length));
  const [done, setDone] = useState(Math.round(last / 5));
  const report = useReport();
  const move = (to: number): void => {
    setDone(to);
    if (to < last) return;
    const why = `Depth first had a tour after ${depthFirst.firstTour} nodes, and best first only after ${bestFirst.firstTour}. But best first finished with ${bestFirst.nodes} nodes against ${depthFirst.nodes}, at the price of ${bestFirst.mostOpen} open at once against ${depthFirst.mostOpen}.`;
    report({ right: true, why });
  };
  return (
    <SearchTrees problem={orderProblem} searches={searches} done={done}>
      <Slider label="Time" value={done} range={[3, last]} onChange={move} />
      {done === last && (
        <Numbers
          head={['Nodes', 'Until a tour', 'In all', 'Most open at once']}
          rows={searches.map((own) => [own.name, own.firstTour, own.nodes, own.mostOpen])}
        />
      )}
    </SearchTrees>
  );
}
