import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeTsplib } from '#formats/tsplib/write-tsplib';
import { generate } from '#problem/generators';
import { optimum } from '../support/dynamic-programme';
import { button, expectAccessible } from './pages';

const table = (page, name) => page.getByRole('group', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a comparison is run, shared, and opened in the workbench', async ({ page }) => {
  const cost = optimum(generate('asymmetric', 12, 1));
  await page.goto('?page=lab');
  await page.getByRole('combobox', { name: 'Problem' }).selectOption('asymmetric');
  await field(page, 'Cities').fill('12');
  await page.getByRole('combobox', { name: 'Method A' }).selectOption('eastman');
  await button(page, 'Settings of A').click();
  await page.getByLabel('Branching rule').selectOption('br5');
  await page.keyboard.press('Escape');
  await button(page, 'Add').click();
  await button(page, 'Run').click();
  const proofs = table(page, '12 cities, asymmetric costs, seed 1').getByText(`Proved ${cost}`);
  await expect(proofs).toHaveCount(4);
  await expect(page.getByRole('tree')).toHaveCount(4);
  await expectAccessible(page);
  expect(await downloaded(page, 'SVG of Closing the gap')).toContain('Run D');

  await button(page, 'Share').click();
  await page.goto(await page.getByRole('dialog').getByRole('textbox').inputValue());
  await expect(proofs).toHaveCount(4);
  await expect(page.getByRole('rowheader').first()).toContainText('Branching rule: BR5');

  await page.getByRole('link', { name: 'Open A in the workbench' }).click();
  await expect(page.getByRole('status')).toHaveText(`Optimal tour: ${cost}`);
  await page.getByRole('link', { name: 'Lab' }).click();
  await page.getByRole('link', { name: 'Ladder of bounds' }).click();
  await expect(page.getByText(`The optimum is ${cost}.`)).toBeVisible();
});

test('an experiment runs on the files that can be used, and exports its runs', async ({ page }) => {
  await page.goto('?page=lab&view=filtering');
  await page
    .locator('input[type=file]')
    .setInputFiles([
      file('one.tsp', writeTsplib(generate('uniform', 12, 1))),
      file('two.tsp', writeTsplib(generate('clusters', 20, 1))),
      file('arcs.atsp', writeTsplib(generate('asymmetric', 5, 1))),
    ]);
  await expect(page.getByRole('alert')).toContainText('arcs.atsp: Its costs are asymmetric');
  await button(page, 'Run').click();
  await expect(page.getByText('Finished: 18 runs', { exact: true })).toBeVisible();
  await expect(
    table(page, 'Nodes by problem').getByRole('cell').filter({ hasText: /^\d+$/ }),
  ).toHaveCount(18);
  const rows = (await downloaded(page, 'All runs as CSV')).trim().split('\n');
  expect(rows).toHaveLength(19);
  expect(rows[2]).toContain(`,${optimum(generate('uniform', 12, 1))},`);
  expect(await downloaded(page, 'SVG of Filtering and branching')).toContain('Geometric mean');
  await expectAccessible(page);
});

test('a linked experiment starts, and when cancelled keeps its results and ends its workers', async ({
  page,
}) => {
  await page.goto('?page=lab&view=table-7&scope=full&seed=3&limit=60');
  const firstRow = table(page, 'Smith–Srinivasan–Thompson').getByRole('row').nth(1);
  await expect(firstRow).toContainText(/[1-4] of 5/);
  await button(page, 'Cancel').click();
  await expect(page.getByText(/^Cancelled after \d+ of 635 runs/)).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(firstRow).toContainText(/[1-4] of 5/);
});

test('a faulty link or entry is named, and the page fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('?page=lab&view=growth&seed=many');
  await expect(page.getByRole('alert')).toContainText('"seed" must be a whole number');
  await field(page, 'Time limit (s)').fill('-1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('so it stays 5');
  for (const link of await page.getByRole('navigation', { name: 'Lab' }).getByRole('link').all()) {
    await link.click();
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
});
