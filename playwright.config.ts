import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/browser/chromium';

const port = Number(process.env.TEST_PORT ?? 4719);
const baseURL = `http://127.0.0.1:${port}/`;

// Chromium keeps one such list, so ours repeats what the tests need of Playwright's.
const featuresOff = [
  // Each new window would load two hidden pages for its address bar.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
  // These call out to the network.
  'MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,AimEnabled,LensOverlay',
  // These hold back input, full screen or a frame's storage.
  'PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades',
];
// Without a graphics card, emulating one is slower than drawing in software.
const args = [...launchOptions.args, '--disable-gpu', `--disable-features=${featuresOff.join()}`];

export default defineConfig({
  testDir: 'test/browser',
  outputDir: '.cache/playwright',
  reporter: 'list',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  // A busy machine can starve a page. A test that passes only then is listed as flaky, to be mended.
  retries: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    launchOptions: { ...launchOptions, args },
    serviceWorkers: 'block',
  },
  webServer: { command: `node dist/cli/main.js --port ${port}`, url: baseURL },
});
