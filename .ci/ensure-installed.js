// Lets `npm start` and `npm test` work on a fresh clone: installs unless the locked versions are there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { dependencies, devDependencies } = read('package.json');
const locked = read('package-lock.json').packages;

const missing = Object.keys({ ...dependencies, ...devDependencies }).some((name) => {
  const folder = `node_modules/${name}`;
  return read(`${folder}/package.json`).version !== locked[folder].version;
});

if (missing) {
  // An enclosing `npm install --global` or `npm pack --dry-run` passes its flags down.
  const local = '--global=false --prefix=. --dry-run=false';
  execSync(`npm ci ${local} --include=dev --ignore-scripts --no-audit --no-fund`, {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
