import { describe, expect, test } from 'vitest';
import { JUDGE_LOADERS } from '#solver/methods/judge-loaders';
import { METHODS } from '#solver/methods/methods';
import { judgeIdOf } from '#solver/by-hand/description';
import { complete } from '#solver/solve';
import { logDigest } from '../../released/reopening';
import { optimum, restrictionOf } from '../../support/dynamic-programme';
import { randomPlay } from '../../support/random-play';
import { newSearch } from '../../support/runs';
import { scenarioProblem } from '../../support/scenarios';

const KINDS = [
  'costs from 1 to 100',
  'ties and zeros',
  'negative costs',
  'missing edges',
  'clusters',
  'two halves that share one city',
];
const ROUNDS = Number(process.env.CONFORMANCE_ROUNDS ?? 1);

describe.each([
  ['held-karp', 'one-tree'],
  ['eastman', 'assignment'],
  ['little-reduction', 'row-column'],
  ['balas-christofides', 'restricted-lagrangean'],
])('random valid moves under %s', (method, id) => {
  test('are all accepted, keep every bound valid, end at the optimum, and replay', async () => {
    const made = new Set();
    for (let seed = 1; seed <= 36 * ROUNDS; seed++) {
      const symmetric = id === 'one-tree' || seed % 5 === 0;
      const problem = scenarioProblem(
        KINDS[seed % KINDS.length],
        seed % 7 ? 6 : 4,
        symmetric,
        seed,
      );
      const best = optimum(problem);
      const settings = seed % 4 === 0 && best < Infinity ? { upperBound: best + 3 } : {};
      let before;
      const { spec, search } = await randomPlay(
        { problem, method, settings },
        seed,
        (step, { cutoff }, move) => {
          const { state, by, finding } = step;
          const label = `${problem.name}: ${JSON.stringify(move)} gave ${finding.code}`;
          if (move) expect(by, label).toBe('user');
          made.add(move?.kind);
          // Every tour that the node had before this move, and that matters, is still there and is bounded.
          const held = Math.min(cutoff, optimum(problem, [restrictionOf(by ? before : state)]));
          if (held < cutoff) {
            expect(state.bound, label).toBeLessThanOrEqual(held + 1e-6);
            const left = Array.isArray(state.end) ? state.end : [{ forced: [], forbidden: [] }];
            const within = left.map((child) =>
              optimum(problem, [restrictionOf(state), { ...child, directed: state.directed }]),
            );
            expect(Math.min(...within), label).toBe(held);
            left.forEach(({ bound = -Infinity }, index) =>
              expect(bound, label).toBeLessThanOrEqual(within[index]),
            );
          }
          before = state;
        },
      );
      expect(search.summary().cost ?? Infinity, problem.name).toBe(best);
      const again = await newSearch(
        JSON.parse(JSON.stringify({ ...spec, problem: null }), (key, value) =>
          key === 'problem' ? problem : value,
        ),
      );
      await complete(again.race());
      expect(logDigest(again.log), problem.name).toBe(logDigest(search.log));
    }
    const { judge } = await complete(JUDGE_LOADERS[id]());
    expect(Object.keys(judge.rules).filter((kind) => !made.has(kind))).toEqual([]);
  });
});

test.each(METHODS.filter(({ settings }) => judgeIdOf(settings)))(
  'left to go on by itself, $id ends at the optimum',
  async ({ id, settings }) => {
    for (const [seed, kind] of [...KINDS, 'costs near a billion', 'few edges'].entries()) {
      const symmetric = settings.relaxation === 'one-tree';
      const fixedEdges = seed % 3 === 0 ? [[0, 1]] : [];
      const problem = scenarioProblem(kind, 3 + (seed % 6), symmetric, seed, { fixedEdges });
      const search = await newSearch({ problem, method: id, byHand: true });
      await complete(search.race());
      expect(search.summary().cost ?? Infinity, problem.name).toBe(optimum(problem));
    }
  },
);
