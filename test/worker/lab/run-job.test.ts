import { expect, it } from 'vitest';
import { NodeLog } from '#problem/node-log';
import { BALAS_CHRISTOFIDES_EXAMPLE, HELD_KARP_EXAMPLE } from '#problem/worked-examples';
import { randomProblem } from '#problem/random-problem';
import { runJob } from '#worker/lab/run-job';
import { optimum } from '../../support/dynamic-programme';

const still = () => 0;
const run = (problem, measures) => runJob({ problem, measures, limit: 1 }, still);

it('draws costs from the whole of the range, symmetric only when asked', () => {
  for (const costs of ['symmetric', 'asymmetric']) {
    const problem = randomProblem({ costs, size: 30, most: 5, seed: 1 });
    expect(problem.symmetric).toBe(costs === 'symmetric');
    expect(new Set(problem.costs)).toEqual(new Set([1, 2, 3, 4, 5, Infinity]));
  }
});

it('solves the problem that a recipe names', async () => {
  const recipe = { costs: 'euclidean', size: 11, most: 1000, seed: 4 };
  const [{ status, run: figures }] = await run(recipe, [{ method: 'held-karp', keepLog: true }]);
  expect([status, figures.cost]).toEqual(['done', optimum(randomProblem(recipe))]);
  const log = new NodeLog();
  log.extend(figures.log);
  expect(log.nodes.length).toBe(figures.created);
});

it('gives bounds, and says why one does not apply without losing the others', async () => {
  const [refused, assignment] = await run(BALAS_CHRISTOFIDES_EXAMPLE, [
    { bound: 'one-tree' },
    { bound: 'assignment' },
  ]);
  expect(refused).toMatchObject({
    status: 'failed',
    note: expect.stringMatching(/needs symmetric/),
  });
  expect(assignment).toMatchObject({ status: 'done', bound: 17 });
});

it('hands the optimum on as an upper bound, and only a proved one', async () => {
  const settings = { upperBounding: 'none' };
  const given = { method: 'little', settings, givenOptimum: true };
  const recipe = { costs: 'symmetric', size: 14, most: 1000, seed: 2 };
  const [plain, helped] = await run(recipe, [{ method: 'little', settings }, given]);
  expect(helped.run.cost).toBe(plain.run.cost);
  expect(helped.run.nodes).toBeLessThan(plain.run.nodes);
  const [, unhelped] = await run(recipe, [{ method: 'little', settings: { nodeLimit: 1 } }, given]);
  expect(unhelped.status).toBe('failed');
});

it('stops each measure at the limit, and says so', async () => {
  let time = 0;
  const problem = { costs: 'symmetric', size: 40, most: 1000, seed: 1 };
  const measures = [{ method: 'eastman' }, { bound: 'assignment' }];
  const outcomes = await runJob({ problem, measures, limit: 0.005 }, () => time++);
  expect(outcomes.map(({ status }) => status)).toEqual(['stopped', 'stopped']);
  expect(outcomes[0].run.ended).toBe('stopped');
  expect(outcomes[0].seconds).toBeCloseTo(0.005, 2);
});

it('finds no edges removed where there is no reduction', async () => {
  const [{ run: figures }] = await run(HELD_KARP_EXAMPLE, [{ method: 'eastman' }]);
  expect(figures.removed).toBe(0);
});
