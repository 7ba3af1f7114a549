/**
 * A subproblem's cost matrix, in which a forbidden arc costs `Infinity`. Forcing an arc forbids the
 * rest of its row and column, so whatever is proved from this matrix holds with forced arcs too.
 * It moves from node to node by undoing and redoing only the decisions in which they differ.
 */
import { FORBIDDEN, FORCED, type EdgeId, type EdgeStates } from '../../problem/edges';
import type { Problem } from '../../problem/problem';
import type { Constraints } from '../search/subproblem';
import { Hungarian, UNASSIGNED } from './hungarian';

export interface Link extends Constraints {
  readonly parent: Link | undefined;
  readonly depth: number;
}

export function linked(parent: Link | undefined, { forced, forbidden }: Constraints): Link {
  return { parent, depth: parent ? parent.depth + 1 : 0, forced, forbidden };
}

export class Tableau {
  readonly size: number;
  readonly costs: Float64Array;
  readonly hungarian: Hungarian;
  arcsLeft = 0;
  private readonly forcedNext: Int32Array;
  private readonly forcedPrevious: Int32Array;
  /** The changes to undo: a forbidden arc, or the bitwise complement of a forced arc's tail. */
  private readonly trail: Int32Array;
  private trailLength = 0;
  private readonly applied: Link[] = [];
  private readonly trailBefore: number[] = [];
  private states?: EdgeStates;

  constructor(readonly problem: Problem) {
    const { size, costs } = problem;
    this.size = size;
    this.costs = costs.slice();
    this.hungarian = new Hungarian(size, this.costs);
    this.forcedNext = new Int32Array(size).fill(UNASSIGNED);
    this.forcedPrevious = new Int32Array(size).fill(UNASSIGNED);
    this.trail = new Int32Array(size * size + size);
    for (let arc = 0; arc < costs.length; arc++) if (costs[arc] < Infinity) this.arcsLeft++;
  }

  moveTo(target: Link): void {
    const { applied, trailBefore } = this;
    const missing: Link[] = [];
    let shared: Link | undefined = target;
    for (; shared && applied[shared.depth] !== shared; shared = shared.parent) missing.push(shared);
    const kept = shared ? shared.depth + 1 : 0;
    if (kept < applied.length) {
      this.undoTo(trailBefore[kept]);
      applied.length = trailBefore.length = kept;
    }
    for (let link = missing.pop(); link; link = missing.pop()) {
      const { forced, forbidden } = link;
      applied.push(link);
      trailBefore.push(this.trailLength);
      for (let index = 0; index < forbidden.length; index++) this.forbid(forbidden[index]);
      for (let index = 0; index < forced.length; index++) this.force(forced[index]);
    }
    this.states = undefined;
  }

  /** Whether the arc out of `city` is forced. */
  isForced(city: number): boolean {
    return this.forcedNext[city] !== UNASSIGNED;
  }

  /** For steps, which share it until the tableau moves. */
  edgeStates(): EdgeStates {
    if (this.states) return this.states;
    const { size, costs } = this;
    const states = new Uint8Array(size * size);
    this.forcedNext.forEach((to, from) => {
      if (to !== UNASSIGNED) states[from * size + to] = FORCED;
    });
    for (let arc = 0; arc < states.length; arc++)
      if (costs[arc] === Infinity) states[arc] = FORBIDDEN;
    return (this.states = states);
  }

  private forbid(arc: EdgeId): void {
    if (this.costs[arc] === Infinity) return;
    this.costs[arc] = Infinity;
    this.trail[this.trailLength++] = arc;
    this.arcsLeft--;
  }

  /** Forcing a forbidden arc empties its row, which the Hungarian method reports as infeasible. */
  private force(arc: EdgeId): void {
    const { size, forcedNext, forcedPrevious } = this;
    const to = arc % size;
    const from = (arc - to) / size;
    if (forcedNext[from] === to) return;
    for (let city = 0; city < size; city++) if (city !== to) this.forbid(from * size + city);
    if (this.costs[arc] === Infinity) return;
    for (let city = 0; city < size; city++) if (city !== from) this.forbid(city * size + to);

    let [first, last, cities] = [from, to, 2];
    for (; forcedPrevious[first] !== UNASSIGNED; cities++) first = forcedPrevious[first];
    for (; forcedNext[last] !== UNASSIGNED; cities++) last = forcedNext[last];
    // A forced path may not close before it holds every city.
    if (cities < size) this.forbid(last * size + first);
    forcedNext[from] = to;
    forcedPrevious[to] = from;
    this.trail[this.trailLength++] = ~from;
  }

  private undoTo(length: number): void {
    const { trail, costs } = this;
    const original = this.problem.costs;
    while (this.trailLength > length) {
      const change = trail[--this.trailLength];
      if (change >= 0) {
        costs[change] = original[change];
        this.arcsLeft++;
      } else {
        this.forcedPrevious[this.forcedNext[~change]] = UNASSIGNED;
        this.forcedNext[~change] = UNASSIGNED;
      }
    }
  }
}

/** A race needs one tableau. Each visit that is suspended meanwhile holds another. */
export class TableauPool {
  private readonly idle: Tableau[] = [];

  constructor(private readonly problem: Problem) {}

  borrow(link: Link): Tableau {
    const tableau = this.idle.pop() ?? new Tableau(this.problem);
    tableau.moveTo(link);
    return tableau;
  }

  release(tableau: Tableau): void {
    if (this.idle.length < 2) this.idle.push(tableau);
  }
}
