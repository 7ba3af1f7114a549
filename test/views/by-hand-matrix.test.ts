import { describe, expect, test } from 'vitest';
import * as subtours from '#lessons/subtours/facts';
import { after, judged, standOn } from '#lessons/shared/solving/stands';
import { answerOf, blankDraft, withText } from '#views/by-hand/draft';
import { speechOf } from '#views/by-hand/speech';
import { FORMS } from '#views/relaxations/assignment/by-hand/forms';
import { WORDING } from '#views/relaxations/assignment/by-hand/wording';

const { problem, child, byBr3, byBr5 } = await subtours.facts();
const root = await standOn(problem, 'eastman');
const deskAt = (stand) => ({ ...stand, sheet: stand.state, say: speechOf(problem, true) });

function formAt(stand, kind) {
  const desk = deskAt(stand);
  const form = FORMS[kind](desk, {});
  return { form, desk, draft: blankDraft(form, desk, {}) };
}

async function saidOf(stand, kind) {
  const next = await judged(stand, { kind, shown: true });
  const { finding } = next.step;
  return WORDING[finding.code](finding, deskAt(next)).sentence;
}

test('a reduction may leave blank just the lines that have a zero', async () => {
  for (const [stand, kind, place, name] of [
    [child, 'rows', 1, 'row 2'],
    [await after(child, 'rows'), 'columns', 2, 'column 3'],
  ]) {
    const { form, desk, draft } = formAt(stand, kind);
    expect(answerOf(form, draft, desk).fault).toBe(`Nothing is filled in for ${name}.`);
    expect(answerOf(form, withText(draft, 0, place, '3'), desk).values).toEqual(
      Array(8).fill(0).with(place, 3),
    );
  }
});

test('a bound speaks of a node only where some arc is decided', async () => {
  expect(await saidOf(root, 'rows')).toContain('no tour costs less');
  expect(await saidOf(child, 'rows')).toContain('no tour in this node costs less');
});

describe('the third child', () => {
  const third = (stand) => after(stand, 'child', 'child');

  test('of BR5 starts with the arcs that it shares with the second, and of BR3 with none', async () => {
    expect(formAt(await after(byBr5, 'child'), 'child').draft).toEqual([['']]);
    expect(formAt(await third(byBr5), 'child').draft).toEqual([['1→4, 1→5, 1→6, 1→7, 1→8']]);
    expect(formAt(await third(byBr3), 'child').draft).toEqual([[''], ['']]);
  });

  test('of BR5 is told in full', async () => {
    expect((await saidOf(await third(byBr5), 'child')).match(/→/g)).toHaveLength(12);
  });
});
