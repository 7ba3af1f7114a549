// The closing problems that a lesson judges itself, against enumeration.
import { describe, expect, test } from 'vitest';
import * as bounds from '#lessons/bounds/facts';
import { nodeTable } from '#lessons/bounds/questions';
import * as cutting from '#lessons/cutting-planes/facts';
import * as problems from '#lessons/other-problems/facts';
import * as relaxations from '#lessons/other-relaxations/facts';
import * as kilter from '#lessons/out-of-kilter/facts';
import { everyTour } from '#lessons/shared/solving/solving';
import { after, judged } from '#lessons/shared/solving/stands';
import { edgesOf } from '../support/by-hand';
import { optimum } from '../support/dynamic-programme';

const upTo = (count) => [...Array(count).keys()];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const subsets = (items) =>
  items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);
const choose = (items, count) =>
  count === 0
    ? [[]]
    : items.flatMap((item, at) => choose(items.slice(at + 1), count - 1).map((r) => [item, ...r]));
const words = (length, base) =>
  upTo(base ** length).map((code) =>
    upTo(length).map((at) => Math.floor(code / base ** at) % base),
  );
const pairsOf = ({ size }) => choose(upTo(size), 2);
const idsOf = ({ size }, pairs) => pairs.map(([one, other]) => one * size + other);
const degreeIn = (pairs, city) => pairs.filter((pair) => pair.includes(city)).length;

/** The answers that the judge takes, each with where it leads. */
async function taken(stand, kind, answers) {
  const all = [];
  for (const answer of answers) {
    const next = await judged(stand, { kind, ...answer });
    if (!next.refusal) all.push({ answer, next });
  }
  return all;
}

/** Every p-tree of six cities, as pairs. Its forest has no cycle if no set holds as many edges as cities. */
function treesOf(problem, salesmen) {
  const [spokes, inner] = [true, false].map((own) =>
    pairsOf(problem).filter(([one]) => (one === 0) === own),
  );
  const sets = subsets([1, 2, 3, 4, 5]).filter(({ length }) => length > 0);
  const forests = choose(inner, 5 - salesmen).filter((pairs) =>
    sets.every((set) => pairs.filter((p) => p.every((c) => set.includes(c))).length < set.length),
  );
  return forests.flatMap((forest) =>
    choose(spokes, 2 * salesmen).map((own) => [...own, ...forest]),
  );
}

function lightestOf(problem, trees, multipliers) {
  const worth = (pairs) =>
    sum(idsOf(problem, pairs).map((edge) => problem.costs[edge])) +
    sum(upTo(6).map((city) => (city > 0 ? multipliers[city] * (degreeIn(pairs, city) - 2) : 0)));
  const value = Math.min(...trees.map(worth));
  return { value, lightest: trees.filter((pairs) => worth(pairs) === value) };
}

test('bounds: every branching ends in a proof, by bounds that no tour of the node beats', async () => {
  const { root, bounded, optimum: best } = (await bounds.facts()).homework;
  const { problem } = root;
  expect(best).toBe(optimum(problem));
  const typed = await taken(
    root,
    'count',
    [35, 35.5, 36, 71].map((value) => ({ values: [value] })),
  );
  expect(typed.map(({ answer }) => answer.values[0])).toEqual([35.5, 36]);
  expect((await judged(bounded, { kind: 'fate', option: 'prune' })).refusal).toBeDefined();
  const counts = [];
  for (const first of idsOf(problem, pairsOf(problem))) {
    let stand = await after(bounded, { kind: 'fate', edges: [first] });
    let nodes = 1;
    for (; stand.state.asked !== 'nothing'; nodes++) {
      const { state } = (stand = await after(stand, 'count'));
      for (const { tour, cost } of everyTour(problem)) {
        const uses = ([one, other]) =>
          [1, 4].includes((tour.indexOf(one) - tour.indexOf(other) + 5) % 5);
        const lies = pairsOf(problem).every(
          (pair) => state.edgeStates[5 * pair[0] + pair[1]] !== (uses(pair) ? 2 : 1),
        );
        if (lies) expect(cost).toBeGreaterThanOrEqual(state.value);
      }
      stand = await after(stand, 'fate');
    }
    counts.push(nodes);
  }
  expect(Math.min(...counts)).toBe(5);
});

