import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { button, openWorkbench, runToEnd } from './pages';

const FOLDER = '/courses/optimisation/';

/** A plain static host with the site in a sub-folder. It notes what is asked of it. */
const test = base.extend({
  // Playwright reads a fixture's needs from this pattern, and this one has none.
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const serve = sirv('dist/site', { dev: true });
    const host = { asked: [], replaced: new Map(), down: false, url: '' };
    const server = createServer((request, response) => {
      if (host.down) return request.destroy();
      if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
      const path = request.url.slice(FOLDER.length);
      host.asked.push(path);
      if (host.replaced.has(path))
        return response
          .writeHead(200, { 'content-type': 'text/javascript' })
          .end(host.replaced.get(path));
      request.url = `/${path}`;
      serve(request, response);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    await use(host);
    server.closeAllConnections();
    server.close();
  },
});

test('the first screen takes at most 300 kB of gzipped JavaScript, and no HiGHS', async ({
  page,
  host,
}) => {
  await openWorkbench(page, host.url);
  await page.waitForLoadState('networkidle');
  const scripts = [...new Set(host.asked.filter((path) => path.endsWith('.js')))];
  const bytes = scripts.reduce(
    (sum, path) => sum + gzipSync(readFileSync(`dist/site/${path}`)).length,
    0,
  );
  console.log(`First screen: ${bytes} bytes of gzipped JavaScript in ${scripts.length} files`);
  expect(scripts.some((path) => path.includes('solver.worker'))).toBe(true);
  expect(bytes).toBeLessThanOrEqual(300_000);
  expect(host.asked.filter((path) => /highs|\.wasm|lesson|lab-/.test(path))).toEqual([]);
});

test('every page works in a sub-folder, within its security policy, and asks no other host', async ({
  page,
  host,
}) => {
  const faults = [];
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) ||
      request.url().startsWith(host.url) ||
      faults.push(request.url()),
  );
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await openWorkbench(page, `${host.url}?example=held-karp-example&method=crowder-padberg`);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'self'/,
  );
  await runToEnd(page, 'Optimal tour: 207');
  for (const name of ['Lessons', 'Lab', 'Workbench']) {
    await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
    await page.waitForLoadState('networkidle');
  }
  expect(faults).toEqual([]);
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  async function visitOnce(page, host) {
    await openWorkbench(page, host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  }

  test('the site works offline after one visit, HiGHS too once the visitor has stayed', async ({
    page,
    host,
  }) => {
    await page.clock.install();
    await visitOnce(page, host);
    expect(host.asked.filter((path) => path.endsWith('.wasm'))).toEqual([]);
    await page.clock.fastForward(21_000);
    await expect
      .poll(() =>
        page.evaluate(async () => (await (await caches.open('tourbound-highs')).keys()).length),
      )
      .toBe(1);
    host.down = true;
    for (const method of ['little', 'crowder-padberg']) {
      await openWorkbench(page, `${host.url}?example=held-karp-example&method=${method}`);
      await runToEnd(page, 'Optimal tour: 207');
    }
    await page.goto(`${host.url}?page=lessons`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  });

  /** The next release lacks the lab's files, as if they had other names, and the host is then cut off. */
  async function release(page, host) {
    const worker = readFileSync('dist/site/sw.js', 'utf8');
    const next = worker.replace(/\{url:"assets\/lab-page[^}]*\},?/g, '');
    expect(next).not.toBe(worker);
    host.replaced.set('sw.js', next);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText('A new release of Tourbound is ready')).toBeVisible();
    host.down = true;
  }

  const reload = (page) => Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);

  test('a new release is offered on a first visit, and the tab works on until it is taken', async ({
    page,
    host,
  }) => {
    await openWorkbench(page, `${host.url}?example=held-karp-example`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await release(page, host);
    await page.getByLabel('Method').selectOption('n-path');
    await runToEnd(page, 'Optimal tour: 207');
    await reload(page);
    await expect(page.getByLabel('Method')).toHaveValue('n-path');
    expect(
      await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting),
    ).toBeNull();
  });

  test('a tab that does not take a new release stays as it is, and can still load its files', async ({
    page,
    context,
    host,
  }) => {
    await visitOnce(page, host);
    const other = await context.newPage();
    await openWorkbench(other, host.url);
    await other.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('workbox-window')),
    );
    await other.evaluate(() => (window.stayed = true));
    await release(page, host);
    await reload(page);
    const file = readdirSync('dist/site/assets').find((name) => /^lab-page.*js$/.test(name));
    const fetched = async (name) => [window.stayed, (await fetch(`assets/${name}`)).status];
    expect(await other.evaluate(fetched, file)).toEqual([true, 200]);
    await reload(other);
    expect(await other.evaluate(() => window.stayed)).toBeUndefined();
  });
});
