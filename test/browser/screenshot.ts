// Makes the README's picture from the built app: `npm run screenshot`.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from './chromium';
import { button, trail } from './pages';

const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'warn' });
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('.katex').waitFor();
  await button(page, 'Hide the ways in').click();
  const press = async (key) => {
    const before = await trail(page).textContent();
    await page.keyboard.press(key);
    await trail(page).getByText(before, { exact: true }).waitFor({ state: 'detached' });
  };
  // Past the root's branching, and a few steps into its first child's ascent.
  for (const key of ['b', ...Array(Number(process.argv[2] ?? 5)).fill('ArrowRight')])
    await press(key);
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: 'docs/workbench.png' });
} finally {
  await browser.close();
  await server.close();
}
