import { expect, test } from 'vitest';
import { SIX_CITIES, SOME_MULTIPLIERS } from '#lessons/shared/solving/problems';
import { after, judged, standOn } from '#lessons/shared/solving/stands';
import { blankDraft } from '#views/by-hand/draft';
import { picturesOf } from '#views/by-hand/draft-pictures';
import { deskOf, matrixWith } from '#views/by-hand/presenter';
import { wordsFor } from '#views/by-hand/tutor';
import presenter from '#views/relaxations/one-tree/by-hand/index';

const { tutor } = presenter;

test.each([
  ['with no multipliers', [], false],
  ['under multipliers', [{ kind: 'own-multipliers', values: SOME_MULTIPLIERS }], true],
  ['in the middle of the first step', ['bound', 'step'], true],
])('the hint and the refusal of L speak of π only if it counts: %s', async (_, moves, counts) => {
  const stand = await after(await standOn(SIX_CITIES, 'held-karp', { upperBound: 97 }), ...moves);
  const desk = deskOf(stand, stand.state);
  const { refusal } = await judged(stand, { kind: 'bound', values: [1] });
  const texts = [tutor.forms.bound(desk, {}).hint, wordsFor(tutor, refusal, desk).sentence];
  expect(texts.map((text) => text.includes('2Σπ'))).toEqual([counts, counts]);
});

test.each([
  [{ cities: [2] }, 'city in question'],
  [{ rows: [2], cities: [2] }, 'row in question'],
  [{ rows: [], columns: [2] }, 'column in question'],
  [{ rows: [1], columns: [2] }, 'row or column in question'],
])('the legend of a matrix names what is marked in %j', (marks, words) =>
  expect(matrixWith({}, marks).legend.marked).toBe(words),
);

test('the edge whose rise is asked for is not called the answer', async () => {
  const stand = await after(await standOn(SIX_CITIES, 'held-karp', { upperBound: 97 }), 'bound');
  const desk = deskOf(stand, stand.state);
  const form = tutor.forms.exchange(desk, {});
  const { graph, matrix } = picturesOf(tutor, desk, form, blankDraft(form, desk, { edges: [10] }));
  for (const { legend } of [graph, matrix]) expect(legend.entered).toBe('the edge in question');
});
