import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { writeTsplib } from '#formats/tsplib/write-tsplib';
import { InputError } from '#problem/input-error';
import { maxScaledCost } from '#problem/limits';
import { METRICS, problemFromPoints } from '#problem/metrics';
import { createProblem } from '#problem/problem';
import { matrixOf, read, workbook } from './helpers';

const ROUNDS = Number(process.env.READER_ROUNDS ?? 1);
const runs = (count) => ({ seed: 6, numRuns: count * ROUNDS });

const NAMES = ['<b>', '=1+1', 'R&D_50%', 'say "hi"', 'St. Gallen', 'a,b;c', 'Zürich', '東京'];

const cost = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -20, max: 999 }) },
  { weight: 1, arbitrary: fc.integer({ min: -1e9, max: 1e9 }) },
  { weight: 1, arbitrary: fc.constant(Infinity) },
);

const matrices = fc
  .record({
    size: fc.integer({ min: 1, max: 8 }),
    costs: fc.array(cost, { minLength: 64, maxLength: 64 }),
    symmetric: fc.boolean(),
    scale: fc.constantFrom(1, 10, 100),
    named: fc.boolean(),
  })
  .map(({ size, costs, symmetric, scale, named }) =>
    createProblem(
      size,
      (from, to) => costs[symmetric ? Math.min(from, to) * 8 + Math.max(from, to) : from * 8 + to],
      { name: 'test', scale, ...(named && { names: NAMES.slice(0, size) }) },
    ),
  );

const degrees = fc.integer({ min: -8900, max: 8900 }).map((hundredths) => hundredths / 100);
const pointSets = fc
  .tuple(
    fc.array(fc.tuple(degrees, degrees), { minLength: 1, maxLength: 8 }),
    fc.constantFrom(...METRICS),
  )
  .map(([places, metric]) => {
    const [x, y] = [0, 1].map((axis) => Float64Array.from(places, (place) => place[axis]));
    const surface = ['geo', 'great-circle'].includes(metric) ? 'globe' : 'plane';
    return problemFromPoints({ surface, x, y }, metric, { name: 'test' });
  });

function meaning(problem) {
  const { name, names, symmetric, fixedEdges, points } = problem;
  return { name, names, symmetric, fixedEdges, surface: points?.surface, costs: matrixOf(problem) };
}

describe('writing and reading back', () => {
  it('is the identity through TSPLIB', () =>
    fc.assert(
      fc.asyncProperty(fc.oneof(matrices, pointSets), fc.boolean(), async (plain, fixed) => {
        const problem = { ...plain, fixedEdges: fixed && plain.size > 2 ? [[2, 0]] : [] };
        expect(meaning((await read(writeTsplib(problem))).problem)).toEqual(meaning(problem));
      }),
      runs(300),
    ));

  const styles = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    noEdge: fc.constantFrom('x', '-', 'inf', '∞'),
    diagonal: fc.constantFrom('0', 'x'),
    comma: fc.boolean(),
  });

  it('is the identity through a matrix in any style', () =>
    fc.assert(
      fc.asyncProperty(
        matrices,
        styles,
        async (problem, { delimiter, noEdge, diagonal, comma }) => {
          const { names, size } = problem;
          fc.pre(size > 1);
          const cell = (value) =>
            value === Infinity ? noEdge : String(value).replace('.', comma ? ',' : '.');
          const rows = matrixOf(problem).map((row, from) => [
            ...(names ? [names[from]] : []),
            ...row.map((value, to) => (to === from ? diagonal : cell(value))),
          ]);
          const text = Papa.unparse(names ? [['', ...names], ...rows] : rows, { delimiter });
          let reading = await read(text);
          // Half a matrix of "no edge" is taken for a triangle, and the full matrix is offered.
          if (reading.as !== 'matrix' && reading.alternatives.includes('matrix'))
            reading = await read(text, 'matrix');
          expect(meaning(reading.problem)).toEqual(meaning(problem));
        },
      ),
      runs(400),
    ));

  it('is the identity through a list of arcs', () =>
    fc.assert(
      fc.asyncProperty(matrices, async (problem) => {
        fc.pre(problem.size > 1);
        const label = (city) => problem.names?.[city] ?? city + 1;
        const arcs = matrixOf(problem).flatMap((row, from) =>
          row.map((value, to) => [label(from), label(to), value]),
        );
        const { problem: back } = await read(Papa.unparse([['from', 'to', 'cost'], ...arcs]));
        expect(meaning(back)).toEqual(meaning(problem));
      }),
      runs(150),
    ));
});

describe('mutated input', () => {
  const folder = new URL('fixtures/', import.meta.url);
  const samples = [
    ...readdirSync(folder)
      .filter((file) => file !== 'long-line.txt.gz')
      .map((file) => readFileSync(new URL(file, folder))),
    Buffer.from('{"names": ["a", "b"], "points": [{"x": 1, "y": 2}, {"x": 3, "y": 4}]}'),
    Buffer.from(',B,C,D\nA,10,15,20\nB,,35,25\nC,,,30\nTotal,1,2,3'),
    Buffer.from('4 3\n1 2 3\n2 3 4\n3 4 5'),
    gzipSync('0 1\n1 0'),
    Buffer.from(
      workbook({
        One: [
          [0, 1],
          [1, 0],
        ],
      }),
    ),
  ];
  const piece = fc.oneof(
    fc.constantFrom(
      '',
      '\n',
      ',',
      ';',
      '\t',
      ' ',
      '"',
      '[',
      ']',
      '{',
      '}',
      ':',
      '#',
      'x',
      '0',
      '-1',
      '1e999',
      '__proto__',
      '\nEOF\n',
      '99999999999',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(999), fc.oneof(fc.nat(3), fc.nat(200)), piece), {
    minLength: 1,
    maxLength: 5,
  });

  /** Faults of the whole file, which have no one place. */
  const OF_THE_FILE =
    /^(The (file|JSON|zip|gzip|\.xlsx|workbook)|This is|DIMENSION is missing|Two of the cities)/;

  // A pattern that backtracks over one of these runs would not finish before the test's time is up.
  it.each(['\n', ' \n', '1', '1\n', 'a', '[', '"a ', ',', '/*a', '{"a":'])(
    'ends on a long run of %j',
    async (run) => {
      for (const start of ['', '{"a":1'])
        await expect(read(`${start}${run.repeat(200_000 / run.length)} 7`)).rejects.toThrow(
          InputError,
        );
    },
  );

  it('gives a sound problem or a located error', () =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
        const bytes = changes.reduce((current, [where, length, text]) => {
          const at = where % (current.length + 1);
          return Buffer.concat([
            current.subarray(0, at),
            Buffer.from(text),
            current.subarray(at + length),
          ]);
        }, sample);
        const outcome = await read(bytes).catch((error) => error);
        if (outcome instanceof Error) {
          if (!(outcome instanceof InputError)) throw outcome;
          expect(outcome.message).not.toMatch(/undefined|NaN/);
          if (!OF_THE_FILE.test(outcome.message))
            expect(outcome.message).toMatch(/^(Line|Row|Entry) \d|^The keys/);
          return;
        }
        const { size, costs, names } = outcome.problem;
        const sound = (value) =>
          value === Infinity || (Number.isInteger(value) && Math.abs(value) <= maxScaledCost(size));
        expect([size > 0, costs.length, costs.every(sound), names?.length ?? size]).toEqual([
          true,
          size * size,
          true,
          size,
        ]);
      }),
      runs(1200),
    ));
});
