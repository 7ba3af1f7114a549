import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** CHROMIUM_PATH, else one on PATH, else one installed now. It throws rather than let tests be skipped. */
function findOrInstall() {
  const given = process.env.CHROMIUM_PATH;
  if (given && !existsSync(given))
    throw new Error(`CHROMIUM_PATH names ${given}, which does not exist.`);
  if (given) return given;
  if (!installed()) {
    const debianRoot = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
    const command = debianRoot
      ? 'apt-get update -qq && apt-get install -y -qq chromium'
      : 'npx playwright install chromium';
    execSync(command, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  const path = installed();
  if (!path)
    throw new Error('No Chromium or Chrome was found or could be installed. Set CHROMIUM_PATH.');
  return path;
}

export const launchOptions = { executablePath: findOrInstall(), args: ['--disable-quic'] };
