import { expect, test } from '@playwright/test';
import { writeFragment } from '#formats/saved-run/link';
import { generate } from '#problem/generators';
import { layoutFaults } from './layout-faults';
import { openRun } from './open-run';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const sentence = (page) => region(page, 'Explanation').locator('p').first();
const drawing = (page, name) => region(page, name).getByRole('application');
const heightOf = async (locator) => (await locator.boundingBox()).height;
const arrange = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const expectSound = (page) => expect.poll(() => page.evaluate(layoutFaults)).toEqual([]);
const typeSize = (locator) =>
  locator
    .first()
    .evaluate((text) => parseFloat(getComputedStyle(text).fontSize) * text.currentCSSZoom);

async function press(page, key) {
  const before = await sentence(page).textContent();
  await page.keyboard.press(key);
  await expect(sentence(page)).not.toHaveText(before);
}

const SCREENS = [
  [390, 844, ''],
  [844, 390, ''],
  [600, 400, '&embed'],
  [700, 450, '&embed'],
  [1024, 768, ''],
  [1366, 768, ''],
  [1920, 1080, ''],
];
/** Each with the keys that walk it: steps, and on to a branching. */
const WALKS = {
  'first-minute': ['ArrowRight', 'ArrowRight', 'b', 'ArrowRight'],
  'balas-christofides-example': Array(7).fill('ArrowRight'),
  'little-example': ['ArrowRight', 'ArrowRight', 'b'],
  'cutting-planes': ['ArrowRight', 'ArrowRight'],
};

for (const [width, height, embed] of SCREENS) {
  test.describe(`at ${width}×${height}${embed && ', embedded'}`, () => {
    test.use({ viewport: { width, height } });

    test('no formula is clipped, no text covered and no control off the screen', async ({
      page,
    }) => {
      for (const [example, keys] of Object.entries(WALKS)) {
        await openWorkbench(page, `?example=${example}${embed}`);
        await expectSound(page);
        for (const key of [...keys, 'End']) {
          await press(page, key);
          if (key === 'End') await expect(page.getByRole('status')).toContainText('Optimal');
          await expectSound(page);
        }
      }
    });

    test('By hand has the graph, the matrix’s digits and the question in sight', async ({
      page,
    }) => {
      const problem = generate('uniform', width > 1000 ? 12 : 6, 8);
      const spec = { problem, method: 'held-karp', byHand: true };
      await page.goto(`./${embed && '?embed'}${await writeFragment({ spec })}`);
      await button(page, 'Start').click();
      await expect(button(page, 'Show me')).toBeVisible();
      for (const name of ['Graph', 'Matrix', 'Your move'])
        await expect(region(page, name)).toBeInViewport({ ratio: 0.99 });
      await expect(button(page, 'Show numbers')).toHaveCount(0);
      await expectSound(page);
    });
  });
}

test('the walk’s check sees a clipped formula, covered text and a control off the screen', async ({
  page,
}) => {
  await openWorkbench(page, './');
  await page.addStyleTag({
    content: '.katex { margin-left: 300px } nav { margin-right: 900px }',
  });
  await page.evaluate(() => {
    const cover = document.body.appendChild(document.createElement('div'));
    cover.style.cssText = 'position: fixed; inset: auto 0 0 auto; padding: 25px 100px';
  });
  const faults = (await page.evaluate(layoutFaults)).join('\n');
  for (const fault of [
    /formula .* clipped/,
    /text “gap” is covered/,
    /control “Export” is clipped/,
  ])
    expect(faults).toMatch(fault);
});

test('a lone root is a strip, and a grown tree has the width that a square picture leaves', async ({
  page,
}) => {
  await openWorkbench(page, '?example=first-proof');
  expect(await heightOf(drawing(page, 'Graph'))).toBeGreaterThanOrEqual(500);
  await openWorkbench(page, '?example=first-minute');
  expect(await heightOf(region(page, 'Search tree'))).toBeLessThan(40);
  const picture = await drawing(page, 'Graph').boundingBox();
  expect(picture.height).toBeGreaterThanOrEqual(500);
  await expectAccessible(page);

  // The chart moves to make way for the tree, but not from under the pointer.
  const scope = page.getByRole('radio', { name: 'Whole run' });
  await scope.hover();
  const before = await scope.boundingBox();
  await press(page, 'b');
  await press(page, 'ArrowRight');
  await expect(trail(page)).toContainText('Node 2');
  expect(await scope.boundingBox()).toEqual(before);
  await page.mouse.move(5, 5);
  await expect.poll(() => heightOf(region(page, 'Search tree'))).toBeGreaterThan(600);
  expect((await drawing(page, 'Graph').boundingBox()).width).toBe(picture.width);
});

