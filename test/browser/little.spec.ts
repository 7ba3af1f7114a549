import { expect, test } from '@playwright/test';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

const field = (page) => region(page, 'Matrix').getByRole('application');
const layer = (page, name) => field(page).locator(`[data-layer="${name}"]`);
const card = (page) => region(page, 'Matrix').locator('[data-details]');

async function stepTo(page, place) {
  for (let step = 0; step < 20 && !place.test(await trail(page).textContent()); step++) {
    const before = await trail(page).textContent();
    await button(page, 'Step forward').click();
    await expect(trail(page)).not.toHaveText(before);
  }
  await expect(trail(page)).toHaveText(place);
}

test('Little’s matrix carries its penalties, shrinks, and tells rows from columns', async ({
  page,
}) => {
  await openWorkbench(page, '?example=little-example');
  await stepTo(page, /the arc/);
  await expect(region(page, 'Explanation')).toContainText(/1→4 has the largest penalty,\s10/);
  await expect(layer(page, 'note').locator('text')).toHaveText('10 1 5 1 0 2 0 9 2'.split(' '));
  await stepTo(page, /no subtour/);
  const headings = layer(page, 'heading').locator('text');
  await expect(headings).toHaveText([...'23456', ...'12356']);
  await expectAccessible(page);

  for (const [index, line] of [
    [0, 'Row 2'],
    [8, 'Column 5'],
  ]) {
    const { x, y, width, height } = await headings.nth(index).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await expect(card(page)).toContainText(line);
    await expect(layer(page, 'lit-city')).toHaveAttribute('data-count', '1');
  }
  await page.mouse.move(0, 0);
  await button(page, 'Fill the screen: Matrix').focus();
  const walk = [
    ['Tab', 'City 2'],
    ['ArrowRight', 'Arc 2→3'],
    ['ArrowRight', 'Arc 2→5'],
    ['ArrowUp', 'Column 5'],
    ['ArrowDown', 'Arc 2→5'],
    ['Shift+ArrowLeft', 'Row 2'],
  ];
  for (const [key, reached] of walk) {
    await page.keyboard.press(key);
    await expect(card(page)).toContainText(reached);
  }
  await runToEnd(page, 'Optimal tour: 63');
});
