import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { BALAS_CHRISTOFIDES_EXAMPLE, SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { fixedPaint } from '#views/drawing/svg-attributes';
import { csvOf } from '#views/export/csv';
import { fileStem } from '#views/export/download';
import { graphDrawer } from '#views/export/figures';
import { latexTableOf } from '#views/export/latex-table';
import { latexText } from '#views/export/latex-text';
import { dotOf, iterationsCsv, nodesCsv } from '#views/export/search-data';
import { svgOf } from '#views/export/svg';
import { tikzOf } from '#views/export/tikz';
import { plainMatrix } from '#views/presenting/search/drawing';
import { momentsOf, solved } from '../../support/runs';
import { treeOf } from '../../support/trees';

const palette = (name) => (name === 'paper' ? 'rgb(255, 255, 255)' : 'rgb(55, 155, 5)');
const paint = fixedPaint(palette);
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data;
const names = ['<b>', '=1+1', 'R&D_50%', 'say "hi"', '\\input{x}', '[a]', '@me', '-2'];
const named = { ...generate('uniform', 8, 1), name: '</title>\n\\end', names };
const ascent = {
  problem: SUBGRADIENT_EXAMPLE,
  method: 'held-karp',
  settings: { upperBound: 25, upperBounding: 'none' },
};

describe('names stay text', () => {
  const drawing = async () => (await graphDrawer(named))({ directed: false, edges: [] });

  test('in SVG', async () => {
    const svg = svgOf(await drawing(), named.name, paint);
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(
      new Set(['svg', 'title', 'rect', 'g', 'path', 'text']),
    );
    expect(svg).toContain('>R&#38;D_50%<');
    expect(svg).not.toMatch(/var\(|href/);
  });

  test('in TikZ and a LaTeX table', async () => {
    for (const tex of [
      tikzOf(await drawing(), named.name, palette),
      latexTableOf(named, plainMatrix({ problem: named }), named.name),
    ]) {
      expect(tex).toContain('R\\&D\\_50\\%');
      expect(tex).toContain('\\textbackslash{}input\\{x\\}');
      expect(tex).not.toMatch(/^\\end$/m);
    }
    expect(latexText('π ≥ −2, c̄')).toBe('${\\pi}$ ${\\geq}$ ${-}$2, $\\bar c$');
  });

  test('in CSV, where numbers stay numbers', () => {
    const [, ...rows] = Papa.parse(
      csvOf(
        ['name'],
        [...names, -2, Infinity].map((name) => [name, 0]),
      ).trim(),
    ).data;
    expect(rows.map(([name]) => name)).toEqual([
      '<b>',
      "'=1+1",
      'R&D_50%',
      'say "hi"',
      '\\input{x}',
      '[a]',
      "'@me",
      "'-2",
      '-2',
      '',
    ]);
  });

  test('in DOT', async () => {
    const dot = dotOf(
      await treeOf({ problem: named, method: 'little', settings: { upperBounding: 'none' } }),
    );
    expect(dot).toMatch(/R&amp;D|\\"hi\\"|\\\\input/);
    expect(dot.replace(/"(\\.|[^"\\])*"/g, '')).not.toMatch(/["\\&<@]/);
  });

  test('in the name of a file', () => {
    expect([fileStem('../R&D’s 50%'), fileStem('<>')]).toEqual(['r-ds-50', 'problem']);
  });
});

