/**
 * The left–right planarity test of de Fraysseix and Rosenstiehl, as Brandes sets it out. Search depth
 * first. The graph can be drawn without crossings exactly when each back edge can be given a side of
 * the tree, left or right, so that those which would cross are on different sides.
 */
import type { Support } from '#solver/edge-lp/support';

const NONE = -1;

/** Back edges that must share a side, linked from the highest down to the lowest. */
interface Interval {
  low: number;
  high: number;
}

/** Two intervals that must be on different sides. */
interface Conflict {
  left: Interval;
  right: Interval;
}

const empty = (): Interval => ({ low: NONE, high: NONE });

/** An edge is named by its arc in the direction of the search. */
export class PlanarityTest {
  readonly planar: boolean;
  private readonly roots: number[] = [];
  private readonly height: Int32Array;
  private readonly parentArc: Int32Array;
  /** The arcs that leave each vertex, the outermost first. */
  private readonly leaving: number[][];
  /** The two lowest heights that an arc's subtree returns to. */
  private readonly lowest: Int32Array;
  private readonly secondLowest: Int32Array;
  private readonly nesting: Int32Array;
  private readonly lowestArc: Int32Array;
  /** An arc is on the side of its `reference`, or on the other one if it is `flipped`. */
  private readonly reference: Int32Array;
  private readonly flipped: Uint8Array;
  private readonly conflicts: Conflict[] = [];

  /** Only the first `edges` of `graph` count. */
  constructor(
    private readonly graph: Support,
    private readonly edges: number,
  ) {
    const { vertices, heads } = graph;
    this.height = new Int32Array(vertices).fill(NONE);
    this.parentArc = new Int32Array(vertices).fill(NONE);
    this.leaving = new Array<number[]>(vertices);
    this.lowest = new Int32Array(heads.length);
    this.secondLowest = new Int32Array(heads.length);
    this.nesting = new Int32Array(heads.length);
    this.lowestArc = new Int32Array(heads.length);
    this.reference = new Int32Array(heads.length).fill(NONE);
    this.flipped = new Uint8Array(heads.length);
    for (let root = 0; root < vertices; root++) {
      if (this.height[root] !== NONE) continue;
      this.roots.push(root);
      this.orient(root, 0);
    }
    this.planar = this.roots.every((root) => this.constrain(root));
  }

  /** Of a planar graph: for each arc, the next one clockwise round its tail. */
  rotation(): Int32Array {
    const { heads, twins, vertices } = this.graph;
    const { leaving, nesting, parentArc } = this;
    for (const arcs of leaving) {
      for (const arc of arcs) if (this.isLeft(arc)) nesting[arc] *= -1;
      arcs.sort((one, other) => nesting[one] - nesting[other]);
    }
    const [next, previous] = [new Int32Array(heads.length), new Int32Array(heads.length)];
    const link = (one: number, other: number): void => {
      next[one] = other;
      previous[other] = one;
    };
    const insertAfter = (place: number, arc: number): void => {
      link(arc, next[place]);
      link(place, arc);
    };
    leaving.forEach((arcs, vertex) => {
      const round = parentArc[vertex] === NONE ? arcs : [twins[parentArc[vertex]], ...arcs];
      round.forEach((arc, index) => link(arc, round[(index + 1) % round.length]));
    });
    const [leftmost, toChild] = [new Int32Array(vertices), new Int32Array(vertices)];
    const embed = (vertex: number): void => {
      for (const arc of leaving[vertex]) {
        const head = heads[arc];
        if (parentArc[head] === arc) {
          leftmost[vertex] = toChild[vertex] = arc;
          embed(head);
        } else if (this.flipped[arc]) {
          insertAfter(previous[leftmost[head]], twins[arc]);
          leftmost[head] = twins[arc];
        } else {
          insertAfter(toChild[head], twins[arc]);
        }
      }
    };
    this.roots.forEach(embed);
    return next;
  }

