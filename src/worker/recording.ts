import type { Decision } from '#solver/search/relaxation';
import type { Plan, Search } from '#solver/search/search';
import type { NodeState, Step, Work } from '#solver/search/step';
import { visit, type VisitResult } from '#solver/search/visit';
import type { Incumbent, VisitContext } from '#solver/search/visit-context';
import { abandon } from '#solver/solve';

/** Fine steps are many, so only those of the latest few ordinary steps are kept. */
const FINE_WINDOW = 48;

export interface Frame {
  readonly step: Step;
  readonly state?: NodeState;
  readonly incumbent: Incumbent;
  readonly upperBound: number;
  readonly cutoff: number;
  readonly proved: number;
}

/** The steps of one visit, produced as far as they are asked for. */
export class Recording {
  readonly frames: Frame[] = [];
  /** The steps that have a bound, by their place in `frames`, and the iteration of each. */
  readonly charted: { readonly step: number; readonly iteration: number }[] = [];
  private earlier = 0;
  private readonly fineFrames = new Map<number, Frame[]>();
  private readonly context: VisitContext;
  private readonly work: Work<VisitResult>;
  private state?: NodeState;
  private loading?: Promise<unknown>;
  private failure?: { cause: unknown };
  complete = false;

  /** Fine steps are recorded from the ordinary step `fineFrom` on. */
  constructor(
    private readonly search: Search,
    readonly plan: Plan,
    readonly decisions: readonly Decision[],
    private fineFrom = Infinity,
  ) {
    const { task } = plan;
    const before =
      task.stage === 'expand' ? task.node : task.stage === 'bound' ? task.parent : undefined;
    if (before !== undefined) this.state = search.run.relaxation.show(before);
    this.context = search.contextOf(plan);
    this.context.watching = true;
    this.work = visit(search.run, task, this.context);
  }

  /** Records until the ordinary step `index` exists or the visit ends. */
  *reach(index: number): Work<void> {
    while (!this.complete && this.frames.length <= index) {
      if (this.loading) yield this.loading;
      else {
        this.advance();
        yield;
      }
    }
  }

  /** The index of the first step that passes `test`, or −1. */
  *find(test: (step: Step) => boolean, from = 0): Work<number> {
    for (let index = from; ; index++) {
      yield* this.reach(index);
      if (index >= this.frames.length) return -1;
      if (test(this.frames[index].step)) return index;
    }
  }

  /** Whether it has the fine steps before `index`, or will come to them soon. */
  coversFine(index: number): boolean {
    return (
      index >= this.fineFrom && index <= Math.max(this.fineFrom, this.frames.length) + FINE_WINDOW
    );
  }

  fineBefore(index: number): readonly Frame[] {
    return this.fineFrames.get(index) ?? [];
  }

  /** Frees what the suspended visit holds. Anyone still waiting on it sees it as complete. */
  close(): void {
    this.complete = true;
    abandon(this.work);
  }

  private advance(): void {
    if (this.failure) throw this.failure.cause;
    this.context.fine = this.frames.length >= this.fineFrom;
    try {
      const { done, value } = this.work.next();
      if (done) {
        this.complete = true;
        this.search.commit(this.plan, this.context, value);
      } else if (value instanceof Promise) {
        this.loading = value.then(() => (this.loading = undefined));
      } else if (value) {
        this.record(this.numbered(value));
      }
    } catch (cause) {
      this.failure = { cause };
      throw cause;
    }
  }

  /** A visit may hold several ascents, each numbered from its own start, but it has one chart. */
  private numbered(step: Step): Step {
    const last = this.charted.at(-1)?.iteration;
    const next = (last ?? 0) + 1;
    if (step.bound !== undefined) {
      const { iteration } = step;
      if (iteration !== undefined && last !== undefined && iteration + this.earlier < next)
        this.earlier = Math.max(next, this.context.iterations) - iteration;
      const own = iteration === undefined ? next : iteration + this.earlier;
      this.charted.push({ step: this.frames.length, iteration: own });
    }
    return this.earlier > 0 ? { ...step, earlier: this.earlier } : step;
  }

  private record(step: Step): void {
    const { incumbent, upperBound, cutoff, proved } = this.context;
    const frame = { step, state: step.state ?? this.state, incumbent, upperBound, cutoff, proved };
    const index = this.frames.length;
    if (step.fine) {
      const group = this.fineFrames.get(index);
      if (group) group.push(frame);
      else this.fineFrames.set(index, [frame]);
      return;
    }
    this.state = frame.state;
    this.frames.push(frame);
    if (index - this.fineFrom >= FINE_WINDOW) this.fineFrames.delete(this.fineFrom++);
  }
}
