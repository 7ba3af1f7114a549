/**
 * A subproblem's cost matrix, in which a forbidden arc costs `Infinity`. Forcing an arc forbids the
 * rest of its row and column, so whatever is proved from this matrix holds with forced arcs too.
 * It moves from node to node by undoing and redoing only the decisions in which they differ.
 */
import { FORBIDDEN, FORCED, type EdgeId, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Constraints } from '../../search/subproblem';
import { listArcs, type ArcLists } from './arc-lists';
import { Hungarian, UNASSIGNED } from './hungarian';

export interface Link extends Constraints {
  readonly parent: Link | undefined;
  readonly depth: number;
}

export function linked(parent: Link | undefined, { forced, forbidden }: Constraints): Link {
  return { parent, depth: parent ? parent.depth + 1 : 0, forced, forbidden };
}

/** After a reduction, the lists are made anew if they hold this many times the arcs that are left. */
const STALE = 4;

export class Tableau {
  readonly size: number;
  readonly costs: Float64Array;
  readonly hungarian: Hungarian;
  arcsLeft = 0;
  /** Every allowed arc, and some that have been forbidden since they were listed. */
  lists: ArcLists;
  private readonly forcedNext: Int32Array;
  private readonly forcedPrevious: Int32Array;
  /** The changes to undo: a forbidden arc, or the bitwise complement of a forced arc's tail. */
  private readonly trail: Int32Array;
  private trailLength = 0;
  /** By depth: each link in force, with how things stood before it. */
  private readonly applied: { link: Link; trailLength: number; lists: ArcLists }[] = [];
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
    this.lists = listArcs(size, costs, this.arcsLeft);
  }

  moveTo(target: Link): void {
    const { applied } = this;
    const missing: Link[] = [];
    let shared: Link | undefined = target;
    for (; shared && applied[shared.depth]?.link !== shared; shared = shared.parent)
      missing.push(shared);
    const kept = shared ? shared.depth + 1 : 0;
    if (kept < applied.length) {
      this.undoTo(applied[kept].trailLength);
      this.lists = applied[kept].lists;
      applied.length = kept;
    }
    for (let link = missing.pop(); link; link = missing.pop()) {
      const { forced, forbidden } = link;
      applied.push({ link, trailLength: this.trailLength, lists: this.lists });
      for (let index = 0; index < forbidden.length; index++) this.forbid(forbidden[index]);
      for (let index = 0; index < forced.length; index++) this.force(forced[index]);
      if (forbidden.length > this.size && STALE * this.arcsLeft < this.lists.heads.length)
        this.lists = listArcs(this.size, this.costs, this.arcsLeft, this.lists);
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
    const { rowStart, heads, columnStart, tails } = this.lists;
    for (let place = rowStart[from]; place < rowStart[from + 1]; place++)
      if (heads[place] !== to) this.forbid(from * size + heads[place]);
    if (this.costs[arc] === Infinity) return;
    for (let place = columnStart[to]; place < columnStart[to + 1]; place++)
      if (tails[place] !== from) this.forbid(tails[place] * size + to);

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
