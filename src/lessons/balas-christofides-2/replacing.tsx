import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { Segments } from '#views/controls/segments';
import type * as Lesson from './facts';
import { Reading } from '../shared/kit/figure';
import { RunFigure } from '../shared/kit/run-figure';
import { Slider } from '../shared/kit/slider';
import { useAnswer } from '../shared/kit/use-answer';
import { Ledger } from '../shared/figures/arcs/ledger';

const solver = calculationsOf<typeof Lesson>('balas-christofides-2');
const PROCEDURES = { procedure5: 'Procedure 5', procedure6: 'Procedure 6' };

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

export function OtherReplacements({ facts }: { facts: Lesson.Facts }): ReactNode {
  const [procedure, setProcedure] = useState<keyof typeof PROCEDURES>('procedure5');
  return (
    <RunFigure
      {...facts[procedure]}
      show="graph aside"
      height={19}
      sentenceOnly
      scene={{ bestTour: undefined }}
    >
      <Segments label="Procedure" value={procedure} options={PROCEDURES} onChange={setProcedure} />
    </RunFigure>
  );
}
