import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { expectPresentable } from '../../support/presenters';
import { watched } from '../../support/runs';

test('the result accounts for every node of the tree, opened or not', async () => {
  const spec = { problem: generate('asymmetric', 12, 1), method: 'little' };
  const { search } = await watched(spec);
  const { sentence } = (await expectPresentable(spec, 'node')).at(-1).explanation;
  const [, opened, unopened] = /took (\d+) nodes \(and (\d+) more pruned unopened\)/.exec(sentence);
  expect(Number(opened) + Number(unopened)).toBe(search.log.nodes.length);
});

test('the search speaks of routes where there are several salesmen', async () => {
  const spec = {
    problem: generate('uniform', 8, 1),
    method: 'held-karp-1970',
    settings: { salesmen: 2 },
  };
  const sentences = (await expectPresentable(spec, 'iteration'))
    .filter(({ moment }) => moment.step.family === 'search')
    .map(({ explanation }) => explanation.sentence);
  expect(sentences.filter((sentence) => /tour/.test(sentence))).toEqual([]);
  expect(sentences.at(-1)).toContain('this set of routes is optimal');
});
