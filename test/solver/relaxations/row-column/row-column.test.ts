import { describe, expect, test } from 'vitest';
import { endsOf } from '#problem/edges';
import { problemFromMatrix } from '#problem/problem';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { optimum } from '../../../support/dynamic-programme';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';

const method = 'little-reduction';
const example = { problem: LITTLE_EXAMPLE, method };
const named = (arc) =>
  endsOf(6, arc)
    .map((city) => city + 1)
    .join('→');
const stepOf = ({ steps }, kind) => steps.find((step) => step.kind === kind);
const branchings = ({ visits }) => visits.filter((visit) => stepOf(visit, 'arc-chosen'));

/** Bound, arc, penalty, the bounds without and with it, and the arc struck out. */
function tableOf(run) {
  return branchings(run).map((visit) => {
    const { zero } = stepOf(visit, 'arc-chosen');
    const { bound, children } = visit.outcome.result;
    const { closing } = stepOf(visit, 'with-bounded');
    return [
      bound,
      named(zero.arc),
      zero.penalty,
      children[1].bound,
      children[0].bound,
      named(closing.arc),
    ];
  });
}

describe('Little’s example', () => {
  test('follows the published table, and ends with the tour of cost 63', async () => {
    const run = await watched(example);
    expect(tableOf(run)).toEqual([
      [48, '1→4', 10, 58, 49, '4→1'],
      [49, '2→1', 16, 65, 51, '4→2'],
      [51, '5→6', 22, 73, 56, '6→5'],
      [56, '3→5', 8, 64, 63, '6→3'],
      [58, '6→3', 9, 67, 63, '3→6'],
    ]);
    expect(run.search.summary()).toMatchObject({
      status: 'optimal',
      cost: 63,
      tour: [0, 3, 2, 4, 5, 1],
    });
  });

  test('has a tie at the fourth branching, and the other arc gives the same tour', async () => {
    const fourth = branchings(await watched(example))[3];
    expect(stepOf(fourth, 'arc-chosen').best.map(named)).toEqual(['3→5', '6→2']);
    const run = await watched({
      ...example,
      choices: { atNode: { [fourth.plan.node]: { branchOn: [5, 1] } } },
    });
    expect(tableOf(run)[3].slice(0, 4)).toEqual([56, '6→2', 8, 64]);
    expect(run.search.summary().tour).toEqual([0, 3, 2, 4, 5, 1]);
  });

  test('by least bound, turns to the node at 58 before it completes the one at 63', async () => {
    const boundsOpened = async (settings) =>
      (await watched({ ...example, settings })).visits
        .filter(({ outcome }) => outcome.evaluated)
        .map(({ outcome }) => outcome.result.bound);
    expect(await boundsOpened({})).toEqual([48, 49, 51, 56, 63, 58]);
    expect(await boundsOpened({ selection: 'best-first' })).toEqual([48, 49, 51, 56, 58, 63]);
  });

  test('has the bound 48, where the survey’s version starts at 54', async () => {
    expect(await complete(namedBound(LITTLE_EXAMPLE, 'row-column'))).toBe(48);
    expect((await solved(LITTLE_EXAMPLE, 'little')).rootBound).toBe(54);
  });
});

const problems = Object.keys(SCENARIOS).flatMap((scenario, seed) =>
  [5, 7].map((size) => scenarioProblem(scenario, size, seed % 3 === 0, seed)),
);

test('each child’s bound is known exactly at the branching', async () => {
  let children = 0;
  for (const problem of problems) {
    for (const reduction of [false, true]) {
      const { visits } = await watched({ problem, method, settings: { reduction, nodeLimit: 60 } });
      for (const { plan, steps, outcome } of visits.slice(2)) {
        if (!outcome.evaluated) continue;
        expect(steps.findLast(({ kind }) => kind === 'lines-reduced').bound, problem.name).toBe(
          plan.task.bound,
        );
        children++;
      }
    }
  }
  expect(children).toBeGreaterThan(200);
});

test('the search follows the arc taken while it can, and else resumes at the least bound', async () => {
  let resumed = 0;
  for (const problem of problems) {
    const { search, visits } = await watched({ problem, method, settings: { nodeLimit: 60 } });
    const { log } = search;
    const open = new Set([0]);
    let taking;
    for (const { plan } of visits.slice(1)) {
      const least = Math.min(...[...open].map((node) => log.nodes.columns.inherited[node]));
      if (taking === undefined) expect(plan.task.bound, problem.name).toBe(least);
      else expect([plan.node, plan.task.decision.forced.length]).toEqual([taking, 1]);
      resumed += Number(taking === undefined);
      open.delete(plan.node);
      const { firstChild, childCount } = log.visits.columns;
      taking = childCount[plan.visit] > 0 ? firstChild[plan.visit] : undefined;
      if (taking !== undefined) open.add(taking).add(taking + 1);
    }
  }
  expect(resumed).toBeGreaterThan(100);
});

test('the bound never passes the assignment’s', async () => {
  for (const problem of problems)
    expect(await complete(namedBound(problem, 'row-column'))).toBeLessThanOrEqual(
      await complete(namedBound(problem, 'assignment')),
    );
});

test.each([
  [
    'all but two arcs of a tour',
    [
      [0, 1],
      [2, 3],
      [1, 2],
    ],
  ],
  [
    'all but one',
    [
      [3, 4],
      [0, 1],
      [2, 3],
      [1, 2],
    ],
  ],
  [
    'a whole tour',
    [
      [3, 4],
      [0, 1],
      [4, 0],
      [2, 3],
      [1, 2],
    ],
  ],
  [
    'a subtour',
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  ],
  [
    'two arcs out of one city',
    [
      [0, 1],
      [0, 2],
    ],
  ],
])('forcing %s at the root gives the optimum under that condition', async (_, forced) => {
  const cities = [0, 1, 2, 3, 4];
  const problem = problemFromMatrix(
    cities.map((from) => cities.map((to) => (7 * from + 3 * to) % 11)),
  );
  const best = optimum(problem, [
    { forced: forced.map(([from, to]) => 5 * from + to), forbidden: [], directed: true },
  ]);
  expect((await solved(problem, method, {}, { forced })).cost ?? Infinity).toBe(best);
});
