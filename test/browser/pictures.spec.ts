import { expect, test } from '@playwright/test';
import { generate } from '#problem/generators';
import { problemFromPoints } from '#problem/metrics';
import { openRun } from './open-run';
import {
  button,
  expectAccessible,
  openWorkbench,
  region,
  trail,
  layer,
  city,
  middleOf,
} from './pages';

const card = (page, pane) => region(page, pane).locator('[data-details]');

test('the subgradient step shows its multipliers and swaps, and the picture stays put', async ({
  page,
}) => {
  await openWorkbench(page, './?example=subgradient-example');
  const legend = region(page, 'Graph').getByRole('list', { name: 'Legend' });
  await expect(layer(page, 'Graph', 'solution')).toHaveAttribute('data-count', '8');
  await expect(layer(page, 'Graph', 'degree-high')).toHaveAttribute('data-count', '2');
  await expect(legend).not.toContainText('entered');
  const before = await middleOf(city(page, 5));
  await button(page, 'Step forward').click();
  await expect(layer(page, 'Graph', 'multiplier-value').locator('text')).toHaveText([
    '+2',
    '−1',
    '−1',
    '+1',
    '−1',
  ]);
  await button(page, 'Step forward').click();
  await expect(layer(page, 'Graph', 'entered')).toHaveAttribute('data-count', '2');
  await expect(layer(page, 'Graph', 'left')).toHaveAttribute('data-count', '2');
  await expect(legend).toContainText('entered');
  expect(await middleOf(city(page, 5))).toEqual(before);
});

test('pointer and keys give numbers, and light the other picture', async ({ page }) => {
  await openWorkbench(page, './?example=balas-christofides-example');
  await page.mouse.move(
    ...(await middleOf(layer(page, 'Matrix', 'entry').getByText('0', { exact: true }).first())),
  );
  await expect(card(page, 'Matrix')).toContainText('Arc 1→2');
  await expect(layer(page, 'Graph', 'lit-edge')).toHaveAttribute('data-count', '1');
  await page.mouse.move(0, 0);

  const step = await trail(page).textContent();
  await button(page, 'Fill the screen: Graph').focus();
  await page.keyboard.press('Tab');
  await expect(card(page, 'Graph')).toContainText('City 1');
  await page.keyboard.press('ArrowRight');
  await expect(card(page, 'Graph')).toContainText('City 2');
  await expect(layer(page, 'Matrix', 'lit-city')).toHaveAttribute('data-count', '2');
  await page.keyboard.press('e');
  await page.keyboard.press('Enter');
  await expect(card(page, 'Graph').getByRole('button', { name: 'Forbid' })).toBeVisible();
  await expectAccessible(page);
  await expect(trail(page)).toHaveText(step);
  await page.keyboard.press('Escape');
  await expect(card(page, 'Graph')).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(trail(page)).not.toHaveText(step);
});

test('the graph zooms, pans and fits, and a dragged city stays dragged after a reload', async ({
  page,
}) => {
  await openWorkbench(page, './?example=held-karp-example');
  const home = await middleOf(city(page, 1));
  const offset = async () =>
    (await middleOf(city(page, 1))).map((value, axis) => Math.round(value - home[axis]) + 0);
  const drag = async ([x, y], across, down) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y + down, { steps: 3 });
    await page.mouse.up();
  };
  await drag([40, 300], 30, 20);
  await expect.poll(offset).toEqual([30, 20]);
  await page.mouse.wheel(0, -200);
  await expect.poll(offset).not.toEqual([30, 20]);
  await button(page, 'Fit all cities').click();
  await expect.poll(offset).toEqual([0, 0]);

  await drag(home, -120, 40);
  await expect.poll(offset).toEqual([-120, 40]);
  await page.reload();
  await expect.poll(offset).toEqual([-120, 40]);
  await button(page, 'Put the cities back').click();
  await expect.poll(offset).toEqual([0, 0]);
});

test('named cities on the globe stand on land that is fetched only for them', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('land-') && fetched.push(request.url()));
  await openWorkbench(page, './?example=held-karp-example');
  expect(fetched).toEqual([]);
  const points = {
    surface: 'globe',
    x: Float64Array.of(2, 13, -4, 12),
    y: Float64Array.of(49, 52, 40, 42),
  };
  const names = ['<b>Paris</b>', '=1+1', 'R&D_50%', 'Rome'];
  await openRun(page, {
    problem: problemFromPoints(points, 'great-circle', { names }),
    method: 'held-karp',
  });
  await expect(layer(page, 'Graph', 'land')).toBeVisible();
  await expect(layer(page, 'Graph', 'city-name').locator('text')).toHaveText(names);
});

test('a large problem is on canvas, and its heat map gives way to numbers', async ({ page }) => {
  const problem = generate('asymmetric', 200, 1);
  await openRun(page, { problem, method: 'carpaneto-toth' });
  const isPainted = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  for (const pane of ['Graph', 'Matrix'])
    await expect.poll(() => region(page, pane).locator('canvas').evaluate(isPainted)).toBe(true);
  await button(page, 'Show numbers').click();
  await region(page, 'Matrix')
    .getByRole('application')
    .evaluate((field) => field.scrollTo(1e6, 1e6));
  await expect(layer(page, 'Matrix', 'heading').getByText('200')).toHaveCount(2);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a finger drags a city, and a tap gives its numbers', async ({ page, context }) => {
    await openWorkbench(page, './?example=held-karp-example');
    const [x, y] = await middleOf(city(page, 1));
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const down of [25, 50, 75]) await touch('touchMove', { x, y: y + down });
    await touch('touchEnd');
    await expect.poll(async () => Math.round((await middleOf(city(page, 1)))[1] - y)).toBe(75);
    await page.touchscreen.tap(...(await middleOf(city(page, 3))));
    await expect(card(page, 'Graph')).toContainText('Degree 3');
  });
});
