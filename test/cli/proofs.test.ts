import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'tourbound-'));
afterAll(() => rmSync(folder, { recursive: true }));

const tourbound = (...args) =>
  spawnSync(process.execPath, [MAIN, ...args], { cwd: folder, encoding: 'utf8' });
const write = (name, text) => writeFileSync(join(folder, name), text);

// With 4.6, the two best tours cost 9.5 and 9.6. With 4.4, the second costs 9.4.
const matrix = (cost) => `0 1.5 3 ${cost}\n1.5 0 2 3.5\n3 2 0 1.5\n${cost} 3.5 1.5 0\n`;

test('a proof is written, holds for its problem, and fails for a cheaper one', () => {
  write('four.txt', matrix(4.6));
  write('cheaper.txt', matrix(4.4));
  const solved = tourbound('solve', 'four.txt', '--proof', 'four.proof', '--json');
  expect(JSON.parse(solved.stdout)).toMatchObject({ status: 'optimal', cost: 9.5 });
  expect(tourbound('verify', 'four.txt', 'four.proof')).toMatchObject({
    status: 0,
    stdout:
      'The proof holds. No tour costs less than 9.5, and the proof’s tour costs exactly that.\n',
  });
  const refused = tourbound('verify', 'cheaper.txt', 'four.proof', '--json');
  expect(refused.status).toBe(1);
  expect(JSON.parse(refused.stdout)).toMatchObject({
    holds: false,
    lowerBound: null,
    message: expect.stringMatching(/^Node 1/),
  });

  write('cut.proof', readFileSync(join(folder, 'four.proof'), 'utf8').slice(0, 90));
  expect(tourbound('verify', 'four.txt', 'cut.proof')).toMatchObject({
    status: 2,
    stderr: 'error: cut.proof: The proof is damaged: its text is cut short, or is not JSON.\n',
  });
});

test.each([
  [['--method', 'n-path', '--proof', 'none.proof'], /“n-path” has no checkable proof/],
  [['--proof', 'nowhere/none.proof'], /no such folder/],
  [['--proof', 'kept.txt'], /the problem’s own file/],
])('solve %j is refused before it runs', (flags, cause) => {
  write('kept.txt', matrix(4.6));
  const { status, stdout, stderr } = tourbound('solve', 'kept.txt', ...flags);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(existsSync(join(folder, 'none.proof'))).toBe(false);
  expect(readFileSync(join(folder, 'kept.txt'), 'utf8')).toBe(matrix(4.6));
});
