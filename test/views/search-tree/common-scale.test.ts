import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { BUDGET, commonFold, shownNodes } from '#views/search-tree/folding';
import { treeOf } from '../../support/trees';

test('of two folded trees at one scale, one with three times the nodes shows far more', async () => {
  const problem = generate('uniform', 22, 1);
  const logs = [];
  for (const nodeLimit of [650, 1950])
    logs.push((await treeOf({ problem, method: 'garfinkel', settings: { nodeLimit } })).log);
  expect(logs[0].nodes.length).toBeGreaterThan(BUDGET);
  expect(logs[1].nodes.length).toBeGreaterThan(2.5 * logs[0].nodes.length);
  const least = commonFold(logs);
  const [small, large] = logs.map((log) => shownNodes(log, log.visits.length, { least }).length);
  expect(large).toBeLessThanOrEqual(BUDGET);
  expect(large / small).toBeGreaterThan(2);
});
