import { NONE } from '#problem/node-log';
import type { Search } from '#solver/search/search';
import type { Step, Work } from '#solver/search/step';
import type { Detail, Landmark, Position, Target } from './protocol';
import type { Recording } from './recording';
import type { Recordings } from './recordings';
import { isTurn } from '#solver/by-hand/description';

const LANDMARKS = {
  start: () => true,
  solution: (step: Step) => step.bound !== undefined,
  'before-filtering': (step: Step) => step.filters === true,
  tour: (step: Step) => step.kind === 'tour-found',
};

/** Finds positions in a run, carrying the search on as far as that takes. */
export class Navigator {
  constructor(
    private readonly search: Search,
    private readonly recordings: Recordings,
  ) {}

  isResult(visit: number): boolean {
    return visit >= this.search.log.visits.length && !this.search.next();
  }

  *locate(target: Target): Work<Position> {
    if ('turn' in target) return yield* this.turn(target.from, target.turn);
    if ('node' in target) return yield* this.locate(yield* this.inNode(target.node, target.at));
    const { visits } = this.search.log;
    if (visits.length < target.visit) yield* this.advance(() => visits.length >= target.visit);
    const visit = Math.max(0, Math.min(target.visit, visits.length));
    if (this.isResult(visit)) return { visit, step: 0 };
    const recording = yield* this.recordings.of(visit);
    if ('at' in target) return { visit, step: yield* stepAt(recording, target.at) };
    yield* recording.reach(target.step);
    const step = Math.max(0, Math.min(target.step, recording.frames.length - 1));
    if (target.fine === undefined) return { visit, step };
    const fine = yield* this.recordings.fineBefore(visit, step);
    return target.fine < fine.length ? { visit, step, fine: target.fine } : { visit, step };
  }

  /** Carries the search on until `reached` or its end, finishing first a visit that is being watched. */
  *advance(reached: () => boolean): Work<void> {
    for (;;) {
      const watched = this.recordings.existing(this.search.log.visits.length);
      if (!watched || watched.complete) break;
      yield* watched.reach(Infinity);
      if (reached()) return;
    }
    yield* this.search.race(reached);
  }

  /** Nothing at the result. */
  *after(from: Position, detail: Detail): Work<Position | undefined> {
    const { visit, step, fine } = from;
    if (this.isResult(visit)) return undefined;
    if (fine !== undefined && detail !== 'node') {
      return yield* this.locate(
        detail === 'edge' ? { visit, step, fine: fine + 1 } : { visit, step },
      );
    }
    const recording = yield* this.recordings.of(visit);
    yield* recording.reach(step + 1);
    const isLast = step + 1 >= recording.frames.length;
    if (detail === 'node') {
      return yield* this.locate({
        visit: isLast && fine === undefined ? visit + 1 : visit,
        at: 'end',
      });
    }
    const next = isLast ? { visit: visit + 1, step: 0 } : { visit, step: step + 1 };
    return yield* this.locate(detail === 'edge' ? { ...next, fine: 0 } : next);
  }

  /** Nothing at the start. */
  *before({ visit, step, fine }: Position, detail: Detail): Work<Position | undefined> {
    if (detail === 'edge' && !this.isResult(visit)) {
      const earlier = (fine ?? (yield* this.recordings.fineBefore(visit, step)).length) - 1;
      if (earlier >= 0) return { visit, step, fine: earlier };
    }
    if (step > 0 && detail !== 'node') return { visit, step: step - 1 };
    if (visit > 0) return yield* this.locate({ visit: visit - 1, at: 'end' });
    return step > 0 ? { visit, step: 0 } : undefined;
  }

  *tourLaterInVisit({ visit, step, fine }: Position): Work<Position | undefined> {
    if (this.isResult(visit)) return undefined;
    const recording = yield* this.recordings.of(visit);
    const found = yield* recording.find(LANDMARKS.tour, fine === undefined ? step + 1 : step);
    return found < 0 ? undefined : { visit, step: found };
  }

  private *turn(from: Position, side: 'after' | 'before'): Work<Position> {
    for (let position = yield* this.locate(from); ;) {
      const next = yield* this[side](position, 'iteration');
      if (!next || this.isResult(next.visit)) return next ?? position;
      const { step } = (yield* this.recordings.of(next.visit)).frames[next.step];
      if (isTurn(step)) return next;
      position = next;
    }
  }

  private *inNode(node: number, at: Landmark): Work<Target> {
    const { log } = this.search;
    if (log.visits.length === 0) yield* this.locate({ visit: 0, at: 'end' });
    const known = Math.max(0, Math.min(node, log.nodes.length - 1));
    const first = log.firstVisit(known);
    if (first === NONE) {
      const due = this.search.next();
      return due?.node === known
        ? { visit: due.visit, at }
        : { visit: log.nodes.columns.createdAt[known], at: 'end' };
    }
    // Under version 2, reduction and branching are in the node's second visit.
    const last = log.lastVisit(known);
    if (at !== 'before-filtering' || first === last)
      return { visit: at === 'end' ? last : first, at };
    const filtersAt = yield* (yield* this.recordings.of(first)).find(LANDMARKS['before-filtering']);
    return { visit: filtersAt >= 0 ? first : last, at };
  }
}

function* stepAt(recording: Recording, at: Landmark): Work<number> {
  if (typeof at === 'string' && at !== 'end') {
    const found = yield* recording.find(LANDMARKS[at]);
    if (found >= 0) return at === 'before-filtering' ? found - 1 : found;
  }
  yield* recording.reach(Infinity);
  const share = typeof at === 'number' ? Math.max(0, Math.min(1, at)) : 1;
  return Math.round(share * (recording.frames.length - 1));
}
