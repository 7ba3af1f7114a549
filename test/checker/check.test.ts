import { describe, expect, test } from 'vitest';
import { check } from '#checker/check';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { tourCost, tourEdges } from '#problem/tour';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { symmetricOnly, methodById } from '#solver/methods/settings';
import { optimum } from '../support/dynamic-programme';
import { permutations } from '../support/permutations';
import { proved } from '../support/proofs';
import { scenarioProblem } from '../support/scenarios';

const METHODS = [
  'held-karp',
  'benchimol',
  'fastest',
  'little-reduction',
  'garfinkel',
  'carpaneto-toth',
  'balas-christofides',
  'crowder-padberg',
];
const NO_CONDITION = { with: [], without: [] };

const toursOf = (size) =>
  [...permutations(Array.from({ length: size - 1 }, (_, city) => city + 1))].map((rest) => [
    0,
    ...rest,
  ]);

function withCost(problem, from, to, change) {
  const { size, costs, symmetric } = problem;
  const isChanged = (one, other) =>
    (one === from && other === to) || (symmetric && one === to && other === from);
  return createProblem(
    size,
    (one, other) => costs[one * size + other] + (isChanged(one, other) ? change : 0),
  );
}

async function* proofsOf(method, size = 7, seeds = 4) {
  for (let seed = 0; seed < seeds; seed++) {
    const symmetric = symmetricOnly(methodById(method).settings) || seed % 2 === 0;
    const scenario = ['clusters', 'costs from 1 to 100', 'negative costs'][seed % 3];
    const problem = scenarioProblem(scenario, size, symmetric, seed);
    const { proof, verdict } = await proved({ problem, method });
    expect(verdict.holds).toBe(true);
    yield { problem, proof, best: verdict.cost };
  }
}

/** For each case, its first step and the one after its end. */
function spansOf(steps) {
  const [open, spans] = [[], []];
  steps.forEach(({ rule }, index) => {
    if (rule === 'case') open.push(index);
    if (rule === 'end') spans.push([open.pop(), index + 1]);
  });
  return spans;
}

describe.each(METHODS)('a proof by %s', (method) => {
  test('is refused once any edge is lowered so that a tour is cheaper by 1', async () => {
    for await (const { problem, proof, best } of proofsOf(method)) {
      const { size, symmetric } = problem;
      const own = new Set(
        tourEdges(
          size,
          proof.claim.tour.map((city) => city - 1),
          !symmetric,
        ),
      );
      for (let from = 0; from < size; from++) {
        for (let to = symmetric ? from + 1 : 0; to < size; to++) {
          if (from === to || own.has(from * size + to)) continue;
          const through = { forced: [from * size + to], forbidden: [], directed: !symmetric };
          const changed = withCost(problem, from, to, best - 1 - optimum(problem, [through]));
          expect(optimum(changed)).toBe(best - 1);
          expect(check(changed, proof).holds, `${problem.name}: ${from}, ${to}`).toBe(false);
        }
      }
    }
  });

  test('is refused for the next best tour, for a bound higher by 1, and as a proof that there is no tour', async () => {
    for await (const { problem, proof, best } of proofsOf(method)) {
      const cost = (tour) => tourCost(problem, tour);
      const next = toursOf(problem.size)
        .filter((tour) => cost(tour) > best)
        .reduce((one, other) => (cost(other) < cost(one) ? other : one));
      for (const claim of [
        { kind: 'optimal', tour: next.map((city) => city + 1) },
        { kind: 'at-least', bound: best + 1 },
        { kind: 'no-tour' },
      ])
        expect(check(problem, { ...proof, claim }).holds).toBe(false);
      expect(check(problem, { ...proof, claim: { kind: 'at-least', bound: best } }).holds).toBe(
        true,
      );
    }
  });

  test('cannot be made to hold for a false claim by dropping cases or changing numbers', async () => {
    const random = seededRandom(1);
    const shaken = (value) => {
      if (Array.isArray(value)) return value.filter(() => random.below(30) > 0).map(shaken);
      if (typeof value === 'number') return random.below(12) ? value : value + random.below(7) - 3;
      if (typeof value !== 'object') return value;
      return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, shaken(field)]));
    };
    for await (const { problem, proof, best } of proofsOf(method)) {
      const claim = { kind: 'at-least', bound: best + 1 };
      for (const [first, end] of spansOf(proof.steps)) {
        const steps = proof.steps.toSpliced(first, end - first);
        expect(check(problem, { ...proof, claim, steps }).holds).toBe(false);
      }
      for (let round = 0; round < 25; round++) {
        const steps = shaken(proof.steps).map((step) =>
          step.rule === 'case'
            ? { ...step, with: step.with.filter(isPair), without: step.without.filter(isPair) }
            : { ...step, cuts: step.cuts?.filter(isPair), cases: step.cases?.filter(isPair) },
        );
        expect(check(problem, { ...proof, claim, steps, cuts: shaken(proof.cuts) }).holds).toBe(
          false,
        );
      }
    }
  });
});

