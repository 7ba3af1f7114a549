import { BRANCHED, INFEASIBLE, PRUNED } from '#problem/node-log';
import type { Prepared } from '#solver/prepare';
import { Search } from '#solver/search/search';
import type { Step, Work } from '#solver/search/step';
import { Navigator } from './navigator';
import type { Detail, Milestone, Position, Progress, RunInfo, Snapshot, Target } from './protocol';
import { Recordings } from './recordings';
import { briefly } from '#library/slices';
import { overallSnapshot, snapshotAt, snapshotOf } from './snapshot';

/** Milliseconds spent past the step on show, so that charts and the timeline know their extent. */
const LOOK_AHEAD = { inVisit: 4, inSmallVisit: 250, onOpening: 120 };
/** Up to this size a visit is recorded whole, so that its table is the same on a slow machine. */
const MOST_CITIES_IN_SMALL_VISIT = 15;

/** A race is shown this often: drawing takes from the same processors as solving. */
const PICTURE_MILLISECONDS = 100;

/** A larger run is warm by its first picture. A command waits for the piece of work under way, so a long one is the last. */
const WARMING = { milliseconds: 600, mostCities: 200, longestPiece: 50 };

/** One open run: its search, and the step that the user is looking at. */
export class Session {
  readonly search: Search;
  readonly info: RunInfo;
  readonly recordings: Recordings;
  private readonly navigator: Navigator;
  private position: Position = { visit: 0, step: 0 };
  /** Set by a race, which leaves the position behind until it pauses. */
  private outrun = false;
  private raced = 0;
  private warmed = 0;

  constructor({ run, settings, reason }: Prepared) {
    this.search = new Search(run);
    this.info = { settings, reason, directed: run.relaxation.directed };
    this.recordings = new Recordings(this.search);
    this.navigator = new Navigator(this.search, this.recordings);
  }

  get progress(): Progress {
    const { incumbent, lowerBound } = this.search.standing();
    const summary = this.search.next() ? undefined : this.search.summary();
    return { lowerBound, bestCost: incumbent.cost, seconds: this.raced / 1000, summary };
  }

  *open(target: Target): Work<Snapshot> {
    const position = yield* this.navigator.locate(target);
    const { settings, relaxation } = this.search.run;
    // By hand, what is still to come is the user's to find.
    if (settings.timeLimit === null && !relaxation.byHand) {
      yield* briefly(
        this.navigator.advance(() => false),
        LOOK_AHEAD.onOpening,
      );
    }
    return yield* this.moveTo(position);
  }

  *seek(target: Target): Work<Snapshot> {
    return yield* this.moveTo(yield* this.navigator.locate(target));
  }

  *step(count: number, detail: Detail): Work<Snapshot> {
    let position = yield* this.caughtUp();
    for (let left = Math.abs(count); left > 0; left--) {
      const next = yield* this.navigator[count > 0 ? 'after' : 'before'](position, detail);
      if (!next) break;
      position = next;
    }
    return yield* this.moveTo(position);
  }

  /** Stays on `shown` unless the search has left its visit. Then there is no new picture to draw. */
  *pause(shown?: Position): Work<Snapshot | undefined> {
    if (!this.outrun) return undefined;
    const live = this.liveFrame()?.position;
    if (!live || live.visit !== shown?.visit) return yield* this.step(0, 'iteration');
    this.position = shown;
    this.outrun = false;
    return undefined;
  }

  get needsWarming(): boolean {
    const { problem, relaxation } = this.search.run;
    const isSuited = problem.size <= WARMING.mostCities && !relaxation.byHand;
    return isSuited && this.warmed < WARMING.milliseconds && this.search.next() !== undefined;
  }

  /**
   * Runs the start of the same search, and throws it away. So the code that the run will need, and
   * no other, is fetched and compiled, and nothing that the user sees is changed.
   */
  *warm(): Work<void> {
    let last = performance.now();
    for (const signal of new Search(this.search.run).race()) {
      const piece = performance.now() - last;
      this.warmed += piece;
      if (this.warmed >= WARMING.milliseconds || piece > WARMING.longestPiece) break;
      yield signal;
      last = performance.now();
    }
    this.warmed = Infinity;
  }

  /** Runs to the next `until`, and hands `show` a picture of the work now and then. */
  *race(until: Milestone, show: (snapshot: Snapshot) => void): Work<Snapshot> {
    const { log } = this.search;
    const from = yield* this.caughtUp();
    // A tour can be found anywhere in a visit, so the rest of this one is looked through first.
    const tour = until === 'tour' ? yield* this.navigator.tourLaterInVisit(from) : undefined;
    if (tour) return yield* this.moveTo(tour);
    let visit = until === 'tour' ? from.visit + 1 : (yield* this.snapshot(from)).done;
    const reached = (): boolean => {
      while (visit < log.visits.length && !this.passes(visit, until)) visit++;
      return visit < log.visits.length;
    };
    if (!reached()) {
      this.outrun = true;
      yield* this.timed(this.navigator.advance(reached), show);
    }
    return yield* this.seek({
      visit: reached() ? visit : Infinity,
      at: until === 'tour' ? 'tour' : 'end',
    });
  }

