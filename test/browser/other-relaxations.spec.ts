import { expect, test } from '@playwright/test';
import { generate } from '#problem/generators';
import { HELD_KARP_EXAMPLE, HELD_KARP_GAP } from '#problem/worked-examples';
import { openRun } from './open-run';
import { button, expectAccessible, region, runToEnd } from './pages';

// The service worker would fetch files that the page itself has not asked for.
test.use({ serviceWorkers: 'block' });

async function stepUntil(page, words) {
  await expect(async () => {
    await button(page, 'Step forward').click();
    await expect(region(page, 'Explanation')).toContainText(words, { timeout: 400 });
  }).toPass({ intervals: [0], timeout: 20_000 });
}

test('the 1970 method charts a crossover, and fetches HiGHS only for the check', async ({
  page,
  context,
}) => {
  const fetched = [];
  context.on(
    'request',
    (request) => request.url().endsWith('.wasm') && fetched.push(request.url()),
  );
  await openRun(page, { problem: HELD_KARP_EXAMPLE, method: 'held-karp-1970' });
  await stepUntil(page, 'How far can π move?');
  await expect(page.getByRole('img', { name: /^The weights of .* meet at/ })).toBeVisible();
  await expectAccessible(page);
  await runToEnd(page, 'Optimal tour: 207');
  expect(fetched).toEqual([]);

  const other = await context.newPage();
  await openRun(other, {
    problem: HELD_KARP_GAP,
    method: 'held-karp-1970',
    settings: { directions: 'any' },
  });
  await stepUntil(other, 'no multipliers give more than 3');
  expect(fetched.length).toBeGreaterThan(0);
});

test('the n-path shows its states beside the graph, with the window barred', async ({ page }) => {
  await openRun(page, {
    problem: generate('asymmetric', 8, 1),
    method: 'n-path',
    settings: { windows: '4:3-5' },
  });
  const states = region(page, 'States');
  await expect(
    states.getByRole('img', { name: /^The walk, position by position: 1, / }),
  ).toBeVisible();
  await expect(states.getByRole('img').locator('[data-layer=barred]')).toHaveAttribute(
    'data-count',
    '2',
  );
  await expectAccessible(page);
});

test('a window for a city that the problem lacks is an alert', async ({ page }) => {
  await page.goto('./?example=held-karp-example&method=n-path');
  await page.getByRole('button', { name: /^Settings/ }).click();
  await page.getByLabel('Windows of positions').fill('9:2-3');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/names city 9, but this problem has 6 cities/)).toBeVisible();
});
