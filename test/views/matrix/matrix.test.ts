import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { BALAS_CHRISTOFIDES_EXAMPLE, HELD_KARP_EXAMPLE } from '#problem/worked-examples';
import { describeInMatrix } from '#views/matrix/cells';
import { drawMatrix } from '#views/matrix/draw-matrix';
import { gridOf } from '#views/matrix/grid';
import { plainMatrix } from '#views/presenting/search/drawing';

const HALF = { width: 440, height: 350 };

function drawn(problem, scene, grid = gridOf(problem, HALF, 'heat')) {
  const { layers, legend } = drawMatrix(problem, { ...plainMatrix({ problem }), ...scene }, grid);
  const named = (name) => layers.filter((layer) => layer.name === name);
  const cellAt = ([x, y]) => [grid.rows.cityAt(y), grid.columns.cityAt(x)];
  return {
    legend: legend.map(({ label }) => label),
    named,
    cells: (name) =>
      named(name).flatMap(({ shapes }) =>
        shapes.map(({ at, width = 0, height = 0 }) =>
          cellAt([at[0] + width / 2, at[1] + height / 2]),
        ),
      ),
    entry: (row, column) =>
      named('entry')
        .flatMap(({ texts }) => texts)
        .find(({ at }) => String(cellAt(at)) === String([row, column]))?.text,
  };
}

describe('the matrix', () => {
  test('has each number in its row and column', () => {
    const { entry } = drawn(BALAS_CHRISTOFIDES_EXAMPLE, {});
    expect([entry(0, 1), entry(1, 0), entry(7, 6), entry(2, 2)]).toEqual(['2', '6', '1', '·']);
  });

  test('marks both cells of an edge, and one of an arc', () => {
    const cells = [{ edge: 1, role: 'solution' }];
    expect(drawn(HELD_KARP_EXAMPLE, { cells }).cells('solution')).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(drawn(BALAS_CHRISTOFIDES_EXAMPLE, { cells }).cells('solution')).toEqual([[0, 1]]);
  });

  test('draws zeros, blocks and covering lines, and names just those', () => {
    const picture = drawn(BALAS_CHRISTOFIDES_EXAMPLE, {
      value: (row, column) => (row === 3 && column === 4 ? 0 : 5),
      markZeros: true,
      blocks: [{ rows: [0, 2], columns: [2, 5], role: 'fell' }],
      lines: { rows: [1], columns: [3, 4] },
    });
    expect(picture.cells('zero')).toEqual([[3, 4]]);
    expect(picture.cells('fell-tint')).toEqual([
      [0, 2],
      [0, 5],
      [2, 5],
    ]);
    expect(picture.named('line')[0].shapes).toHaveLength(3);
    expect(picture.legend).toEqual(['zero', 'fell', 'covering line']);
  });

  test('closes up over deleted lines, keeps the labels, and puts a note in its cell', () => {
    const without = { rows: [0, 4], columns: [3, 5] };
    const notes = [
      { edge: 8, text: '16' },
      { edge: 3, text: 'deleted' },
    ];
    const grid = gridOf(BALAS_CHRISTOFIDES_EXAMPLE, HALF, 'heat', [0, 0], without);
    const scene = { without, notes, legend: { note: 'penalty' } };
    const { named, entry, legend } = drawn(BALAS_CHRISTOFIDES_EXAMPLE, scene, grid);
    expect(
      named('heading')[0]
        .texts.map(({ text }) => text)
        .join(''),
    ).toBe('234678123578');
    expect(named('entry').flatMap(({ texts }) => texts)).toHaveLength(36);
    expect([entry(1, 0), entry(7, 6)]).toEqual(['6', '1']);
    const placed = named('note')[0].texts.map(({ text, at: [x, y] }) => [
      text,
      grid.rows.cityAt(y),
      grid.columns.cityAt(x),
    ]);
    expect(placed).toEqual([['16', 1, 0]]);
    expect(legend).toEqual(['penalty']);
  });

  test('never rounds a small entry to a plain zero', () => {
    expect(drawn(HELD_KARP_EXAMPLE, { value: () => 0.001 }).entry(0, 1)).toBe('≈0');
  });

  test('keeps its digits at 15 cities beside the graph', () => {
    const grid = gridOf(
      createProblem(15, (from, to) => 70 + from + to),
      HALF,
      'heat',
    );
    expect([grid.mode, grid.rows.cities.length, grid.columns.cities.length]).toEqual([
      'numbers',
      15,
      15,
    ]);
    expect(grid.fontSize).toBeGreaterThanOrEqual(13);
  });

  test('when large is a heat map that asks for few values, and says that it is a sample', () => {
    let asked = 0;
    const { legend, cells } = drawn(generate('uniform', 1000, 1), {
      value: (row, column) => (asked++, row + column),
      cells: [{ edge: 998_003, role: 'solution' }],
    });
    expect(asked).toBeLessThan(15_000);
    expect(legend.join()).toMatch(/sampled: 110 of 1000 cities/);
    expect(cells('solution')).toEqual([
      [998, 3],
      [3, 998],
    ]);
  });

  test('as a heat map leaves out deleted lines, and shows numbers again once few are left', () => {
    const problem = generate('asymmetric', 100, 1);
    const upTo = (count) => [...Array(count).keys()];
    const without = { rows: upTo(40), columns: upTo(40).map((city) => 2 * city) };
    const cells = [4099, 4002, 99].map((edge) => ({ edge, role: 'solution' }));
    const grid = gridOf(problem, HALF, 'heat', [0, 0], without);
    expect([grid.mode, drawn(problem, { without, cells }, grid).cells('solution')]).toEqual([
      'heat',
      [[40, 99]],
    ]);
    expect(gridOf(problem, HALF, 'heat', [0, 0], { rows: upTo(92), columns: upTo(92) }).mode).toBe(
      'numbers',
    );
  });

  test('scrolls to its last number', () => {
    const problem = generate('asymmetric', 100, 1);
    expect(drawn(problem, {}, gridOf(problem, HALF, 'numbers', [999, 999])).entry(99, 98)).toBe(
      String(problem.costs[9998]),
    );
  });

  test('gives the numbers behind a cell', () => {
    const scene = {
      title: 'Reduced costs',
      directed: true,
      value: () => 4,
      rowRim: { symbol: 'u', values: [2] },
      columnRim: { symbol: 'v', values: [0, 0, 5] },
    };
    expect(describeInMatrix(BALAS_CHRISTOFIDES_EXAMPLE, scene, { edge: 2 })).toEqual({
      title: 'Arc 1→3',
      lines: ['Reduced costs: 4', 'Cost: 11', 'u(1) = 2, v(3) = 5'],
    });
  });
});

test('twelve cities keep their halves, and a matrix that must drop decimals says so', () => {
  const problem = generate('uniform', 12, 1);
  const titleOf = (matrix) => matrix.named('title')[0].texts[0].text;
  const halves = drawn(problem, { value: () => 111.5 });
  expect([halves.entry(0, 1), titleOf(halves)]).toEqual(['111.5', 'Costs']);
  expect(titleOf(drawn(problem, { value: () => 11111.25 }))).toBe('Costs, rounded to fit');
});
