import { describe, expect, test } from 'vitest';
import { seededRandom } from '#problem/random';
import { tourCost } from '#problem/tour';
import { METHODS, RELAXATIONS } from '#solver/methods/methods';
import { Replay } from '#solver/search/replay';
import { symmetricOnly } from '#solver/methods/settings';
import { complete } from '#solver/solve';
import { optimum, restrictionOf } from '../support/dynamic-programme';
import { newSearch, solved, watched, watchVisit } from '../support/runs';
import {
  problemsFor,
  randomSettings,
  ROUNDS,
  scenarioProblem,
  SCENARIOS,
} from '../support/scenarios';

const NAMES = Object.keys(SCENARIOS);

/** Weak bounds take very many nodes on a few problems: those are stopped, and their gap checked. */
const ALWAYS_FINISHED = 8;
const nodeLimitFor = (size) => (size <= ALWAYS_FINISHED ? 100_000 : 3000);

function expectRight(summary, problem, best, label) {
  if (summary.tour) {
    expect(
      [...summary.tour].sort((a, b) => a - b),
      label,
    ).toEqual([...Array(problem.size).keys()]);
    expect(tourCost(problem, summary.tour), label).toBe(summary.cost);
  }
  expect(summary.rootBound ?? -Infinity, label).toBeLessThanOrEqual(best + 0.01);
  if (summary.status === 'stopped') {
    expect(problem.size, `${label} should have finished`).toBeGreaterThan(ALWAYS_FINISHED);
    expect(summary.lowerBound, label).toBeLessThanOrEqual(best);
    return;
  }
  const expected = best < Infinity ? ['optimal', best, best] : ['infeasible', null, null];
  expect([summary.status, summary.cost, summary.lowerBound], label).toEqual(expected);
}

/** Each node against its own true optimum, worked out from its branching decisions alone. */
async function expectSoundNodes(spec, label) {
  const { problem } = spec;
  const { search, visits } = await watched({
    ...spec,
    settings: { ...spec.settings, nodeLimit: 40 },
  });
  const replay = new Replay(search);
  const { directed } = search.run.relaxation;
  for (const { plan, context, steps, outcome } of visits.slice(1, 80)) {
    const where = `${label}, node ${plan.node}`;
    const [root, ...branches] = (await complete(replay.descend(plan.node))).decisions;
    const path = [
      { ...root, directed: !problem.symmetric },
      ...branches.map((branch) => ({ ...branch, directed })),
    ];
    const best = optimum(problem, path);
    // Filtering may have removed any tour that is no better than the one in hand.
    if (best >= context.cutoff) continue;
    const { result } = outcome;
    expect(result.outcome, `${where} was closed with a better tour in it`).toMatch(/open|branched/);
    const bounds = [result.bound, ...steps.flatMap(({ bound }) => bound ?? [])];
    expect(Math.max(...bounds), `${where}: bound`).toBeLessThanOrEqual(best + search.run.tolerance);
    const left = restrictionOf(search.run.relaxation.show(result.node));
    expect(optimum(problem, [...path, left]), `${where}: filtering`).toBe(best);
    if (result.outcome !== 'branched') continue;
    const inChildren = result.children.map((child) =>
      optimum(problem, [...path, { ...child, directed }]),
    );
    expect(Math.min(...inChildren), `${where}: branching`).toBe(best);
  }
}

async function expectSameAtEveryDetail(given, label) {
  const spec = { ...given, settings: { ...given.settings, nodeLimit: 12 } };
  const { search, visits } = await watched(spec, true);
  const raced = await newSearch(spec);
  await complete(raced.race());
  expect(raced.log.since(0, 0), label).toEqual(search.log.since(0, 0));
  // Last visit first, each with an empty cache, so that the whole path is run again.
  for (const seen of visits.filter((_, index) => index % 3 === 1).reverse()) {
    const { plan } = await complete(new Replay(raced).planOf(seen.plan.visit));
    const text = (steps) =>
      JSON.stringify(steps, (_, value) => (ArrayBuffer.isView(value) ? value.join() : value));
    expect(text((await watchVisit(raced, plan, true)).steps), label).toBe(text(seen.steps));
    expect(text((await watchVisit(raced, plan, false)).steps), label).toBe(
      text(seen.steps.filter(({ fine }) => !fine)),
    );
    expect(() => structuredClone(seen.steps), label).not.toThrow();
  }
}

