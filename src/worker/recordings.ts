import { Replay } from '#solver/search/replay';
import type { Search } from '#solver/search/search';
import type { Work } from '#solver/search/step';
import { Recording, type Frame } from './recording';

const KEPT = 12;
/** The first tour and the root are the slowest visits to redo, and are always kept. */
const LAST_PINNED_VISIT = 1;
/** A fine recording starts this many ordinary steps early, so that stepping back finds them ready. */
const FINE_LEAD = 24;
/** A quicker visit is redone when needed. Keeping thousands a second makes the young heap grow to its limit. */
const QUICK_MILLISECONDS = 0.25;

/** The recordings of the visits looked at lately. */
export class Recordings {
  readonly replay: Replay;
  private readonly byVisit = new Map<number, Recording>();
  private detailed?: Recording;

  constructor(private readonly search: Search) {
    this.replay = new Replay(search);
    let last = -Infinity;
    search.onCommit = (plan, result) => {
      const now = performance.now();
      if (plan.node === 0 || now - last >= QUICK_MILLISECONDS) this.replay.remember(plan, result);
      last = now;
    };
  }

  existing(visit: number): Recording | undefined {
    return this.byVisit.get(visit);
  }

  /** `visit` must be in the log, or the one that is due. */
  *of(visit: number): Work<Recording> {
    const recording = this.byVisit.get(visit) ?? (yield* this.create(visit));
    this.byVisit.delete(visit);
    this.byVisit.set(visit, recording);
    if (this.byVisit.size > KEPT) {
      this.drop([...this.byVisit.keys()].find((old) => old > LAST_PINNED_VISIT) ?? visit);
    }
    return recording;
  }

  *fineBefore(visit: number, step: number): Work<readonly Frame[]> {
    let recording = this.detailed;
    if (recording?.plan.visit !== visit || !recording.coversFine(step)) {
      const { plan, decisions } = yield* this.of(visit);
      this.detailed?.close();
      recording = this.detailed = new Recording(
        this.search,
        plan,
        decisions,
        Math.max(0, step - FINE_LEAD),
      );
    }
    yield* recording.reach(step);
    return recording.fineBefore(step);
  }

  drop(visit: number): void {
    this.byVisit.get(visit)?.close();
    this.byVisit.delete(visit);
  }

  close(): void {
    for (const visit of [...this.byVisit.keys()]) this.drop(visit);
    this.detailed?.close();
  }

  private *create(visit: number): Work<Recording> {
    const due = this.search.next();
    const { plan, decisions } =
      due?.visit === visit
        ? {
            plan: due,
            decisions: visit === 0 ? [] : (yield* this.replay.descend(due.node)).decisions,
          }
        : yield* this.replay.planOf(visit);
    // Another request may have made it while the path was being replayed.
    return this.byVisit.get(visit) ?? new Recording(this.search, plan, decisions);
  }
}
