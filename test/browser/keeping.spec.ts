import { expect, test } from '@playwright/test';
import { writeFragment } from '#formats/saved-run/link';
import { generate } from '#problem/generators';
import { button, expectAccessible, openWorkbench, runToEnd } from './pages';

const MATRIX = '0 3 9 4\n3 0 5 8\n9 5 0 6\n4 8 6 0';
const problemButton = (page) => page.getByRole('button', { name: /^Problem: / });
const recent = (page) => page.getByRole('region', { name: 'Recent problems' });
const method = (page) => page.getByRole('combobox', { name: 'Method' });

async function expectProblem(page, name) {
  await expect(problemButton(page)).toHaveAccessibleName(`Problem: ${name}`);
}

async function openMatrix(page) {
  const file = { name: 'mine.txt', mimeType: 'text/plain', buffer: Buffer.from(MATRIX) };
  await page.getByLabel('Open file').setInputFiles(file);
  await expectProblem(page, 'mine');
}

test('work is still stored after a change of method in the race to a saved result', async ({
  page,
}) => {
  const spec = { problem: generate('uniform', 80, 1), method: 'little' };
  const place = { visit: 0, step: 0, node: -1, kind: 'finished' };
  await page.goto(`./${await writeFragment({ spec, place })}`);
  await expect(button(page, 'Pause')).toBeVisible();
  await method(page).selectOption('eastman');
  await expect(page).not.toHaveURL(/#run/);
  await page.reload();
  await expect(method(page)).toHaveValue('eastman');
  await openMatrix(page);
  await page.reload();
  await expectProblem(page, 'mine');
});

test('a problem that an example replaces is among the recent ones, with its run, until it is removed', async ({
  page,
}) => {
  await openWorkbench(page);
  await openMatrix(page);
  await method(page).selectOption('little');
  await runToEnd(page, 'Optimal tour: 18');
  await openWorkbench(page, './?example=held-karp-gap');
  await button(page, 'Step forward').click();
  await problemButton(page).click();
  await expect(recent(page).getByRole('listitem')).toHaveText([/^mine.*Little.*finished/]);
  await expectAccessible(page);
  await button(page, 'mine').click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 18');

  await problemButton(page).click();
  await button(page, 'Two triangles').click();
  await problemButton(page).click();
  await button(page, 'Remove mine').click();
  await expect(button(page, 'Put back mine')).toBeFocused();
  await page.reload();
  await problemButton(page).click();
  await expect(button(page, 'Two triangles')).toBeVisible();
  await expect(recent(page)).toHaveCount(0);
});

test('Back and Forward move between problems and pages, and each run is as it was left', async ({
  page,
}) => {
  await openWorkbench(page, './?example=held-karp-gap');
  const length = () => page.evaluate(() => history.length);
  const before = await length();
  await method(page).selectOption('benchimol');
  await runToEnd(page, 'Optimal tour: 4');
  expect(await length()).toBe(before);
  await openMatrix(page);
  await method(page).selectOption('little');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await expect(page).toHaveURL(/page=lessons/);

  await page.goBack();
  await expectProblem(page, 'mine');
  await page.goBack();
  await expectProblem(page, 'Two triangles');
  await expect(method(page)).toHaveValue('benchimol');
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 4');
  await page.goForward();
  await expectProblem(page, 'mine');
  await expect(method(page)).toHaveValue('little');
});

test("the lab's results outlast the page, its runs open in the workbench, and Back moves between its views", async ({
  page,
}) => {
  await page.goto('?page=lab&view=ladder');
  await expect(page.getByText(/^Finished/)).toBeVisible();
  await page.getByRole('link', { name: /^Filtering/ }).click();
  const file = { name: 'mine.txt', mimeType: 'text/plain', buffer: Buffer.from(MATRIX) };
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByText('1 file: mine')).toBeVisible();
  await button(page, 'Run').click();
  await expect(page.getByText(/^Finished/)).toBeVisible();
  // The tables follow the progress line a moment later.
  await expect(page.getByRole('group', { name: 'In all' })).not.toContainText('0 of 1');
  const totals = await page.getByRole('group', { name: 'In all' }).textContent();

  await page.getByText('Each run, to open').click();
  await page.getByRole('group', { name: 'Each run' }).getByRole('button').last().click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 18');
  await page.goBack();
  await expect(page.getByRole('group', { name: 'In all' })).toHaveText(totals);

  await page.goBack();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ladder of bounds');
  await expect(page.getByText('The optimum is 18.')).toBeVisible();
  const bars = await page.locator('[data-layer=bars]').boundingBox();
  await page.mouse.click(bars.x + 20, bars.y + 6);
  await expectProblem(page, 'mine');
});
