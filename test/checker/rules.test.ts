/** Each rule of the checker, given arbitrary numbers, against every tour of a small problem. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conclude } from '#checker/bound';
import { counterexample } from '#checker/claim';
import { leastCrossings, setsOf } from '#checker/cuts';
import { FREE, IN, OUT } from '#checker/knowledge';
import { Flaw } from '#checker/proof';
import { seededRandom } from '#problem/random';
import { tourCost, tourEdges } from '#problem/tour';
import { coefficient, randomDominoes } from '../support/dominoes';
import { permutations } from '../support/permutations';
import { scenarioProblem } from '../support/scenarios';
import { alikeIn } from '../support/stars';

const upTo = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const toursOf = (size) => permutations(upTo(size - 1, 1)).map((rest) => [0, ...rest]);

test('no deduction or bound loses a tour that is cheap enough', () => {
  const size = 6;
  const counts = { refuted: 0, fixed: 0 };
  for (let seed = 0; seed < 600; seed++) {
    const random = seededRandom(seed);
    const directed = seed % 2 === 1;
    const problem = scenarioProblem(
      seed % 3 ? 'negative costs' : 'missing edges',
      size,
      !directed,
      seed,
    );
    const { knowledge } = counterexample(problem, { with: [], without: [] }, directed, null);
    const { graph } = knowledge;
    const links = directed ? upTo(size).map((city) => city * (size + 1)) : [];
    const literal = () => [
      graph.edges[random.below(graph.edges.length)],
      random.below(2) ? IN : OUT,
    ];
    const [facts, clause] = [upTo(random.below(3)).map(literal), upTo(3).map(literal)];
    const tours = toursOf(size)
      .map((tour) => ({
        cost: tourCost(problem, tour),
        edges: new Set([...links, ...tourEdges(size, tour, directed)]),
      }))
      .filter(({ cost, edges }) => {
        const holds = ([edge, state]) => edges.has(edge) === (state === IN);
        return cost < Infinity && facts.every(holds) && clause.some(holds);
      });
    knowledge.learn(facts);
    knowledge.learnOneOf(clause);
    const keeps = (literals, { edges }) =>
      literals.every(([edge, state]) => edges.has(edge) === (state === IN));
    const known = graph.edges
      .map((edge) => [edge, knowledge.states[edge]])
      .filter(([, state]) => state !== FREE);
    if (knowledge.refuted) {
      expect(tours, problem.name).toEqual([]);
      continue;
    }
    expect(
      tours.every((tour) => keeps(known, tour)),
      problem.name,
    ).toBe(true);
    if (tours.length === 0) continue;

    const best = Math.min(...tours.map(({ cost }) => cost));
    const most = best + random.below(12) - 6;
    const set = upTo(graph.vertices - 1, 2).filter(() => random.below(2));
    const { value, refutes, fixed } = conclude(
      knowledge,
      {
        denominator: 3n,
        potentials: upTo(graph.vertices).map(() => BigInt(random.below(20) - 10)),
        cuts: [{ sets: [[1, ...set.slice(1)]], least: 2, by: BigInt(random.below(6)) }],
        clauses: [{ literals: clause, by: BigInt(random.below(6)) }],
        special: seed % 4 < 3 ? random.below(graph.vertices) : undefined,
      },
      BigInt(most),
    );
    const cheap = tours.filter(({ cost }) => cost <= most);
    expect(Number(value), problem.name).toBeLessThanOrEqual(3 * best);
    if (refutes) expect(cheap, problem.name).toEqual([]);
    expect(
      cheap.every((tour) => keeps(fixed, tour)),
      problem.name,
    ).toBe(true);
    counts.refuted += Number(refutes);
    counts.fixed += cheap.length > 0 ? fixed.length : 0;
  }
  expect(counts.refuted).toBeGreaterThan(5);
  expect(counts.fixed).toBeGreaterThan(200);
});

test('every cut that is admitted holds for every tour', () => {
  const size = 7;
  const tours = toursOf(size);
  const random = seededRandom(1);
  const someCities = (count) => [...new Set(upTo(count).map(() => 1 + random.below(size)))];
  let combs = 0;
  for (let round = 0; round < 6000; round++) {
    const cut = [
      someCities(4),
      ...upTo(random.below(6)).map(() => someCities(random.below(8) ? 2 : 3)),
    ];
    let least;
    try {
      least = leastCrossings(size, cut);
    } catch (error) {
      if (error instanceof Flaw) continue;
      throw error;
    }
    if (cut.length < 4 && round > 50) continue;
    combs += Number(cut.length > 3);
    const crossings = (tour) =>
      cut.flatMap((set) =>
        tour.filter((city, at) => set.includes(city + 1) !== set.includes(tour.at(at - 1) + 1)),
      ).length;
    expect(Math.min(...tours.map(crossings)), JSON.stringify(cut)).toBeGreaterThanOrEqual(least);
  }
  expect(combs).toBeGreaterThan(30);
});

test('every star that it admits holds for every tour', () => {
  const size = 8;
  const tours = toursOf(size);
  const random = seededRandom(3);
  let stars = 0;
  for (let round = 0; round < 60_000 && stars < 40; round++) {
    // Each city has a layer, and a tooth or none.
    const places = upTo(size).map(() => [random.below(4), random.below(12) ? random.below(3) : 3]);
    const where = (holds) => upTo(size, 1).filter((city) => holds(...places[city - 1]));
    const cut = {
      handles: upTo(2 + random.below(2)).map((last) => where((layer) => layer <= last)),
      teeth: upTo(3).map((own) => where((_, tooth) => tooth === own)),
    };
    if (round % 4 === 0) cut.handles.reverse();
    let least;
    try {
      least = leastCrossings(size, cut);
    } catch (error) {
      if (error instanceof Flaw) continue;
      throw error;
    }
    stars++;
    const sets = setsOf(cut);
    expect(sets.length - cut.handles.length).toBe(
      cut.teeth.reduce((sum, tooth) => sum + alikeIn(cut.handles, tooth), 0),
    );
    const entries = upTo(size, 1).map((one) =>
      upTo(size, 1).map((other) => coefficient({ sets }, one, other)),
    );
    const crossings = (tour) =>
      tour.reduce((sum, city, at) => sum + entries[city][tour.at(at - 1)], 0);
    expect(Math.min(...tours.map(crossings)), JSON.stringify(cut)).toBeGreaterThanOrEqual(least);
    expect(() => leastCrossings(size, { ...cut, handles: cut.handles.toReversed() })).toThrow(
      /does not hold the one before/,
    );
  }
  expect(stars).toBe(40);
});

test('with dominoes, each edge weighs what the definition says', () => {
  const size = 7;
  const random = seededRandom(2);
  const problem = scenarioProblem('costs from 1 to 100', size, true, 1);
  const fromOne = (set) => set.map((city) => city + 1);
  for (let round = 0; round < 100; round++) {
    const given = [0, 1].map(() => randomDominoes(size, random));
    const cuts = given.map(({ handle, halves }, at) => {
      const sets = { handle: fromOne(handle), halves: halves.map(fromOne) };
      return { sets, least: leastCrossings(size, sets), by: BigInt(1000 + at) };
    });
    const { knowledge } = counterexample(problem, { with: [], without: [] }, false, null);
    const { value } = conclude(
      knowledge,
      { denominator: 0n, potentials: [], cuts, clauses: [] },
      0n,
    );
    // With no costs every weight is negative, so the lightest set takes all the edges.
    const expected = given.map(({ handle, halves }, at) => {
      const teeth = upTo(halves.length / 2).map((tooth) =>
        halves.slice(2 * tooth, 2 * tooth + 2).flat(),
      );
      const entries = upTo(size).flatMap((one) =>
        upTo(one).map((other) => coefficient({ sets: [handle, ...teeth], halves }, one, other)),
      );
      return (1000 + at) * entries.reduce((short, entry) => short - entry, 3 * teeth.length + 1);
    });
    expect(Number(value)).toBe(expected[0] + expected[1]);
  }
});

test.each([
  ['an even number of dominoes', [[1], [2], [3], [4]], /no odd number/],
  ['a half without its partner', [[1], [2], [3]], /no odd number/],
  ['halves that share a vertex', [[1, 2], [2]], /twice/],
  ['an empty half', [[1, 2], []], /no border/],
  [
    'a domino of every vertex',
    [
      [1, 2],
      [3, 4, 5],
    ],
    /no border/,
  ],
])('a cut with %s is refused', (_, halves, why) => {
  expect(() => leastCrossings(5, { handle: [1], halves })).toThrow(why);
});

test('the checker imports nothing from outside its folder', () => {
  const folder = new URL('../../src/checker/', import.meta.url);
  const imported = readdirSync(folder).flatMap((file) =>
    [...readFileSync(new URL(file, folder), 'utf8').matchAll(/from '(.*)'/g)].map(
      ([, path]) => path,
    ),
  );
  expect(new Set(imported.map((path) => path.slice(0, 2)))).toEqual(new Set(['./']));
});
