import { expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { expectPresentable } from '../../support/presenters';
import { watched } from '../../support/runs';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { depict } from '#views/presenting/depiction';
import { Session } from '#worker/session';

test('the result accounts for every node of the tree, opened or not', async () => {
  const spec = { problem: generate('asymmetric', 12, 1), method: 'little' };
  const { search } = await watched(spec);
  const { sentence } = (await expectPresentable(spec, 'node')).at(-1).explanation;
  const [, opened, unopened] = /took (\d+) nodes \(and (\d+) more pruned unopened/.exec(sentence);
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

test('a run told node by node gives every tour that it later speaks of', async () => {
  const spec = {
    problem: generate('uniform', 14, 2),
    method: 'eastman',
    settings: { upperBounding: 'none' },
  };
  let tours = 0;
  for (const run of [spec, { problem: generate('uniform', 40, 1), method: 'held-karp' }]) {
    const session = new Session(await complete(prepare(run)));
    const outline = await complete(session.outline(60));
    const told = [Infinity];
    for (const snapshot of outline) {
      const { explanation } = await depict({
        ...snapshot,
        problem: run.problem,
        settings: session.info.settings,
      });
      if (snapshot.step.kind === 'tour-found') {
        expect(snapshot.step.previous).toBe(told.at(-1));
        expect(explanation.details[0]).toMatch(/^The tour: 1 → .* → 1$/);
        told.push(snapshot.step.cost);
      }
      expect(snapshot.bestCost).toBe(told.at(-1));
    }
    tours += told.length - 1;
    const ends = await complete(session.following('node', 8));
    expect(outline.map(({ position }) => position)).toEqual(
      expect.arrayContaining(ends.map(({ position }) => position)),
    );
  }
  expect(tours).toBeGreaterThan(3);
});
