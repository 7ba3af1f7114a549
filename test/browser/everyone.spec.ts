import { expect, test } from '@playwright/test';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    test('the workbench passes axe at the start, at the end, and with its panels open', async ({
      page,
    }) => {
      await openWorkbench(page);
      await expectAccessible(page);
      await runToEnd(page, /Optimal tour/);
      await button(page, 'Run until').click();
      await expect(page.getByRole('menu')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await button(page, 'Settings').click();
      await expect(page.getByLabel('Node limit')).toBeVisible();
      await expectAccessible(page);
    });

    test('the matrix, the ledger and a question pass axe, also when presented', async ({
      page,
    }) => {
      await openWorkbench(page, '?example=balas-christofides-example');
      await button(page, 'Predict').click();
      for (let step = 0; step < 8; step++) await page.keyboard.press('PageDown');
      await expect(region(page, 'Matrix')).toBeVisible();
      await expectAccessible(page);
      await button(page, 'Present').click();
      await expect(button(page, 'Stop presenting')).toBeVisible();
      await expectAccessible(page);
    });

    for (const name of ['lessons', 'lab', 'glossary']) {
      test(`the page ${name} passes axe`, async ({ page }) => {
        await page.goto(`?page=${name}`);
        await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
        await expectAccessible(page);
      });
    }
  });
}

test('the chosen theme outlasts a reload', async ({ page }) => {
  await openWorkbench(page);
  await button(page, 'Dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('Tab reaches the controls and every picture, and shows where it is', async ({ page }) => {
  await openWorkbench(page);
  const reached = [];
  for (let presses = 0; presses < 70 && !reached.includes('Play'); presses++) {
    await page.keyboard.press('Tab');
    const { name, within, visible } = await page.evaluate(() => {
      const focused = document.activeElement;
      const outlined = (element) => getComputedStyle(element).outlineStyle !== 'none';
      return {
        name: focused.ariaLabel ?? focused.textContent,
        within: focused.closest('section')?.ariaLabel,
        visible: outlined(focused) || outlined(focused.parentElement),
      };
    });
    expect(visible, `the focus on ${name}`).toBe(true);
    reached.push(name, within);
  }
  expect(reached).toEqual(
    expect.arrayContaining(['Settings', 'Graph', 'Search tree', 'Explanation', 'Bounds', 'Play']),
  );
});

test('a screen reader hears each step, but is not flooded during play', async ({ page }) => {
  await openWorkbench(page);
  const live = page.locator('main > [aria-live]');
  await button(page, 'Step forward').click();
  await expect(live).toContainText(/^Node 1 › ascent.*\. \w+ .{30,}/);
  await live.evaluate((element) => {
    window.heard = 0;
    new MutationObserver(() => window.heard++).observe(element, {
      characterData: true,
      childList: true,
      subtree: true,
    });
  });
  await page.getByLabel('Speed').selectOption('30');
  const started = Date.now();
  await button(page, 'Play').click();
  await expect(trail(page)).toContainText(/Node [2-9]/);
  expect(await page.evaluate(() => window.heard)).toBeLessThanOrEqual(
    1 + (Date.now() - started) / 5000,
  );
});

test('nothing is animated for someone who asks for reduced motion', async ({ page }) => {
  const animatedAfterSteps = async () => {
    await openWorkbench(page, '?example=subgradient-example');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await expect(trail(page)).toContainText('iteration 2');
    return page.evaluate(
      () =>
        [...document.querySelectorAll('main *')].filter(
          (element) => parseFloat(getComputedStyle(element).animationDuration) > 0,
        ).length,
    );
  };
  expect(await animatedAfterSteps()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('?page=glossary');
  expect(await animatedAfterSteps()).toBe(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the panes are tabs above the transport, and all of it works by touch', async ({ page }) => {
    await openWorkbench(page, '?example=held-karp-example&method=little');
    await button(page, 'Step forward').tap();
    for (const [tab, name] of [
      ['Matrix', 'Matrix'],
      ['Tree', 'Search tree'],
      ['Bounds', 'Bounds'],
      ['Explanation', 'Explanation'],
      ['Graph', 'Graph'],
    ]) {
      await page.getByRole('tab', { name: tab }).tap();
      await expect(region(page, name)).toBeInViewport({ ratio: 0.99 });
    }
    for (const name of ['Restart', 'Run to end', 'Settings', 'Share'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
    await button(page, 'Run to end').tap();
    await expect(page.getByRole('status')).toHaveText('Optimal tour: 207');
    await expectAccessible(page);
  });

  for (const address of ['./', '?page=lessons', '?page=lab', '?page=glossary']) {
    test(`${address} is no wider than the screen`, async ({ page }) => {
      await page.goto(address);
      await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });
  }
});
