import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { circle, line, type Layer, type Point } from '#views/drawing/drawing';
import { plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { Plot } from '../shared/kit/plot';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';

const solver = calculationsOf<typeof Lesson>('multipliers');

export function Envelope({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { problem, lines, sweep, peak, optimum, high, plain } = facts;
  const [toll, setToll] = useState(0);
  const tree = solver.useResult('treeAt', [toll, 0]);
  const report = useReport();
  const lit = useNamed()?.role;
  const lowest = (at: number): number =>
    Math.min(...lines.map(({ cost, slope }) => cost + slope * at));

  function move(to: number): void {
    setToll(to);
    report(
      lowest(to) === peak
        ? {
            right: true,
            why: `This multiplier alone can lift the bound to ${peak}, and no further.`,
          }
        : {
            right: false,
            why: `The bound here is ${lowest(to)}. ${lowest(to + 0.5) > lowest(to) ? 'The degree is above 2, so the line climbs: go right.' : 'The degree is below 2, so the line falls: go left.'}`,
          },
    );
  }

  const samples = Array.from(
    { length: 2 * (sweep[1] - sweep[0]) + 1 },
    (_, index) => sweep[0] + index / 2,
  );
  const floor = plain.bound - 25;
  const draw = (place: (x: number, y: number) => Point): Layer[] => [
    {
      name: 'optimum',
      ink: { stroke: 'upper-bound', width: 1.5, dash: [5, 5] },
      shapes: [line(place(sweep[0], optimum), place(sweep[1], optimum))],
    },
    {
      name: 'lines',
      ink: { stroke: lit === 'lines' ? 'lit' : 'rule-strong', width: lit === 'lines' ? 3 : 1.5 },
      shapes: lines.map(({ cost, slope }) =>
        line(...sweep.map((at) => place(at, cost + slope * at))),
      ),
    },
    {
      name: 'envelope',
      ink: { stroke: 'lower-bound', width: lit === 'envelope' ? 7 : 3 },
      shapes: [line(...samples.map((at) => place(at, lowest(at))))],
    },
    {
      name: 'here',
      ink: { fill: 'focus', stroke: 'paper', width: 2 },
      shapes: [circle(place(toll, lowest(toll)), 7)],
    },
    {
      name: 'best-tour',
      ink: { fill: 'upper-bound' },
      texts: [
        {
          text: `best tour, ${optimum}`,
          at: place(sweep[0] + 1, optimum + 2.2),
          size: 13,
          anchor: 'start',
          halo: true,
        },
      ],
    },
    {
      name: 'degrees',
      ink: { fill: 'ink-soft' },
      texts: lines.map(({ cost, slope }) => {
        const stretch = samples.filter((at) => cost + slope * at === lowest(at));
        const at = stretch[Math.floor(stretch.length / 2)];
        const [x, y] = place(at, lowest(at));
        const anchor = slope > 0 ? 'start' : undefined;
        return {
          text: `degree ${slope + 2}`,
          at: [x + 8 * Math.sign(slope), y + 16 + 10 * Math.max(0, -slope)],
          size: 13,
          anchor,
        };
      }),
    },
  ];
  const controls = (
    <>
      <Slider label={`π of city ${high}`} value={toll} range={sweep} onChange={move}>
        π<sub>{high}</sub>
      </Slider>
      <Reading name="Lower bound" tone="lower-bound">
        {plainNumber(lowest(toll))}
      </Reading>
    </>
  );
  return (
    <Figure wide height={20} controls={controls}>
      <Picture
        problem={problem}
        scene={{ ...oneTreeScene(problem, tree ?? plain, tree?.multipliers), hideCandidates: true }}
      />
      <Plot
        label={`The bound against the multiplier of city ${high}: ${lowest(toll)} at ${toll}.`}
        x={{ name: `π of city ${high}`, range: sweep }}
        y={{ name: 'bound L(π)', range: [floor, optimum + 14] }}
        draw={draw}
        onDrag={(x) => move(Math.round(x))}
      />
    </Figure>
  );
}
