import { RotateCcw, StepBack, StepForward } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { RunSpec } from '#solver/prepare';
import { RunContext, useRun, useRunStore } from '#store/run-context';
import { createRunStore, FIRST_SOLUTION } from '#store/run-store';
import { Button, IconButton } from '#views/controls/button';
import { Statement } from '#views/explanation/statement';
import { trailOf } from '#views/explanation/trail';
import type { Moment } from '#views/presenting/presenter';
import { useDepiction } from '#views/presenting/use-depiction';
import type { GraphScene } from '#views/scene';
import { PlayButton } from '#views/transport/transport';
import type { Detail, Position, Target } from '#worker/protocol';
import { Figure } from './figure';
import styles from './kit.module.css';
import { Done, remarkIn } from './remarks';
import { RUN_VIEWS, type RunView } from './run-views';
import { useReport } from './task';

interface RunFigureProps {
  /** A new one starts the figure afresh. */
  readonly run: RunSpec;
  /** Some of `graph matrix tree bounds figure`. */
  readonly show?: string;
  readonly from?: Target;
  /** The last step that it goes to. The result, if left out. */
  readonly to?: Position;
  readonly detail?: Detail;
  /** Steps a second. */
  readonly speed?: number;
  /** Laid over each step's scene, to leave out what the reader has not met yet. */
  readonly scene?: Partial<GraphScene>;
  /** Leaves out each step's formula, for the same reason. */
  readonly sentenceOnly?: boolean;
  /** The lesson's own sentence for a step, where it has one. */
  readonly caption?: (moment: Moment) => string | undefined;
  readonly height?: number;
  /** Its `Done`, and further controls, which are inside the run's context. */
  readonly children?: ReactNode;
}

/** A stretch of a real run, in the workbench's own views. */
export function RunFigure(props: RunFigureProps): ReactNode {
  const { run, from = FIRST_SOLUTION, detail = 'iteration', speed = 1 } = props;
  const [store] = useState(() => createRunStore(run));
  const start = JSON.stringify(from);
  useEffect(() => {
    store.setState({ detail, speed });
    void store.getState().load(run, JSON.parse(start));
  }, [store, run, start, detail, speed]);
  useEffect(() => store.getState().close, [store]);
  return (
    <RunContext value={store}>
      <Stretch {...props} from={from} />
    </RunContext>
  );
}

/** Fine steps come before the ordinary step that they lead up to. */
function compare(one: Position, other: Position): number {
  const fine = ({ fine = Number.MAX_SAFE_INTEGER }: Position): number => fine;
  return one.visit - other.visit || one.step - other.step || fine(one) - fine(other);
}

function Stretch({
  show = 'graph',
  from,
  to,
  scene,
  sentenceOnly,
  caption,
  height,
  children,
}: RunFigureProps & { from: Target }): ReactNode {
  const store = useRunStore();
  const { step, seek, pause, recover } = store.getState();
  const depiction = useDepiction();
  const snapshot = useRun((state) => state.snapshot);
  const moved = useRun((state) => state.moved);
  const failure = useRun((state) => state.failure);
  const [first, setFirst] = useState<Position>();
  if (snapshot && !moved && first !== snapshot.position) setFirst(snapshot.position);

  const past = snapshot && to ? compare(snapshot.position, to) : -1;
  const atEnd = past >= 0 || snapshot?.step.kind === 'finished';
  const atStart = !snapshot || !first || compare(snapshot.position, first) <= 0;
  const report = useReport();
  const done = remarkIn(children, Done);
  const arrive = useEffectEvent(() => {
    if (to && past > 0) void seek(to);
    else if (store.getState().playback === 'playing') pause();
    if (done) report({ right: true, why: done });
  });
  useEffect(() => void (atEnd && arrive()), [atEnd, past]);

  const names = show.split(' ');
  const views = names.filter((name): name is RunView => name in RUN_VIEWS);
  const controls = (
    <>
      <div className={styles.stepper}>
        <IconButton
          icon={RotateCcw}
          label="Restart"
          aria-disabled={atStart}
          onClick={() => seek(from)}
        />
        <IconButton
          icon={StepBack}
          label="Step back"
          aria-disabled={atStart}
          onClick={() => atStart || step(-1)}
        />
        <Button
          look="primary"
          icon={StepForward}
          aria-disabled={atEnd}
          onClick={() => atEnd || step(1)}
        >
          Step forward
        </Button>
        <PlayButton look="quiet" disabled={atEnd} />
      </div>
      {children}
      <span className={styles.trail}>{depiction && trailOf(depiction)}</span>
      <div className={styles.words}>
        <div aria-live="polite">
          {depiction && (
            <Statement
              explanation={{
                ...depiction.explanation,
                sentence: caption?.(depiction.moment) ?? depiction.explanation.sentence,
                ...(sentenceOnly && { formula: undefined }),
              }}
            />
          )}
        </div>
        {failure && (
          <p role="alert">
            {failure}{' '}
            <Button small onClick={recover}>
              Try again
            </Button>
          </p>
        )}
      </div>
    </>
  );
  return (
    <Figure wide={views.length > 1} height={height} controls={controls}>
      {views.map((name) => {
        const View = RUN_VIEWS[name];
        return <div key={name}>{depiction && <View depiction={depiction} scene={scene} />}</div>;
      })}
    </Figure>
  );
}
