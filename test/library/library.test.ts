import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import * as library from '#library/index';
import { generate } from '#problem/generators';

const { bound, readProblem, solve, verify } = library;
const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const FIXTURES = pathTo('../formats/fixtures/');
const SIX = 'spreadsheet-semicolons.csv';
const node = (args, input?) =>
  execFileSync(process.execPath, args, {
    cwd: FIXTURES,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { NO_COLOR: '1' },
  });

const COSTS = [
  [0, 1.5, 3, 4.6],
  [1.5, 0, 2, 3.5],
  [3, 2, 0, 1.5],
  [4.6, 3.5, 1.5, 0],
];
const withCost = (value) => COSTS.with(1, COSTS[1].with(2, value));
const textOf = (rows) => rows.map((row) => row.join(',')).join('\n');
const untimed = (result) => ({ ...result, seconds: 0 });
const refusal = (promise) =>
  promise.then(expect.unreachable, ({ name, message }) => `${name}: ${message}`);

function scattered(size, seed = 1) {
  const { x, y } = generate('uniform', size, seed).points;
  return { points: Array.from(x, (_, city) => [x[city], y[city]]) };
}

describe('the built library', () => {
  it('runs the example of docs/library.md, which prints what its comments say', () => {
    const [, code] = /```js\n(.*?)```/s.exec(readFileSync(pathTo('../../docs/library.md'), 'utf8'));
    const said = [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(node(['--input-type=module'], code.replace('cities.csv', SIX))).toBe(said);
  });

  it('exports four functions, to require as well', () => {
    expect(node(['-p', 'Object.keys(require("tourbound")).join()'])).toBe(
      'bound,readProblem,solve,verify\n',
    );
  });
});

describe('readProblem', () => {
  it('takes text, bytes or a file, and a name', async () => {
    const text = textOf(COSTS);
    const bytes = new TextEncoder().encode(text);
    const problem = await readProblem(text, 'homework/four.csv');
    expect(problem).toMatchObject({ name: 'four', cities: 4, symmetric: true, names: null });
    for (const content of [bytes, bytes.buffer, Buffer.from(`--${text}`).subarray(2)])
      expect(await readProblem(content, { name: 'four' })).toEqual(problem);
    expect(await readProblem(new File([text], 'four.txt'))).toEqual(problem);
    expect((await solve(structuredClone(problem))).cost).toBe(9.5);
    expect((await solve(readProblem(text))).cost).toBe(9.5);
  });

  it('offers other readings, and takes one', async () => {
    const text = '48.9 2.4\n51.5 -0.1\n52.5 13.4';
    expect((await readProblem(text)).alternatives).toContain('latitude-longitude');
    expect((await readProblem(text, { as: 'latitude-longitude' })).summary).toMatch(/great-circle/);
  });
});

describe('solve', () => {
  it('gives the fields of the command', async () => {
    const printed = node([pathTo('../../dist/cli/main.js'), 'solve', SIX, '--json']);
    const result = await solve(await readProblem(readFileSync(FIXTURES + SIX)));
    expect(untimed(result)).toStrictEqual(untimed(JSON.parse(printed)));
  });

  it.each([null, undefined, Infinity, NaN, 'x', '2.25', 2n, 0, -1, 1 / 3])(
    'takes a cost of %s as a file does',
    async (value) => {
      const costs = withCost(value);
      expect(untimed(await solve({ costs }))).toEqual(
        untimed(await solve(await readProblem(textOf(costs)))),
      );
    },
  );

  it('takes points as a file does, as pairs or as objects', async () => {
    const points = scattered(12).points.map(([x, y]) => [x / 7, y / 7]);
    const expected = untimed(await solve(await readProblem(`x,y\n${textOf(points)}`)));
    expect(untimed(await solve({ points }))).toEqual(expected);
    expect(untimed(await solve({ points: points.map(([x, y]) => ({ x, y })) }))).toEqual(expected);
  });

  it('never takes points for a matrix, nor a matrix for points or for a triangle', async () => {
    const square = [
      [0, 3],
      [4, 0],
    ];
    expect((await solve({ points: square })).cost).toBe(10);
    expect((await solve({ costs: square.map((row) => Int32Array.from(row)) })).cost).toBe(7);
    const upper = COSTS.map((row, from) => row.map((cost, to) => (to > from ? cost : null)));
    expect(await solve({ costs: upper })).toMatchObject({ status: 'infeasible', tour: null });
  });

  it.each([
    ['costs', withCost('7o')],
    ['costs', withCost(2e9)],
    ['costs', withCost(-Infinity)],
    ['costs', COSTS.with(2, [3, 2, 0])],
    ['costs', Array(2001).fill(Array(2001).fill(0))],
    [
      'points',
      [
        [0, 0],
        [1, NaN],
        [2, 5],
      ],
    ],
    [
      'points',
      [
        [0, 0],
        [1, null],
        [2, 5],
      ],
    ],
    [
      'points',
      [
        [0, 0],
        [1, 1, 1],
        [2, 5],
      ],
    ],
    [
      'points',
      [
        [0, 0],
        [1, 3e9],
        [2, 5],
      ],
    ],
  ])('refuses bad %s in the reader’s words (%#)', async (key, rows) => {
    const read = await refusal(readProblem(textOf(rows), { as: key === 'costs' ? 'matrix' : key }));
    expect(await refusal(solve({ [key]: rows }))).toBe(read.replace('Line', 'Row'));
  });

  it('copies its lists and settings at the call', async () => {
    const [costs, settings] = [structuredClone(COSTS), { upperBound: 10, timeLimit: undefined }];
    const solving = solve({ costs }, { settings });
    costs[0].fill(100);
    settings.upperBound = 1;
    expect((await solving).cost).toBe(9.5);
  });

  it('gives the same results when calls overlap', async () => {
    const problems = [scattered(90, 1), scattered(100, 2), scattered(50, 3)];
    const together = await Promise.all(problems.map((problem) => solve(problem)));
    for (const [at, problem] of problems.entries())
      expect(untimed(await solve(problem))).toEqual(untimed(together[at]));
  });

  it('reports progress, and last how the search ended', async () => {
    const reports = [];
    const onProgress = (progress) => reports.push(progress);
    const options = { method: 'eastman', settings: { timeLimit: 2 }, onProgress };
    // A clock that ticks when it is read, so that a busy machine changes nothing.
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 0.1));
    const result = await solve(scattered(100), options).finally(() => clock.mockRestore());
    expect(reports.pop()).toEqual({ ...result, status: 'stopped', stoppedBy: 'time' });
    expect(reports.at(-1)).toMatchObject({ status: 'running', cities: 100 });
    expect(reports.at(-1).lowerBound).toBeLessThanOrEqual(result.lowerBound);
  });
});

