export const NOWHERE = -1;

/** The labels of Dijkstra's algorithm, for many searches that each reach only a few vertices. */
export class Labels {
  readonly distance: Float64Array;
  readonly arrivedBy: Int32Array;
  /** The first `count` have a label. */
  readonly labelled: Int32Array;
  count = 0;
  /** A binary heap from index 1, and each vertex's index in it, or 0. */
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private waiting = 0;

  constructor(vertices: number) {
    this.distance = new Float64Array(vertices).fill(Infinity);
    this.arrivedBy = new Int32Array(vertices);
    this.labelled = new Int32Array(vertices);
    this.heap = new Int32Array(vertices + 1);
    this.places = new Int32Array(vertices);
  }

  start(source: number): void {
    for (let index = 0; index < this.count; index++) {
      this.distance[this.labelled[index]] = Infinity;
      this.places[this.labelled[index]] = 0;
    }
    this.count = this.waiting = 0;
    this.lower(source, 0, NOWHERE);
  }

  /** `length` must be less than the vertex's label. */
  lower(vertex: number, length: number, arc: number): void {
    const { distance, heap, places } = this;
    if (distance[vertex] === Infinity) this.labelled[this.count++] = vertex;
    distance[vertex] = length;
    this.arrivedBy[vertex] = arc;
    let place = places[vertex] || ++this.waiting;
    for (; place > 1 && distance[heap[place >> 1]] > length; place >>= 1)
      places[(heap[place] = heap[place >> 1])] = place;
    places[(heap[place] = vertex)] = place;
  }

  /** The nearest vertex that has not been taken since it was labelled. */
  take(): number {
    if (this.waiting === 0) return NOWHERE;
    const { distance, heap, places } = this;
    const nearest = heap[1];
    const last = heap[this.waiting--];
    let place = 1;
    for (let child = 2; child <= this.waiting; child = 2 * place) {
      if (child < this.waiting && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[last]) break;
      places[(heap[place] = heap[child])] = place;
      place = child;
    }
    places[(heap[place] = last)] = place;
    places[nearest] = 0;
    return nearest;
  }
}