  private orient(vertex: number, depth: number): void {
    const { starts, heads, twins, edgeOf } = this.graph;
    const { height, lowest, secondLowest, nesting } = this;
    const entry = this.parentArc[vertex];
    const arcs: number[] = (this.leaving[vertex] = []);
    height[vertex] = depth;
    for (let arc = starts[vertex]; arc < starts[vertex + 1] && edgeOf[arc] < this.edges; arc++) {
      const head = heads[arc];
      if (twins[arc] === entry || height[head] > depth) continue;
      lowest[arc] = secondLowest[arc] = depth;
      if (height[head] === NONE) {
        this.parentArc[head] = arc;
        this.orient(head, depth + 1);
      } else {
        lowest[arc] = height[head];
      }
      nesting[arc] = 2 * lowest[arc] + (secondLowest[arc] < depth ? 1 : 0);
      let place = arcs.length;
      for (; place > 0 && nesting[arcs[place - 1]] > nesting[arc]; place--)
        arcs[place] = arcs[place - 1];
      arcs[place] = arc;
      if (entry === NONE) continue;
      const higher = lowest[arc] === lowest[entry] ? depth : Math.max(lowest[arc], lowest[entry]);
      secondLowest[entry] = Math.min(higher, secondLowest[entry], secondLowest[arc]);
      lowest[entry] = Math.min(lowest[entry], lowest[arc]);
    }
  }

  /** False if the back edges from the subtree of `vertex` cannot be given sides. */
  private constrain(vertex: number): boolean {
    const { conflicts, lowest, lowestArc, height } = this;
    const entry = this.parentArc[vertex];
    const arcs = this.leaving[vertex];
    for (let index = 0; index < arcs.length; index++) {
      const arc = arcs[index];
      const bottom = conflicts.length;
      if (this.parentArc[this.graph.heads[arc]] !== arc) {
        lowestArc[arc] = arc;
        conflicts.push({ left: empty(), right: { low: arc, high: arc } });
      } else if (!this.constrain(this.graph.heads[arc])) return false;
      if (lowest[arc] >= height[vertex]) continue;
      if (index === 0) lowestArc[entry] = lowestArc[arc];
      else if (!this.merge(arc, entry, bottom)) return false;
    }
    if (entry !== NONE) this.retreat(entry);
    return true;
  }

  /** The back edges of `arc` go on one side, and the earlier ones that end higher on the other. */
  private merge(arc: number, entry: number, bottom: number): boolean {
    const { conflicts, lowest, reference } = this;
    const merged = { left: empty(), right: empty() };
    while (conflicts.length > bottom) {
      const { left, right } = conflicts[conflicts.length - 1];
      conflicts.pop();
      if (left.low !== NONE && right.low !== NONE) return false;
      const own = left.low === NONE ? right : left;
      if (lowest[own.low] > lowest[entry]) this.extend(merged.right, own);
      else reference[own.low] = this.lowestArc[entry];
    }
    const clashes = ({ high }: Interval): boolean => high !== NONE && lowest[high] > lowest[arc];
    while (conflicts.length > 0) {
      const { left, right } = conflicts[conflicts.length - 1];
      if (clashes(left) === clashes(right)) {
        if (clashes(left)) return false;
        break;
      }
      conflicts.pop();
      this.extend(merged.right, clashes(left) ? right : left);
      this.extend(merged.left, clashes(left) ? left : right);
    }
    if (merged.left.low !== NONE || merged.right.low !== NONE) conflicts.push(merged);
    return true;
  }

  private extend(interval: Interval, below: Interval): void {
    if (below.low === NONE) return;
    if (interval.low === NONE) interval.high = below.high;
    else this.reference[interval.low] = below.high;
    interval.low = below.low;
  }

  /** Going back along `entry`: the back edges that end at its tail constrain nothing further. */
  private retreat(entry: number): void {
    const { conflicts, lowest } = this;
    const parent = this.graph.heads[this.graph.twins[entry]];
    const depth = this.height[parent];
    while (conflicts.length > 0) {
      const { left, right } = conflicts[conflicts.length - 1];
      const ends =
        (left.low === NONE || lowest[left.low] === depth) &&
        (right.low === NONE || lowest[right.low] === depth);
      if (!ends) {
        this.trim(left, right, parent);
        this.trim(right, left, parent);
        const higher =
          left.high !== NONE && (right.high === NONE || lowest[left.high] > lowest[right.high]);
        if (lowest[entry] < depth) this.reference[entry] = higher ? left.high : right.high;
        return;
      }
      conflicts.pop();
      if (left.low !== NONE) this.flipped[left.low] = 1;
    }
  }

  private trim(interval: Interval, opposite: Interval, vertex: number): void {
    while (interval.high !== NONE && this.graph.heads[interval.high] === vertex)
      interval.high = this.reference[interval.high];
    if (interval.high !== NONE || interval.low === NONE) return;
    this.reference[interval.low] = opposite.low;
    this.flipped[interval.low] = 1;
    interval.low = NONE;
  }

  private isLeft(arc: number): number {
    const reference = this.reference[arc];
    this.reference[arc] = NONE;
    if (reference !== NONE) this.flipped[arc] ^= this.isLeft(reference);
    return this.flipped[arc];
  }
}