describe('a signal', () => {
  const slow = scattered(300);
  const calls = {
    solve: (controls) => solve(slow, { method: 'little', ...controls }),
    bound: (controls) => bound(slow, { relaxation: 'n-path', ...controls }),
  };

  it.each(Object.entries(calls))('ends %s from a timer, or from its progress', async (_, call) => {
    expect(await refusal(call({ signal: AbortSignal.timeout(50) }))).toMatch(/^TimeoutError/);
    const controller = new AbortController();
    let reports = 0;
    const onProgress = () => controller.abort(++reports);
    await expect(call({ signal: controller.signal, onProgress })).rejects.toBe(1);
    await new Promise((resolve) => setTimeout(resolve, 250));
    expect(reports).toBe(1);
  });

  it('that is aborted already starts nothing', async () => {
    const [problem, signal] = [{ costs: COSTS }, AbortSignal.abort('no')];
    const { proof } = await solve(problem, { proof: true });
    await expect(solve(problem, { signal })).rejects.toBe('no');
    await expect(verify(problem, proof, { signal })).rejects.toBe('no');
  });
});

it('a proof holds for its costs, and not for cheaper ones', async () => {
  const { proof } = await solve({ costs: COSTS }, { proof: true });
  expect(await verify({ costs: COSTS }, Buffer.from(proof))).toMatchObject({
    holds: true,
    claim: 'optimal',
    cost: 9.5,
    lowerBound: 9.5,
  });
  const cheaper = COSTS.map((row) => row.map((cost) => (cost === 4.6 ? 4.4 : cost)));
  expect(await verify({ costs: cheaper }, proof)).toMatchObject({ holds: false, cost: null });
});

it('a slip in a call is named, with what to do instead', async () => {
  const problem = { costs: COSTS };
  const read = await readProblem(textOf(COSTS));
  const slips = [
    [() => readProblem('data/berlin52.tsp'), /"data\/berlin52.tsp" looks like its name/],
    [() => readProblem(Promise.resolve('')), /not a promise that was not awaited/],
    [() => readProblem(), /must be text, bytes or a Blob, not undefined/],
    [() => readProblem('0 1\n1 0', { as: 'table' }), /no reading "table". The readings are tsplib/],
    [() => solve(COSTS), /or { costs }, or { points }, not a list/],
    [() => solve({ matrix: COSTS }), /not an object with "matrix"/],
    [() => solve({ costs: COSTS.flat() }), /a list of rows/],
    [() => solve({ points: [] }), /The list of points is empty/],
    [() => solve({ points: [{ lat: 1, lon: 2 }] }), /Row 1: a point must be \[x, y\]/],
    [() => solve({ points: Array(2001).fill([0, 0]) }), /2,001 cities, and the limit is 2,000/],
    [() => solve(JSON.parse(JSON.stringify(read))), /does not survive JSON/],
    [() => solve(problem, 'little'), /an object such as { method: … }, not the text "little"/],
    [() => solve(problem, { timeLimit: 5 }), /write { settings: { timeLimit: … } }/],
    [() => solve(problem, { onprogress() {} }), /no option "onprogress". Its options are method/],
    [() => solve(problem, { signal: new AbortController() }), /such as controller.signal/],
    [() => solve(problem, { settings: { timeLimit: NaN } }), /must be a number .* not NaN/],
    [() => solve(problem, { method: 'quickest' }), /no method "quickest"/],
    [() => solve(problem, { method: 'n-path', proof: true }), /has no checkable proof/],
    [() => bound(problem), /needs a relaxation. The relaxations are/],
    [() => bound(problem, 'tree'), /no relaxation "tree"/],
    [async () => verify(problem, (await solve(problem)).proof), /{ proof: true }/],
    [() => verify(problem, '{'), /The proof is damaged/],
  ];
  for (const [call, message] of slips) {
    const said = await refusal(call());
    expect(said).toMatch(/^InputError/);
    expect(said).toMatch(message);
  }
});
