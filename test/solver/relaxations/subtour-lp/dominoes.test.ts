import { describe, expect, test } from 'vitest';
import { endsOf } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { dominoCut, violation } from '#solver/edge-lp/cut';
import { CutRows } from '#solver/edge-lp/cut-rows';
import { subproblemOf } from '#solver/edge-lp/lp-node';
import { Network } from '#solver/edge-lp/network';
import { price } from '#solver/edge-lp/pricing';
import { Support } from '#solver/edge-lp/support';
import { planeGraphOf } from '#solver/relaxations/subtour-lp/separation/dominoes/plane-graph';
import { PlanarityTest } from '#solver/relaxations/subtour-lp/separation/dominoes/planarity';
import { coefficient, randomDominoes } from '../../../support/dominoes';
import { optimum } from '../../../support/dynamic-programme';
import { solved, watched } from '../../../support/runs';

const graphOf = (size, pairs) =>
  new Support(
    size,
    pairs.map(([one, other, weight = 1]) => ({ one, other, weight })),
  );
const isPlanar = (graph) => new PlanarityTest(graph, graph.edges.length).planar;
const allPairs = (size) =>
  [...Array(size).keys()].flatMap((one) => [...Array(one).keys()].map((other) => [other, one]));

describe('planarity', () => {
  test('of the 32,768 graphs on six labelled vertices, 32,071 are planar, as OEIS A066537 has it', () => {
    const pairs = allPairs(6);
    let planar = 0;
    for (let bits = 0; bits < 2 ** 15; bits++)
      planar += Number(
        isPlanar(
          graphOf(
            6,
            pairs.filter((_, pair) => (bits >> pair) & 1),
          ),
        ),
      );
    expect(planar).toBe(32_071);
  });

  test('a graph drawn without crossings loses no edge, and has as many faces as Euler says', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const side = 3 + (seed % 8);
      const pairs = [];
      for (let at = 0; at < side * side; at++) {
        const [right, down] = [at % side < side - 1, at < side * (side - 1)];
        if (right) pairs.push([at, at + 1]);
        if (down && (at % side === 0 || random.below(3))) pairs.push([at, at + side]);
        if (right && down && random.below(2))
          pairs.push(random.below(2) ? [at, at + side + 1] : [at + 1, at + side]);
      }
      const { dual } = planeGraphOf(
        graphOf(
          side * side,
          pairs.map((pair) => [...pair, random.fraction()]),
        ),
      );
      expect([dual.edges.length, dual.vertices]).toEqual([
        pairs.length,
        pairs.length - side * side + 2,
      ]);
    }
  });

  test('K₅ loses its lightest edge, whose weight goes round by two others', () => {
    const { primal, dual } = planeGraphOf(
      graphOf(
        5,
        allPairs(5).map((pair, at) => [...pair, at === 4 ? 0.25 : 0.5]),
      ),
    );
    expect(primal.edges.map(({ weight }) => weight)).toEqual(Array(9).fill(0.5));
    expect(dual.edges.filter(({ weight }) => weight === 0.75)).toHaveLength(2);
  });
});

describe('any odd number of dominoes', () => {
  const SIZE = 8;
  const random = seededRandom(1);
  const cuts = Array.from({ length: 60 }, () => randomDominoes(SIZE, random)).map(
    ({ handle, halves }) => dominoCut(SIZE, handle, halves),
  );
  const network = new Network(generate('uniform', SIZE, 1));
  const subproblem = subproblemOf(network, { forced: [], forbidden: [] });
  const edges = [...subproblem.allowed];
  const entry = (cut, edge) => coefficient(cut, ...endsOf(SIZE, edge));

  test('give a cut that every tour obeys', () => {
    for (const cut of cuts)
      expect(
        optimum(createProblem(SIZE, (from, to) => coefficient(cut, from, to))),
      ).toBeGreaterThanOrEqual(cut.least);
  });

  test('are measured as the definition says', () => {
    const support = graphOf(
      SIZE,
      edges.map((edge) => [...endsOf(SIZE, edge), 1 / 64]),
    );
    for (const cut of cuts)
      expect(violation(support, cut)).toBe(
        edges.reduce((short, edge) => short - entry(cut, edge) / 64, cut.least),
      );
  });

  test('are priced as it says', () => {
    const duals = Float64Array.from({ length: SIZE + cuts.length }, (_, row) =>
      row < SIZE ? 0 : 1 + (row % 3),
    );
    const { reduced } = price(subproblem, cuts, duals, { exactBelow: Infinity });
    expect([...reduced]).toEqual(
      edges.map((edge) =>
        cuts.reduce(
          (cost, cut, at) => cost - duals[SIZE + at] * entry(cut, edge),
          network.cost(edge),
        ),
      ),
    );
  });

  test('give a new column the entries that it says, up to the degree equations', () => {
    const rows = new CutRows(network, edges.slice(0, 20));
    rows.append(cuts);
    const { starts, indices, values } = rows.columnsOf(edges);
    cuts.forEach((cut, at) => {
      const duals = new Float64Array(SIZE + cuts.length);
      duals[SIZE + at] = 1;
      const shifts = rows.standardised(duals);
      edges.forEach((edge, column) => {
        const place = indices.indexOf(SIZE + at, starts[column]);
        const written = place >= 0 && place < starts[column + 1] ? values[place] : 0;
        const [one, other] = endsOf(SIZE, edge);
        expect(written - shifts[one] - shifts[other]).toBe(entry(cut, edge));
      });
    });
  });
});

test('a run with dominoes adds cuts that are no combs, and ends where one with combs does', async () => {
  let dominoes = 0;
  for (const [kind, size] of [
    ['uniform', 120],
    ['clusters', 150],
    ['symmetric', 100],
    ['uniform', 260],
  ]) {
    const problem = generate(kind, size, 2);
    const { steps, search } = await watched({ problem, method: 'fastest' });
    expect(search.summary().cost, kind).toBe(
      (await solved(problem, 'crowder-padberg', { guidedTours: false, reduction: false })).cost,
    );
    dominoes += steps.filter((step) => step.cut?.kind === 'domino').length;
  }
  expect(dominoes).toBeGreaterThan(0);
});
