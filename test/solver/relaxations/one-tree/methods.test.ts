import { describe, expect, test } from 'vitest';
import { FREE, reversed } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { HELD_KARP_EXAMPLE, HELD_KARP_GAP, SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { namedBound } from '#solver/bound';
import { METHODS as ALL_METHODS } from '#solver/methods/methods';
import { TUNED_ONE_TREE } from '#solver/methods/fastest/tuned-settings';
import { complete } from '#solver/solve';
import { optimum } from '../../../support/dynamic-programme';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';

const METHODS = ALL_METHODS.filter(({ settings }) => settings.relaxation === 'one-tree');

async function stepsOf(problem, settings, { method = 'held-karp', fine = false, choices } = {}) {
  const { steps } = await watched(
    { problem, method, settings: { nodeLimit: 1, ...settings }, choices },
    fine,
  );
  return (kind) => steps.filter((step) => step.kind === kind);
}

/** Its root has a gap after a short ascent. */
const PLANE = generate('uniform', 30, 1);

describe('the worked examples', () => {
  test.each(METHODS)('end at 207 and at 4 under $id', async ({ id }) => {
    expect((await solved(HELD_KARP_EXAMPLE, id)).cost).toBe(207);
    expect((await solved(HELD_KARP_GAP, id)).cost).toBe(4);
  });

  test('have the published bounds', async () => {
    expect(await complete(namedBound(HELD_KARP_EXAMPLE, 'one-tree'))).toBe(196);
    expect(await complete(namedBound(SUBGRADIENT_EXAMPLE, 'one-tree'))).toBe(21);
    expect(await complete(namedBound(HELD_KARP_GAP, 'held-karp'))).toBeCloseTo(3, 3);
  });

  test('take one subgradient step from 21 to 24', async () => {
    const steps = await stepsOf(SUBGRADIENT_EXAMPLE, { upperBound: 25 });
    expect(steps('tree-found').map(({ bound }) => bound)).toEqual([21, 24]);
    expect([...steps('tree-found')[0].state.excess]).toEqual([0, 0, 2, -1, -1, 1, 0, -1]);
    const [{ move, state }] = steps('multipliers-updated');
    expect([move.length, ...state.multipliers]).toEqual([1, 0, 0, 2, -1, -1, 1, 0, -1]);
  });
});

describe('the ascent', () => {
  test('of Volgenant and Jonker has a constant second difference, and heads for 0', async () => {
    const steps = await stepsOf(PLANE, { rootIterations: 10 }, { method: 'volgenant-jonker' });
    const moves = steps('multipliers-updated');
    const lengths = [...moves.map(({ move }) => move.length), 0];
    const seconds = lengths
      .slice(2)
      .map((length, index) => length - 2 * lengths[index + 1] + lengths[index]);
    expect(seconds).toHaveLength(8);
    for (const second of seconds) expect(second).toBeCloseTo(seconds[0], 9);
    const [earlier, { state, previous, move }] = moves;
    state.excess.forEach((excess, city) => {
      const blend = excess === 0 ? 0 : 0.6 * excess + 0.4 * earlier.state.excess[city];
      expect(state.multipliers[city] - previous[city]).toBeCloseTo(move.length * blend, 6);
    });
  });

  test.each([true, false])(
    'from the assignment duals starts at v(AP) or above (symmetric: %s)',
    async (symmetric) => {
      for (let seed = 0; seed < 10; seed++) {
        const problem = scenarioProblem('costs from 1 to 100', 12, symmetric, seed);
        const steps = await stepsOf(problem, { rootStart: 'assignment', splitCities: true });
        expect(steps('tree-found')[0].bound).toBeGreaterThanOrEqual(
          solveAssignment(12, problem.costs).cost,
        );
      }
    },
  );

  test('of a child starts from its parent’s best multipliers, unless told not to', async () => {
    for (const warmStart of [true, false]) {
      const steps = await stepsOf(PLANE, { warmStart, nodeLimit: 2 }, { method: 'smith-thompson' });
      const [, child] = steps('tree-found').filter(({ iteration }) => iteration === 1);
      const expected = warmStart
        ? steps('ascent-ended')[0].state.multipliers
        : new Float64Array(30);
      expect(child.state.multipliers).toEqual(expected);
    }
  });

  test.each(METHODS)('of $id takes tens of iterations on 30 cities', async ({ id }) => {
    const [{ iterations }] = (await stepsOf(PLANE, {}, { method: id }))('ascent-ended');
    expect(iterations).toBeGreaterThan(10);
    expect(iterations).toBeLessThan(150);
  });

  test.each(['held-karp', 'volgenant-jonker', 'volume'])(
    'ends where there is no tour, under %s',
    async (stepRule) => {
      const lopsided = createProblem(9, (from, to) =>
        from < 4 === to < 4 ? Infinity : 1e9 - from - to,
      );
      expect((await solved(lopsided, 'held-karp', { stepRule })).status).toBe('infeasible');
    },
  );

  test('sets the special city aside', async () => {
    const steps = await stepsOf(PLANE, { specialCity: 7, rootIterations: 1 }, { fine: true });
    const touches = ({ edge }) => edge % 30 === 6 || Math.floor(edge / 30) === 6;
    expect(steps('edge-added').map(touches)).toEqual([...Array(28).fill(false), true, true]);
  });

  test('shows Kruskal’s algorithm taking and skipping edges by rising cost', async () => {
    const settings = { treeAlgorithm: 'kruskal', rootIterations: 1, nodeLimit: 1 };
    const { steps } = await watched({ problem: PLANE, method: 'held-karp', settings }, true);
    const costs = steps
      .filter(({ fine }) => fine)
      .slice(0, -2)
      .map(({ edge }) => PLANE.costs[edge]);
    expect(costs.length).toBeGreaterThan(28);
    expect(costs).toEqual(costs.toSorted((one, other) => one - other));
  });
});

describe('filtering', () => {
  const KINDS = {
    marginalFilter: 'edges-removed',
    replacementFilter: 'edges-forced',
    cutFilter: 'cuts-forced',
  };

  test.each(Object.entries(KINDS))('with %s alone gives only %s', async (filter, kind) => {
    // Two clumps joined by two edges have a narrow cut, whatever the bounds.
    const bridged = (from, to) => from < 15 === to < 15 || [46, 57].includes(from * to);
    const problem = createProblem(30, (from, to) =>
      bridged(from, to)
        ? PLANE.costs[from * 30 + to] + (from < 15 === to < 15 ? 0 : 500)
        : Infinity,
    );
    const off = { marginalFilter: false, replacementFilter: false, cutFilter: false };
    const steps = await stepsOf(filter === 'cutFilter' ? problem : PLANE, {
      specialCity: 30,
      filtering: 'one-round',
      rootIterations: filter === 'cutFilter' ? 1 : null,
      ...off,
      [filter]: true,
    });
    for (const other of Object.values(KINDS))
      expect(
        steps(other).some(({ fixed }) => fixed.count > 0),
        other,
      ).toBe(other === kind);
  });

  test('to a fixpoint ends with a round that fixes nothing', async () => {
    const once = await stepsOf(PLANE, { filtering: 'one-round' });
    const fully = await stepsOf(PLANE, { filtering: 'fixpoint' });
    expect(once('edges-removed')).toHaveLength(1);
    expect(fully('edges-removed').length).toBeGreaterThan(1);
    expect(
      fully('edges-removed').at(-1).fixed.count + fully('edges-forced').at(-1).fixed.count,
    ).toBe(0);
  });

  test('is what the search’s reduction does', async () => {
    expect(
      (await stepsOf(PLANE, { reduction: true }))('edges-removed')[0].fixed.count,
    ).toBeGreaterThan(300);
    expect((await stepsOf(PLANE, {}))('edges-removed')).toEqual([]);
  });
});

describe('branching', () => {
  const branched = async (branching, choices) => {
    const steps = await stepsOf(PLANE, { branching, rootIterations: 8 }, { choices });
    return { ...steps('branch-chosen')[0], ...steps('node-branched')[0] };
  };

  test('by BR6 goes by falling penalty until a city has two edges', async () => {
    const { edges, values, vertex, children } = await branched('br6');
    expect(values).toEqual(values.toSorted((one, other) => other - one));
    const ends = edges.flatMap((edge) => [edge % 30, Math.floor(edge / 30)]);
    expect(new Set(ends.slice(0, -2)).size).toBe(ends.length - 2);
    expect(ends.filter((end) => end === vertex)).toHaveLength(2);
    expect(children.toReversed()).toMatchObject([
      ...edges.map((edge, index) => ({ forced: edges.slice(0, index), forbidden: [edge] })),
      { forced: edges, forbidden: [] },
    ]);
  });

  test('by BR7 takes the dearest tree edge at a wrong degree', async () => {
    const { edges, state } = await branched('br7');
    const wrong = [...state.solution].filter(
      (edge) => state.excess[edge % 30] || state.excess[Math.floor(edge / 30)],
    );
    expect(PLANE.costs[edges[0]]).toBe(Math.max(...wrong.map((edge) => PLANE.costs[edge])));
  });

  test('by BR8 has three children at a city of high degree', async () => {
    const { edges, vertex, state, children } = await branched('br8');
    expect(state.excess[vertex]).toBeGreaterThan(0);
    expect(children).toEqual([
      { forced: edges, forbidden: [] },
      { forced: [edges[0]], forbidden: [edges[1]] },
      { forced: [], forbidden: [edges[0]] },
    ]);
  });

  test('out forbids a tree edge first, and in forces another edge first', async () => {
    const [out, into] = [await branched('out'), await branched('in')];
    expect(out.state.solution).toContain(out.children[0].forbidden[0]);
    expect(into.children[0].forced).toHaveLength(1);
    expect(into.state.solution).not.toContain(into.children[0].forced[0]);
  });

  test('takes a chosen alternative, named either way round', async () => {
    const { alternatives, state } = await branched('br6');
    const edge = alternatives.at(-1);
    expect(state.edgeStates[reversed(30, edge)]).toBe(FREE);
    const { children } = await branched('br6', {
      atNode: { 0: { branchOn: [edge % 30, Math.floor(edge / 30)] } },
    });
    expect(children).toEqual([
      { forced: [], forbidden: [edge] },
      { forced: [edge], forbidden: [] },
    ]);
  });
});

describe('the tuned settings', () => {
  test('agree with dynamic programming, with and without a first tour', async () => {
    for (const [seed, scenario] of Object.keys(SCENARIOS).entries()) {
      for (const symmetric of [true, false]) {
        const problem = scenarioProblem(scenario, 12, symmetric, seed);
        const best = optimum(problem);
        for (const upperBounding of ['none', 'lin-kernighan']) {
          const { cost } = await solved(problem, 'held-karp', { ...TUNED_ONE_TREE, upperBounding });
          expect(cost ?? Infinity, problem.name).toBe(best);
        }
      }
    }
  });

  // Candidate edges are used only on problems too large for dynamic programming.
  test('agree with other methods on 26 cities, and are the same when watched', async () => {
    const scenarios = [
      'points in the plane',
      'missing edges',
      'negative costs',
      'costs near a billion',
      'ties and zeros',
    ];
    for (const [seed, scenario] of scenarios.entries()) {
      for (const symmetric of [true, false]) {
        const problem = scenarioProblem(scenario, 26, symmetric, seed, { fixedEdges: [[3, 9]] });
        const settings = {
          ...TUNED_ONE_TREE,
          upperBounding: seed % 2 ? 'none' : 'nearest-neighbour',
        };
        const { cost, nodes, iterations } = await solved(problem, 'held-karp', settings);
        expect(cost, problem.name).toBe(
          (await solved(problem, symmetric ? 'benchimol' : 'carpaneto-toth')).cost,
        );
        const { search } = await watched({ problem, method: 'held-karp', settings });
        expect(search.summary()).toMatchObject({ cost, nodes, iterations });
      }
    }
  });
});
