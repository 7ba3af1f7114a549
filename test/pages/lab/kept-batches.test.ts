import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { keepBatches } from '#pages/lab/kept-batches';
import { BATCHES } from '#pages/lab/lab-state';

const database = vi.hoisted(() => new Map());
vi.mock('idb-keyval', () => ({ get: async (key) => database.get(key) }));

test('results of version 1 come back under their own jobs, and a damaged view starts empty', async () => {
  const kept = JSON.parse(
    readFileSync(new URL('fixtures/compare-1.json', import.meta.url), 'utf8'),
  );
  database.set('tourbound.lab.compare', kept);
  database.set('tourbound.lab.ladder', { ...kept, results: 7 });
  vi.stubGlobal('addEventListener', () => {});
  await keepBatches();
  const { setup, results, status } = BATCHES.compare.getState();
  expect([setup.problem.size, setup.limit, status]).toEqual([4, 2, 'cancelled']);
  expect(results).toEqual([undefined, Object.values(kept.results)[0]]);
  expect(BATCHES.ladder.getState().status).toBe('idle');
});
