/**
 * Lin and Kernighan's search, with 2-opt and 3-opt moves as the links of its chains. A move removes
 * the edges t1–t2, t3–t4, t5–t6 and adds t2–t3, t4–t5, t6–t1, and is followed only while the edges
 * removed outweigh those added. If no move shortens the tour, the most promising is made anyway, and
 * the next link starts by removing t6–t1 again. A chain that ends without a gain is taken back.
 * On asymmetric costs the only move is Or-opt's, which reverses no stretch.
 */
import type { Candidates } from './candidates';
import type { TourArray } from './tour-array';
import type { Weights } from './weights';

const NOWHERE = -1;

export class LinKernighan {
  /** The cities whose edges have changed since a chain last started there. */
  private readonly waiting: number[] = [];
  private readonly isWaiting: Uint8Array;
  /** t2 … t5 of each link so far, which are also the ends of the edges that it added. */
  private readonly chain: Int32Array;
  private chainLength = 0;
  /** Of the latest link: its t6, and the chain's gain before closing with t6–t1. */
  private looseEnd = NOWHERE;
  private openGain = 0;

  /** With one link a chain, this is plain 2-opt and 3-opt. */
  constructor(
    private readonly weights: Weights,
    private readonly candidates: Candidates,
    private readonly tour: TourArray,
    private readonly mostLinks: number,
  ) {
    this.isWaiting = new Uint8Array(tour.size);
    this.chain = new Int32Array(4 * mostLinks);
  }

  get settled(): boolean {
    return this.waiting.length === 0;
  }

  wake(city: number): void {
    if (this.isWaiting[city]) return;
    this.isWaiting[city] = 1;
    this.waiting.push(city);
  }

  /** Starts chains at up to `mostCities` waiting cities, and gives the weight that they saved. */
  improve(mostCities: number): number {
    let saved = 0;
    for (let left = mostCities; left > 0; left--) {
      const city = this.waiting.pop();
      if (city === undefined) break;
      this.isWaiting[city] = 0;
      saved += this.tryChain(city, true) || this.tryChain(city, false);
    }
    return saved;
  }

  private tryChain(t1: number, forwards: boolean): number {
    const { tour, weights } = this;
    const mark = tour.mark;
    this.chainLength = 0;
    this.looseEnd = tour.neighbour(t1, forwards);
    this.openGain = (forwards ? weights.outward : weights.inward)[t1 * tour.size + this.looseEnd];
    for (let link = 1; this.looseEnd !== NOWHERE; link++) {
      const gain = this.addLink(t1, this.looseEnd, link < this.mostLinks);
      if (gain > 0) {
        this.wake(t1);
        this.wake(this.looseEnd);
        for (let index = 0; index < this.chainLength; index++) this.wake(this.chain[index]);
        return gain;
      }
    }
    tour.undo(mark);
    return 0;
  }

  /** The gain, if a move closes the chain with one. Otherwise 0, after the most promising move. */
  private addLink(t1: number, t2: number, mayGoOn: boolean): number {
    const { tour, openGain } = this;
    const { size, symmetric, leastGain } = this.weights;
    const forwards = tour.neighbour(t1, true) === t2;
    // Every edge of an Or-opt move runs from an odd t to an even one, or every edge the other way.
    const weight = forwards ? this.weights.inward : this.weights.outward;
    const { start, cities } = forwards ? this.candidates.inward : this.candidates.outward;
    const afterT2 = tour.neighbour(t2, forwards);
    let bestGain = mayGoOn ? 0 : Infinity;
    let best3 = NOWHERE;
    let best4 = NOWHERE;
    let best5 = NOWHERE;
    let best6 = NOWHERE;

    for (let first = start[t2]; first < start[t2 + 1]; first++) {
      const t3 = cities[first];
      const gain1 = openGain - weight[t2 * size + t3];
      if (gain1 <= 0) break;
      if (t3 === t1 || (symmetric && t3 === afterT2)) continue;
      const reach = tour.distance(t2, t3, forwards);

      for (let side = symmetric ? 0 : 1; side < 2; side++) {
        // With t4 beyond t3, the stretch t2 … t3 has become a cycle, which t5 must break.
        const beyond = side === 1;
        const t4 = tour.neighbour(t3, beyond === forwards);
        if (this.wasAdded(t3, t4)) continue;
        const gain2 = gain1 + weight[t4 * size + t3];
        if (!beyond && gain2 - weight[t4 * size + t1] > leastGain) {
          tour.reversePath(t1, t2, t4);
          this.record(t2, t3, t4, t4, t4);
          return gain2 - weight[t4 * size + t1];
        }

        for (let second = start[t4]; second < start[t4 + 1]; second++) {
          const t5 = cities[second];
          const gain3 = gain2 - weight[t4 * size + t5];
          if (gain3 <= 0) break;
          if (t5 === t3 || t5 === t1) continue;
          const inside = tour.distance(t2, t5, forwards) < reach;
          if (beyond && !inside) continue;

          const ways = beyond && symmetric && t5 !== t2 ? 2 : 1;
          for (let way = 0; way < ways; way++) {
            const t6 = tour.neighbour(t5, (inside && way === 0) === forwards);
            if (t6 === t4) continue;
            const gain4 = gain3 + weight[t6 * size + t5];
            const gain = gain4 - weight[t6 * size + t1];
            if (gain > leastGain) {
              this.move(t1, t2, t3, t4, t5, t6);
              return gain;
            }
            if (gain4 > bestGain && !this.wasAdded(t5, t6)) {
              bestGain = gain4;
              best3 = t3;
              best4 = t4;
              best5 = t5;
              best6 = t6;
            }
          }
        }
      }
    }
    this.looseEnd = NOWHERE;
    this.openGain = bestGain;
    if (best6 !== NOWHERE) this.move(t1, t2, best3, best4, best5, best6);
    return 0;
  }

  private move(t1: number, t2: number, t3: number, t4: number, t5: number, t6: number): void {
    const { tour } = this;
    const forwards = tour.neighbour(t1, true) === t2;
    if (tour.neighbour(t3, forwards) !== t4) {
      tour.reversePath(t1, t2, t4);
      tour.reversePath(t1, t4, t6);
    } else if (tour.neighbour(t5, forwards) !== t6) {
      tour.reversePath(t1, t2, t6);
      tour.reversePath(t2, t5, t3);
    } else {
      tour.reorder(forwards ? [t1, t5, t3] : [t4, t6, t2]);
    }
    this.record(t2, t3, t4, t5, t6);
  }

  private record(t2: number, t3: number, t4: number, t5: number, t6: number): void {
    this.chain[this.chainLength++] = t2;
    this.chain[this.chainLength++] = t3;
    this.chain[this.chainLength++] = t4;
    this.chain[this.chainLength++] = t5;
    this.looseEnd = t6;
  }

  /** A chain keeps the edges that it has added, or it would go round in circles. */
  private wasAdded(one: number, other: number): boolean {
    for (let index = 0; index < this.chainLength; index++)
      if (this.chain[index] === one && this.chain[index ^ 1] === other) return true;
    return false;
  }
}