test('bounds: a bound sharpened by deduction is taken too, and the table lists every node', async () => {
  const { bounded } = (await bounds.facts()).homework;
  const on = (edge) => ({ kind: 'fate', edges: edgesOf(bounded.problem, edge) });
  const stands = [bounded];
  for (const move of [on('1-3'), 'count', on('1-5')]) stands.push(await after(stands.at(-1), move));
  const answers = upTo(30).map((halves) => ({ values: [35 + halves / 2] }));
  const counts = await taken(stands.at(-1), 'count', answers);
  expect(counts.map(({ next }) => next.step.finding.sentence)).toEqual([
    'The rows give 19 + 18 + 13 + 10 + 16 = 76, and half of that is L = 38.',
    'A city with two forced edges can have no other. Then the rows give 19 + 28 + 13 + 10 + 16 = 86, and half of that is L = 43.',
  ]);
  stands.push(counts[0].next, await after(counts[0].next, 'fate'));
  expect(nodeTable(stands).rows).toEqual([
    ['the root', 35.5, 'branched'],
    ['forces 1–3', 36, 'branched'],
    ['forces 1–3 and 1–5', 38, 'pruned'],
    ['forces 1–3 and forbids 1–5', '', 'this node'],
    ['forbids 1–3', '', 'open'],
  ]);
});

test('the 1970 ascent takes just the cities out of kilter and their first ties, and every way ends at the optimum', async () => {
  const { homework, homeworkOptimum } = await kilter.facts();
  const { problem } = homework;
  const trees = treesOf(problem, 1);
  const seen = new Set();
  async function climb(start) {
    const multipliers = [...start.state.multipliers];
    if (seen.has(multipliers.join())) return;
    seen.add(multipliers.join());
    const { value, lightest } = lightestOf(problem, trees, multipliers);
    if (value === homeworkOptimum) return;
    for (const pairs of lightest) {
      const stand = await after(start, { kind: 'tree', edges: idsOf(problem, pairs) }, 'bound');
      const signs = (city) => new Set(lightest.map((own) => Math.sign(degreeIn(own, city) - 2)));
      const wanted = upTo(6).filter((city) => signs(city).size === 1 && !signs(city).has(0));
      const moves = await taken(
        stand,
        'kilter',
        upTo(6).map((city) => ({ cities: [city] })),
      );
      expect(moves.map(({ answer }) => answer.cities[0])).toEqual(wanted);
      expect(wanted).not.toEqual([]);
      for (const { answer, next } of moves) {
        const [city] = answer.cities;
        const [sign] = signs(city);
        const moved = await after(next, 'distance');
        const distance = sign * (moved.state.multipliers[city] - multipliers[city]);
        const at = (by) =>
          lightestOf(problem, trees, multipliers.with(city, multipliers[city] + sign * by)).value;
        const slope = 2 * (at(0.5) - value);
        expect(at(distance)).toBe(value + slope * distance);
        expect(at(distance + 0.5)).toBeLessThan(value + slope * (distance + 0.5));
        expect(
          await taken(next, 'distance', [{ values: [distance - 1] }, { values: [distance + 1] }]),
        ).toEqual([]);
        await climb(moved);
      }
    }
  }
  await climb(homework);
  expect(seen.size).toBeGreaterThan(2);
});

