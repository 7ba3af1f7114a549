/**
 * Centred duals. The Hungarian method stops at duals with many needless zeros, and each zero that
 * crosses an inequality blocks its multiplier. Raising uᵢ and lowering the v of row i's assigned
 * column by as much changes neither L nor the assigned cell. It trades c̄ between that row and that
 * column, so each pair is moved until their least other entries are equal, as nearly as integers allow.
 */
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import type { Dual } from './dual';

const SWEEPS = 5;

export function* centreDuals(bounding: Bounding): Work<void> {
  const { dual, tableau } = bounding;
  const { successor, predecessor } = tableau.hungarian;
  const rises = yield* centringRises(dual, successor, predecessor);
  yield bounding.tellChange({ kind: 'duals-centred', ...dual.moveLines(rises, predecessor) });
}

/** By how much each u rises. */
function* centringRises(
  { size, tails, heads, reducedCosts }: Dual,
  successor: Int32Array,
  predecessor: Int32Array,
): Work<Float64Array> {
  const inRow = Array.from({ length: size }, (): number[] => []);
  const inColumn = Array.from({ length: size }, (): number[] => []);
  for (let index = 0; index < tails.length; index++) {
    if (successor[tails[index]] === heads[index]) continue;
    inRow[tails[index]].push(index);
    inColumn[heads[index]].push(index);
  }
  const rises = new Float64Array(size);
  const leastOf = (line: readonly number[]): number => {
    let least = Infinity;
    for (const index of line) {
      const moved = reducedCosts[index] - rises[tails[index]] + rises[predecessor[heads[index]]];
      if (moved < least) least = moved;
    }
    return least;
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let row = 0; row < size; row++) {
      const difference = leastOf(inRow[row]) - leastOf(inColumn[successor[row]]);
      // A line with no other arc has no middle to move to.
      if (Number.isFinite(difference)) rises[row] += Math.trunc(difference / 2);
    }
    yield;
  }
  return rises;
}