describe.each(METHODS)('method $id', ({ id, settings }) => {
  test('agrees with dynamic programming on 0 to 12 cities', async () => {
    for (const problem of problemsFor(settings, [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12])) {
      expectRight(
        await solved(problem, id, { nodeLimit: nodeLimitFor(problem.size) }),
        problem,
        optimum(problem),
        problem.name,
      );
    }
  });

  test('finds a tour that costs exactly the given bound, and none below the optimum', async () => {
    for (const problem of problemsFor(settings, [7])) {
      const best = optimum(problem);
      if (best === Infinity) continue;
      const run = (upperBound) => solved(problem, id, { upperBound, upperBounding: 'none' });
      expectRight(await run(best), problem, best, problem.name);
      expect((await run(best - 1)).status, problem.name).toBe('infeasible');
    }
  });

  test('beats a known tour unless it is optimal', async () => {
    for (const problem of problemsFor(settings, [6])) {
      const best = optimum(problem);
      if (best === Infinity) continue;
      const run = (upperBound) =>
        solved(problem, id, { upperBound, upperBoundIs: 'known', upperBounding: 'none' });
      expectRight(await run(best + 1), problem, best, problem.name);
      expect(await run(best), problem.name).toMatchObject({ cost: null, lowerBound: best });
    }
  });

  test('honours fixed edges and what-ifs', async () => {
    for (const plain of problemsFor(settings, [2, 6, 7])) {
      const { size, symmetric } = plain;
      const problem = { ...plain, fixedEdges: [[1, 0]] };
      const choices =
        size > 2
          ? {
              forced: [
                [2, 4],
                [5, 0],
              ].slice(0, size - 5),
              forbidden: [[4, 3]],
            }
          : {};
      const ids = (pairs = []) => pairs.map(([from, to]) => from * size + to);
      const best = optimum(problem, [
        { forced: ids(choices.forced), forbidden: ids(choices.forbidden), directed: !symmetric },
      ]);
      expectRight(await solved(problem, id, {}, choices), problem, best, problem.name);
    }
  });

  test('loses no better tour at any node', async () => {
    for (const problem of problemsFor(settings, [9])) {
      await expectSoundNodes(
        { problem, method: id, settings: { upperBounding: 'nearest-neighbour' } },
        problem.name,
      );
    }
  });

  test('replays a node as it ran, at every level of detail', async () => {
    for (const problem of problemsFor(settings, [8])) {
      await expectSameAtEveryDetail(
        { problem, method: id, settings: { upperBounding: 'none' } },
        problem.name,
      );
    }
  });
});

describe.each(RELAXATIONS)('relaxation $id', ({ id }) => {
  test('is exact, sound and replayable under random settings and choices', async () => {
    for (let seed = 0; seed < 44 * ROUNDS; seed++) {
      const random = seededRandom(seed);
      const mix = randomSettings(id, random);
      const size = 4 + random.below(7);
      const settings = { ...mix, nodeLimit: nodeLimitFor(size) };
      const problem = scenarioProblem(
        NAMES[seed % NAMES.length],
        size,
        symmetricOnly(settings) || random.below(2) === 0,
        seed,
      );
      const branchOn = [random.below(size), random.below(size)];
      const choices = {
        atNode: { [random.below(2)]: { branchOn } },
        next: { [2 + random.below(6)]: random.below(6) },
      };
      const label = `${problem.name}, ${JSON.stringify({ settings, choices })}`;
      const spec = { problem, method: 'fastest', settings, choices };
      expectRight(
        await solved(problem, 'fastest', settings, choices),
        problem,
        optimum(problem),
        label,
      );
      await expectSoundNodes(spec, label);
      if (seed % 4 === 0) await expectSameAtEveryDetail(spec, label);
    }
  });
});
