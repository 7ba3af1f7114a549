import { expect, test } from '@playwright/test';
import { fixture } from '../released/fixture';
import { region, trail } from './pages';

const storage = fixture('storage.json');

async function expectNoMessage(page) {
  await expect(page.getByRole('complementary', { name: 'Messages' })).toHaveText('');
}

async function expectBounds(page, { lower, upper }) {
  const shown = (value) => (value === null ? '–' : String(value));
  await expect(region(page, 'Transport').getByRole('definition')).toHaveText([
    shown(lower),
    shown(upper),
    /./,
  ]);
}

test('every released link opens at its step, with its bounds and no message', async ({ page }) => {
  for (const { link, where, ...bounds } of fixture('links.json')) {
    // All but the first open as if pasted into the tab, which saves loading the page again.
    await page.goto(`./${link}`);
    await expect(trail(page)).toHaveText(where);
    await expectBounds(page, bounds);
    await expectNoMessage(page);
  }
});

test('what the release stored brings back its run and its lesson progress', async ({ page }) => {
  await page.addInitScript((stored) => {
    if (localStorage.length > 0) return;
    for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text);
  }, storage.localStorage);
  await page.goto('./');
  await expect(page.getByRole('button', { name: 'Problem: One-way costs' })).toBeVisible();
  await expectBounds(page, storage);
  await expectNoMessage(page);

  const { lessons } = JSON.parse(storage.localStorage['tourbound.lessons']);
  await page.goto('?page=lessons');
  for (const id of Object.keys(lessons))
    await expect(page.locator(`main a[href="?lesson=${id}"]`)).toContainText(/done$/);
  await page.goto('?lesson=gap');
  await expect(page.locator('[data-exercise][data-done=true]')).toHaveCount(
    lessons.gap.done.length,
  );
  await expectNoMessage(page);
});

test('a released lab link runs its comparison', async ({ page }) => {
  const { link, form, problem } = fixture('lab-links.json').find(
    ({ form }) => form.view === 'compare',
  );
  await page.goto(link);
  const table = page.getByRole('group', { name: problem.name, exact: true });
  await expect(table.getByText('Proved 183')).toHaveCount(form.contenders.length);
  await expect(page.getByRole('rowheader').first()).toContainText('Branching rule: BR5');
  await expectNoMessage(page);
});
