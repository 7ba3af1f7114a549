// The library as a project that has installed the package meets it: in Node, in tsc, and in a Vite page.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../browser/chromium';

/** Both JavaScript and TypeScript. `crowder-padberg` needs HiGHS. */
const SCRIPT = `
import { bound, readProblem, solve, verify } from 'tourbound';
const problem = await readProblem('x,1,9,2\\n1,x,3,9\\n9,3,x,4\\n2,9,4,x');
const { cost, proof } = await solve(problem, { method: 'crowder-padberg', proof: true });
const { holds } = await verify(problem, proof);
const least = await bound({ points: [[0, 0], [3, 0], [3, 4], [0, 4]] }, { relaxation: 'subtour-lp' });
const points = Array.from({ length: 200 }, (_, city) => [(city * 37) % 101, (city * city) % 103]);
const endless = solve({ points }, { method: 'little', signal: AbortSignal.timeout(100) });
console.log(cost + ' ' + holds + ' ' + least.bound + ' ' + (await endless.catch(({ name }) => name)));
`;
const PRINTED = '10 true 14 TimeoutError';

const node = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

function checkTypes(folder) {
  const misuse = '// @ts-expect-error: a cost may be null.\ncost.toFixed();';
  writeFileSync(join(folder, 'typed.mts'), SCRIPT + misuse);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  node(folder, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.mts');
}

async function printedInPage(root) {
  writeFileSync(join(root, 'index.html'), '<script type="module" src="script.mjs"></script>');
  const config = { root, configFile: false, logLevel: 'error' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    const [printed] = await Promise.all([
      Promise.race([
        page.waitForEvent('console', (message) => message.type() === 'log'),
        new Promise((_, reject) => page.on('pageerror', reject)),
      ]),
      page.goto(server.resolvedUrls.local[0]),
    ]);
    return printed.text();
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function checkLibrary(folder) {
  writeFileSync(join(folder, 'script.mjs'), SCRIPT);
  assert.equal(node(folder, 'script.mjs'), PRINTED);
  checkTypes(folder);
  assert.equal(await printedInPage(folder), PRINTED);
  console.log('Its library has types, and runs in Node and in a Vite page.');
}
