import { describe, expect, test } from 'vitest';
import { namedBound } from '#solver/bound';
import { TUNED_ONE_TREE } from '#solver/methods/fastest/tuned-settings';
import { complete } from '#solver/solve';
import { solved } from '../../../support/runs';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const filesWith = (field) =>
  Object.keys(REFERENCE).filter((file) => REFERENCE[file][field] !== undefined);

async function nodesFor(files, method, settingsFor) {
  let total = 0;
  for (const file of files) {
    const { optimum } = REFERENCE[file];
    const { status, cost, nodes } = await solved(tsplibProblem(file), method, settingsFor(optimum));
    expect([status, cost], file).toEqual(['optimal', optimum]);
    total += nodes;
  }
  return total;
}

describe.skipIf(!TSPLIB_DIR)(
  '1-trees on TSPLIB (skipped without TSPLIB_DIR)',
  { timeout: 120_000 },
  () => {
    test('the plain 1-tree has its reference value', async () => {
      expect(filesWith('oneTree').length).toBeGreaterThan(40);
      for (const file of filesWith('oneTree'))
        expect(await complete(namedBound(tsplibProblem(file), 'one-tree')), file).toBe(
          REFERENCE[file].oneTree,
        );
    });

    test('the Held–Karp bound comes within 0.05% of the subtour LP, from below', async () => {
      for (const file of filesWith('subtourLp').filter((name) => name.endsWith('.tsp'))) {
        const bound = await complete(namedBound(tsplibProblem(file), 'held-karp'));
        expect(bound, file).toBeGreaterThan(0.9995 * REFERENCE[file].subtourLp);
        expect(bound, file).toBeLessThan(REFERENCE[file].subtourLp + 1e-3);
      }
    });

    test('benchimol, given the optimum, needs no more nodes than its paper', async () => {
      const files = filesWith('benchimolNodes');
      expect(files).toHaveLength(25);
      expect(
        await nodesFor(files, 'benchimol', (upperBound) => ({ upperBound })),
      ).toBeLessThanOrEqual(12_207);
    });

    test('the tuned settings prove the same problems in under 1,000 nodes', async () => {
      expect(
        await nodesFor(filesWith('benchimolNodes'), 'held-karp', () => TUNED_ONE_TREE),
      ).toBeLessThan(1000);
    });

    test('split cities prove asymmetric problems whose assignment bound is weak', async () => {
      const files = ['br17.atsp', 'ry48p.atsp', 'ft53.atsp', 'kro124p.atsp'];
      expect(await nodesFor(files, 'held-karp', () => TUNED_ONE_TREE)).toBeLessThan(200);
    });
  },
);