  *inspect(target: Target): Work<Snapshot> {
    return yield* this.snapshot(yield* this.navigator.locate(target));
  }

  *following(detail: Detail, count: number, from?: Position): Work<Snapshot[]> {
    const snapshots = from ? [] : [yield* this.inspect({ visit: 0, step: 0 })];
    for (
      let position: Position | undefined = from ?? snapshots[0].position;
      snapshots.length < count;
    ) {
      position = yield* this.navigator.after(position, detail);
      if (!position) break;
      snapshots.push(yield* this.snapshot(position));
    }
    return snapshots;
  }

  *outline(count: number): Work<Snapshot[]> {
    const snapshots = [yield* this.inspect({ visit: 0, step: 0 })];
    while (snapshots.length < count) {
      const from = snapshots[snapshots.length - 1].position;
      const end = yield* this.navigator.after(from, 'node');
      if (!end) break;
      const tour = yield* this.navigator.tourLaterInVisit(
        end.visit === from.visit ? from : { visit: end.visit, step: 0 },
      );
      snapshots.push(yield* this.snapshot(tour ?? end));
    }
    return snapshots;
  }

  *steps(visit: number, from: number, to: number): Work<Step[]> {
    if (this.navigator.isResult(visit)) return [];
    const recording = yield* this.recordings.of(visit);
    yield* recording.reach(to - 1);
    const edgeStates = new Uint8Array();
    return recording.frames
      .slice(from, to)
      .map(({ step }) => ({ ...step, state: step.state && { ...step.state, edgeStates } }));
  }

  private passes(visit: number, milestone: Milestone): boolean {
    const { log } = this.search;
    const { outcome, bestCost } = log.visits.columns;
    switch (milestone) {
      case 'end':
        return false;
      case 'tour':
        return bestCost[visit] < log.bestCostBefore(visit);
      case 'prune':
        return outcome[visit] === PRUNED || outcome[visit] === INFEASIBLE;
      case 'branching':
        return outcome[visit] === BRANCHED;
    }
  }

  /** Holds `work` to the time limit, and takes the pictures. */
  private *timed(work: Work<void>, show: (snapshot: Snapshot) => void): Work<void> {
    const limit = 1000 * (this.search.run.settings.timeLimit ?? Infinity);
    let last = performance.now();
    let pictureDue = last + PICTURE_MILLISECONDS;
    for (const signal of work) {
      const now = performance.now();
      this.raced += now - last;
      last = now;
      if (this.raced >= limit) {
        this.search.stop('time');
        this.recordings.drop(this.search.log.visits.length);
        return;
      }
      yield signal;
      if (now < pictureDue) continue;
      show(this.liveFrame() ?? overallSnapshot(this.search, 'searching'));
      pictureDue = now + PICTURE_MILLISECONDS;
    }
  }

  /** The newest step of the visit under way, if that visit is being recorded. */
  private liveFrame(): Snapshot | undefined {
    const visit = this.search.log.visits.length;
    const recording = this.recordings.existing(visit);
    const frame = recording?.frames.at(-1);
    return (
      recording &&
      frame &&
      snapshotOf(this.search, recording, { visit, step: recording.frames.length - 1 }, frame)
    );
  }

  private *latest(): Work<Position> {
    return (
      this.liveFrame()?.position ??
      (yield* this.navigator.locate({ visit: this.search.log.visits.length - 1, at: 'end' }))
    );
  }

  private *caughtUp(): Work<Position> {
    return this.outrun ? yield* this.latest() : this.position;
  }

  private *moveTo(position: Position): Work<Snapshot> {
    if (!this.navigator.isResult(position.visit)) {
      const recording = yield* this.recordings.of(position.visit);
      const isSmall = this.search.run.problem.size <= MOST_CITIES_IN_SMALL_VISIT;
      yield* briefly(recording.reach(Infinity), LOOK_AHEAD[isSmall ? 'inSmallVisit' : 'inVisit']);
    }
    const snapshot = yield* this.snapshot(position);
    this.position = position;
    this.outrun = false;
    return snapshot;
  }

  private *snapshot(position: Position): Work<Snapshot> {
    if (this.navigator.isResult(position.visit)) return overallSnapshot(this.search, 'finished');
    return yield* snapshotAt(this.search, this.recordings, position);
  }
}
