/**
 * A domino's two halves and the rest of the map are three regions. Their borders are three paths of
 * the dual graph between the same two faces, with no edge in common. So the lightest domino between
 * two faces is a minimum-cost flow of 3.
 */
import type { Support, WeightedEdge } from '#solver/edge-lp/support';
import { Labels, NOWHERE } from './labels';

/** `one` and `other` are faces. Its `weight` is what its paths weigh beyond 3. */
export interface Domino extends WeightedEdge {
  readonly paths: readonly (readonly number[])[];
}

/** What each edge is charged beyond its x, since fewer edges give a sparser row. */
export const PER_EDGE = 0.003;

export class DominoFinder {
  private readonly lengths: Float64Array;
  private readonly fromSource: Labels;
  private readonly labels: Labels;
  private readonly potentials: Float64Array;
  /** 1 on an arc with flow, and −1 on its reverse. */
  private readonly flow: Int8Array;
  private readonly used: number[] = [];
  /** For each face, the earlier ones from which it passed the quick test. */
  private readonly hopeful: number[][];

  constructor(
    private readonly dual: Support,
    private readonly heaviest: number,
  ) {
    this.lengths = dual.weights.map((weight) => weight + PER_EDGE);
    this.fromSource = new Labels(dual.vertices);
    this.labels = new Labels(dual.vertices);
    this.potentials = new Float64Array(dual.vertices);
    this.flow = new Int8Array(dual.heads.length);
    this.hopeful = Array.from({ length: dual.vertices }, () => []);
  }

  /** The dominoes between `source` and the faces before it. Call it for each face in turn. */
  find(source: number, found: Domino[]): void {
    const { fromSource } = this;
    this.measureFrom(source);
    for (let index = 1; index < fromSource.count; index++) {
      const face = fromSource.labelled[index];
      if (face > source && this.mayHold(face)) this.hopeful[face].push(source);
    }
    for (const face of this.hopeful[source]) {
      const domino = this.mayHold(face) && this.between(face, source);
      if (domino) found.push(domino);
    }
  }

  /** Any two of the paths make a cut, which weighs 2 or more. So none weighs over 1 + `heaviest`. */
  private measureFrom(source: number): void {
    const { fromSource: labels, lengths } = this;
    const { starts, heads } = this.dual;
    const { distance } = labels;
    const radius = 1 + this.heaviest;
    labels.start(source);
    for (let face = labels.take(); face !== NOWHERE; face = labels.take()) {
      for (let arc = starts[face]; arc < starts[face + 1]; arc++) {
        const length = distance[face] + lengths[arc];
        if (length < radius && length < distance[heads[arc]]) labels.lower(heads[arc], length, arc);
      }
    }
  }

  /** The paths arrive by three different edges, and none can be shorter than the best way by its edge. */
  private mayHold(face: number): boolean {
    const { starts, heads } = this.dual;
    const { distance, arrivedBy } = this.fromSource;
    if (distance[face] < 1 - this.heaviest || 3 * distance[face] >= 3 + this.heaviest) return false;
    let second = Infinity;
    let third = Infinity;
    const first = this.dual.twins[arrivedBy[face]];
    for (let arc = starts[face]; arc < starts[face + 1]; arc++) {
      const length = distance[heads[arc]] + this.lengths[arc];
      if (arc === first || length >= third) continue;
      third = Math.max(second, length);
      second = Math.min(second, length);
    }
    return distance[face] + second + third < 3 + this.heaviest;
  }

  /** Successive shortest paths towards the source, whose distances steer them straight there. */
  private between(face: number, source: number): Domino | undefined {
    const { fromSource, labels, potentials, flow, used } = this;
    const { heads, twins } = this.dual;
    for (let at = face; at !== source; at = heads[twins[fromSource.arrivedBy[at]]])
      this.push(twins[fromSource.arrivedBy[at]]);
    const room = 3 + this.heaviest - 3 * fromSource.distance[face];
    const second = this.augment(face, source, room / 2);
    let domino: Domino | undefined;
    if (second < Infinity) {
      const raised: number[] = [];
      for (let index = 0; index < labels.count; index++) {
        const at = labels.labelled[index];
        if (labels.distance[at] >= second) continue;
        potentials[at] = second - labels.distance[at];
        raised.push(at);
      }
      const third = this.augment(face, source, room - 2 * second);
      for (let index = 0; index < raised.length; index++) potentials[raised[index]] = 0;
      if (third < Infinity) {
        const weight = Math.max(0, this.heaviest - room + 2 * second + third);
        const paths = [this.path(face, source), this.path(face, source), this.path(face, source)];
        domino = { one: face, other: source, weight, paths };
      }
    }
    for (let index = 0; index < used.length; index++)
      flow[used[index]] = flow[twins[used[index]]] = 0;
    used.length = 0;
    return domino;
  }

  /** How much longer the new path is than the last, or `Infinity` if that would reach `limit`. */
  private augment(face: number, source: number, limit: number): number {
    const { labels, potentials, flow, lengths } = this;
    const { starts, heads, twins } = this.dual;
    const { distance, arrivedBy } = labels;
    const toSource = this.fromSource.distance;
    let best = limit;
    labels.start(face);
    for (let at = labels.take(); at !== NOWHERE && at !== source; at = labels.take()) {
      const before = distance[at];
      const level = toSource[at] + potentials[at];
      for (let arc = starts[at]; arc < starts[at + 1]; arc++) {
        if (flow[arc] > 0) continue;
        const head = heads[arc];
        const step =
          (flow[arc] < 0 ? -lengths[arc] : lengths[arc]) +
          toSource[head] +
          potentials[head] -
          level;
        const length = step > 0 ? before + step : before;
        if (length >= best || length >= distance[head]) continue;
        labels.lower(head, length, arc);
        if (head === source) best = length;
      }
    }
    if (distance[source] === Infinity) return Infinity;
    for (let at = source; at !== face; at = heads[twins[arrivedBy[at]]]) this.push(arrivedBy[at]);
    return best;
  }

  private push(arc: number): void {
    this.flow[arc]++;
    this.flow[this.dual.twins[arc]]--;
    this.used.push(arc);
  }

  /** Takes one path out of the flow. */
  private path(face: number, source: number): number[] {
    const { starts, heads, edgeOf } = this.dual;
    const edges: number[] = [];
    for (let at = face; at !== source;) {
      let arc = starts[at];
      while (this.flow[arc] <= 0) arc++;
      this.flow[arc] = 0;
      edges.push(edgeOf[arc]);
      at = heads[arc];
    }
    return edges;
  }
}