test('an arrangement and a dragged size outlast the run’s changes and a reload', async ({
  page,
}) => {
  await openWorkbench(page, '?example=first-proof');
  const tree = region(page, 'Search tree');
  const handle = page.getByRole('separator', { name: 'picture and tree' });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(400, 600);
  await page.mouse.up();
  await page.mouse.move(5, 5);
  const chosen = await heightOf(tree);
  expect(chosen).toBeCloseTo(113, -1);
  await runToEnd(page, 'Optimal tour: 723');
  expect(await heightOf(tree)).toBe(chosen);
  await arrange(page, 'Large tree');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'Large tree' })).toBeChecked();
  expect(await heightOf(tree)).toBeGreaterThan(450);
  await arrange(page, 'Graph');
  expect(await heightOf(tree)).toBe(chosen);
  await handle.dblclick();
  expect(await heightOf(tree)).toBeGreaterThan(240);
});

test('on a tablet or a small laptop, the toolbar has room for the method’s name', async ({
  page,
}) => {
  await openWorkbench(page, '?example=balas-christofides-example');
  const method = page.getByLabel('Method', { exact: true });
  for (const width of [768, 900, 1024]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(async () => (await method.boundingBox()).width).toBeGreaterThan(200);
  }
});

test('a matrix of 15 cities keeps large digits when the tree has grown', async ({ page }) => {
  await openRun(page, { problem: generate('asymmetric', 15, 1), method: 'carpaneto-toth' });
  await runToEnd(page, /Optimal/);
  expect(
    await typeSize(
      drawing(page, 'Matrix')
        .getByText(/^\d\d$/)
        .last(),
    ),
  ).toBeGreaterThan(19);
});

test('Present enlarges weights and legends, and the work by hand', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await openWorkbench(page, '?example=subgradient-example');
  await button(page, 'Present').click();
  await expect.poll(() => typeSize(page.getByRole('list', { name: 'Legend' }))).toBeGreaterThan(22);
  expect(await typeSize(drawing(page, 'Graph').getByText('4', { exact: true }))).toBeGreaterThan(
    24,
  );
  await expectSound(page);
  await button(page, 'Stop presenting').click();
  await button(page, 'By hand').click();
  await expect(region(page, 'Your move')).toBeVisible();
  await button(page, 'Present').click();
  await expect(button(page, 'Stop presenting')).toBeVisible();
  for (const name of ['Graph', 'Matrix', 'Your move'])
    await expect(region(page, name)).toBeVisible();
  await expect.poll(() => typeSize(button(page, 'Start'))).toBeGreaterThan(21);
  await expectSound(page);
  // The pointer still finds what it is on.
  await button(page, 'Start').click();
  await expect(button(page, 'Show me')).toBeVisible();
  const city = await drawing(page, 'Graph').getByText('2', { exact: true }).first().boundingBox();
  await page.mouse.move(city.x + city.width / 2, city.y + city.height / 2);
  await expect(page.locator('[data-details]')).toContainText('City 2');
});

test('after a click on the transport, Space pauses and Escape leaves a full pane', async ({
  page,
}) => {
  await openRun(page, { problem: generate('uniform', 40, 1), method: 'eastman' });
  await button(page, 'Fill the screen: Graph').click();
  await button(page, 'Run to end').click();
  await expect(button(page, 'Pause')).toBeVisible();
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(page.getByRole('status')).toBeEmpty();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Back to all panes')).toHaveCount(0);
  // A button that the keys have reached is still pressed by Space.
  await button(page, 'Step back').focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Space');
  await expect(trail(page)).toHaveText('The problem');
});

test('on a phone, a change of method is noted where it covers nothing, and goes with that method', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openWorkbench(page, './');
  const buffer = Buffer.from('x,1,2,9\n3,x,4,1\n5,6,x,2\n1,8,7,x\n');
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'one-way.csv', mimeType: 'text/csv', buffer });
  const note = page.getByText('The method is now');
  await expect(note).toBeVisible();
  await expectSound(page);
  await page.getByLabel('Method', { exact: true }).selectOption('eastman');
  await expect(note).toHaveCount(0);
});

test('the three ways in lead to a lesson, a file and By hand, and stay away once hidden', async ({
  page,
}) => {
  await openWorkbench(page, './');
  await expect(page.getByRole('link', { name: 'Learn it' })).toHaveAttribute(
    'href',
    '?lesson=bounds',
  );
  await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open my file').click()]);
  await button(page, 'Check my homework').click();
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill('x 10 15 20\n10 x 35 25\n15 35 x 30\n20 25 30 x');
  await button(page, 'Read it').click();
  await expect(region(page, 'Your move')).toBeVisible();
  // The opening problem's own pace stays with it.
  await expect(button(page, 'Settings')).toHaveText('Settings');
  await openWorkbench(page, '?example=first-minute');
  await button(page, 'Hide the ways in').click();
  await openWorkbench(page, '?example=first-minute');
  await expect(page.getByRole('group', { name: 'Ways in' })).toHaveCount(0);
});
