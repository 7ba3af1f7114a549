import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { generate } from '#problem/generators';
import { writeSavedRun } from '#formats/saved-run/saved-run';
import { openRun } from './open-run';
import { button, expectAccessible, openWorkbench, region, runToEnd, trail } from './pages';

const sentence = (page) => region(page, 'Explanation').locator('p').first();
const cities = (page, count) =>
  region(page, 'Graph').getByRole('application', { name: `${count} cities` });

async function stepOn(page, count) {
  for (let step = 0; step < count; step++) {
    const before = await sentence(page).textContent();
    await button(page, 'Step forward').click();
    await expect(sentence(page)).not.toHaveText(before);
  }
  return { trail: await trail(page).textContent(), sentence: await sentence(page).textContent() };
}

async function expectStep(page, step) {
  await expect(trail(page)).toHaveText(step.trail);
  await expect(sentence(page)).toHaveText(step.sentence);
  await expect(page.getByRole('alert')).toHaveCount(0);
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

test('a link, its embedded form and a file each open at the same step in a fresh profile', async ({
  page,
  browser,
}) => {
  await openWorkbench(page, './?example=held-karp-gap&method=benchimol');
  const step = await stepOn(page, 3);
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const code = await page.getByLabel('Code to embed', { exact: true }).inputValue();
  await expectAccessible(page);
  const file = await downloaded(page, 'Save as a file');

  const fresh = await browser.newPage();
  await fresh.goto(/src="(.*?)"/.exec(code)[1]);
  await expectStep(fresh, step);
  expect(await fresh.evaluate(() => localStorage.getItem('tourbound.run'))).toBeNull();
  await fresh.goto(link);
  await expectStep(fresh, step);
  const later = await stepOn(fresh, 1);
  await fresh.reload();
  await expectStep(fresh, later);
  await openWorkbench(fresh, link.replace(/#.*/, '?example=held-karp-example'));
  await fresh.getByLabel('Open file').setInputFiles({ ...file, mimeType: 'application/json' });
  await expectStep(fresh, step);
  await fresh.close();
});

test('a reload keeps a change of method, the step, and the result', async ({ page }) => {
  await openWorkbench(page, './?example=held-karp-example');
  await page.getByRole('combobox', { name: 'Method' }).selectOption('little');
  await expect(region(page, 'Matrix')).toBeVisible();
  const step = await stepOn(page, 2);
  await page.reload();
  await expectStep(page, step);
  await runToEnd(page, 'Optimal tour: 207');
  await page.reload();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 207');
});

test('a problem too large for a link or web storage outlives a reload', async ({ page }) => {
  await openWorkbench(page);
  const text = writeSavedRun({
    spec: { problem: generate('asymmetric', 450, 1), method: 'carpaneto-toth' },
  });
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'large.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect
    .poll(() => page.evaluate(() => sessionStorage.getItem('tourbound.run')))
    .toContain('tourbound.kept-problem.');
  await page.reload();
  await expect(cities(page, 450)).toBeVisible();
});

for (const [address, message] of [
  ['#run=1.eJyrVkrLL8pN', /This link is damaged/],
  ['#run=3.abc', /format version 3/],
  ['?example=nowhere', /no example "nowhere"/],
  ['?method=nothing', /no method "nothing"/],
  ['?example=balas-christofides-example&method=held-karp', /needs symmetric costs/],
]) {
  test(`${address} gets a message beside a working run`, async ({ page }) => {
    await openWorkbench(page, `./${address}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await stepOn(page, 1);
  });
}

for (const [name, state] of [
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'blocked'],
]) {
  test(`${state} storage gets a message beside a working run`, async ({ page }) => {
    await page.addInitScript((error) => {
      for (const method of error === 'SecurityError' ? ['getItem', 'setItem'] : ['setItem'])
        Storage.prototype[method] = () => {
          throw new DOMException('Refused', error);
        };
    }, name);
    await openWorkbench(page);
    await expect(page.getByText(`storage is ${state}`)).toBeVisible();
    await stepOn(page, 1);
  });
}

test('every export downloads, with names kept as text', async ({ page }) => {
  const names = ['<b>', '=1+1', 'R&D_50%', 'Łódź', 'e', 'f', 'g'];
  await openRun(page, {
    problem: { ...generate('uniform', 7, 1), name: 'Seven', names },
    method: 'little',
  });
  await runToEnd(page, /Optimal tour/);
  await button(page, 'Export').click();
  await button(page, 'Graph: SVG').waitFor();
  await expectAccessible(page);
  const files = {};
  for (const control of await page.getByRole('dialog').locator('button[aria-label]').all()) {
    const { name, buffer } = await downloaded(page, await control.getAttribute('aria-label'));
    files[name] = buffer.toString('latin1');
    // Chromium silently drops the eleventh download within a second.
    await page.waitForTimeout(150);
  }
  for (const view of ['graph', 'matrix', 'search-tree', 'bounds']) {
    expect(files[`seven-${view}.png`]).toMatch(/^.PNG/);
    expect(files[`seven-${view}.tex`]).toMatch(/\\end\{(tikzpicture|tabular)\}/);
    expect(files[`seven-${view}.svg`]).toContain('data:font/woff2');
    const root = await page.evaluate(
      (svg) => {
        const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
        return parsed.querySelector('parsererror, b')
          ? 'malformed'
          : parsed.documentElement.tagName;
      },
      Buffer.from(files[`seven-${view}.svg`], 'latin1').toString(),
    );
    expect(root).toBe('svg');
  }
  expect(files['seven-search-tree.dot']).toContain('1 -> 2');
  expect(files['seven-iterations.csv']).toMatch(/\n2,\d+,1,/);
  expect(files['seven-nodes.csv']).toContain('branched');
  expect(files['seven.tsp']).toMatch(/DIMENSION ?: 7/);
  expect(files['seven.tour']).toContain('TOUR_SECTION');
  expect(files['seven-solution.html']).toContain('Optimal tour');
  expect(files['seven-solution-by-node.html']).not.toMatch(/<b>|<script|url\((?!data:)/);
});

for (const theme of ['light', 'dark']) {
  test(`on a ${theme} page, only the Dark box decides the colours of an export`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme: theme });
    await openWorkbench(page, './?example=little-example');
    await runToEnd(page, 'Optimal tour: 63');
    await button(page, 'Export').click();
    await button(page, 'Graph: SVG').waitFor();
    const PAPER = { light: [255, 255, 255], dark: [21, 24, 29] };
    const papersIn = {
      svg: (file) =>
        [...String(file).matchAll(/<rect [^>]*fill="rgb\((.*?)\)/g)].map(([, rgb]) => rgb),
      html: (file) => papersIn.svg(file),
      tex: (file) => [/tb-paper\}\{RGB\}\{(.*?)\}/.exec(file)[1].replaceAll(',', ', ')],
      png: (file) =>
        page.evaluate(async (bytes) => {
          const context = new OffscreenCanvas(1, 1).getContext('2d');
          const blob = new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]);
          context.drawImage(await createImageBitmap(blob), 0, 0);
          return [context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')];
        }, file.toString('base64')),
    };
    const coloured = page
      .getByRole('dialog')
      .getByRole('button', { name: /: (SVG|PNG|TikZ|Every step|Each node)$/ });
    expect(await coloured.count()).toBeGreaterThanOrEqual(13);
    for (const box of ['light', 'dark']) {
      await page.getByRole('checkbox', { name: 'Dark' }).setChecked(box === 'dark');
      for (const control of await coloured.all()) {
        const { name, buffer } = await downloaded(page, await control.getAttribute('aria-label'));
        const ending = name.split('.').at(-1);
        // A worked solution is for printing.
        const paper = PAPER[ending === 'html' ? 'light' : box].join(', ');
        expect(new Set(await papersIn[ending](buffer)), name).toEqual(new Set([paper]));
        await page.waitForTimeout(110);
      }
    }
  });
}

test('a figure of one step has the root’s bound, and nothing of later steps', async ({ page }) => {
  await openWorkbench(page, './?example=first-minute');
  await button(page, 'Export').click();
  expect(String((await downloaded(page, 'Search tree: SVG')).buffer)).toContain('>202</text>');
  const chart = String((await downloaded(page, 'Bounds: SVG')).buffer);
  expect(chart).toContain('L = 202');
  expect(chart).not.toContain('stroke-dasharray');
});
