import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { RunSpec } from '#solver/prepare';
import { nextTurn } from '#store/by-hand';
import { RunContext, useRun } from '#store/run-context';
import { createRunStore } from '#store/run-store';
import { YourMove } from '#views/by-hand/your-move';
import { Button } from '#views/controls/button';
import { layOutInOrder } from '#views/graph/layout';
import { useDepiction } from '#views/presenting/use-depiction';
import { Costs } from './costs';
import { HandFigure } from './hand-figure';
import styles from './kit.module.css';
import { Done, remarkIn } from './remarks';
import { RUN_VIEWS } from './run-views';
import { useReport } from './task';

interface WholeSearchProps {
  /** A run by hand. */
  readonly run: RunSpec;
  /** Its `Done`. */
  readonly children?: ReactNode;
}

/** A problem worked by hand to the end of its proof, with every move that the workbench allows. */
export function WholeSearch({ run, children }: WholeSearchProps): ReactNode {
  const [store] = useState(() => createRunStore(run));
  const [begun, setBegun] = useState(false);
  useEffect(() => store.getState().close, [store]);
  // The form takes the keys, so it waits until it is wanted.
  const begin = (): void => {
    setBegun(true);
    layOutInOrder(run.problem);
    void store.getState().load(run, nextTurn({ visit: 0, step: 0 }));
  };
  const button = (
    <Button look="primary" onClick={begin}>
      Begin
    </Button>
  );
  return begun ? (
    <RunContext value={store}>
      <Working done={remarkIn(children, Done)} />
    </RunContext>
  ) : (
    <Costs problem={run.problem} controls={button} />
  );
}

function Working({ done }: { done: ReactNode }): ReactNode {
  const current = useDepiction();
  const [depiction, setDepiction] = useState(current);
  if (current && current !== depiction) setDepiction(current);
  const kind = useRun((state) => state.snapshot?.step.kind);
  const playing = useRun((state) => state.playback === 'playing');
  const failure = useRun((state) => state.failure);
  const helped = useRef(false);
  const report = useReport();
  const arrive = useEffectEvent(() => {
    if (kind === 'started') helped.current = false;
    if (playing) helped.current = true;
    if (kind !== 'finished') report(undefined);
    else if (helped.current)
      report({ why: 'The solver helped. Start again, to do it all yourself.' });
    else report({ right: true, why: done });
  });
  useEffect(() => arrive(), [kind, playing]);
  if (failure) return <p role="alert">{failure}</p>;
  return (
    depiction && (
      <HandFigure
        problem={depiction.moment.problem}
        graph={depiction.graph}
        matrix={depiction.matrix}
        show="matrix graph"
      >
        <div className={styles.working}>
          <YourMove alone />
          <RUN_VIEWS.tree depiction={depiction} />
        </div>
      </HandFigure>
    )
  );
}
