import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { seededRandom } from '#problem/random';
import { METHODS } from '#solver/methods/methods';
import { symmetricOnly } from '#solver/methods/settings';
import { PROVABLE, whyNoProof } from '#solver/proof/description';
import { optimum } from '../../support/dynamic-programme';
import { proved } from '../../support/proofs';
import {
  problemsFor,
  randomSettings,
  ROUNDS,
  scenarioProblem,
  SCENARIOS,
} from '../../support/scenarios';

const NAMES = Object.keys(SCENARIOS);

/** The proof holds, claims what the run reported, and that is true by dynamic programming. */
async function expectProved(spec, now) {
  const { problem, choices = {}, settings } = spec;
  const label = `${problem.name}, ${JSON.stringify({ settings, choices })}`;
  const { result, proof, verdict } = await proved(spec, now).catch((error) => {
    throw new Error(`${label}: ${error.message}`, { cause: error });
  });
  expect(verdict, label).toEqual({ holds: true, cost: result.cost });
  const ids = (pairs = []) => pairs.map(([from, to]) => from * problem.size + to);
  const best = optimum(problem, [
    {
      forced: ids(choices.forced),
      forbidden: ids(choices.forbidden),
      directed: !problem.symmetric,
    },
  ]);
  const { claim } = proof;
  if (result.status === 'optimal')
    expect([claim.kind, verdict.cost], label).toEqual(['optimal', best]);
  else if (claim.kind === 'no-tour') expect(best, label).toBe(Infinity);
  else expect(claim.bound, label).toBeLessThanOrEqual(best);
  if (result.status === 'stopped') expect(claim.bound, label).toBe(result.lowerBound);
  return { result, claim };
}

describe.each(METHODS.filter(({ id }) => !whyNoProof({ method: id })))(
  'the proof of $id',
  ({ id: method, settings }) => {
    test('holds on 0 to 10 cities', async () => {
      for (const problem of problemsFor(settings, [0, 1, 2, 3, 5, 10]))
        await expectProved({ problem, method, settings: { nodeLimit: 120 } });
    });

    test('holds under fixed edges and what-ifs', async () => {
      for (const plain of problemsFor(settings, [2, 7])) {
        const choices = plain.size > 2 ? { forced: [[2, 4]], forbidden: [[4, 3]] } : {};
        await expectProved({ problem: { ...plain, fixedEdges: [[1, 0]] }, method, choices });
      }
    });

    test('shows that no tour is within a given bound, or cheaper than a known tour', async () => {
      for (const problem of problemsFor(settings, [6])) {
        const best = optimum(problem);
        if (best === Infinity) continue;
        for (const given of [
          { upperBound: best - 1 },
          { upperBound: best, upperBoundIs: 'known' },
        ]) {
          const { claim } = await expectProved({ problem, method, settings: given });
          expect(claim).toEqual({ kind: 'at-least', bound: best });
        }
      }
    });

    test('of a run that is stopped at any moment shows its lower bound', async () => {
      let stopped = 0;
      for (const [index, problem] of [...problemsFor(settings, [8])].entries()) {
        if (optimum(problem) === Infinity) continue;
        for (const ticks of [0, 3 + index, 12 + 5 * index]) {
          let clock = 0;
          const spec = { problem, method, settings: { timeLimit: ticks, upperBounding: 'none' } };
          const { result } = await expectProved(spec, () => 1000 * clock++);
          stopped += Number(result.status === 'stopped');
        }
      }
      expect(stopped).toBeGreaterThan(5);
    });
  },
);

test.each(PROVABLE)('the proof of %s holds under random settings and choices', async (id) => {
  for (let seed = 0; seed < 44 * ROUNDS; seed++) {
    const random = seededRandom(seed);
    const settings = { ...randomSettings(id, random), nodeLimit: seed % 5 === 0 ? 3 : 60 };
    const size = 5 + random.below(8);
    const symmetric = symmetricOnly(settings) || random.below(2) === 0;
    const problem = scenarioProblem(NAMES[seed % NAMES.length], size, symmetric, seed);
    const choices = {
      atNode: { [random.below(2)]: { branchOn: [random.below(size), random.below(size)] } },
      next: { [2 + random.below(6)]: random.below(6) },
    };
    await expectProved({ problem, method: 'fastest', settings, choices });
  }
});

test('the proof of Balas–Christofides holds where exchanges make an arc essential', async () => {
  for (let seed = 0; seed < 12 * ROUNDS; seed++) {
    const problem = scenarioProblem('missing edges', 19, true, 1080 + seed);
    const settings = {
      exchanges: 'always',
      upperBounding: 'lin-kernighan',
      procedure1: false,
      nodeLimit: 60,
    };
    expect((await proved({ problem, method: 'balas-christofides', settings })).verdict.holds).toBe(
      true,
    );
  }
});

test('the proof of cutting planes holds with combs, and with an infeasible LP', async () => {
  const used = { combs: 0, rays: 0 };
  for (let seed = 0; seed < 16 * ROUNDS; seed++) {
    const scenario = seed % 8 > 0 ? 'ties and zeros' : 'two halves that share one city';
    const problem =
      seed % 2 ? generate('uniform', 40, seed) : scenarioProblem(scenario, 14, seed % 4 > 0, seed);
    const { proof, verdict } = await proved({ problem, method: 'crowder-padberg' });
    expect(verdict.holds, problem.name).toBe(true);
    used.combs += proof.cuts.filter((sets) => sets.length > 1).length;
    used.rays += proof.steps.filter(({ denominator }) => denominator === 0).length;
  }
  expect(Math.min(used.combs, used.rays)).toBeGreaterThan(0);
});

test('a run that can have no proof says so before it starts', async () => {
  const problem = scenarioProblem(NAMES[0], 7, true, 1);
  const neverAsked = () => expect.unreachable();
  for (const [spec, reason] of [
    [{ method: 'n-path' }, /“n-path” has no checkable proof/],
    [{ method: 'fastest', settings: { relaxation: 'two-matching' } }, /no checkable proof/],
    [{ method: 'held-karp-1970', settings: { salesmen: 2 } }, /several salesmen/],
    [{ method: 'held-karp', byHand: true }, /by hand/],
  ])
    await expect(proved({ problem, ...spec }, neverAsked)).rejects.toThrow(reason);
});