describe('other relaxations', async () => {
  const { arborescence, walk } = (await relaxations.facts()).homework;
  const cost = (arcs) => sum(arcs.map((arc) => walk.problem.costs[arc]));

  test('Edmonds’ algorithm enters three cycles, and ends at the cheapest of all 1-arborescences', async () => {
    const arcsIn = (tails) => tails.map((tail, head) => 5 * tail + head);
    const reaches = (tails) =>
      tails.every((_, city) => [0, 1, 2, 3].reduce((at) => at && tails[at], city) === 0);
    const begun = await taken(
      arborescence,
      'arcs-in',
      words(5, 5).map((tails) => ({ edges: arcsIn(tails) })),
    );
    expect(begun.map(({ answer }) => cost(answer.edges))).toEqual([20]);
    const sets = subsets(upTo(5))
      .slice(1)
      .map((cities) => ({ cities }));
    let stand = begun[0].next;
    for (const cities of [
      [1, 2],
      [1, 2, 4],
      [1, 2, 3, 4],
    ]) {
      const cycles = await taken(stand, 'cycle', [...sets, { option: 'none' }]);
      expect(cycles.map(({ answer }) => answer)).toEqual([{ cities }]);
      const entries = await taken(
        cycles[0].next,
        'entry',
        upTo(25).map((arc) => ({ edges: [arc] })),
      );
      expect(entries).toHaveLength(1);
      stand = entries[0].next;
    }
    const { state } = await after(stand, { kind: 'cycle', option: 'none' }, 'total');
    expect(state.bound).toBe(Math.min(...words(5, 5).filter(reaches).map(arcsIn).map(cost)));
  });

  test('the table gives the cheapest of all walks, and just the cheapest are taken', async () => {
    const walks = words(4, 4).map((stops) => [0, ...stops.map((stop) => stop + 1)]);
    const costOf = (cities) => cost(cities.map((city, at) => 5 * city + cities[(at + 1) % 5]));
    const least = Math.min(...walks.map(costOf));
    const stand = await after(walk, 'states', 'states', 'states', 'states', 'home');
    expect(stand.state.bound).toBe(least);
    const right = await taken(
      stand,
      'walk',
      walks.map((cities) => ({ cities })),
    );
    expect(right.map(({ answer }) => answer.cities)).toEqual(
      walks.filter((own) => costOf(own) === least),
    );
    const { refusal } = await judged(stand, { kind: 'walk', cities: [0, 1, 2, 1, 0] });
    expect(refusal.sentence).toBe('Besides city 1, an n-path makes 4 stops, and yours makes 3.');
    expect((await after(stand, 'walk')).state.asked).toBe('nothing');
  });
});

test('cutting planes: every broken subtour cut, and then every broken blossom, leads to the best tour', async () => {
  const { homework, matched } = await cutting.facts();
  const { problem } = homework;
  const tour = edgesOf(problem, '1-2 2-3 3-5 5-6 6-7 4-7 1-4');
  expect((await judged(homework, { kind: 'matching', edges: tour })).refusal.sentence).toContain(
    'cheaper',
  );
  expect(matched.state.bound).toBe(29);
  const sets = subsets(upTo(7)).slice(1);
  const cuts = await taken(matched, 'subtour', [
    ...sets.map((cities) => ({ cities })),
    { option: 'none' },
  ]);
  expect(cuts.map(({ answer }) => answer.cities.join('')).sort()).toEqual(['012', '3456']);
  for (const { next } of cuts) {
    const stand = await after(next, 'value', { kind: 'subtour', option: 'none' });
    expect(stand.state.bound).toBe(35);
    const across = (cities) =>
      stand.state.solution.filter(
        (edge) => cities.includes(edge % 7) !== cities.includes(Math.floor(edge / 7)),
      );
    const blossoms = await taken(
      stand,
      'blossom',
      sets.flatMap((cities) => subsets(across(cities)).map((edges) => ({ cities, edges }))),
    );
    expect(blossoms.map(({ answer }) => answer.cities.join('')).sort()).toEqual([
      '0136',
      '036',
      '1245',
      '245',
    ]);
    for (const blossom of blossoms)
      expect((await after(blossom.next, 'value')).state).toMatchObject({
        asked: 'nothing',
        bound: optimum(problem),
      });
  }
});

test('several salesmen: just the lightest p-trees are taken, and tolls close the gap', async () => {
  const { homework, homeworkOptimum } = await problems.facts();
  const { problem } = homework;
  const trees = treesOf(problem, 2);
  const answers = choose(pairsOf(problem), 7).map((pairs) => ({ edges: idsOf(problem, pairs) }));
  const edges = edgesOf(problem, '1-2 1-2 1-3 1-3 3-4 4-5 5-6');
  expect((await judged(homework, { kind: 'forest', edges })).refusal.sentence).toBe(
    'The depot needs 4 edges, and has 2. No edge can be used twice.',
  );
  const values = [];
  for (const tolls of [
    [0, 0, 0, 0, 0, 0],
    [3, -2, 0, 2, 2, -2],
  ]) {
    const tolled = await after(homework, { kind: 'own-multipliers', values: tolls });
    const stand = tolled.state.stage === 'weights' ? await after(tolled, 'weights') : tolled;
    const { value, lightest } = lightestOf(problem, trees, tolls);
    const right = await taken(stand, 'forest', answers);
    const named = (edges) => edges.toSorted((one, other) => one - other).join();
    expect(right.map(({ answer }) => named(answer.edges)).sort()).toEqual(
      lightest.map((pairs) => named(idsOf(problem, pairs))).sort(),
    );
    values.push((await after(right[0].next, { kind: 'value', values: [value] })).state.bound);
  }
  expect(values).toEqual([129, homeworkOptimum]);
});
