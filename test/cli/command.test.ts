import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { writeSavedRun } from '#formats/saved-run/saved-run';
import { generate } from '#problem/generators';
import { writeTsplib } from '#formats/tsplib/write-tsplib';
import { HELD_KARP_GAP } from '#problem/worked-examples';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const MAIN = pathTo('../../dist/cli/main.js');
const fixture = (file) => pathTo(`../formats/fixtures/${file}`);
const SIX = fixture('upper-triangle.txt');
const EIGHT = fixture('python-list.txt');

function tourbound(args, input) {
  return spawnSync(process.execPath, [MAIN, ...args], { input, encoding: 'utf8', timeout: 60_000 });
}

function json(args, input) {
  const { status, stdout, stderr } = tourbound([...args, '--json'], input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

beforeAll(() => {
  if (!existsSync(MAIN))
    throw new Error('These tests run the built command: "npm run build" first.');
});

describe('tourbound solve', () => {
  it('prints one object, in the file’s units and with cities from 1', () => {
    const result = json(['solve', fixture('spreadsheet-semicolons.csv')]);
    expect(Object.keys(result).join(' ')).toBe(
      'status cost tour lowerBound rootBound nodes iterations cities seconds',
    );
    expect(result).toMatchObject({ status: 'optimal', cost: 20.7, lowerBound: 20.7, cities: 6 });
    expect(['1 5 3 4 2 6', '1 6 2 4 3 5']).toContain(result.tour.join(' '));
  });

  it('tells people how it read the file, and no progress down a pipe', () => {
    const { stdout, stderr } = tourbound([
      'solve',
      fixture('markup-in-names.csv'),
      '--method',
      'little',
    ]);
    expect(stdout).toMatch(
      /^Optimal tour: 14\nRead as +4 cities, points.*\n.*little\nTour +<b>Depot<\/b> → /,
    );
    expect(stderr).toBe('');
  });

  it('exits with 0 when there is no tour', () => {
    expect(json(['solve', fixture('no-way-out.csv')])).toMatchObject({
      status: 'infeasible',
      cost: null,
      tour: null,
      lowerBound: null,
    });
  });

  it('looks only for tours within the upper bound', () => {
    expect(json(['solve', SIX, '--upper-bound', '207']).cost).toBe(207);
    expect(json(['solve', SIX, '--upper-bound', '206']).status).toBe('infeasible');
  });

  it('stops at a time limit, or at a limit given as a setting', () => {
    const large = writeTsplib(generate('uniform', 300, 1));
    expect(json(['solve', '-', '--time-limit', '0'], large).status).toBe('stopped');
    const settings = ['--method', 'little', '--set', 'node-limit=2', '--set', 'reduction=false'];
    expect(json(['solve', EIGHT, ...settings])).toMatchObject({ status: 'stopped', nodes: 2 });
  });

  it('offers the other reading, and takes it with --as', () => {
    const edges = fixture('edge-list.csv');
    expect(tourbound(['solve', edges]).stderr).toContain('--as arcs');
    expect(json(['solve', edges, '--as', 'arcs']).status).toBe('infeasible');
  });

  it('names the other table of a file, and takes it with --as', () => {
    const reply = fixture('json-two-matrices.json');
    expect(tourbound(['solve', reply]).stderr).toContain('--as table=distances');
    expect(json(['solve', reply, '--as', 'table=distances']).cost).toBe(124);
  });

  it('underlines the cell that it refuses', () => {
    const { stderr } = tourbound(['solve', fixture('typo-in-cell.csv')]);
    expect(stderr).toContain('  2 | 4,0,1O,3\n    |     ^^\n');
  });

  it('solves the problem of a saved run', () => {
    const saved = writeSavedRun({ spec: { problem: HELD_KARP_GAP, method: 'held-karp' } });
    expect(json(['solve', '-'], saved).cost).toBe(4);
  });

  it('lists the settings in its help', () => {
    expect(tourbound(['solve', '--help']).stdout).toMatch(
      /selection=depth-first\|[^]*specialCity=/,
    );
  });
});

describe('tourbound bound', () => {
  it('prints the bound in the file’s units, unrounded', () => {
    expect(
      json(['bound', fixture('spreadsheet-semicolons.csv'), '--relaxation', 'one-tree']).bound,
    ).toBe(19.6);
    expect(json(['bound', EIGHT, '--relaxation', 'subtour-lp']).bound).toBeCloseTo(26, 6);
  });

  it('prints null where the relaxation has no solution', () => {
    expect(
      json(['bound', fixture('no-way-out.csv'), '--relaxation', 'assignment']).bound,
    ).toBeNull();
  });
});

describe('tourbound methods', () => {
  it('says which need symmetric costs', () => {
    const methods = json(['methods']);
    expect(methods).toContainEqual({
      id: 'held-karp',
      name: 'Held–Karp 1971',
      symmetricOnly: true,
    });
    expect(methods).toContainEqual({ id: 'fastest', name: 'Fastest', symmetricOnly: false });
  });
});

describe('bad input', () => {
  it.each([
    [['solve', 'absent.tsp'], /absent.tsp: There is no such file/],
    [['solve', fixture('typo-in-cell.csv'), '--json'], /Line 2, cell 3: "1O"/],
    [['solve', EIGHT, '--method', 'held-karp'], /needs symmetric costs.*little/],
    [['solve', SIX, '--method', 'guess'], /no method "guess"/],
    [['solve', SIX, '--set', 'selection=widest'], /selection must be one of/],
    [['solve', SIX, '--time-limit', 'soon'], /must be a number/],
    [['bound', SIX, '--relaxation', 'guess'], /no relaxation "guess"/],
    [['slove'], /no command "slove"/],
    [['--port', '70000'], /0 to 65535/],
  ])('exits with 2 and the cause for %j', (args, cause) => {
    const { status, stdout, stderr } = tourbound(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

describe('the server', () => {
  async function served(...args) {
    const child = spawn(process.execPath, [MAIN, ...args]);
    onTestFinished(() => child.kill());
    const [line] = await once(child.stdout, 'data');
    return Number(/http:\/\/127\.0\.0\.1:(\d+)\//.exec(line)[1]);
  }

  /** Unlike `fetch`, this sends the path as it is. */
  async function statusOf(port, path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    response.resume();
    return response.statusCode;
  }

  it('serves the app, and nothing outside it', async () => {
    const port = await served('--port', '0');
    for (const path of [
      '/../cli/main.js',
      '/%2e%2e/cli/main.js',
      '/..%2f..%2fpackage.json',
      '/%00',
      '/%',
    ])
      expect(await statusOf(port, path), path).toBeGreaterThanOrEqual(400);
    expect(await statusOf(port, '/?example=held-karp-gap')).toBe(200);
  });

  it('moves on from a busy default port', async () => {
    const first = await served();
    const second = await served();
    expect(second).not.toBe(first);
    expect(await statusOf(second, '/')).toBe(200);
  });

  it('refuses a given port that is busy', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => other.close());
    await once(other, 'listening');
    const { status, stderr } = tourbound(['--port', String(other.address().port)]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/Port \d+ is in use/)]);
  });
});
