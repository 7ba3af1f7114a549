import { useState, type ReactNode } from 'react';
import { tourCost, tourEdges } from '../../../../problem/tour';
import { Button } from '../../../../views/controls/button';
import type { Facts } from '../../../../worker/lessons/facts/bounds';
import { Figure, Picture, Reading } from '../../kit/figure';
import { useReport } from '../../kit/task';

export function DrawATour({ facts: { problem } }: { facts: Facts }): ReactNode {
  const { size, costs } = problem;
  const [path, setPath] = useState<number[]>([]);
  const [best, setBest] = useState(Infinity);
  const report = useReport();
  const whole = path.length === size;
  const edges = tourEdges(size, path, false).slice(0, whole ? size : -1);

  function visit(city: number): void {
    const next = whole
      ? [city]
      : path.includes(city)
        ? path.slice(0, path.indexOf(city) + 1)
        : [...path, city];
    setPath(next);
    if (next.length < size) return report(undefined);
    const cost = tourCost(problem, next);
    setBest(Math.min(best, cost));
    report({
      right: true,
      why: `That is a tour, and it costs ${cost}. Could another cost less? Click any city to try again, or read on.`,
    });
  }

  const controls = (
    <>
      <Button disabled={path.length === 0} onClick={() => setPath([])}>
        Clear
      </Button>
      <Reading name={whole ? 'This tour' : 'So far'}>
        {edges.reduce((sum, edge) => sum + costs[edge], 0)}
      </Reading>
      {best < Infinity && (
        <Reading name="Your best" tone="upper-bound">
          {best}
        </Reading>
      )}
    </>
  );
  const scene = {
    directed: false,
    edges: edges.map((edge) => ({ edge, role: 'solution' as const })),
    focusCities: whole ? [] : path.slice(-1),
    legend: { solution: 'your route', 'focus-city': 'you are here' },
  };
  return (
    <Figure controls={controls}>
      <Picture problem={problem} scene={scene} onCityClick={visit} />
    </Figure>
  );
}
