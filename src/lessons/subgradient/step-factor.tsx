import { useEffect, useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { circle, line, type Layer, type Point } from '#views/drawing/drawing';
import { counted, plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Figure } from '../shared/kit/figure';
import { Plot } from '../shared/kit/plot';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';
import type { Verdict } from '../shared/kit/use-exercise';
import { ContourMap } from '../shared/figures/multipliers/contour-map';

const solver = calculationsOf<typeof Lesson>('subgradient');
const FIRST_ALPHA = 0.25;
const MOST_ALPHA = 3;

function verdictOn({ alpha, bounds, proves }: Lesson.Path, upper: number): Verdict {
  const steps = counted(bounds.length - 1, 'step');
  const best = Math.max(...bounds);
  if (proves)
    return {
      right: true,
      why: `After ${steps}, L = ${plainNumber(best)}${best < upper - 1e-6 ? `, which rounds up to U = ${upper}` : ' = U'}. That proves the tour optimal. Now try α = ${MOST_ALPHA}.`,
    };
  const dips = bounds.some((bound, step) => bound < bounds[step - 1]);
  const why = dips
    ? 'Too bold. The steps jump over the summit, and a worse bound makes the next step longer.'
    : 'Too timid. Each step shrinks with the gap, so the path only creeps towards the summit.';
  return {
    right: alpha === FIRST_ALPHA ? undefined : false,
    why: `${why} The best L in ${steps} was ${plainNumber(best)}.`,
  };
}

export function StepFactor({ facts: { map, mostSteps } }: { facts: Lesson.Facts }): ReactNode {
  const [alpha, setAlpha] = useState(FIRST_ALPHA);
  const path = solver.useResult('pathWith', alpha, map.optimum);
  const report = useReport();
  useEffect(() => report(path && verdictOn(path, map.optimum)), [path, map, report]);
  const bounds = path?.bounds ?? [];
  const depth = Math.max(20, ...bounds.map((bound) => map.optimum - bound));
  const draw = (place: (x: number, y: number) => Point): Layer[] => {
    const points = bounds.map((bound, step) => place(step, bound));
    return [
      {
        name: 'optimum',
        ink: { stroke: 'upper-bound', width: 1.5, dash: [5, 5] },
        shapes: [line(place(-1, map.optimum), place(mostSteps + 1, map.optimum))],
      },
      {
        name: 'upper',
        ink: { fill: 'upper-bound' },
        texts: [
          {
            text: `U = ${map.optimum}`,
            at: place(mostSteps, map.optimum + 0.07 * depth),
            size: 13,
            anchor: 'end',
          },
        ],
      },
      {
        name: 'bounds',
        ink: { stroke: 'focus', width: 2 },
        shapes: points.length > 0 ? [line(...points)] : [],
      },
      {
        name: 'stops',
        ink: { fill: 'paper', stroke: 'focus', width: 1.5 },
        shapes: points.map((point) => circle(point, 3.5)),
      },
    ];
  };
  return (
    <Figure
      wide
      controls={
        <Slider
          label="α"
          value={alpha}
          range={[FIRST_ALPHA, MOST_ALPHA]}
          step={0.25}
          onChange={setAlpha}
        />
      }
    >
      <ContourMap map={map} path={path?.places ?? [[0, 0]]} />
      <Plot
        label={`The bound at each step: ${bounds.map((bound) => plainNumber(bound, 1)).join(', ')}.`}
        x={{ name: 'step', whole: true, range: [-0.4, mostSteps + 0.4] }}
        y={{ name: 'bound L(π)', range: [map.optimum - 1.08 * depth, map.optimum + 0.14 * depth] }}
        draw={draw}
      />
    </Figure>
  );
}