const isPair = ({ length }) => length === 2;

describe('a proof written by hand for two triangles', () => {
  // Cities 1–3 and 4–6 are triangles of cost 1, and three edges of cost 0 join them. The optimum is 4.
  const problem = HELD_KARP_GAP;
  const claim = { kind: 'optimal', tour: [1, 2, 3, 6, 5, 4] };
  const base = { cities: 6, directed: false, given: NO_CONDITION, claim, cuts: [] };
  const comb = [
    [1, 2, 3],
    [1, 4],
    [2, 5],
    [3, 6],
  ];
  const byComb = { rule: 'bound', denominator: 2, potentials: Array(6).fill(-1), cuts: [[1, 2]] };
  const plain = { rule: 'bound', denominator: 1 };
  const without = (node, edge) => [
    { rule: 'case', node, with: [], without: [edge] },
    plain,
    { rule: 'end' },
  ];
  const split = [...without(2, [1, 4]), ...without(3, [2, 5]), ...without(4, [3, 6])];
  const reasonFor = (changes, given = problem) => check(given, { ...base, ...changes }).reason;

  const odd = [{ rule: 'case', node: 5, with: [[1, 2]], without: [] }, { rule: 'end' }];

  test('holds by a comb, and by cases', () => {
    expect(check(problem, { ...base, cuts: [comb], steps: [byComb] })).toEqual({
      holds: true,
      cost: 4,
    });
    expect(check(problem, { ...base, steps: [...split, ...odd] })).toEqual({
      holds: true,
      cost: 4,
    });
  });

  test('fails with a leaf’s bound dropped, and names that node', () => {
    expect(reasonFor({ steps: [...split.toSpliced(1, 1), ...odd] })).toBe(
      'Node 2, step 2: it has no bound.',
    );
  });

  test('fails with a leaf dropped, or with a split that misses tours', () => {
    const narrowed = { ...split[0], with: [[2, 5]] };
    for (const steps of [split, [...split.slice(3), ...odd], [narrowed, ...split.slice(1, 3)]])
      expect(reasonFor({ steps })).toMatch(/^Node [15], .*(do not cover all its tours|no bound)/);
  });

  test('fails with too weak a bound, and names the inequality', () => {
    expect(reasonFor({ steps: [{ rule: 'bound', denominator: 1, special: 1 }] })).toBe(
      'Node 1, after the last step: closing it needs bound > 3, but the bound is 3.',
    );
  });

  test.each([
    ['it has 2 teeth, an even number', comb.slice(0, 3)],
    ['tooth 3 does not lie partly in the handle and partly outside', comb.with(3, [5, 6])],
    ['its teeth overlap', comb.with(3, [3, 5, 6])],
    ['its teeth overlap', comb.with(3, [5, 2])],
    ['a set is empty or holds every vertex, so it has no border', [[1, 2, 3, 4, 5, 6]]],
    ['a set names a vertex twice, or one that does not exist', [[1, 1]]],
    ['a set names a vertex twice, or one that does not exist', [[7]]],
    ['it has no set', []],
  ])('fails with an invalid cut: %s', (cause, cut) => {
    expect(reasonFor({ cuts: [cut], steps: [byComb] })).toBe(
      `Node 1, step 1: cut 1 is not valid: ${cause}.`,
    );
  });

  test.each([
    [/multiplier of cut 1 is -2/, { cuts: [comb], steps: [{ ...byComb, cuts: [[1, -2]] }] }],
    [/denominator is -1/, { steps: [{ ...plain, denominator: -1 }] }],
    [/2 potentials for 6 vertices/, { steps: [{ ...plain, potentials: [1, 1] }] }],
    [/no vertex 0/, { steps: [{ ...plain, special: 0 }] }],
    [
      /step 1 is not a case that has been refuted/,
      { steps: [split[0], { ...plain, cases: [[1, 1]] }] },
    ],
    [/no edge from city 1 to city 7/, { steps: without(2, [1, 7]) }],
    [/none is open/, { steps: [{ rule: 'end' }] }],
    [/case of step 1 never ends/, { steps: split.slice(0, 2) }],
    [/about 5 cities/, { cities: 5, steps: [] }],
    [
      /does not visit every city once/,
      { claim: { ...claim, tour: [1, 2, 3, 6, 5, 5] }, steps: [] },
    ],
    [
      /from 3 to 4, where there is no edge/,
      { claim: { ...claim, tour: [1, 2, 3, 4, 5, 6] }, steps: [] },
    ],
    [/breaks what is fixed/, { given: { with: [], without: [[2, 1]] }, steps: [] }],
  ])('fails with %s', (reason, changes) => {
    expect(reasonFor(changes)).toMatch(reason);
  });

  test('fails where one direction of an edge has another cost', () => {
    const costs = problem.costs.with(6, 0);
    expect(reasonFor({ cuts: [comb], steps: [byComb] }, { ...problem, costs })).toMatch(
      /same both ways/,
    );
  });
});

