import { expect, test } from 'vitest';
import { blendCaption } from '#lessons/gap/captions';
import { facts } from '#lessons/gap/facts';
import { snapshotsOf } from '#lessons/shared/solving/solving';

test('the lesson on the gap has its own words for every step of column generation', async () => {
  const { problem, columns, columnsFrom, columnsTo } = await facts();
  const captions = (await snapshotsOf(columns))
    .filter(
      ({ position: { visit, step } }) =>
        visit === columnsFrom.visit && step >= columnsFrom.step && step <= columnsTo.step,
    )
    .map((snapshot) => blendCaption({ ...snapshot, problem }));
  expect(captions).not.toContain(undefined);
  expect(captions[2]).toContain('2.5 at city 5 and 1.5 at city 6');
  expect(captions.at(-3)).toContain('degree 2 at every city, and costs 3.');
  expect(captions.at(-2)).toContain('L = 3.');
});
