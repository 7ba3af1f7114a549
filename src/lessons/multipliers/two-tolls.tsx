import { useEffect, useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import type * as Lesson from './facts';
import type { Place } from '../shared/solving/landscape';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';
import { ContourMap } from '../shared/figures/multipliers/contour-map';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';

const solver = calculationsOf<typeof Lesson>('multipliers');

export function TwoTolls({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { problem, plain, cities, across, up, optimum } = facts;
  const [place, setPlace] = useState<Place>([0, 0]);
  const tree = solver.useResult('treeAt', place);
  const { bound, excess } = tree ?? plain;
  const isTour = excess.every((value) => value === 0);
  const report = useReport();
  useEffect(() => {
    if (isTour)
      report({
        right: true,
        why: `The lightest 1-tree is a tour, and the bound is its cost, ${optimum}. It is proved optimal with no branching at all.`,
      });
    else
      report(
        bound === optimum
          ? {
              why: 'You are on the rim, where the tour ties with other 1-trees. Go one step further in.',
            }
          : undefined,
      );
  }, [isTour, bound, optimum, report]);
  const controls = (
    <>
      {[across, up].map((extent, axis) => (
        <Slider
          key={axis}
          label={`π of city ${cities[axis] + 1}`}
          value={place[axis]}
          range={extent}
          step={0.5}
          onChange={(toll) => setPlace(axis === 0 ? [toll, place[1]] : [place[0], toll])}
        >
          π<sub>{cities[axis] + 1}</sub>
        </Slider>
      ))}
      <Reading name="Lower bound" tone="lower-bound">
        {bound}
      </Reading>
    </>
  );
  return (
    <Figure wide controls={controls}>
      <Picture
        problem={problem}
        scene={{ ...oneTreeScene(problem, tree ?? plain, tree?.multipliers), hideCandidates: true }}
      />
      <ContourMap
        map={facts}
        path={[place]}
        onDrag={(x, y) => setPlace([Math.round(2 * x) / 2, Math.round(2 * y) / 2])}
      />
    </Figure>
  );
}
