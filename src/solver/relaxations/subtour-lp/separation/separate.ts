import type { Random } from '#problem/random';
import type { Work } from '#solver/search/step';
import { subtourCut, violation, type Cut } from '#solver/edge-lp/cut';
import type { CutSettings } from '../description';
import type { Support } from '#solver/edge-lp/support';
import { heuristicCombs, plainBlossoms } from './combs';
import { violatedSets } from './subtours';

/** Subtour cuts define the relaxation, so the slightest counts. A comb must be worth its row. */
const LEAST_VIOLATION = { subtour: 1e-6, comb: 0.01 };
const SHRINKINGS = 4;
const MOST_CUTS_A_ROUND = 40;

export interface Separator {
  readonly cuts: CutSettings['cuts'];
  readonly inLp: readonly Cut[];
  /** Cuts that have left the LP, here or at an ancestor. */
  readonly pool: readonly Cut[];
  readonly random: Random;
}

/** Cuts that x breaks, subtour cuts first. The first comb waits until no subtour cut is broken. */
export function* separate(support: Support, { cuts, inLp, pool, random }: Separator): Work<Cut[]> {
  const seen = new Set(inLp.map(({ key }) => key));
  const found: { cut: Cut; by: number }[] = [];
  const examine = (candidates: readonly Cut[], least: number): void => {
    for (const cut of candidates) {
      if (seen.has(cut.key)) continue;
      seen.add(cut.key);
      const by = violation(support, cut);
      if (by > least) found.push({ cut, by });
    }
  };
  const sets = yield* violatedSets(support);
  examine(
    sets.map((set) => subtourCut(support.vertices, set)),
    LEAST_VIOLATION.subtour,
  );
  const subtours = found.length;
  if (cuts !== 'subtours') examine(pool, LEAST_VIOLATION.comb);
  if (cuts !== 'subtours' && (subtours === 0 || inLp.some(({ sets }) => sets.length > 1))) {
    examine(yield* plainBlossoms(support), LEAST_VIOLATION.comb);
    if (cuts === 'combs')
      examine(yield* heuristicCombs(support, inLp, SHRINKINGS, random), LEAST_VIOLATION.comb);
  }
  const worstFirst = (some: typeof found): Cut[] =>
    some.sort((one, other) => other.by - one.by).map(({ cut }) => cut);
  const all = [...worstFirst(found.slice(0, subtours)), ...worstFirst(found.slice(subtours))];
  return all.slice(0, Math.max(subtours, MOST_CUTS_A_ROUND));
}
