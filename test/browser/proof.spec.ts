import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { check } from '../../src/checker/check';
import { readProof } from '../../src/formats/proof';
import { HELD_KARP_EXAMPLE } from '../../src/problem/worked-examples';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('the end of a run is an argument that can be followed, checked and kept', async ({ page }) => {
  await openWorkbench(page, './?example=held-karp-example&method=little-reduction');
  await runToEnd(page, 'Optimal tour: 207');
  const argument = region(page, 'The argument');
  await expect(argument).toContainText('Node 5, without 5→3. Closed by its bound, 222.');
  await button(page, 'Check this proof').click();
  await expect(argument).toContainText('The proof holds. No tour costs less than 207');
  await expectAccessible(page);
  const proof = readProof(await saved(page, 'The proof, for a checker'));
  expect(check(HELD_KARP_EXAMPLE, proof)).toEqual({ holds: true, cost: 207 });
  expect(await saved(page, 'This argument, to print')).toContain(
    '1 → 5 → 3 → 4 → 2 → 6 → 1 costs 207',
  );

  await button(page, 'Node 5,').click();
  await expect(trail(page)).toContainText('Node 5');
  await button(page, 'Back to the argument').click();

  await button(page, 'Why not my tour?').click();
  const dialog = page.getByRole('dialog');
  for (const city of ['1', '5']) {
    const { x, y, width, height } = await dialog
      .locator('svg text')
      .getByText(city, { exact: true })
      .boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  }
  await expect(dialog.getByRole('textbox')).toHaveValue('1, 5');
  await dialog.getByRole('textbox').fill('1 5 4 3 2');
  await expect(dialog).toContainText('1 city still to visit');
  const buffer = Buffer.from('TYPE: TOUR\nTOUR_SECTION\n1\n5\n4\n3\n2\n6\n-1\n');
  await dialog
    .getByLabel('Tour file')
    .setInputFiles({ name: 'mine.tour', mimeType: 'text/plain', buffer });
  await expect(dialog).toContainText('Your tour costs 256, which is 49 more than the optimum.');
  await expect(dialog).toContainText('The bound of node 5 is 222.');
});

test('an edge is traced to the step that fixed it, and priced without losing the run', async ({
  page,
}) => {
  await openWorkbench(page, './?example=filtering&method=benchimol');
  await runToEnd(page, 'Optimal tour: 2135');
  await button(page, 'Why not this edge?').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('searchbox').fill('7 1');
  await button(page, '1–7').click();
  await expect(dialog).toContainText('uses 1–7 costs 2389, which is 254 more than the optimum.');
  await expect(dialog).toContainText('1–7 is forbidden by filtering at the root');
  await expectAccessible(page);
  await button(page, 'Show that step').click();
  await expect(trail(page)).toContainText('filtering');
  await button(page, 'Back to the argument').click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 2135');
});

test('a method with no checkable proof says so before it runs', async ({ page }) => {
  await openWorkbench(page, './?example=held-karp-example&method=n-path');
  await button(page, 'Settings').click();
  await expect(page.getByText('has no checkable proof')).toBeVisible();
});
