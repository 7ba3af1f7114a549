import { describe, expect, test } from 'vitest';
import { FORBIDDEN, FORCED } from '#problem/edges';
import { generate } from '#problem/generators';
import { describeSubject } from '#views/graph/describe';
import { withUndrawnEdges } from '#views/graph/subjects';
import { describeInMatrix } from '#views/matrix/cells';
import { depict } from '#views/presenting/depiction';
import { exchangesOf } from '#views/relaxations/one-tree/exchange-notes';
import { HOMEWORK } from '../../support/homework';
import { momentsOf } from '../../support/runs';

/** Every 1-tree, as a list of the problem's edges, by trying every set of n of them. */
function oneTrees({ size }, split, special) {
  const all = [...Array(size * size).keys()].filter((edge) =>
    split ? edge % (size + 1) !== 0 : Math.floor(edge / size) < edge % size,
  );
  const links = split ? Array.from({ length: size }, (_, city) => [city, size + city]) : [];
  const isOneTree = (edges) => {
    const pairs = [
      ...links,
      ...edges.map((edge) => [Math.floor(edge / size) + (split ? size : 0), edge % size]),
    ];
    const rest = pairs.filter((pair) => !pair.includes(special));
    let parts = [...Array(2 * size).keys()];
    return (
      pairs.length - rest.length === 2 &&
      rest.every(([one, other]) => {
        const [kept, lost] = [parts[one], parts[other]];
        parts = parts.map((part) => (part === lost ? kept : part));
        return kept !== lost;
      })
    );
  };
  const sets = (from, count) =>
    count === 0
      ? [[]]
      : all
          .slice(from)
          .flatMap((edge, at) => sets(from + at + 1, count - 1).map((set) => [edge, ...set]));
  return { all, trees: sets(0, size).filter(isOneTree) };
}

describe('marginal and replacement costs', () => {
  test.each([
    ['symmetric', 6, {}],
    ['asymmetric', 5, { splitCities: true }],
  ])('agree with enumeration of all 1-trees on %s costs', async (kind, size, own) => {
    const seen = { stale: 0, forced: 0, forbidden: 0, endless: 0 };
    for (let seed = 1; seed <= 4; seed++) {
      const problem = generate(kind, size, seed);
      const settings = { ...own, specialCity: seed, rootIterations: 2, nodeIterations: 2 };
      const choices = seed % 2 ? { forced: [[1, 2]], forbidden: [[0, 3]] } : {};
      const spec = { problem, method: 'benchimol', settings, choices };
      const { all, trees } = oneTrees(problem, !problem.symmetric, seed - 1);
      for (const moment of await momentsOf(spec, 'iteration', 25)) {
        if (!moment.state?.excess) continue;
        const { edgeStates, multipliers, solution, directed } = moment.state;
        const weight = (edge) =>
          problem.costs[edge] +
          multipliers[Math.floor(edge / size) + (directed ? size : 0)] +
          multipliers[edge % size];
        const sum = (edges) => edges.reduce((total, edge) => total + weight(edge), 0);
        const fixed = all.filter((edge) => [FORCED, FORBIDDEN].includes(edgeStates[edge]));
        const obeys = (tree, but) =>
          fixed.every(
            (edge) => edge === but || tree.includes(edge) === (edgeStates[edge] === FORCED),
          );
        const least = (wanted) => Math.min(...trees.filter(wanted).map(sum));
        const shown = [...solution];
        const exchangeOf = exchangesOf(moment);
        const isLightest = obeys(shown) && sum(shown) <= least((tree) => obeys(tree));
        expect(exchangeOf !== undefined).toBe(isLightest);
        seen.stale += Number(!isLightest);
        for (const edge of exchangeOf ? all : []) {
          const rise =
            least((tree) => tree.includes(edge) !== shown.includes(edge) && obeys(tree, edge)) -
            sum(shown);
          expect(exchangeOf(edge).rise).toBeCloseTo(rise, 6);
          seen.forced += Number(edgeStates[edge] === FORCED);
          seen.forbidden += Number(edgeStates[edge] === FORBIDDEN);
          seen.endless += Number(rise === Infinity);
        }
      }
    }
    expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
  });

  test('are on the cards of the graph and the matrix, for an edge that is not drawn too', async () => {
    const moments = await momentsOf({ problem: HOMEWORK, method: 'held-karp' }, 'iteration', 9);
    const { graph, matrix } = await depict(moments.find(({ step }) => step.kind === 'tree-found'));
    const cards = (from, to) => {
      const subject = { edge: (from - 1) * 6 + to - 1, directed: false };
      return [
        describeSubject(HOMEWORK, graph, [], subject),
        describeInMatrix(HOMEWORK, matrix, subject),
      ];
    };
    for (const { lines } of cards(6, 5)) {
      expect(lines).toContain('Marginal cost: 25 − 21 = 4');
      expect(lines).toContain('4–6 would leave for it, giving L = 110');
    }
    for (const { lines } of cards(1, 2)) expect(lines).toContain('Replacement cost: 19 − 12 = 7');
    expect(withUndrawnEdges(HOMEWORK, graph, { marks: [] }).marks).toHaveLength(15);
  });
});
