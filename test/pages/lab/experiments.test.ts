import { describe, expect, it } from 'vitest';
import { drawSizes } from '#pages/lab/charts/draw-sizes';
import { drawStrips } from '#pages/lab/charts/draw-strips';
import { comparisonTable } from '#pages/lab/compare/comparison';
import { ladderJobs, ladderReport } from '#pages/lab/compare/ladder';
import { EXPERIMENTS } from '#pages/lab/experiments/index';
import { runRecords } from '#pages/lab/run-records';
import { createProblem } from '#problem/problem';
import { BALAS_CHRISTOFIDES_EXAMPLE } from '#problem/worked-examples';
import { runJob } from '#worker/lab/run-job';
import { scenarioProblem } from '../../support/scenarios';

const SETUP = { scope: 'quick', seed: 1, limit: 1 };
const run = (job) => runJob({ limit: 60, ...job }, () => performance.now());
const outcome = (nodes, status = 'done') => ({
  status,
  seconds: 1,
  run: { nodes, branched: nodes, created: nodes, iterations: 1 },
});

function expectDrawable({ charts, tables }) {
  for (const { columns, rows } of tables) {
    for (const row of rows) expect(row).toHaveLength(columns.length);
    expect(rows.flat().join(' ')).not.toMatch(/NaN|undefined|null|Infinity/);
  }
  // A coordinate that is not finite is written as null.
  for (const chart of charts)
    expect(
      JSON.stringify(
        (chart.kind === 'strips' ? drawStrips : drawSizes)(chart, 400),
        (key, value) => (key === 'outcome' ? undefined : value),
      ),
    ).not.toMatch(/null|NaN/);
}

describe.each(Object.entries(EXPERIMENTS))('the experiment %s', (_, experiment) => {
  it('draws its problems from the seed alone', () => {
    expect(experiment.trials(SETUP)).toEqual(experiment.trials({ ...SETUP, limit: 9 }));
    expect(experiment.trials(SETUP)).not.toEqual(experiment.trials({ ...SETUP, seed: 2 }));
  });

  it('reports before any run, and when every run has failed', () => {
    const trials = experiment.trials(SETUP);
    expectDrawable(experiment.report(trials));
    const failed = { status: 'failed', seconds: 0 };
    expectDrawable(
      experiment.report(
        trials.map((trial) => ({ ...trial, outcomes: trial.measures.map(() => failed) })),
      ),
    );
  });

  it('runs every measure, on problems shrunk to ten cities', async () => {
    const results = [];
    for (const trial of experiment.trials(SETUP).slice(0, 40))
      results.push({
        ...trial,
        outcomes: await run({ ...trial, problem: { ...trial.problem, size: 10 } }),
      });
    expect(
      results.flatMap(({ outcomes }) => outcomes).filter(({ status }) => status !== 'done'),
    ).toEqual([]);
    expectDrawable(experiment.report(results));
  });
});

it("at full size has as many problems as the paper's experiments", () => {
  const trials = EXPERIMENTS['bound-quality'].trials({ ...SETUP, scope: 'full' });
  const distinct = (name) =>
    new Set(trials.filter(({ group }) => group === name).map(({ problem }) => problem.seed)).size;
  expect(['asymmetric', 'symmetric', 'reduction'].map(distinct)).toEqual([400, 140, 120]);
});

it('measures a reduction that has an upper bound to work with', async () => {
  const experiment = EXPERIMENTS['bound-quality'];
  const trials = experiment
    .trials(SETUP)
    .filter(({ group }) => group === 'reduction')
    .slice(0, 3);
  const results = [];
  for (const trial of trials) results.push({ ...trial, outcomes: await run(trial) });
  expect(experiment.report(results).charts[2].rows[0].centre).toBeGreaterThan(85);
});

it('counts a run at its limit into the mean, and marks both', () => {
  const experiment = EXPERIMENTS['table-7'];
  const trials = experiment.trials(SETUP).filter(({ group }) => group === 'SST 40');
  const outcomes = [[outcome(10)], [outcome(20)], [outcome(60, 'stopped')]];
  const { tables } = experiment.report(
    trials.map((trial, index) => ({ ...trial, outcomes: outcomes[index] })),
  );
  expect(tables[0].rows[0]).toEqual([
    '40',
    '26',
    '≥ 30.0 ± 26.5',
    '2.9',
    '≥ 1,000 ± 0',
    '3 of 5, 1 at the limit',
  ]);
  expect(runRecords(trials, outcomes).map((row) => row[4])).toEqual([
    'done',
    'done',
    'at the limit',
    'not run',
    'not run',
  ]);
});

