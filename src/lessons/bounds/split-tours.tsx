import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { edgeName } from '#views/notation';
import type { Facts } from './facts';
import { Figure, Picture } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';
import { useEdgePicking } from '../shared/kit/use-edge-picking';
import { TourDots } from './tour-dots';

export function SplitTours({ facts }: { facts: Facts }): ReactNode {
  const { problem, splits, all, optimum } = facts;
  const [edge, setEdge] = useState<EdgeId>();
  const report = useReport();
  const name = (of: EdgeId): string => edgeName(problem, of, false);

  const picking = useEdgePicking(problem.size, false, (picked) => {
    setEdge(picked);
    const { using, avoiding } = splits[picked];
    const [group, verb] = using.bound >= avoiding.bound ? [using, 'use'] : [avoiding, 'avoid'];
    report(
      group.bound >= optimum
        ? {
            right: true,
            why: `The ${group.costs.length} tours that ${verb} ${name(picked)} all cost at least ${group.bound}. None can beat ${optimum}, and we know it without adding up any of them.`,
          }
        : {
            right: false,
            why: `The bounds are ${using.bound} with ${name(picked)} and ${avoiding.bound} without. Both are below ${optimum}, so a better tour could be in either group. Try an edge that a good tour would shun.`,
          },
    );
  });

  const rows =
    edge === undefined
      ? [{ ...all, name: 'All' }]
      : [
          { ...splits[edge].using, name: `With ${name(edge)}` },
          { ...splits[edge].avoiding, name: `Without ${name(edge)}` },
        ];
  const edges = edge === undefined ? [] : [{ edge, role: 'focus' as const }];
  return (
    <Figure wide height={20}>
      <Picture
        problem={problem}
        scene={{ directed: false, edges, legend: { focus: 'the edge that splits the tours' } }}
        {...picking}
      />
      <TourDots facts={facts} rows={rows} />
    </Figure>
  );
}
