import { useEffect, useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { edgeName, listOf } from '#views/notation';
import type { GraphScene } from '#views/scene';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';

const solver = calculationsOf<typeof Lesson>('filtering');

export function NarrowCut({ facts: { thinned } }: { facts: Lesson.Facts }): ReactNode {
  const [chosen, choose] = useState<number[]>([]);
  const { cities = [], across = [] } = solver.useResult('cutAround', chosen) ?? {};
  const report = useReport();
  const smallerSide = Math.min(cities.length, thinned.size - cities.length);
  const names = listOf(across.map((edge) => edgeName(thinned, edge, false)));
  const count = across.length;
  useEffect(() => {
    if (smallerSide === 0) report(undefined);
    else if (count > 2)
      report({
        right: false,
        why: `There are ${count} edges across, so a tour still has a choice.`,
      });
    else if (smallerSide === 1)
      report({
        why: 'One city with two edges: both are forced, and that is plain to see. Find a set with several cities on each side.',
      });
    else report({ right: true, why: `Only ${names} cross. Every tour needs both.` });
  }, [smallerSide, count, names, report]);
  const scene: GraphScene = {
    directed: false,
    weight: undefined,
    edges: across.map((edge) => ({ edge, role: count === 2 ? 'fixed' : 'evidence' })),
    regions: cities.length > 0 ? [{ cities, role: 'set' }] : [],
    legend: { set: 'your set', evidence: 'crosses the cut', fixed: 'forced' },
  };
  return (
    <Figure height={19} controls={<Reading name="Edges across">{count}</Reading>}>
      <Picture
        problem={thinned}
        scene={scene}
        onCityClick={(city) =>
          choose(
            chosen.includes(city) ? chosen.filter((other) => other !== city) : [...chosen, city],
          )
        }
      />
    </Figure>
  );
}
