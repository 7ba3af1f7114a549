import { fromFirstCity, tourCost, type Tour } from '#problem/tour';
import type { NodeChoice } from './choices';
import type { NodeContext } from './relaxation';
import { roundedUp, type Run } from './run';
import type { SearchStep } from './search-steps';
import type { Work } from './step';

export interface Incumbent {
  readonly tour: Tour | undefined;
  readonly cost: number;
}

export const NO_TOUR: Incumbent = { tour: undefined, cost: Infinity };

/** A visit's private copy of the upper bound, and its tally. The search adopts both when it ends. */
export class VisitContext implements NodeContext {
  watching = false;
  fine = false;
  iterations = 0;
  proved = -Infinity;

  constructor(
    private readonly run: Run,
    public incumbent: Incumbent,
    readonly depth: number = 0,
    readonly choice: NodeChoice = {},
  ) {}

  get tour(): Tour | undefined {
    return this.incumbent.tour;
  }

  get upperBound(): number {
    return Math.min(this.incumbent.cost, this.run.given.upperBound);
  }

  get cutoff(): number {
    return Math.min(this.incumbent.cost, this.run.given.cutoff);
  }

  prunes(bound: number): boolean {
    return roundedUp(this.run, bound) >= this.cutoff;
  }

  proves(bound: number): void {
    if (bound > this.proved) this.proved = bound;
  }

  iterated(count = 1): void {
    this.iterations += count;
  }

  *offerTour(found: Tour, source: string): Work<boolean> {
    const cost = tourCost(this.run.problem, found);
    if (!(cost < this.cutoff) || !this.run.allows(found)) return false;
    const tour = fromFirstCity(found);
    const previous = this.incumbent.cost;
    this.incumbent = { tour, cost };
    yield* this.tell({ family: 'search', kind: 'tour-found', tour, cost, previous, source });
    return true;
  }

  *tell(step: SearchStep): Work<void> {
    if (this.watching) yield step;
  }
}
