import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

const HOMEWORK =
  'x,12,19,31,22,17\n12,x,15,37,21,28\n19,15,x,50,36,35\n31,37,50,x,20,21\n22,21,36,20,x,25\n17,28,35,21,25,x';

async function open(page, text) {
  await openWorkbench(page);
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'homework.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await expect(trail(page)).toHaveText('The problem');
}

async function set(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).press('Enter');
}

const rows = (page) => region(page, 'Ascent').locator('[data-row]');

test('a given U is followed through the table of the ascent, which is linked and saved', async ({
  page,
}) => {
  await open(page, HOMEWORK);
  await button(page, 'Settings').click();
  await set(page, 'Starting multipliers', '1 2');
  await expect(page.getByRole('alert')).toContainText('which is 6, but 2 are given');
  await set(page, 'Starting multipliers', '');
  await set(page, 'Given upper bound', '125');
  await expect(page.getByText('first tour of cost 113. That beats your U = 125')).toBeVisible();
  await button(page, 'Do without the first tour').click();
  await page.getByRole('radio', { name: 'Ascent table' }).click();
  for (let count = 0; count < 3; count++) await button(page, 'Step forward').click();
  await expect(trail(page)).toContainText('iteration 1 › multipliers');
  await expect(rows(page).first()).toContainText(/106.*106.*2.*19/);
  await rows(page).nth(1).click();
  await expect(trail(page)).toContainText('iteration 2');
  await expect(rows(page).nth(1)).toHaveAttribute('aria-current', 'true');
  await page.mouse.move(0, 0);
  await page.getByTitle('degree of 3').hover();
  await expect(region(page, 'Graph').locator('[data-layer="lit-city"]')).toHaveAttribute(
    'data-count',
    '1',
  );
  await expectAccessible(page);
  const saving = page.waitForEvent('download');
  await button(page, 'Save the table as CSV').click();
  expect(await readFile(await (await saving).path(), 'utf8')).toContain(
    '2,0,19,-19,0,0,0,2,1,4,1,2,2,85,106',
  );
  await button(page, 'Predict').click();
  await expect(rows(page)).toHaveCount(2);
});

test('a known tour that nothing beats is called optimal', async ({ page }) => {
  await open(page, HOMEWORK);
  await button(page, 'Settings').click();
  await page.getByLabel('The given bound means').selectOption('known');
  await set(page, 'Given upper bound', '113');
  await page.keyboard.press('Escape');
  await runToEnd(page, 'No tour is cheaper than 113: the known tour is optimal');
});

test('an edge that is not drawn is reached by its two ends, and gives its marginal cost', async ({
  page,
}) => {
  await openWorkbench(page);
  const middleOf = async (city) => {
    const label = region(page, 'Graph').getByText(String(city), { exact: true }).first();
    const { x, y, width, height } = await label.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await page.mouse.click(...(await middleOf(3)));
  await page.mouse.move(...(await middleOf(20)));
  await expect(page.locator('[data-details]')).toContainText(
    /Edge 3–20.*Marginal cost: .* would leave/,
  );
});

test('a small asymmetric problem opens on its raw costs, under a method for teaching', async ({
  page,
}) => {
  await open(page, 'x,3,9,14\n8,x,2,11\n4,7,x,16\n13,15,11,x');
  const method = page.getByLabel('Method', { exact: true });
  await expect(method).toHaveValue('little-reduction');
  await method.selectOption('eastman');
  await expect(trail(page)).toHaveText('The problem');
  await expect(region(page, 'Matrix').getByText('16', { exact: true })).toBeVisible();
});
