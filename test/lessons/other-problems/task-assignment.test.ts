import { expect, test } from 'vitest';
import { seededRandom } from '#problem/random';
import { closeAssignmentGap } from '#lessons/other-problems/solving/task-assignment';
import { least, permutations } from '../../support/permutations';

test('the assignment gap closes, and each move gains what it promises', () => {
  for (let seed = 0; seed < 140; seed++) {
    const random = seededRandom(seed);
    const rows = [...Array(seed % 7).keys()];
    const costs = rows.map(() => rows.map(() => random.below(seed % 2 ? 4 : 60) - 2));
    const total = (picks) => picks.reduce((sum, column, row) => sum + costs[row][column], 0);
    const best = least(permutations(rows).map(total));
    const steps = closeAssignmentGap(costs);
    const { picks, bound } = steps.at(-1);
    expect([[...picks].sort(), total(picks), bound]).toEqual([rows, best, best]);
    steps.slice(0, -1).forEach(({ bound, move }, index) => {
      const gain = move.distance * (move.rows.length - move.columns.length);
      expect(gain).toBeGreaterThan(0);
      expect(steps[index + 1].bound).toBe(bound + gain);
    });
  }
});

test('a bad matrix is refused with its place', () => {
  expect(() => closeAssignmentGap([[1, 2], [3]])).toThrow(/Row 2 needs 2 entries/);
  expect(() =>
    closeAssignmentGap([
      [1, 2],
      [0.5, 3],
    ]),
  ).toThrow(/row 2, column 1/);
});
