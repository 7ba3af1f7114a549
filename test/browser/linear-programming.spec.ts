import { expect, test } from '@playwright/test';
import { generate } from '#problem/generators';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { optimum } from '../support/dynamic-programme';
import { openRun } from './open-run';
import { button, expectAccessible, openWorkbench, region, runToEnd } from './pages';

// The service worker would fetch files that the page itself has not asked for.
test.use({ serviceWorkers: 'block' });

const HIGHS = /\/highs[^/]*\.(js|wasm)$/;

/** The HiGHS files that one page or worker has fetched for itself. */
async function fetchedBy(scope) {
  const names = await scope.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  return names.filter((name) => HIGHS.test(name)).map((name) => name.split('.').at(-1));
}

/** Steps on, waiting for each new sentence, until one has these words. */
async function stepUntil(page, words) {
  const explanation = region(page, 'Explanation');
  for (let text; !(text = await explanation.textContent()).includes(words);) {
    await button(page, 'Step forward').click();
    await expect.poll(() => explanation.textContent(), { intervals: [20] }).not.toBe(text);
  }
}

test('HiGHS is fetched only when a method needs it, and by the worker', async ({
  page,
  context,
}) => {
  const requests = [];
  context.on('request', (request) => HIGHS.test(request.url()) && requests.push(request.url()));
  await openWorkbench(page, '?example=held-karp-gap&method=held-karp');
  await runToEnd(page, 'Optimal tour: 4');
  expect(requests).toEqual([]);

  await page.getByLabel('Method', { exact: true }).selectOption('crowder-padberg');
  await expect(region(page, 'Explanation')).toContainText('add up to two edges at each city');
  expect(await fetchedBy(page)).toEqual([]);
  expect((await Promise.all(page.workers().map(fetchedBy))).flat()).toEqual(['js', 'wasm']);

  await stepUntil(page, 'blossom inequality');
  await expect(region(page, 'Graph')).toContainText('handle');
  await expectAccessible(page);
  await runToEnd(page, 'Optimal tour: 4');
  expect(requests).toHaveLength(2);
});

for (const file of ['js', 'wasm']) {
  test(`a failed download of HiGHS’s ${file} file is explained, and can be tried again`, async ({
    page,
    context,
  }) => {
    const pattern = new RegExp(`/highs[^/]*\\.${file}$`);
    await context.route(pattern, (route) => route.abort());
    await openWorkbench(page, '?example=held-karp-gap&method=held-karp');
    await page.getByLabel('Method', { exact: true }).selectOption('two-matching');
    await expect(page.getByRole('alert')).toContainText('HiGHS, the LP solver');
    await context.unroute(pattern);
    await button(page, 'Restart the solver').click();
    await expect(region(page, 'Explanation')).toContainText('a 2-matching, costs 4');
  });
}

test('column generation shows its 1-trees with their weights beside their sum', async ({
  page,
}) => {
  const settings = { relaxation: 'column-generation' };
  await openRun(page, { problem: HELD_KARP_GAP, method: 'held-karp', settings });
  await stepUntil(page, '3: it is the Held–Karp bound');
  const mixture = region(page, 'Mixture');
  await expect(mixture.getByRole('img')).toHaveAccessibleName(/tree \d+ weighs 0\.\d/);
  await expect(mixture).toContainText('× 0.');
  await expect(region(page, 'Graph').getByText('0.5', { exact: true })).toHaveCount(6);
  await expectAccessible(page);
  await runToEnd(page, 'Optimal tour: 4');
});

test('the Lagrangean 2-matching draws its multipliers on their sets, and proves the optimum', async ({
  page,
}) => {
  const problem = generate('clusters', 12, 1);
  await openRun(page, { problem, method: 'lagrangean-two-matching' });
  await stepUntil(page, 'multiplier rises');
  await expect(region(page, 'Graph')).toContainText(/λ = \d/);
  await runToEnd(page, `Optimal tour: ${optimum(problem)}`);
});
