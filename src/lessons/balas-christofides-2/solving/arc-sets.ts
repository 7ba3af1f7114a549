import { FORBIDDEN, type EdgeId } from '#problem/edges';
import type { ArcSet, LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { reducedCostsAt } from '../../shared/solving/duals';
import { arcsOfProblem, arcText, right, wrong, type Ruling } from '../../shared/solving/rulings';
import { STUBBORN } from './problems';

/** Holds a reader's sets against Theorem 3, and asks that no arc could be added to any. */
export function judgeArcSets(
  lowered: LagrangeanState,
  sets: readonly ArcSet[],
): Ruling & { readonly overdrawn?: EdgeId } {
  const reduced = reducedCostsAt(STUBBORN, lowered);
  const allowed = arcsOfProblem(STUBBORN).filter((arc) => lowered.edgeStates[arc] !== FORBIDDEN);
  const owed = (arc: EdgeId): number =>
    sets.reduce((sum, { share, forbidden }) => sum + (forbidden.includes(arc) ? share : 0), 0);
  const overdrawn = allowed.find((arc) => owed(arc) > reduced[arc]);
  if (overdrawn !== undefined) {
    const why = `The arc ${arcText(STUBBORN, overdrawn)} has a reduced cost of ${reduced[overdrawn]}, and cannot pay ${owed(overdrawn)} in shares.`;
    return { ...wrong(why), overdrawn };
  }
  const spare = allowed.filter((arc) =>
    sets.some(
      ({ share, forbidden }) => !forbidden.includes(arc) && owed(arc) + share <= reduced[arc],
    ),
  ).length;
  if (spare > 0) return { why: `That is valid. Arcs that could still join a set: ${spare}.` };
  const sizes = sets.map(({ forbidden }) => forbidden.length).join(' and ');
  return right(
    `The sets hold ${sizes} arcs, and no more will fit. The solver keeps them about even, so that no child is left weak.`,
  );
}
