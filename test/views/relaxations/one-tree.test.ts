import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { symmetricOnly } from '#solver/methods/settings';
import { expectPresentable } from '../../support/presenters';
import { randomSettings, scenarioProblem, SCENARIOS } from '../../support/scenarios';

const ofKind = (depictions, kind) => depictions.filter(({ moment }) => moment.step.kind === kind);
const withRole = ({ graph }, wanted) =>
  graph.edges.filter(({ role }) => role === wanted).map(({ edge }) => edge);

describe('the 1-tree presenter', () => {
  test.each(['none', 'local-search'])(
    'shows 21, t = 1, the multipliers and 24 for U = 25, with first tour %s',
    async (upperBounding) => {
      const settings = { upperBound: 25, upperBounding };
      const spec = { problem: SUBGRADIENT_EXAMPLE, method: 'held-karp', settings };
      const depictions = await expectPresentable(spec, 'iteration');
      const [first, second] = ofKind(depictions, 'tree-found');
      const [move] = ofKind(depictions, 'multipliers-updated');
      expect(first.explanation.sentence).toContain('the bound is 21');
      expect(move.explanation.sentence).toContain('t = 1.');
      expect(move.explanation.formula).toContain('\\frac{2\\,(25 - 21)}{8} = 1');
      expect(move.explanation.formula.replaceAll('\\, ', '')).toContain('(0,0,2,-1,-1,1,0,-1)');
      expect(second.explanation.sentence).toMatch(/rises to 24.*is a tour/);
    },
  );

  test('words and draws every step under random settings', async () => {
    const names = Object.keys(SCENARIOS);
    for (let seed = 0; seed < 22; seed++) {
      const random = seededRandom(seed);
      const settings = {
        ...randomSettings('one-tree', random),
        rootIterations: 3,
        nodeIterations: 2,
      };
      const problem = scenarioProblem(names[seed % names.length], 9, symmetricOnly(settings), seed);
      const spec = { problem, method: 'held-karp', settings };
      await expectPresentable(spec, seed % 3 ? 'iteration' : 'edge', 100);
    }
  });

  test('shows why an edge is removed or forced', async () => {
    const spec = {
      problem: generate('uniform', 30, 3),
      method: 'benchimol',
      settings: { rootIterations: 15 },
    };
    const depictions = await expectPresentable(spec, 'iteration', 120);
    const [removal] = ofKind(depictions, 'edges-removed');
    expect(withRole(removal, 'evidence')).toContain(withRole(removal, 'left')[0]);
    expect(withRole(removal, 'solution')).not.toContain(withRole(removal, 'removed').at(-1));
    const forcing = ofKind(depictions, 'edges-forced').find(({ graph }) => graph.regions?.length);
    const inside = (city) => forcing.graph.regions[0].cities.includes(city);
    for (const edge of [withRole(forcing, 'fixed').at(-1), ...withRole(forcing, 'evidence')])
      expect(inside(edge % 30)).not.toBe(inside(Math.floor(edge / 30)));
  });

  test('blames a rising multiplier only on a degree above 2', async () => {
    const spec = { problem: generate('uniform', 30, 1), method: 'volgenant-jonker' };
    const moves = ofKind(await expectPresentable(spec, 'iteration', 130), 'multipliers-updated');
    expect(moves.length).toBeGreaterThan(50);
    for (const { explanation } of moves)
      expect(explanation.sentence).toMatch(/has degree [3-9], so its edges get dearer by \d/);
  });

  test('shows a narrow cut with the two edges across it', async () => {
    const bridges = ['2,5', '3,6'];
    const cost = (from, to) =>
      from < 5 === to < 5
        ? 1 + ((from * to + from + to) % 7)
        : bridges.includes(String([from, to].sort()))
          ? 50
          : Infinity;
    const settings = {
      upperBounding: 'none',
      specialCity: 10,
      stepRule: 'none',
      marginalFilter: false,
      replacementFilter: false,
    };
    const spec = { problem: createProblem(10, cost), method: 'benchimol', settings };
    const [cut] = ofKind(await expectPresentable(spec, 'iteration', 12), 'cuts-forced');
    expect(cut.explanation.sentence).toContain('around {1, 2, 3, 4, 5}');
    expect(withRole(cut, 'fixed').sort()).toEqual([25, 36]);
  });

  test('says that values on candidate edges are no bounds', async () => {
    const settings = { pricing: true, stepRule: 'volume' };
    const spec = { problem: generate('clusters', 30, 1), method: 'held-karp', settings };
    const depictions = await expectPresentable(spec, 'iteration', 20);
    expect(
      withRole(ofKind(depictions, 'candidates-chosen')[0], 'admissible').length,
    ).toBeGreaterThan(30);
    const [, estimate] = ofKind(depictions, 'tree-found');
    expect(estimate.explanation.sentence).toContain('is no bound');
    expect(estimate.moment.step.bound).toBeUndefined();
  });
});
