import { useState, type ReactNode } from 'react';
import type { Facts } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';

export function CheapestEdges({ facts }: { facts: Facts }): ReactNode {
  const { problem, cheapestAt, sumOfCheapest, all } = facts;
  const [asked, setAsked] = useState<number[]>([]);
  const report = useReport();
  const current = asked.slice(-1);

  function ask(city: number): void {
    const next = [...asked.filter((other) => other !== city), city];
    setAsked(next);
    if (next.length < problem.size) return;
    report({
      right: true,
      why: `The sum is ${sumOfCheapest}. It counts each edge of a tour twice, once from either end, so no tour costs less than ${sumOfCheapest} / 2 = ${all.bound}.`,
    });
  }

  const scene = {
    directed: false,
    edges: [
      ...asked
        .slice(0, -1)
        .flatMap((city) => cheapestAt[city].map((edge) => ({ edge, role: 'solution' as const }))),
      ...current.flatMap((city) =>
        cheapestAt[city].map((edge) => ({ edge, role: 'focus' as const })),
      ),
    ],
    focusCities: current,
    legend: {
      solution: 'counted before',
      focus: 'its two cheapest edges',
      'focus-city': 'this city',
    },
  };
  const controls = cheapestAt.map((edges, city) => (
    <Reading key={city} name={`City ${city + 1}`}>
      {asked.includes(city) ? edges.map((edge) => problem.costs[edge]).join(' + ') : '?'}
    </Reading>
  ));
  return (
    <Figure controls={controls}>
      <Picture problem={problem} scene={scene} onCityClick={ask} />
    </Figure>
  );
}
