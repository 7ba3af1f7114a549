// Installs the package as a user would, from a tarball and from a git URL, each in an empty folder
// outside the checkout. The git URL gives what is committed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkLibrary } from './library/installed';

const scratch = mkdtempSync(join(tmpdir(), 'tourbound-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function check(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source);
  const tourbound = join(folder, 'node_modules', '.bin', 'tourbound');

  writeFileSync(join(folder, 'square.csv'), 'x,1,9,2\n1,x,3,9\n9,3,x,4\n2,9,4,x\n');
  for (const method of ['fastest', 'crowder-padberg', 'two-matching']) {
    assert.equal(
      JSON.parse(run(folder, tourbound, 'solve', 'square.csv', '--method', method, '--json')).cost,
      10,
    );
  }

  const server = spawn(tourbound, ['--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await once(server.stdout, 'data');
    const [url] = String(printed).match(/http:\/\/127\.0\.0\.1:\d+\/?/);
    const [, script] = (await (await fetch(url)).text()).match(/<script[^>]* src="([^"]+)"/);
    assert.equal((await fetch(new URL(script, url))).status, 200);
  } finally {
    server.kill();
  }
  console.log(`Installed from ${name}: it solves a file and serves the app.`);
  return folder;
}

try {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  await checkLibrary(await check('tarball', join(scratch, tarball)));
  await check(
    'git',
    `git+${pathToFileURL('.').href}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