describe('an export', () => {
  test('to TikZ turns y upwards, and gives a curve its cubic controls', () => {
    const shapes = [{ kind: 'curve', from: [0, 0], via: [60, 0], to: [60, 60] }];
    const tex = tikzOf(
      {
        width: 100,
        height: 100,
        layers: [{ name: 'arc', ink: { stroke: ['focus', 0.25], width: 2 }, shapes }],
      },
      '',
      palette,
    );
    expect(tex).toContain('(0,75) .. controls (30,75) and (45,60) .. (45,30)');
    expect(tex).toContain('draw=tb-focus!25!tb-paper, line width=1.5pt');
    expect(tex).toContain('\\definecolor{tb-focus}{RGB}{55,155,5}');
    expect(paint(['focus', 0.25])).toBe('rgb(205, 230, 193)');
  });

  test('to a LaTeX table has the rims, and boxes the solution', () => {
    const problem = BALAS_CHRISTOFIDES_EXAMPLE;
    const scene = {
      ...plainMatrix({ problem }),
      cells: [{ edge: 1, role: 'solution' }],
      rowRim: { symbol: 'u', values: Array(8).fill(-3) },
    };
    expect(latexTableOf(problem, scene, '')).toContain(
      '1 & $\\cdot$ & $\\tbsolution{2}$ & $11$ & $10$ & $8$ & $7$ & $6$ & $5$ & $-3$ \\\\',
    );
    expect(() => latexTableOf(generate('uniform', 61, 1), scene, '')).toThrow(/at most 60 cities/);
  });

  test('to a wide LaTeX table has every column once, in blocks, and a key to its marks', () => {
    const problem = generate('asymmetric', 50, 1);
    const scene = { ...plainMatrix({ problem }), cells: [{ edge: 1, role: 'solution' }] };
    const table = latexTableOf(problem, scene, '');
    const headings = [...table.matchAll(/tabular\}\{.*\n +& (.*) \\\\/g)].map(([, row]) =>
      row.split(' & '),
    );
    expect(headings.flat().map(Number)).toEqual(Array.from({ length: 50 }, (_, city) => city + 1));
    // Three digits of 7-point type and their gaps take 16 pt, of the page's 345.
    expect(Math.max(...headings.map(({ length }) => length))).toBeLessThanOrEqual(20);
    expect(table).toContain('$\\tbsolution{c}$~relaxed solution');
  });

  test.each([
    [925, 300, '(330,107.03)'],
    [300, 2700, '(60,540)'],
  ])('to TikZ of %i by %i pixels fits the page', (width, height, corner) => {
    expect(tikzOf({ width, height, layers: [] }, '', palette)).toContain(
      `\\clip (0,0) rectangle ${corner}`,
    );
  });

  test('of the nodes has every node, in the user’s units', async () => {
    const problem = { ...generate('asymmetric', 9, 1), scale: 10 };
    const tree = await treeOf({ problem, method: 'little' });
    const rows = rowsOf(nodesCsv(tree));
    expect(rows).toHaveLength(tree.log.nodes.length);
    expect(rows.length).toBeGreaterThan(1);
    expect(Math.min(...rows.map((row) => row['best tour after'] ?? Infinity))).toBe(
      (await solved(problem, 'little')).cost / 10,
    );
    for (const row of rows)
      expect(rows.filter(({ parent }) => parent === row.node)).toHaveLength(row.children ?? 0);
    expect(dotOf(tree).match(/ -> /g)).toHaveLength(rows.length - 1);
  });

  test('of the nodes, like the DOT file, names every edge of every branch', async () => {
    const spec = {
      problem: generate('symmetric', 10, 2),
      method: 'held-karp',
      settings: { stepRule: 'none' },
    };
    const tree = await treeOf(spec);
    const { forcedCount, forbiddenCount } = tree.log.nodes.columns;
    const branches = dotOf(tree).match(/ -> .*/g);
    const named = (text) => text.match(/\d+–\d+/g).length;
    rowsOf(nodesCsv(tree))
      .slice(1)
      .forEach(({ decision }, index) => {
        const count = forcedCount[index + 1] + forbiddenCount[index + 1];
        expect([named(decision), named(branches[index])]).toEqual([count, count]);
      });
    expect(Math.max(...forcedCount)).toBeGreaterThan(3);
  });

  test('of the iterations has 21 and 24 for the subgradient example, and nothing from later steps', async () => {
    const moments = (await momentsOf(ascent, 'iteration')).filter(({ node }) => node === 0);
    const boundsAt = (moment) =>
      rowsOf(iterationsCsv(ascent.problem, [{ ...moment, series: moments.at(-1).series }])).map(
        ({ bound }) => bound,
      );
    expect(boundsAt(moments.at(-1))).toEqual([21, 24]);
    expect(boundsAt(moments.find(({ step }) => step.bound === 21))).toEqual([21]);
  });
});
