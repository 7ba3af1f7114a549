/**
 * The largest multiplier that a subtour's cutset admits when every u and v may move. Procedure 1
 * moves none of them, and procedure 2 moves some by one common amount.
 *
 * An exchange is a cycle of rows, each of which takes the next one's assigned column. Moving u and v
 * leaves the sum of c̄ on its new arcs alone, and λ takes λ off it for each that leaves S. So λ is at
 * most the least such sum per leaving arc. Up to there no cycle is negative, and shortest paths give
 * the u and v that keep every c̄ ≥ 0. The paper lacks this, but it stays within the paper's dual (40).
 */
import type { EdgeId } from '#problem/edges';
import { membership, type Subtour } from '../assignment/index';
import { INFEASIBLE, type Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import { inequalityOf } from './inequality';
import type { Exchange } from './steps';

/** Each subtour takes one part in `parts` of what it admits. A share leaves room for its neighbours. */
export function* includeByExchanges(bounding: Bounding, parts: number): Work<Closed | undefined> {
  const { dual, subtours, tableau, context } = bounding;
  const { predecessor } = tableau.hungarian;
  for (const subtour of subtours.toSorted((one, other) => one.length - other.length)) {
    const inequality = inequalityOf('cutset', subtour);
    const paths = new ExchangePaths(bounding, subtour);
    const exchange = yield* paths.cheapestExchange();
    const multiplier = exchange ? Math.floor(exchange.admitted / parts) : Infinity;
    yield bounding.tell({ kind: 'exchange-found', inequality, exchange, parts, multiplier });
    if (!exchange) return INFEASIBLE;
    if (multiplier === 0) continue;

    const rises = paths.risesFor(multiplier);
    const changes = dual.moveLines(rises, predecessor, { ...inequality, multiplier });
    context.iterated();
    const priced = { inequality, multiplier, ...changes };
    const closed = yield* bounding.raised({ kind: 'exchange-priced', ...priced });
    if (closed) return closed;
  }
  return undefined;
}

const NONE = -1;

/** Bellman and Ford's method on the rows. An arc leads from its own row to the row that it displaces. */
class ExchangePaths {
  private readonly inside: Uint8Array;
  private readonly distances: Float64Array;
  /** The last arc of each row's shortest path, as an index into the dual's arcs. */
  private readonly lastArcs: Int32Array;

  constructor(
    private readonly bounding: Bounding,
    private readonly subtour: Subtour,
  ) {
    const { size } = bounding.dual;
    this.inside = membership(size, subtour);
    this.distances = new Float64Array(size);
    this.lastArcs = new Int32Array(size);
  }

  /** Each cycle found lowers λ to what that cycle admits. Nothing if no exchange leaves S at all. */
  *cheapestExchange(): Work<Exchange | undefined> {
    let exchange: Exchange | undefined;
    for (let cycle = this.negativeCycle(1, 0); cycle;) {
      exchange = this.exchangeOf(cycle);
      yield;
      cycle = this.negativeCycle(exchange.admitted);
    }
    return exchange;
  }

  /** By how much each u must rise, for a multiplier that the cutset admits. */
  risesFor(multiplier: number): Float64Array {
    this.negativeCycle(multiplier);
    return this.distances.map(Math.abs);
  }

  /** Under the lengths `weight` × c̄, less `multiplier` out of S. Without one, `distances` are final. */
  private negativeCycle(multiplier: number, weight = 1): number[] | undefined {
    const { inside, distances, lastArcs } = this;
    const { size, rowStarts, heads, reducedCosts } = this.bounding.dual;
    const { predecessor } = this.bounding.tableau.hungarian;
    distances.fill(0);
    lastArcs.fill(NONE);
    // Only arcs out of S can be negative, so the paths start there.
    const queue = [...this.subtour];
    const isQueued = membership(size, queue);
    for (const row of queue) {
      isQueued[row] = 0;
      for (let index = rowStarts[row]; index < rowStarts[row + 1]; index++) {
        const next = predecessor[heads[index]];
        const charge = inside[row] > inside[next] ? multiplier : 0;
        const distance = distances[row] + weight * reducedCosts[index] - charge;
        if (distance >= distances[next]) continue;
        const cycle = this.cycleClosedBy(index, next);
        if (cycle) return cycle;
        distances[next] = distance;
        lastArcs[next] = index;
        if (!isQueued[next]) queue.push(next);
        isQueued[next] = 1;
      }
    }
    return undefined;
  }

  private cycleClosedBy(closing: number, start: number): number[] | undefined {
    const { tails } = this.bounding.dual;
    const cycle: number[] = [];
    for (let index = closing; index !== NONE; index = this.lastArcs[tails[index]]) {
      cycle.push(index);
      if (tails[index] === start) return cycle.reverse();
    }
    return undefined;
  }

  private exchangeOf(cycle: readonly number[]): Exchange {
    const { dual, tableau } = this.bounding;
    const { size, tails, heads, reducedCosts } = dual;
    const assignedIn = (index: number): EdgeId =>
      tails[index] * size + tableau.hungarian.successor[tails[index]];
    const total = cycle.reduce((sum, index) => sum + reducedCosts[index], 0);
    const exits = cycle.filter((index) => this.inside[tails[index]] > this.inside[heads[index]]);
    return {
      taken: cycle.map((index) => ({ arc: dual.arcAt(index), reducedCost: reducedCosts[index] })),
      released: cycle.map(assignedIn),
      exits: exits.length,
      admitted: Math.floor(total / exits.length),
    };
  }
}
