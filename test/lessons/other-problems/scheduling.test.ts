import { expect, test } from 'vitest';
import { seededRandom } from '#problem/random';
import { scheduleJobs } from '#lessons/other-problems/solving/scheduling';
import { least, permutations } from '../../support/permutations';

function costOf(jobs, order) {
  let [time, cost] = [0, 0];
  for (const { duration, due, weight } of order.map((job) => jobs[job])) {
    time += duration;
    if (time > due) cost += weight * (time - due);
  }
  return cost;
}

test('scheduling agrees with enumeration, and every step is a lower bound', () => {
  const nodes = [];
  for (let seed = 0; seed < 120; seed++) {
    const random = seededRandom(seed);
    const jobs = Array.from({ length: seed % 8 }, () => ({
      duration: 1 + random.below(9),
      due: random.below(20),
      weight: random.below(6),
    }));
    const best = least(permutations([...jobs.keys()]).map((order) => costOf(jobs, order)));
    const result = scheduleJobs(jobs);
    expect([...result.optimum.order].sort()).toEqual([...jobs.keys()]);
    expect([result.optimum.cost, costOf(jobs, result.optimum.order)]).toEqual([best, best]);
    const span = (order) => order.reduce((sum, job) => sum + jobs[job].duration, 0);
    expect(new Set(result.steps.map(({ order }) => span(order)))).toEqual(
      new Set([span([...jobs.keys()])]),
    );
    expect(Math.max(...result.steps.map(({ bound }) => bound))).toBeLessThanOrEqual(best + 1e-6);
    nodes.push(result.nodes);
  }
  expect(nodes.filter((count) => count === 1).length).toBeGreaterThan(40);
  expect(Math.max(...nodes)).toBeGreaterThan(1);
});

test('a bad job is named with its field', () => {
  const job = { duration: 2, due: 3, weight: 1 };
  expect(() => scheduleJobs([job, { ...job, duration: 0 }])).toThrow(/duration of job 2/);
  expect(() => scheduleJobs([{ ...job, due: NaN }])).toThrow(/due time of job 1/);
  expect(() => scheduleJobs(Array(11).fill(job))).toThrow(/10 jobs at most/);
});
