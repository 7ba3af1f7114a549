import { expect, test, vi } from 'vitest';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { solved } from '../../support/runs';

const network = vi.hoisted(() => ({ up: false, attempts: 0 }));

vi.mock('highs', async (original) => {
  const { default: start } = await original();
  return {
    default() {
      network.attempts++;
      return network.up ? start() : Promise.reject(new Error('404'));
    },
  };
});

test('HiGHS is loaded once, only when needed, and again after a failure', async () => {
  await solved(HELD_KARP_GAP, 'held-karp');
  expect(network.attempts).toBe(0);

  await expect(solved(HELD_KARP_GAP, 'crowder-padberg')).rejects.toThrow(
    /HiGHS, the LP solver .* could not be loaded/,
  );
  network.up = true;
  const runs = await Promise.all(
    ['crowder-padberg', 'two-matching'].map((id) => solved(HELD_KARP_GAP, id)),
  );
  expect(runs.map(({ cost }) => cost)).toEqual([4, 4]);
  expect(network.attempts).toBe(2);
});
