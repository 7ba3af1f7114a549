import { useMemo, useState, type ReactNode } from 'react';
import { NONE } from '#problem/node-log';
import { usePrediction } from '#store/prediction';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Queries } from '#worker/protocol';
import { Pane } from '../controls/pane';
import { Segments } from '../controls/segments';
import { useSize } from '../controls/use-size';
import { amount } from '../notation';
import { BoundsFigure } from './bounds-figure';
import styles from './bounds.module.css';
import { givenBoundOf, naturalScope, nodeChart, runChart, type Scope } from './charts';

const rootAscent = (queries: Queries): ReturnType<Queries['inspect']> =>
  queries.inspect({ visit: 1, at: 'end' });

export function BoundsPane(): ReactNode {
  const snapshot = useRun((state) => state.snapshot);
  const problem = useRun((state) => state.spec.problem);
  const log = useRun((state) => state.log);
  const seek = useRun((state) => state.seek);
  const givenBound = useRun(givenBoundOf);
  const natural = useRun(naturalScope);
  // What is still to come would give the user's answers away.
  const byHand = useRun((state) => state.spec.byHand);
  const ahead = !usePrediction((state) => state.enabled) && !byHand;
  const [chosen, choose] = useState<Scope>();
  const [ref, size] = useSize();

  // The result belongs to no node, so there the root stands in. Often it is the whole run.
  const isResult = snapshot?.step.kind === 'finished' && snapshot.done > 1;
  const scope = chosen ?? (isResult && log.nodes.length === 1 ? 'node' : natural);
  const root = useAnswer(isResult && scope === 'node' ? rootAscent : undefined);
  const shown = isResult && scope === 'node' ? root : snapshot;
  const chart = useMemo(
    () =>
      shown &&
      (scope === 'node'
        ? nodeChart(shown, ahead)
        : runChart(log, shown.done, ahead ? log.visits.length : 0, givenBound)),
    [shown, scope, log, givenBound, ahead],
  );
  const isEarly =
    shown?.node === NONE &&
    shown.position.visit <= 1 &&
    (scope === 'node' || log.visits.length < 2);

  const scopes = { node: isResult ? 'The root' : 'This node', run: 'Whole run' };
  return (
    <Pane
      name="Bounds"
      tools={
        <Segments label="What the chart covers" value={scope} options={scopes} onChange={choose} />
      }
    >
      <div className={styles.stage} ref={ref}>
        {isEarly ? (
          <p className={styles.note}>
            {shown.upperBound < Infinity &&
              `The upper bound is U = ${amount(problem, shown.upperBound)}. `}
            Lower bounds appear here once work on the root begins.
          </p>
        ) : (
          chart &&
          size.width > 0 && (
            <BoundsFigure chart={chart} problem={problem} size={size} onSeek={seek} />
          )
        )}
      </div>
    </Pane>
  );
}