it('compares rules problem by problem', () => {
  const experiment = EXPERIMENTS['branching-rules'];
  const [trial] = experiment.trials(SETUP);
  const results = [10, 1000].map((nodes) => ({
    ...trial,
    outcomes: [3, 2, 1, 2, 1].map((factor) => outcome(nodes * factor)),
  }));
  expect(experiment.report(results).tables[0].rows[0][3]).toBe('3.00 (3.00–3.00)');
});

it('counts an unfiltered run as the paper seems to: 2n nodes where the root’s 1-tree is the tour', async () => {
  const ring = createProblem(9, (from, to) => ([1, 8].includes(Math.abs(from - to)) ? 1 : 5), {
    name: 'ring',
  });
  const [trial] = EXPERIMENTS.filtering.trials({ ...SETUP, files: [ring] });
  const { tables } = EXPERIMENTS.filtering.report([{ ...trial, outcomes: await run(trial) }]);
  expect(tables[0].rows.slice(0, 2).map((row) => row.slice(2, 4))).toEqual([
    ['0', '18'],
    ['0', '0'],
  ]);
});

it('sums Table 7 up over the sizes, with both counts of Carpaneto–Toth', () => {
  const experiment = EXPERIMENTS['table-7'];
  const results = experiment
    .trials(SETUP)
    .map((trial) => ({ ...trial, outcomes: [outcome(104), outcome(52)] }));
  const { rows } = experiment.report(results).tables.at(-1);
  // The published means are 573 / 11 and 833 / 12.
  expect(rows.slice(1).map((row) => row.slice(1, 4))).toEqual([
    ['52.1', '104.0', '2.00'],
    ['52.1', '52.0', '1.00'],
    ['69.4', '104.0', '1.50'],
  ]);
});

it('puts the published nodes beside a file that the paper used', () => {
  const files = [
    { name: 'st70', size: 70 },
    { name: 'constructor', size: 9 },
  ];
  const { tables } = EXPERIMENTS.filtering.report(
    EXPERIMENTS.filtering.trials({ ...SETUP, files }),
  );
  expect(tables[1].rows.map((row) => row[2])).toEqual(['– (183)', '–']);
});

describe('on one problem', () => {
  const ladderOf = async (problem) => {
    const results = [];
    for (const job of ladderJobs(problem)) results.push(await run(job));
    return ladderReport(problem, results);
  };

  it('the ladder has each bound that applies, as a share of the optimum', async () => {
    const { rows } = (await ladderOf(BALAS_CHRISTOFIDES_EXAMPLE)).tables[0];
    expect(rows.map((row) => row.slice(0, 3))).toContainEqual(['Assignment', '17', '65.38']);
    expect(rows.map((row) => row.slice(0, 2))).toContainEqual(['Row and column reduction', '17']);
    expect(rows.flat()).not.toContain('failed');
  });

  it.each(['negative costs', 'two halves that share one city'])(
    'the ladder has no shares with %s',
    async (scenario) => {
      const report = await ladderOf(scenarioProblem(scenario, 8, true, 1));
      expectDrawable(report);
      expect(new Set(report.tables[0].rows.map((row) => row[2]))).toEqual(new Set(['–']));
    },
  );

  it.each([
    [{ upperBound: 25 }, 'No tour exists that costs 25 or less'],
    [
      { upperBound: 26, upperBoundIs: 'known' },
      'No tour is cheaper than 26: the known tour is optimal',
    ],
  ])('a comparison says what follows when %j is not beaten', async (settings, result) => {
    const problem = BALAS_CHRISTOFIDES_EXAMPLE;
    const measures = [{ method: 'eastman', settings }];
    const { rows } = comparisonTable(problem, measures, [await run({ problem, measures })]);
    expect(rows[0][1]).toBe(result);
  });

  it('a comparison gives the root gap, and waits for a run that has not ended', async () => {
    const problem = BALAS_CHRISTOFIDES_EXAMPLE;
    const contenders = [
      { method: 'eastman', settings: { branching: 'br5' } },
      { method: 'little', settings: {} },
    ];
    const { rows } = comparisonTable(problem, contenders, [
      await run({ problem, measures: [contenders[0]] }),
    ]);
    expect(rows[0].slice(0, 4)).toEqual([
      'A · Eastman 1958; Branching rule: BR5',
      'Proved 26',
      '17',
      '34.62%',
    ]);
    expect(new Set(rows[1].slice(1))).toEqual(new Set(['–']));
  });
});
