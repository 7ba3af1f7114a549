import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/browser/chromium';

const port = Number(process.env.TEST_PORT ?? 4719);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'test/browser',
  outputDir: '.cache/playwright',
  reporter: 'list',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { baseURL, viewport: { width: 1366, height: 768 }, launchOptions, serviceWorkers: 'block' },
  webServer: { command: `node dist/cli/main.js --port ${port}`, url: baseURL },
});
