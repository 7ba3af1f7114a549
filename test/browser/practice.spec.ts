import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { button, city, expectAccessible, middleOf, openWorkbench, region } from './pages';

const yours = (page) => region(page, 'Your move');

async function answer(page, prompt, ...texts) {
  await expect(yours(page)).toContainText(prompt);
  for (const [index, text] of texts.entries())
    await yours(page).getByRole('textbox').nth(index).fill(String(text));
  await button(page, 'Check').click();
}

async function saved(page, name) {
  const saving = page.waitForEvent('download');
  await button(page, name).click();
  return readFile(await (await saving).path(), 'utf8');
}

test('a student works a problem across a reload, and sees first tries and the slips that recur', async ({
  page,
}) => {
  await page.goto('./?page=practice&topic=subgradient&seed=1');
  await answer(page, 'Build a lightest 1-tree', '1-2 1-3 2-5 3-4 3-5 4-6');
  await answer(page, /degree/i, 2, 2, 2, 2, 2, 2);
  await expect(page.getByText('1 of 2 right at first try')).toBeVisible();
  // In the order of their numbers, since an order by cost would give the tour away.
  const clockwise = async () => {
    const [first, ...rest] = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((each) => middleOf(city(page, each))),
    );
    const bearings = rest.map(([x, y]) => Math.atan2(y - first[1] + 5, x - first[0]));
    return bearings.every((bearing, index) => bearing > (bearings[index - 1] ?? -1));
  };
  await expect.poll(clockwise).toBe(true);
  await page.reload();
  await expect.poll(clockwise).toBe(true);
  await answer(page, /degree/i, 2, 2, 3, 2, 2, 1);
  const moves = yours(page).getByRole('group', { name: 'Moves that you can make' });
  const offered = moves.getByRole('button', { pressed: true });
  await expect(offered).toHaveText('The bound L');
  await answer(page, 'L', 100);
  await expect(offered).toHaveText('Subgradient step');
  for (const [length, bound] of [
    [6, 106],
    [3, 109],
  ]) {
    await yours(page).getByRole('textbox').last().fill(String(length));
    await button(page, 'Check').click();
    await button(page, 'Skip to L').click();
    await answer(page, 'L', bound - 1);
    await expect(yours(page).locator('[data-right=false]')).toBeVisible();
    await answer(page, 'L', bound);
    if (bound === 106) await expect(offered).toHaveText('Subgradient step');
  }
  await expect(page.getByRole('status')).toHaveText('Done: 4 of 7 right at first try.');
  await expect(region(page, 'How it went')).toContainText('Miscounting a degree');
  await expectAccessible(page);

  await button(page, 'Next problem').click();
  await expect(page).toHaveURL(/topic=subgradient&seed=\d\d+$/);
  await page.getByRole('link', { name: 'All topics' }).click();
  await expect(region(page, 'Subgradient steps')).toContainText('1 done');
  await expect(page.getByRole('list', { name: 'Slips that recur' })).toHaveText(
    'Miscalculating L 2 times',
  );
  await expectAccessible(page);
});

test('a teacher gets sheets and keys for a topic, and the key’s link opens its run', async ({
  page,
}) => {
  await page.goto('./?page=practice&topic=tsp&seed=1');
  await expect(page.getByRole('alert')).toContainText('There is no topic "tsp"');
  await button(page, 'Make question sheets').click();
  await page.getByLabel('Topic').selectOption('little');
  await page.getByLabel('First seed').fill('1');
  await page.getByLabel('Variants').fill('0');
  await button(page, 'Answer key: LaTeX').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('from 1 to 500, not "0"');
  await page.getByLabel('Variants').fill('3');
  expect(await saved(page, 'Question sheet: LaTeX')).toContain('variant 3');
  const key = await saved(page, 'Answer key: Page to print');
  await page.goto(/href="([^"]*#run=[^"]*)"/.exec(key)[1]);
  await button(page, 'Run to end').click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 99');
});

test('the workbench exports slides for a range of steps, and sheets for its own problem', async ({
  page,
}) => {
  await openWorkbench(page, './?example=subgradient-example&method=held-karp');
  await button(page, 'Export').click();
  await button(page, 'Some steps, or slides…').click();
  await page.getByLabel('First step').fill('2');
  await page.getByLabel('Last step').fill('4');
  expect((await saved(page, 'Save as: Beamer')).match(/frametitle\{\d/g)).toEqual(
    [2, 3, 4].map((step) => `frametitle{${step}`),
  );
  await button(page, 'Close').click();
  await button(page, 'Question sheets…').click();
  await page.getByLabel('Variants').fill('2');
  expect(await saved(page, 'Answer key: Page to print')).toContain('variant 2: answer key');
});

test('on a laptop the whole recipe is in sight, and the chart gives no place to U = ∞', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto('./?page=practice&topic=little&seed=3');
  await button(page, 'Show me').click();
  const bounds = page.getByRole('region', { name: 'Bounds' }).locator('svg text');
  await expect(bounds.filter({ hasText: 'L = 28' })).toBeVisible();
  await expect(bounds.filter({ hasText: '∞' })).toHaveCount(0);
  for (const line of await page
    .getByRole('list', { name: 'Pseudo-code' })
    .getByRole('listitem')
    .all())
    await expect(line).toBeInViewport({ ratio: 0.9 });
});

test('a refusal under the weights of 7 cities leaves the question and Hint in sight', async ({
  page,
}) => {
  await page.goto('?page=practice&topic=one-tree&level=3&seed=1');
  await page.getByLabel('weight of 1–2').fill('999');
  await page.getByLabel('weight of 1–2').press('Enter');
  await expect(page.getByText('The weight of 1–2 is not right')).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Hint' })).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByText('Work out the new weights')).toBeInViewport();
});
