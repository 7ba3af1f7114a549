import { expect, test } from 'vitest';
import { ladderJobs } from '#pages/lab/compare/ladder';
import { EXPERIMENTS } from '#pages/lab/experiments';
import { labRuns, measureTitle, workbenchRun } from '#pages/lab/lab-runs';
import { generate } from '#problem/generators';
import { BOUNDS } from '#solver/bound';
import { completed } from '#solver/methods/settings';
import { runJob } from '#worker/lab/run-job';
import { reopen } from '../../released/reopening';

test.each(Object.keys(EXPERIMENTS))(
  'each run of a trial of %s opens in the workbench as the same search',
  async (id) => {
    const [trial] = EXPERIMENTS[id].trials({ scope: 'quick', seed: 1, limit: 60 });
    const job = { ...trial, problem: { ...trial.problem, size: 14 }, limit: 60 };
    const runs = labRuns([job], [await runJob(job, () => 0)]);
    expect(runs.length).toBeGreaterThan(0);
    for (const run of runs) {
      const { now, messages } = await reopen(workbenchRun(run));
      expect([messages, measureTitle(run)]).toEqual([[], expect.not.stringMatching(/undefined/)]);
      if (!run.outcome.run) continue;
      const { cost, nodes, iterations } = run.outcome.run;
      expect(now().snapshot.step.summary).toMatchObject({ cost, nodes, iterations });
    }
  },
);

test('each rung of the ladder opens with the settings that gave its bound', async () => {
  const [, ...jobs] = ladderJobs(generate('uniform', 8, 1));
  for (const run of labRuns(
    jobs,
    jobs.map(() => [{ status: 'done' }]),
  )) {
    const { now } = await reopen(workbenchRun(run));
    const { settings } = BOUNDS.find(({ id }) => id === run.measure.bound);
    expect(now().info.settings).toEqual(completed(settings));
  }
  expect(jobs).toHaveLength(BOUNDS.length);
});
