import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { button, openWorkbench, region, runToEnd, trail } from './pages';

const { TSPLIB_DIR } = process.env;

test('the first screen has a 1-tree drawn and fits without scrolling', async ({ page }) => {
  await openWorkbench(page, './');
  await expect(trail(page)).toHaveText('Node 1 › ascent › iteration 1');
  for (const name of ['Graph', 'Explanation', 'Search tree', 'Bounds'])
    await expect(region(page, name)).toBeInViewport({ ratio: 0.99 });
  await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
  expect(
    await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.documentElement.scrollHeight,
    ]),
  ).toEqual([1366, 768]);
});

test('st70 is stepped through, proved, and gone back into', async ({ page }) => {
  test.skip(!TSPLIB_DIR, 'TSPLIB_DIR is not set');
  await openWorkbench(page, '?example=held-karp-example&method=benchimol');
  await page.getByLabel('Open file').setInputFiles(join(TSPLIB_DIR, 'st70.tsp'));
  await expect(region(page, 'Explanation')).toContainText('574');
  const first = await trail(page).textContent();
  await button(page, 'Step forward').click();
  await expect(trail(page)).not.toHaveText(first);
  await button(page, 'Step back').click();
  await expect(trail(page)).toHaveText(first);
  await runToEnd(page, 'Optimal tour: 675');

  await button(page, 'Restart').click();
  await page.getByLabel('Detail').selectOption('node');
  await expect(trail(page)).toHaveText('The problem');
  for (let step = 0; step < 3; step++) await button(page, 'Step forward').click();
  await expect(trail(page)).toContainText('Node 2');
  await page.getByLabel('Detail').selectOption('iteration');
  await expect(async () => {
    await button(page, 'Step back').click();
    await expect(trail(page)).toContainText('Node 2 › ascent', { timeout: 200 });
  }).toPass({ intervals: [0] });
});

test('the subgradient example shows 21, t = 1, the multipliers and 24', async ({ page }) => {
  await openWorkbench(page, '?example=subgradient-example&method=held-karp');
  const formula = region(page, 'Explanation').locator('annotation');
  await expect(formula).toContainText('= 21');
  await button(page, 'Step forward').click();
  await expect(formula).toContainText(/25 - 21.*8.*= 1\b/);
  await expect(region(page, 'Explanation')).toContainText(/\(0,\s0,\s2,\s−1,\s−1,\s1,\s0,\s−1\)/);
  await button(page, 'Step forward').click();
  await expect(formula).toContainText('= 24');
  await runToEnd(page, 'Optimal tour: 24');
});

for (const [example, result] of [
  ['held-karp-example', 207],
  ['held-karp-gap', 4],
]) {
  test(`${example} ends at ${result}`, async ({ page }) => {
    await openWorkbench(page, `?example=${example}&method=held-karp`);
    await runToEnd(page, `Optimal tour: ${result}`);
  });
}

test('a problem with no tour says so', async ({ page }) => {
  await openWorkbench(page);
  const star = 'x,1,1,1\n1,x,x,x\n1,x,x,x\n1,x,x,x\n';
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'star.csv', mimeType: 'text/csv', buffer: Buffer.from(star) });
  await expect(button(page, 'Problem: star')).toBeVisible();
  await runToEnd(page, 'No tour exists');
});

test('the keys play, pause, step, change the detail and restart', async ({ page }) => {
  await openWorkbench(page);
  await page.keyboard.press('Space');
  await expect(trail(page)).toContainText('iteration 2');
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
  await page.keyboard.press('3');
  await page.keyboard.press('ArrowRight');
  await expect(trail(page)).toHaveText('Node 1 › branching');
  await page.keyboard.press('End');
  await expect(page.getByRole('status')).toContainText('Optimal tour');
  await page.keyboard.press('Home');
  await expect(trail(page)).toHaveText('The problem');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Run until the next prune');
});

test('a bad setting is refused by name, and a node limit ends the run with its gap', async ({
  page,
}) => {
  await openWorkbench(page);
  await button(page, 'Settings').click();
  const limit = page.getByLabel('Node limit');
  await limit.fill('many');
  await limit.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Node limit must be a whole number from 1');
  await limit.fill('2');
  await limit.press('Enter');
  await page.keyboard.press('Escape');
  await runToEnd(page, /^Stopped at the node limit: best tour [\d.]+, gap [\d.]+%$/);
});

test('a symmetric method on an asymmetric problem names the methods that apply', async ({
  page,
}) => {
  await openWorkbench(page, '?example=balas-christofides-example&method=little');
  await page.getByLabel('Method').selectOption('held-karp');
  await expect(page.getByRole('alert')).toContainText(/needs symmetric costs.*balas-christofides/);
  await runToEnd(page, 'Optimal tour: 26');
});

test('Predict asks before a key step, and judges wrong and right answers', async ({ page }) => {
  await openWorkbench(page, '?example=subgradient-example&method=held-karp');
  await button(page, 'Predict').click();
  const prediction = page.getByRole('group', { name: 'Prediction' });
  const length = prediction.getByLabel('t', { exact: true });
  await length.fill('3');
  await length.press('Enter');
  await expect(prediction).toContainText('That is not α(U − L)');
  await length.fill('1');
  await length.press('Enter');
  await expect(prediction.getByLabel('π of 1')).toBeFocused();
  await page.keyboard.type('0 0 2 -1 -1 1 0 -1\n');
  await expect(prediction).toContainText('Right this time.');
  await expect(trail(page)).toContainText('multipliers');
});

test('Present shows one picture and one sentence, and a clicker drives it', async ({ page }) => {
  await openWorkbench(page);
  await button(page, 'Present').click();
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await expect(region(page, 'Search tree')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(trail(page)).toContainText('iteration 2');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(trail(page)).toHaveText('Node 1 › ascent › iteration 1');
  await page.keyboard.press('Escape');
  await expect(region(page, 'Search tree')).toBeVisible();
});

test('an embedded page has only the picture, the explanation and the transport', async ({
  page,
}) => {
  await openWorkbench(page, '?embed&example=held-karp-example');
  await expect(region(page, 'Graph')).toBeVisible();
  await expect(
    page.getByRole('navigation').or(region(page, 'Search tree')).or(button(page, 'Settings')),
  ).toHaveCount(0);
  await runToEnd(page, 'Optimal tour: 207');
});

test('a term in a sentence gives its meaning', async ({ page }) => {
  await openWorkbench(page);
  await region(page, 'Explanation').getByRole('button', { name: '1-tree' }).click();
  await expect(page.getByRole('dialog')).toContainText('Every tour is a 1-tree');
});
