import { expect, test } from '@playwright/test';
import { CASES } from '../solver/relaxations/restricted-lagrangean/cases';
import { optimum } from '../support/dynamic-programme';
import { openRun } from './open-run';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

const EXAMPLE = './?example=balas-christofides-example&method=balas-christofides';
const ledger = (page) => page.getByRole('group', { name: 'Ledger of the bound' });

/** Steps forward until the ledger's sum reads `sum`, and returns the sentences on the way. */
async function stepTo(page, sum) {
  const explanation = region(page, 'Explanation');
  let said = '';
  for (let step = 0; step < 8 && !(await ledger(page).getByText(sum).isVisible()); step++) {
    const before = await explanation.textContent();
    await button(page, 'Step forward').click();
    await expect.poll(() => explanation.textContent()).not.toBe(before);
    said += await explanation.textContent();
  }
  await expect(ledger(page)).toContainText(sum);
  return said.replace(/\s/g, ' ');
}

test('the example steps through 17, 22, 25 and 26, and is proved at the root', async ({ page }) => {
  await openWorkbench(page, EXAMPLE);
  await expect(trail(page)).toContainText('solved');
  await expect(region(page, 'Graph')).toBeVisible();
  await expect(region(page, 'Matrix')).toContainText('Reduced costs');
  await expect(ledger(page)).toContainText('L = 17');

  expect(await stepTo(page, '17 + 2 + 3 = 22')).toMatch(/\{1, 2, 3, 7, 8\}.*8→6.*\{4, 5, 6\}.*6→3/);
  expect(await stepTo(page, '17 + 2 + 3 + 1 + 2 = 25')).toMatch(
    /rows 1 and 2, and column 1.*rows 4 and 5, and column 4/,
  );
  await expect(region(page, 'Matrix')).toContainText('covering line');
  expect(await stepTo(page, '17 + 2 + 3 + 1 + 2 + 1 = 26')).toMatch(
    /\{7, 8\}.*No lines will do.*Without city 6.*5→1/,
  );

  await button(page, 'Step forward').click();
  await expect(trail(page)).toContainText('done');
  await button(page, 'Step forward').click();
  await expect(ledger(page).getByText('tight')).toHaveCount(5);
  await expectAccessible(page);
  await runToEnd(page, 'Optimal tour: 26');
  await expect(region(page, 'Explanation')).toContainText('the proof took 1 node');
  await expect(region(page, 'Explanation')).toContainText('1 → 2 → 3 → 7 → 8 → 6 → 4 → 5 → 1');
});

test('a row of the ledger lights its inequality, by pointer and by keyboard', async ({ page }) => {
  await openWorkbench(page, EXAMPLE);
  await stepTo(page, '17 + 2 = 19');
  const row = ledger(page).getByRole('button', { name: 'λ = 2' });
  const lit = (name) => region(page, name).locator('[data-layer^="lit-"] > *');
  await row.hover();
  for (const name of ['Graph', 'Matrix']) await expect(lit(name)).not.toHaveCount(0);
  await trail(page).hover();
  await expect(lit('Matrix')).toHaveCount(0);
  await row.focus();
  await expect(lit('Matrix')).not.toHaveCount(0);
});

test('a run with reduction and BR9 ends at the optimum', async ({ page }) => {
  await openRun(page, { problem: CASES.br9, method: 'balas-christofides' });
  await runToEnd(page, `Optimal tour: ${optimum(CASES.br9)}`);
});