test('a proof that rests on a fixed edge or a what-if fails without it', async () => {
  const plain = scenarioProblem('costs from 1 to 100', 7, true, 4);
  const dearest = plain.costs.indexOf(Math.max(...plain.costs.filter(Number.isFinite)));
  const edge = [Math.floor(dearest / 7), dearest % 7];
  for (const method of ['held-karp', 'little']) {
    const fixed = await proved({ problem: { ...plain, fixedEdges: [edge] }, method });
    const supposed = await proved({ problem: plain, method, choices: { forced: [edge] } });
    expect([fixed.verdict.holds, supposed.verdict.holds]).toEqual([true, true]);
    expect(fixed.verdict.cost).toBeGreaterThan(optimum(plain));
    expect(check(plain, fixed.proof).holds).toBe(false);
    expect(check(plain, { ...supposed.proof, given: NO_CONDITION }).holds).toBe(false);
  }
});

test('numbers at the limit of the format are added exactly', () => {
  // The sums need more than 53 bits, and the bound is within a few parts in 2⁵³ of 2.
  const problem = createProblem(4, (from, to) => (from + to === 3 ? 0 : 1));
  const denominator = 2 ** 53 - 1;
  const steps = [
    { rule: 'bound', denominator, potentials: [1, -1, 3, -3].map((p) => p + 2 ** 52 - 4) },
  ];
  const proof = { cities: 4, directed: false, given: NO_CONDITION, cuts: [], steps };
  expect(optimum(problem)).toBe(2);
  expect(check(problem, { ...proof, claim: { kind: 'at-least', bound: 2 } }).holds).toBe(true);
  expect(check(problem, { ...proof, claim: { kind: 'at-least', bound: 3 } }).holds).toBe(false);
});
