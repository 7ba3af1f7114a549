/** Each rule of the checker, given arbitrary numbers, against every tour of a small problem. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conclude } from '#checker/bound';
import { counterexample } from '#checker/claim';
import { leastCrossings } from '#checker/cuts';
import { FREE, IN, OUT } from '#checker/knowledge';
import { Flaw } from '#checker/proof';
import { seededRandom } from '#problem/random';
import { tourCost, tourEdges } from '#problem/tour';
import { permutations } from '../support/permutations';
import { scenarioProblem } from '../support/scenarios';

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

test('the checker imports nothing from outside its folder', () => {
  const folder = new URL('../../src/checker/', import.meta.url);
  const imported = readdirSync(folder).flatMap((file) =>
    [...readFileSync(new URL(file, folder), 'utf8').matchAll(/from '(.*)'/g)].map(
      ([, path]) => path,
    ),
  );
  expect(new Set(imported.map((path) => path.slice(0, 2)))).toEqual(new Set(['./']));
});
