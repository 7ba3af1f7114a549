import type { Random } from '#problem/random';
import type { Work } from '#solver/search/step';
import { subtourCut, violation, type Cut } from '#solver/edge-lp/cut';
import type { CutSettings } from '../description';
import type { Support } from '#solver/edge-lp/support';
import { nearStars, plainBlossoms, shrunkCombs, tightened } from './combs';
import { dominoCuts } from './dominoes/index';
import { Shrunk } from './shrinking';
import { starCuts } from './stars';
import { violatedSets } from './subtours';

/** Subtour cuts define the relaxation, so the slightest counts. A comb must be worth its row. */
const LEAST_VIOLATION = { subtour: 1e-6, comb: 0.01 };
const SHRINKINGS = 4;
/** Of the LP's combs and stars, about this many a round are tightened, and grown into new stars. */
const MOST_SEEDS = 50;
/** A round adds every subtour cut that it finds, and this many others. */
const OTHER_CUTS = { fewest: 40, aVertex: 0.15 };
/** The first comb waits until there are no more broken subtour cuts than this for each vertex. */
const FEW_SUBTOURS = 0.02;

export interface Separator {
  readonly cuts: CutSettings['cuts'];
  readonly directed: boolean;
  /** Whether the last round gained little, which makes the dearer heuristics worth their time. */
  readonly slow: boolean;
  readonly inLp: readonly Cut[];
  /** Cuts that have left the LP, here or at an ancestor. */
  readonly pool: readonly Cut[];
  readonly random: Random;
}

/** Cuts that x breaks, subtour cuts first. */
export function* separate(
  support: Support,
  { cuts, directed, slow, inLp, pool, random }: Separator,
): Work<Cut[]> {
  const { vertices } = support;
  const seen = new Set(inLp.map(({ key }) => key));
  const found: { cut: Cut; worth: number }[] = [];
  const examine = (candidates: readonly Cut[], least: number): void => {
    for (const cut of candidates) {
      if (seen.has(cut.key)) continue;
      seen.add(cut.key);
      const by = violation(support, cut);
      if (by > least) found.push({ cut, worth: by / Math.sqrt(sizeOf(cut)) });
    }
  };
  const whole = Shrunk.whole(support);
  // A blossom of the smaller graph may be a comb of the whole.
  const shrunk = cuts === 'blossoms' ? whole.shortened() : whole.safely();
  examine(
    violatedSets(shrunk).map((set) => subtourCut(vertices, set)),
    LEAST_VIOLATION.subtour,
  );
  const subtours = found.length;
  const most = Math.max(OTHER_CUTS.fewest, Math.round(OTHER_CUTS.aVertex * vertices));
  if (cuts !== 'subtours') examine(pool, LEAST_VIOLATION.comb);
  const begun = subtours <= FEW_SUBTOURS * vertices || inLp.some(({ sets }) => sets.length > 1);
  if (cuts !== 'subtours' && begun) {
    examine(yield* plainBlossoms(support, shrunk), LEAST_VIOLATION.comb);
    const dominoes =
      cuts === 'all' && !directed ? yield* dominoCuts(shrunk, vertices, most) : undefined;
    examine(dominoes ?? [], LEAST_VIOLATION.comb);
    // Dominoes find the combs that shrinking at random would.
    if (cuts !== 'blossoms' && !dominoes)
      examine(yield* shrunkCombs(support, inLp, SHRINKINGS, random), LEAST_VIOLATION.comb);
    if (cuts !== 'blossoms' && (slow || !dominoes || found.length === subtours)) {
      const near = nearStars(support, inLp, MOST_SEEDS, random);
      examine(tightened(support, near), LEAST_VIOLATION.comb);
      if (cuts === 'all' && !directed)
        examine(yield* starCuts(support, near, random), LEAST_VIOLATION.comb);
    }
  }
  const bestFirst = (some: typeof found): Cut[] =>
    some.sort((one, other) => other.worth - one.worth).map(({ cut }) => cut);
  const all = [...bestFirst(found.slice(0, subtours)), ...bestFirst(found.slice(subtours))];
  return all.slice(0, subtours + most);
}

/** A large cut has a dense row, which slows every pivot. */
function sizeOf({ sets }: Cut): number {
  return sets.reduce((sum, { length }) => sum + length, 0);
}
