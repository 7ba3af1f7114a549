import { describe, expect, test } from 'vitest';
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { seededRandom } from '#problem/random';
import { deduce } from '#solver/relaxations/one-tree/deductions';
import {
  exchangeCost,
  leavingEdges,
  replacementEdges,
} from '#solver/relaxations/one-tree/exchanges';
import { subgraphOf, tableOf } from '#solver/relaxations/one-tree/graph';
import { costRange } from '#problem/cost-range';
import { gridFor, snap } from '#solver/subgradient/multiplier-grid';
import { minimumOneTree, OneTreeFinder } from '#solver/relaxations/one-tree/one-tree';
import { deduce as deduceOnTable } from '#solver/search/subproblem';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';

const NAMES = Object.keys(SCENARIOS);

/** A problem with a few edges forced or forbidden at random, and random multipliers. */
function randomCase(seed, size, symmetric = true) {
  const random = seededRandom(seed);
  const problem = scenarioProblem(NAMES[seed % NAMES.length], size, symmetric, seed);
  const { graph, states } = subgraphOf(problem);
  for (let count = random.below(size); count > 0 && states.length > 0; count--) {
    const edge = random.below(states.length);
    if (states[edge] === FREE) states[edge] = random.below(2) ? FORCED : FORBIDDEN;
  }
  const multipliers = Float64Array.from({ length: graph.vertices }, () => random.below(41) / 4 - 5);
  return { problem, graph, states, multipliers, special: random.below(size) };
}

/** Every 1-tree of a small graph with its value, from all sets of n edges. */
function allOneTrees({ graph: { vertices, from, to, cost }, states, multipliers, special }) {
  const trees = [];
  const extend = (edges, next) => {
    if (edges.length < vertices) {
      if (next === states.length) return;
      if (states[next] !== FORBIDDEN) extend([...edges, next], next + 1);
      if (states[next] !== FORCED) extend(edges, next + 1);
      return;
    }
    const inner = edges.filter((edge) => from[edge] !== special && to[edge] !== special);
    if (inner.length !== vertices - 2 || states.includes(FORCED, next)) return;
    let parts = [...Array(vertices).keys()];
    for (const edge of inner)
      parts = parts.map((part, _, old) => (part === old[from[edge]] ? old[to[edge]] : part));
    if (new Set(parts).size !== 2) return;
    const weight = edges.reduce(
      (sum, edge) => sum + cost[edge] + multipliers[from[edge]] + multipliers[to[edge]],
      0,
    );
    trees.push({ edges, value: weight - 2 * multipliers.reduce((sum, own) => sum + own) });
  };
  extend([], 0);
  return trees;
}

const least = (trees) => Math.min(...trees.map(({ value }) => value));

describe('the minimum 1-tree', () => {
  test('and the cost of every exchange agree with enumeration, by Prim and by Kruskal', () => {
    let exchanges = 0;
    for (let seed = 0; seed < 132; seed++) {
      const given = randomCase(seed, 3 + (seed % 4));
      const { graph, states, multipliers, special } = given;
      if (deduce(graph, states.slice()).contradiction) continue;
      const trees = allOneTrees(given);
      for (const algorithm of ['prim', 'kruskal']) {
        const tree = new OneTreeFinder({ graph, states }, special, algorithm).find(multipliers);
        expect(tree?.bound ?? Infinity).toBe(least(trees));
        if (!tree) continue;
        const [leavingFor, replacements] = [leavingEdges(tree), replacementEdges(tree, states)];
        for (const edge of [...states.keys()].filter((edge) => states[edge] === FREE)) {
          const inTree = tree.edges.includes(edge);
          const rise = inTree
            ? exchangeCost(tree, replacements[edge], edge)
            : exchangeCost(tree, edge, leavingFor(edge));
          expect(tree.bound + rise).toBe(
            least(trees.filter(({ edges }) => edges.includes(edge) !== inTree)),
          );
          exchanges++;
        }
      }
    }
    expect(exchanges).toBeGreaterThan(500);
  });

  test('by Kruskal keeps up with Prim through small and large moves of the multipliers', () => {
    const random = seededRandom(1);
    const problem = scenarioProblem('points in the plane', 40, true, 1);
    const finder = new OneTreeFinder(subgraphOf(problem), 0, 'kruskal');
    const multipliers = new Float64Array(40);
    for (const reach of [0, 1, 1, 500, 1, 20, 0]) {
      for (const city of multipliers.keys()) multipliers[city] += (reach * random.below(8)) / 8;
      expect(finder.evaluate(multipliers)).toBe(minimumOneTree(problem, multipliers).bound);
    }
  });

  test('has an exact value under the largest multipliers, with costs near a billion', () => {
    const problem = scenarioProblem('small and huge costs', 60, true, 2);
    const grid = gridFor(costRange(problem), 60);
    const random = seededRandom(2);
    const multipliers = Float64Array.from(
      { length: 60 },
      () => 3 * grid.limit * (random.fraction() - 0.5),
    );
    snap(multipliers, grid);
    const { edges, excess, bound } = minimumOneTree(problem, multipliers);
    const units = (value) => BigInt(value / grid.spacing);
    const cost = [...edges].reduce((sum, edge) => sum + units(problem.costs[edge]), 0n);
    const exact = [...excess].reduce(
      (sum, own, city) => sum + BigInt(own) * units(multipliers[city]),
      cost,
    );
    expect(units(bound)).toBe(exact);
    expect(Math.max(...multipliers)).toBe(grid.limit);
  });
});

test('the plain deductions on lists agree with those on the full table, for edges and for arcs', () => {
  for (let seed = 0; seed < 600; seed++) {
    const symmetric = seed % 2 === 0;
    const { problem, graph, states } = randomCase(seed, 4 + (seed % 5), symmetric);
    const table = tableOf({ graph, states });
    const feasible = deduceOnTable(problem.size, !problem.symmetric, table);
    expect(!deduce(graph, states).contradiction, problem.name).toBe(feasible);
    if (feasible) expect(tableOf({ graph, states }), problem.name).toEqual(table);
  }
});
