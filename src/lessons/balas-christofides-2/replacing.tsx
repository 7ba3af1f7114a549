import type { ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { otherCities } from '#views/relaxations/assignment/terms';
import type * as Lesson from './facts';
import { Reading } from '../shared/kit/figure';
import { Numbers } from '../shared/kit/numbers';
import { ArcPictures } from '../shared/kit/arc-pictures';
import { useSetPicking } from '../shared/kit/use-set-picking';
import { dualScenes, showingTour } from '../shared/figures/arcs/scenes';
import { Slider } from '../shared/kit/slider';
import { useAnswer } from '../shared/kit/use-answer';
import { Ledger } from '../shared/figures/arcs/ledger';

const solver = calculationsOf<typeof Lesson>('balas-christofides-2');

export function Trade({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { problem, replacing, tourCost } = facts;
  const { answer, ruling, submit } = useAnswer(0, (amount) =>
    solver.call('traded', replacing, amount),
  );
  const state = ruling?.state ?? facts.untraded;
  const controls = (
    <>
      <Slider
        label="δ"
        value={answer}
        range={[0, replacing.slack.multiplier + 2]}
        onChange={submit}
      />
      <Reading name="H costs" tone="upper-bound">
        {tourCost}
      </Reading>
    </>
  );
  return <Ledger problem={problem} state={state} controls={controls} />;
}

/** The reader picks the second of the two tight sets. */
export function PickTightSet({
  facts: { problem, replacing },
}: {
  facts: Lesson.Facts;
}): ReactNode {
  const { cities, toggle, buttons } = useSetPicking('judgeTight', replacing);
  const { state, marks } = showingTour(replacing.state);
  const columns = otherCities(problem.size, cities);
  const legend = { ...marks.graph?.legend, 'focus-city': 'your set', evidence: 'leaves your set' };
  const scenes = dualScenes(problem, state, {
    ...marks,
    graph: { ...marks.graph, focusCities: cities, legend },
    matrix: { blocks: [{ rows: cities, columns, role: 'evidence' }], legend },
  });
  return <ArcPictures problem={problem} {...scenes} onCity={toggle} controls={buttons} />;
}

export function BeforeTrade({ problem, before, falling }: Lesson.Replacement): ReactNode {
  return <Ledger problem={problem} state={before} falling={falling} />;
}

/** It takes the solver a while, so the lesson does not wait for it. */
export function Rarity(): ReactNode {
  const sample = solver.useResult('rarity');
  if (!sample) return <p>The solver is counting how often that happens…</p>;
  const { count, size, branched, traded, br9 } = sample;
  return (
    <Numbers
      caption={`Of ${count} random one-way problems of ${size} cities, solved just now`}
      rows={[
        ['The method had to branch in', branched],
        ['Procedures 4 to 6 made a trade in', traded],
        ['BR9 was used in', br9],
      ]}
    />
  );
}
