/** The choice between BR3 and BR9 at a node. */
import type { Tour } from '#problem/tour';
import { branchOnSubtour, chooseSubtour, FEW, stateOf, type Branching } from '../assignment/index';
import type { Work } from '../../search/step';
import { FAMILY, lagrangeanState, type Bounding } from './bounding';
import { arcSetsOf, dropSlackTerms } from './conditional-bound';
import type { LagrangeanSettings } from './description';
import { essentialByExchanges, essentialTest } from './reduction';
import type { ArcSet, Comparison } from './steps';

/**
 * BR3 takes the assignment away from every child, and BR9 from none. To make up for that, BR9 must
 * have no more children, each of which loses a third of the other arcs.
 */
function strongerRule(rules: Comparison): 'br3' | 'br9' {
  const narrower = rules.conditionalChildren <= rules.partitionChildren;
  return narrower && 3 * rules.leastForbidden >= rules.spareArcs ? 'br9' : 'br3';
}

/** BR9 lowers the dual of `bounding`, which is of no use afterwards. */
export function* branch(
  bounding: Bounding,
  settings: LagrangeanSettings & { readonly reduction: boolean },
): Work<Branching> {
  const { tableau, dual, subtours, context } = bounding;
  const test = bounding.applies(settings.exchanges) ? essentialByExchanges : essentialTest;
  const isEssential = settings.reduction ? test(bounding) : undefined;
  const chosen = chooseSubtour(tableau, subtours, settings.subtour, context, isEssential);
  const partitionChildren = chosen.freeArcs.length;
  const tour = bounding.tour ?? context.tour;
  if (tour && settings.branching !== 'br3' && !chosen.byUser && partitionChildren > 0) {
    const dropped = dropSlackTerms(dual, tour);
    const sets = arcSetsOf(dual, tour, context.cutoff - dual.bound);
    if (sets) {
      const comparison = {
        partitionChildren,
        conditionalChildren: sets.length,
        leastForbidden: Math.min(...sets.map((set) => set.forbidden.length)),
        spareArcs: tableau.arcsLeft - tableau.size,
      };
      const stronger = strongerRule(comparison);
      yield bounding.tell({ kind: 'rules-compared', stronger, ...comparison });
      if (stronger === 'br9' || settings.branching === 'br9') {
        if (context.watching) yield* describe(bounding, tour, sets, dropped);
        const children = sets.map(({ forbidden }) => ({ forced: [], forbidden }));
        return { children, alternatives: chosen.alternatives };
      }
    }
  }
  return yield* branchOnSubtour(tableau, chosen, { rule: 'br3', family: FAMILY }, context);
}

function* describe(
  bounding: Bounding,
  tour: Tour,
  sets: readonly ArcSet[],
  dropped: number,
): Work<void> {
  const { tableau, dual, context } = bounding;
  const lowered = lagrangeanState(stateOf(tableau), tableau.hungarian.total, dual.values, tour);
  const chosen = sets.map(({ arc, share }) => ({ arc, share }));
  yield bounding.tell({ kind: 'arcs-of-tour-chosen', lowered, dropped, chosen });
  const count = sets.length;
  const fine = count > FEW;
  for (const [index, set] of sets.entries()) {
    if (!fine || context.fine)
      yield bounding.tell({ kind: 'arc-set-described', lowered, index, count, ...set }, { fine });
  }
}
