/**
 * What is known of a counterexample: a tour that costs less than the claim allows. Each edge is in
 * it, out of it, or still free. A case is refuted when what is known contradicts itself.
 */
import { NO_EDGE, type Graph } from './graph';

export const FREE = 0;
export const IN = 1;
export const OUT = 2;

/** Some edges, each with a state. */
export type Literals = readonly (readonly [edge: number, state: typeof IN | typeof OUT])[];

export class Knowledge {
  readonly states: Uint8Array;
  /** The edges that are not out, and some that have gone out since the list was made. */
  live: readonly number[];
  /** Each says that at least one of its literals holds. */
  readonly clauses: { readonly step?: number; readonly literals: Literals }[] = [];
  refuted = false;
  /** At each vertex: how many edges are not out, and the far ends of those that are in. */
  private readonly left: Int32Array;
  private readonly mates: number[][];
  private readonly trail: number[] = [];

  constructor(readonly graph: Graph) {
    this.states = new Uint8Array(graph.size * graph.size).fill(OUT);
    this.left = new Int32Array(graph.vertices);
    this.mates = Array.from({ length: graph.vertices }, () => []);
    this.live = graph.edges;
    for (const edge of graph.edges) {
      this.states[edge] = FREE;
      this.left[graph.tail(edge)]++;
      this.left[graph.head(edge)]++;
    }
    this.learn(graph.edges.filter((edge) => graph.isLink(edge)).map((edge) => [edge, IN]));
  }

  /** Takes the literals as true, with all that plainly follows. */
  learn(literals: Literals): void {
    for (const [edge, state] of literals) this.fix(edge, state);
    for (let known = -1; known < this.trail.length && !this.refuted;) {
      known = this.trail.length;
      this.useDegrees();
      if (known === this.trail.length && !this.refuted) this.usePaths();
      this.useClauses();
    }
  }

  /** Takes it that at least one of the literals is true. */
  learnOneOf(literals: Literals, step?: number): void {
    this.clauses.push({ step, literals });
    this.learn([]);
  }

  /** Gives a function that forgets all that is learnt from now on. */
  checkpoint(): () => void {
    const { graph, trail, live, refuted } = this;
    const [fixed, clauses] = [trail.length, this.clauses.length];
    return () => {
      for (const edge of trail.splice(fixed)) {
        for (const end of [graph.tail(edge), graph.head(edge)]) {
          if (this.states[edge] === IN) this.mates[end].pop();
          else this.left[end]++;
        }
        this.states[edge] = FREE;
      }
      this.clauses.length = clauses;
      this.live = live;
      this.refuted = refuted;
    };
  }

  private fix(edge: number, state: number): void {
    if (this.states[edge] !== FREE) {
      this.refuted ||= this.states[edge] !== state;
      return;
    }
    const tail = this.graph.tail(edge);
    const head = this.graph.head(edge);
    this.states[edge] = state;
    this.trail.push(edge);
    if (state === IN) {
      this.mates[tail].push(head);
      this.mates[head].push(tail);
    } else {
      this.left[tail]--;
      this.left[head]--;
    }
  }

  private fixIfFree(one: number, other: number, state: number): void {
    const edge = this.graph.between(one, other);
    if (edge !== NO_EDGE && this.states[edge] === FREE) this.fix(edge, state);
  }

  /** A tour has exactly two edges at each vertex. */
  private useDegrees(): void {
    const { vertices } = this.graph;
    for (let vertex = 0; vertex < vertices && !this.refuted; vertex++) {
      const used = this.mates[vertex].length;
      const left = this.left[vertex];
      if (used > 2 || left < 2) this.refuted = true;
      else if (used < left && (used === 2 || left === 2)) {
        for (let other = 0; other < vertices; other++)
          this.fixIfFree(vertex, other, used === 2 ? OUT : IN);
      }
    }
  }

  /** A tour holds no shorter cycle. No vertex has more than two mates here. */
  private usePaths(): void {
    const { mates } = this;
    const seen = new Uint8Array(mates.length);
    // The paths are walked from an end. What is left after them lies on cycles.
    for (const degree of [1, 2]) {
      for (let start = 0; start < mates.length; start++) {
        if (seen[start] || mates[start].length !== degree) continue;
        let [last, count] = [start, 0];
        for (let next: number | undefined = start; next !== undefined; count++) {
          seen[(last = next)] = 1;
          next = mates[last].find((mate) => !seen[mate]);
        }
        if (count === mates.length) return;
        if (degree === 2) this.refuted = true;
        else this.fixIfFree(start, last, OUT);
      }
    }
  }

  /** Where all of a clause's literals but one are false, that one is true. */
  private useClauses(): void {
    for (const { literals } of this.clauses) {
      const isPossible = ([edge, state]: Literals[number]): boolean =>
        this.states[edge] === FREE || this.states[edge] === state;
      const first = literals.findIndex(isPossible);
      if (first < 0) this.refuted = true;
      else if (first === literals.findLastIndex(isPossible)) this.fix(...literals[first]);
    }
  }
}
