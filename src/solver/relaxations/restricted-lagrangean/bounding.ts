import type { Tour } from '#problem/tour';
import { stateOf, type AssignmentState, type Subtour, type Tableau } from '../assignment/index';
import { INFEASIBLE, type Closed, type NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import { MOST_CITIES_BY_HAND, type LagrangeanSettings } from './description';
import type { Dual, DualValues, Shift } from './dual';
import { slackOf } from './inequality';
import type { LagrangeanEvent, LagrangeanState } from './steps';

export const FAMILY = 'restricted-lagrangean';

export function lagrangeanState(
  assignment: AssignmentState,
  assignmentCost: number,
  values: DualValues,
  tour: Tour | undefined,
): LagrangeanState {
  const trial = tour && { tour, slacks: values.terms.map((term) => slackOf(term, tour)) };
  return { ...assignment, ...values, family: FAMILY, assignmentCost, trial };
}

/** What the procedures share while they work on one node. */
export class Bounding {
  /** H. */
  tour?: Tour;
  private assignment?: AssignmentState;

  constructor(
    readonly tableau: Tableau,
    readonly dual: Dual,
    readonly subtours: readonly Subtour[],
    readonly context: NodeContext,
  ) {}

  /** Whether a refinement with this setting is used here. */
  applies(when: LagrangeanSettings['centring']): boolean {
    return when === 'automatic' ? this.dual.size > MOST_CITIES_BY_HAND : when === 'always';
  }

  /** A step if someone is watching, and else a pause. */
  tell(event: LagrangeanEvent, marks?: Partial<Step>): Step | undefined {
    return this.context.watching ? { family: FAMILY, ...event, ...marks } : undefined;
  }

  /** The same, for a step that has changed the dual or the tour. */
  tellChange(event: LagrangeanEvent, marks?: Partial<Step>): Step | undefined {
    if (!this.context.watching) return undefined;
    const { tableau, dual, tour } = this;
    this.assignment ??= stateOf(tableau);
    const state = lagrangeanState(this.assignment, tableau.hungarian.total, dual.values, tour);
    return this.tell(event, { ...marks, state });
  }

  /** Records a rise in the bound, and closes the node if it is enough. */
  *raised(event: LagrangeanEvent): Work<Closed | undefined> {
    const { bound } = this.dual;
    this.context.proves(bound);
    yield this.tellChange(event, { bound });
    return this.context.prunes(bound) ? { outcome: 'pruned', bound } : undefined;
  }

  /** Gives a violated inequality the largest multiplier that it admits. */
  *include({ inequality, rows, columns }: Omit<Shift, 'sign'>): Work<Closed | undefined> {
    const least = this.dual.aim([{ inequality, sign: 1, rows, columns }]);
    const lines = rows && columns && { rows, columns };
    yield this.tell(
      lines
        ? { kind: 'lines-drawn', inequality, lines, least }
        : { kind: 'cut-found', inequality, least },
    );
    // With no arc to limit the multiplier, the bound is infinite.
    if (least.reducedCost === Infinity) return INFEASIBLE;
    const changes = this.dual.move(least.reducedCost);
    this.context.iterated();
    return yield* this.raised({ kind: 'multiplier-raised', inequality, lines, least, ...changes });
  }
}
