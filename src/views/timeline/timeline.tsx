import { Slider } from 'radix-ui';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { NONE, type NodeLog } from '#problem/node-log';
import { inspectorOf } from '#store/inspector';
import { useRun, useRunStore } from '#store/run-context';
import type { Snapshot, Target } from '#worker/protocol';
import { amount, nodeName } from '../notation';
import { timeAxis, type TimeAxis } from './time-axis';
import styles from './timeline.module.css';

const RESOLUTION = 10_000;
/** A drag that comes this near to a tour's mark goes to that tour. */
const SNAP = 0.006;
const MOST_TICKS = 60;

/** The scrubber: the whole run as far as it is known, with a mark for each better tour. */
export function Timeline(): ReactNode {
  const run = useRunStore();
  const snapshot = useRun((state) => state.snapshot);
  const log = useRun((state) => state.log);
  const problem = useRun((state) => state.spec.problem);
  const logged = log.visits.length;
  const hasEnded = useRun((state) => state.progress?.summary !== undefined);
  const stepsUnderWay = useStepsUnderWay(log, snapshot);
  // The axis is held during a drag, or it would stretch under the pointer.
  const [drag, setDrag] = useState<{ axis: TimeAxis; share: number; log: NodeLog }>();
  const held = drag?.log === log ? drag : undefined;
  const axis = held?.axis ?? timeAxis({ log, hasEnded, stepsUnderWay });
  const share = held?.share ?? (snapshot ? axis.placeOf(snapshot.position, snapshot.stepCount) : 0);
  const tours = log.improvements.map((visit) => ({ visit, share: axis.shareOf(visit + 0.9) }));
  const seeking = useRef<{ log: NodeLog; next?: Target }>(undefined);

  /** One seek at a time: a new one would cancel the last, and a drag would show nothing until it stopped. */
  function seek(target: Target): void {
    // A seek in an earlier run may never be answered.
    if (seeking.current?.log === log) return void (seeking.current.next = target);
    const own: typeof seeking.current = (seeking.current = { log });
    inspectorOf(run).getState().release();
    void run
      .getState()
      .seek(target)
      .then(() => {
        if (seeking.current !== own) return;
        seeking.current = undefined;
        if (own.next && run.getState().log === log) seek(own.next);
      });
  }

  function scrub(to: number): void {
    setDrag({ axis, share: to, log });
    const tour = tours.find((mark) => Math.abs(mark.share - to) < SNAP);
    seek(tour && to < 1 ? { visit: tour.visit, at: 'tour' } : axis.targetAt(to));
  }

  function press(event: KeyboardEvent): void {
    const { step } = run.getState();
    const leap = (by: number) => () => seek(axis.targetAt(share + by));
    const action = {
      ArrowRight: () => step(1),
      ArrowUp: leap(0.05),
      ArrowLeft: () => step(-1),
      ArrowDown: leap(-0.05),
      // As everywhere, since these are the keys of a lecturer's remote.
      PageDown: () => step(1),
      PageUp: () => step(-1),

      Home: leap(-1),
      End: leap(1),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    void action();
  }

  const percent = (part: number): string => `${100 * part}%`;
  const ticks = Array.from(
    { length: logged <= MOST_TICKS ? logged : 3 },
    (_, visit) => visit,
  ).slice(1);
  return (
    <div className={styles.timeline}>
      <Slider.Root
        className={styles.slider}
        max={RESOLUTION}
        value={[Math.round(share * RESOLUTION)]}
        disabled={!snapshot}
        onValueChange={([value]) => scrub(value / RESOLUTION)}
        onLostPointerCapture={() => setDrag(undefined)}
        onKeyDown={press}
      >
        <Slider.Track className={styles.track}>
          <Slider.Range className={styles.range} />
          {ticks.map((visit) => (
            <span
              key={visit}
              className={styles.tick}
              style={{ left: percent(axis.shareOf(visit)) }}
            />
          ))}
        </Slider.Track>
        {tours.map(({ visit, share }) => (
          <span
            key={visit}
            className={styles.tour}
            style={{ left: percent(share) }}
            data-later={
              !snapshot || snapshot.bestCost > log.visits.columns.bestCost[visit] || undefined
            }
            title={`Tour of cost ${amount(problem, log.visits.columns.bestCost[visit])}`}
          />
        ))}
        <Slider.Thumb
          className={styles.thumb}
          aria-label="Timeline"
          aria-valuetext={snapshot && placeName(snapshot)}
        />
      </Slider.Root>
      {!hasEnded && <span className={styles.unknown} title="The run goes on" />}
    </div>
  );
}

/** The most steps seen so far of the visit that is not in the log yet. */
function useStepsUnderWay(log: NodeLog, snapshot: Snapshot | undefined): number {
  const [seen, setSeen] = useState({ log, visit: NONE, steps: 0 });
  const visit = log.visits.length;
  const steps = seen.log === log && seen.visit === visit ? seen.steps : 0;
  if (snapshot?.position.visit !== visit || snapshot.stepCount <= steps) return steps;
  setSeen({ log, visit, steps: snapshot.stepCount });
  return snapshot.stepCount;
}

function placeName({ node, position, step }: Snapshot): string {
  if (step.kind === 'finished') return 'The result';
  if (step.kind === 'searching') return 'Searching';
  return `${node === NONE ? 'Before the root' : nodeName(node)}, step ${position.step + 1}`;
}
