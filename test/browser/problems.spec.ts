import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { readProblem } from '../../src/formats/read-input';
import { workbook } from '../formats/helpers';
import { button, expectAccessible, openWorkbench, runToEnd } from './pages';

const fixture = (file) => fileURLToPath(new URL(`../formats/fixtures/${file}`, import.meta.url));
const EXPECTED = JSON.parse(readFileSync(fixture('expected.json'), 'utf8'));
const current = (page) => page.getByRole('button', { name: /^Problem: / });
const cell = (page, from, to) =>
  page.getByRole('textbox', { name: `From ${from} to ${to}`, exact: true });
const selection = (page) => page.getByRole('group', { name: 'Selection' });
const bound = (page) => page.getByText(/^Bound from the/);

/** Four cities in a diamond, so that the middle of the picture is empty. */
const DIAMOND = 'name,x,y\nWest,-40,0\nNorth,0,30\nEast,40,0\nSouth,0,-30';

function open(page, name, content) {
  return page
    .getByLabel('Open file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

function paste(target, text) {
  return target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

async function edit(page, text) {
  await openWorkbench(page);
  await paste(page.locator('body'), text);
  await expect(current(page)).toHaveText('Pasted problem');
  await button(page, 'Edit').click();
  await expect(bound(page)).toBeVisible();
}

async function placeOf(page, number) {
  const box = await page
    .getByRole('application', { name: 'Cities to edit' })
    .getByText(String(number), { exact: true })
    .boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

test('a file is read, and a bad one leaves the problem as it was', async ({ page }) => {
  await openWorkbench(page);
  await page.getByLabel('Open file').setInputFiles(fixture('edge-list.csv'));
  await expect(page.getByText('6 cities, list of 15 undirected edges with names')).toBeVisible();
  await page.getByLabel('Open file').setInputFiles(fixture('typo-in-cell.csv'));
  await expect(page.getByRole('alert')).toContainText('Line 2, cell 3: "1O"');
  await expect(
    page.getByRole('group', { name: 'The place in the file' }).locator('mark'),
  ).toHaveText('1O');
  await expect(page.getByLabel('Method', { exact: true })).toHaveValue('held-karp');
  await runToEnd(page, 'Optimal tour: 207');
  await expectAccessible(page);
  await button(page, 'Read as one-way arcs').click();
  await expect(page.getByText('list of 15 one-way arcs')).toBeVisible();
  await runToEnd(page, 'No tour exists');
});

test('every sample file is read as expected', async ({ page }) => {
  test.slow();
  await openWorkbench(page);
  for (const [file, { cities, note, error }] of Object.entries(EXPECTED)) {
    await page.getByLabel('Open file').setInputFiles(fixture(file));
    if (error) {
      await expect(page.getByRole('alert')).toContainText(new RegExp(`^${file}: .*(${error})`));
      continue;
    }
    const { problem, summary } = await readProblem(readFileSync(fixture(file)), file);
    expect(problem.size).toBe(cities);
    await expect(current(page)).toHaveText(problem.name);
    await expect(page.getByText(`Read as ${summary}.`)).toBeVisible();
    if (note) await expect(page.getByText(new RegExp(`also has.*${note}`))).toBeVisible();
  }
});

test('the other table of a file is offered, also from a gzip of two members', async ({ page }) => {
  await openWorkbench(page);
  const reply = readFileSync(fixture('json-two-matrices.json'));
  const members = [reply.subarray(0, 100), reply.subarray(100)].map((part) => gzipSync(part));
  await open(page, 'reply.json.gz', Buffer.concat(members));
  await expect(current(page)).toHaveText('reply');
  await runToEnd(page, 'Optimal tour: 7000');
  await button(page, 'Read "distances" instead').click();
  await expect(button(page, 'Read "durations" instead')).toBeVisible();
  await runToEnd(page, 'Optimal tour: 124');
});

test('a workbook, a dropped gzip file and a tour are opened', async ({ page }) => {
  await openWorkbench(page);
  await open(
    page,
    'roads.xlsx',
    workbook({
      One: [
        [0, 1, 2],
        [1, 0, 3],
        [2, 3, 0],
      ],
    }),
  );
  await expect(page.getByText('3 cities, symmetric matrix')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const held = new DataTransfer();
      held.items.add(new File([Uint8Array.from(bytes)], 'diamond.csv.gz'));
      return held;
    },
    [...gzipSync(DIAMOND)],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(current(page)).toHaveText('diamond');
  await open(page, 'mine.tour', 'TOUR_SECTION\n1 3 2 4\n-1');
  await expect(page.getByText('The tour in mine.tour costs 240 on diamond.')).toBeVisible();
  await button(page, 'Use as upper bound').click();
  await button(page, 'Settings').click();
  await expect(page.getByLabel('Given upper bound')).toHaveValue('240');
});

test('the gallery opens examples, and generates problems', async ({ page }) => {
  await openWorkbench(page);
  await current(page).click();
  await expect(button(page, 'Capitals of Europe')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'No tour exists').click();
  await runToEnd(page, 'No tour exists');
  await current(page).click();
  await page.getByRole('radio', { name: 'Random' }).click();
  await page.getByLabel('Cities', { exact: true }).fill('9');
  await page.getByLabel('Seed', { exact: true }).fill('451');
  await button(page, 'Asymmetric costs').click();
  await expect(current(page)).toHaveText('9 cities, asymmetric costs, seed 451');
  await runToEnd(page, 'Optimal tour: 186');
});

test('costs are typed, pasted, undone and kept over a reload', async ({ page }) => {
  await edit(page, '0\t10\t15\t20\n10\t0\t35\t25\n15\t35\t0\t30\n20\t25\t30\t0');
  await cell(page, 1, 2).click();
  await page.keyboard.type('1O\n');
  await expect(page.getByRole('alert')).toContainText('From 1 to 2: "1O" is not a number');
  await cell(page, 1, 2).click();
  await page.keyboard.type('2.5\n');
  await expect(cell(page, 2, 1)).toHaveValue('2.5');
  await expect(cell(page, 1, 3)).toBeFocused();
  await paste(cell(page, 1, 3), '7\tx');
  await expect(cell(page, 4, 1)).toHaveValue('');
  await page.keyboard.press('Control+z');
  await expect(cell(page, 4, 1)).toHaveValue('20');
  await page.keyboard.press('Control+z');
  await expect(cell(page, 2, 1)).toHaveValue('10');
  await page.keyboard.type('99');
  await page.keyboard.press('Escape');
  await expect(cell(page, 1, 3)).toHaveValue('15');
  await page.keyboard.press('Control+y');
  await button(page, 'Redo').click();
  await expect(cell(page, 3, 1)).toHaveValue('7');
  await expectAccessible(page);
  await button(page, 'Done').click();
  await runToEnd(page, 'Optimal tour: 64.5');
  await page.reload();
  await expect(current(page)).toHaveText('Pasted problem (edited)');
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 64.5');
});

test('the bound follows a dragged city, and the drag is one step', async ({ page }) => {
  await edit(page, DIAMOND);
  await expect(bound(page)).toContainText('200');
  const [x, y] = await placeOf(page, 3);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y, { steps: 4 });
  await expect(bound(page)).toHaveText(/: 1\d\d/);
  await page.mouse.up();
  await expect(cell(page, 'West', 'East')).not.toHaveValue('80');
  await button(page, 'Undo').click();
  await expect(cell(page, 'West', 'East')).toHaveValue('80');
});

test('cities are added, moved, renamed, made special and deleted by keyboard', async ({ page }) => {
  await edit(page, DIAMOND);
  await button(page, 'Add city').press('Enter');
  await selection(page).getByLabel('Name').fill('<b>=1+1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('rowheader', { name: '<b>=1+1' })).toBeVisible();
  await button(page, 'Special city').press('Enter');
  await page.getByRole('application', { name: 'Cities to edit' }).focus();
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(cell(page, 'West', 'East')).toHaveValue(/^8[1-9]/);
  await page.keyboard.press('Delete');
  await expect(page.getByRole('rowheader')).toHaveText(['North', 'East', 'South', '<b>=1+1']);
  await button(page, 'Done').press('Enter');
  await button(page, 'Settings').click();
  await expect(page.getByLabel('Special city').first()).toHaveValue('4');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a slip in a typed matrix is shown beside it, and mended on the spot', async ({ page }) => {
    await page.goto('./');
    await current(page).tap();
    await page.getByText('Type or paste').tap();
    const text = page.getByRole('dialog').getByRole('textbox');
    await text.fill('x 1 2\n3 x 4S\n5 6 x');
    await button(page, 'Read it').tap();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('"4S" is not a number');
    expect(
      await text.evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd)),
    ).toBe('3 x 4S');
    await expectAccessible(page);
    await text.fill('x 1 2\n3 x 45\n5 6 x');
    await button(page, 'Read it').tap();
    await expect(current(page)).toHaveText('Pasted problem');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('a tap adds a city or picks an edge, and a replaced edit can be had back', async ({
    page,
  }) => {
    await page.goto('./');
    await open(page, 'diamond.csv', DIAMOND);
    await expect(current(page)).toHaveText('diamond');
    await button(page, 'Edit').tap();
    await expect(bound(page)).toBeVisible();
    const [west, north] = [await placeOf(page, 1), await placeOf(page, 2)];
    await page.touchscreen.tap((west[0] + north[0]) / 2, (west[1] + north[1]) / 2);
    await button(page, 'Remove edge').tap();
    await expect(button(page, 'Restore edge')).toBeVisible();
    await page.touchscreen.tap(west[0], north[1]);
    await expect(selection(page)).toContainText('City 5');
    await button(page, 'Done').tap();
    await open(page, 'other.csv', 'x,1\n1,x');
    await button(page, 'Bring it back').tap();
    await expect(current(page)).toHaveText('diamond (edited)');
  });
});
