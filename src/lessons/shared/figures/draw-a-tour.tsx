import { useState, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { tourCost, tourEdges } from '#problem/tour';
import { Button } from '#views/controls/button';
import { edgeName } from '#views/notation';
import { Figure, Picture, Reading } from '../kit/figure';
import { useReport } from '../kit/task';

/** With `optimum`, only a tour of that cost will do. */
export function DrawATour({ problem, optimum }: { problem: Problem; optimum?: number }): ReactNode {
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
    const legs = tourEdges(size, next, true).slice(0, next.length === size ? size : -1);
    const missing = legs.find((leg) => costs[leg] === Infinity);
    if (missing !== undefined)
      return report({
        right: false,
        why: `That needs the edge ${edgeName(problem, missing, false)}, and there is none. Click a city of your route to go back to it.`,
      });
    setPath(next);
    if (next.length < size) return report(undefined);
    const cost = tourCost(problem, next);
    setBest(Math.min(best, cost));
    if (cost === optimum) return report({ right: true, why: `No tour costs less than ${cost}.` });
    if (optimum !== undefined)
      return report({
        right: false,
        why: `That tour costs ${cost}, and there is a cheaper one. Click any city to try again.`,
      });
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
