// The sums that the prose writes out, for a reader to check against the figure beside them.
import { expect, test } from 'vitest';
import * as cuts from '#lessons/cutting-planes/facts';
import { words as cutWords } from '#lessons/cutting-planes/words';
import * as filtering from '#lessons/filtering/facts';
import { words as filterWords } from '#lessons/filtering/words';
import * as walks from '#lessons/other-relaxations/facts';
import { words as walkWords } from '#lessons/other-relaxations/words';

const total = (sum) => sum.split(' + ').reduce((all, term) => all + Number(term), 0);

test('the whole and half edges add up to the Held–Karp bound of the twelve cities', async () => {
  const facts = await cuts.facts();
  const [, whole, halves] = cutWords(facts).halvesSum.match(/^(.*) \+ \((.*)\)\/2$/);
  expect(new Set(facts.rounds[1].state.values)).toEqual(new Set([0.5, 1]));
  expect([total(whole) + total(halves) / 2, facts.rounds[1].value]).toEqual([256, 256]);
});

test('filtering starts from L = 94 − 2 × 3, and its large run from U = 1118', async () => {
  const facts = await filtering.facts();
  expect(filterWords(facts)).toEqual({ treeWeight: 9 + 20 + 25 + 22 + 11 + 7, tolls: 3 });
  expect(facts.filterBound).toBe(1118);
});

test('a one-way tour is summed in its own direction', async () => {
  const [, sum, cost] = walkWords(await walks.facts()).tourAndCost.match(/costs (.*) = (.*)$/);
  expect([total(sum), Number(cost)]).toEqual([30, 30]);
});
