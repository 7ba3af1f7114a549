import { describe, expect, it } from 'vitest';
import { matrixOf, read } from './helpers';

const x = Infinity;
const FOUR = [
  [x, 10, 15, 20],
  [10, x, 35, 25],
  [15, 35, x, 30],
  [20, 25, 30, x],
];
const NAMES = ['A', 'B', 'C', 'D'];

const UNNAMED = {
  'zeros on the diagonal': '0,10,15,20\n10,0,35,25\n15,35,0,30\n20,25,30,0',
  'blanks on the diagonal': ',10,15,20\n10,,35,25\n15,35,,30\n20,25,30,',
  'tabs with blanks': '\t10\t15\t20\n10\t\t35\t25\n15\t35\t\t30\n20\t25\t30',
  'a large number on the diagonal':
    '9999999999 10 15 20\n10 9999999999 35 25\n15 35 9999999999 30\n20 25 30 9999999999',
  'M on the diagonal': 'M 10 15 20\n10 M 35 25\n15 35 M 30\n20 25 30 M',
  'every mark for no edge': '∞ 10 15 20\n10 - 35 25\n15 35 X 30\n20 25 30 Inf',
  'a leading count': '4\n0 10 15 20\n10 0 35 25\n15 35 0 30\n20 25 30 0',
  'a leading count in a spreadsheet': '4,,,\n0,10,15,20\n10,0,35,25\n15,35,0,30\n20,25,30,0',
  'a leading shape': '4 4\n0 10 15 20\n10 0 35 25\n15 35 0 30\n20 25 30 0',
  'a count and rewrapped rows': '4\n0 10 15 20 10 0\n35 25 15 35 0 30\n20 25 30 0',
  'one long line': '0 10 15 20 10 0 35 25 15 35 0 30 20 25 30 0',
  'a title with numbers': 'Exercise 3, sheet 2\n\n0,10,15,20\n10,0,35,25\n15,35,0,30\n20,25,30,0',
  'a title as wide as the matrix':
    'Distances between four towns\n0 10 15 20\n10 0 35 25\n15 35 0 30\n20 25 30 0',
  'remarks and EOF':
    '# 4 cities, 2 salesmen\n0 10 15 20\n10 0 35 25\n// half way\n15 35 0 30\n20 25 30 0\nEOF',
  'a margin and trailing separators': ';;0;10;15;20;\n;;10;0;35;25;\n;;15;35;0;30;\n;;20;25;30;0;',
  'tabs for alignment': '0\t\t10\t15\t20\n10\t0\t\t35\t25\n15\t35\t0\t\t30\n20\t25\t30\t0',
  'numbers on both rims': ',1,2,3,4\n1,0,10,15,20\n2,10,0,35,25\n3,15,35,0,30\n4,20,25,30,0',
  'numbers from 0 on both rims':
    '  0 1 2 3\n0 0 10 15 20\n1 10 0 35 25\n2 15 35 0 30\n3 20 25 30 0',
  'numbers on both rims and a corner':
    'From/To 1 2 3 4\n1 - 10 15 20\n2 10 - 35 25\n3 15 35 - 30\n4 20 25 30 -',
  'numbers on the side': '1: 0 10 15 20\n2: 10 0 35 25\n3: 15 35 0 30\n4: 20 25 30 0',
  'numbers on top': '0,1,2,3\n0,10,15,20\n10,0,35,25\n15,35,0,30\n20,25,30,0',
  'an upper triangle': '10 15 20\n35 25\n30',
  'an upper triangle with its diagonal': '0 10 15 20\n0 35 25\n0 30\n0',
  'an upper triangle in place': ',10,15,20\n,,35,25\n,,,30\n,,,',
  'an upper triangle over dashes': '- 10 15 20\n- - 35 25\n- - - 30\n- - - -',
  'an upper triangle after a count': '4\n10 15 20\n35 25\n30',
  'a lower triangle': '10\n15 35\n20 25 30',
  'a lower triangle with its diagonal': '0\n10,0\n15,35,0\n20,25,30,0',
  'a lower triangle after a count': '4\n10\n15 35\n20 25 30',
  'a lower triangle in place': '10,,\n15,35,\n20,25,30',
  'a JSON list': '[[null,10,15,20],[10,null,35,25],[15,35,null,30],[20,25,30,null]]',
  'a JSON object':
    '{"name": "x", "distance_matrix": [[0,10,15,20],[10,0,35,25],[15,35,0,30],[20,25,30,0]], "depot": 0}',
  'a Python assignment':
    "d = np.array([[float('inf'), 10, 15, 20], # first\n [10, np.inf, 35, 25],\n [15, 35, math.inf, 30], [20, 25, 30, 0]], dtype=float)",
  'NumPy printing':
    '[[ 0. 10. 15.\n  20.]\n [10.  0. 35. 25.]\n [15. 35.  0. 30.]\n [20. 25. 30.  0.]]',
  MATLAB: 'D = [Inf 10 15 20; 10 Inf 35 25\n15 35 Inf 30; 20 25 30 Inf];',
  C: 'int graph[4][4] = {{0, 10, 15, 20}, {10, 0, 35, 25},\n {15, 35, 0, 30}, {20, 25, 30, 0}};',
  'an edge list': '1 2 10\n1 3 15\n1 4 20\n2 3 35\n2 4 25\n3 4 30',
  'an edge list after its counts': '4 6\n1 2 10\n1 3 15\n1 4 20\n2 3 35\n2 4 25\n3 4 30',
  'a list of triples': '[(1, 2, 10), (1, 3, 15), (1, 4, 20), (2, 3, 35), (2, 4, 25), (3, 4, 30)]',
  'a dictionary of pairs':
    '{(1, 2): 10, (1, 3): 15, (1, 4): 20, (2, 3): 35, (2, 4): 25, (3, 4): 30}',
};

const NAMED = {
  'names on both rims': ',A,B,C,D\nA,0,10,15,20\nB,10,0,35,25\nC,15,35,0,30\nD,20,25,30,0',
  'a corner and a title':
    'Year,2024\nkm,A,B,C,D\nA,0,10,15,20\nB,10,0,35,25\nC,15,35,0,30\nD,20,25,30,0',
  'a corner of two words':
    'From To A B C D\nA 0 10 15 20\nB 10 0 35 25\nC 15 35 0 30\nD 20 25 30 0',
  'no corner': 'A B C D\nA 0 10 15 20\nB 10 0 35 25\nC 15 35 0 30\nD 20 25 30 0',
  'a count before the names': '4\nA B C D\nA 0 10 15 20\nB 10 0 35 25\nC 15 35 0 30\nD 20 25 30 0',
  'names on top': 'A,B,C,D\n0,10,15,20\n10,0,35,25\n15,35,0,30\n20,25,30,0',
  'names on top, between spaces': 'A B C D\n0 10 15 20\n10 0 35 25\n15 35 0 30\n20 25 30 0',
  'names on the side': 'A 0 10 15 20\nB 10 0 35 25\nC 15 35 0 30\nD 20 25 30 0',
  'numbers on top and names on the side':
    ',1,2,3,4\nA,0,10,15,20\nB,10,0,35,25\nC,15,35,0,30\nD,20,25,30,0',
  'columns in another order and case':
    ',d,c,b,a\nA,20,15,10,0\nB,25,35,0,10\nC,30,0,35,15\nD,0,30,25,20',
  'an upper triangle in place': ',A,B,C,D\nA,,10,15,20\nB,,,35,25\nC,,,,30\nD,,,,',
  'an upper triangle without its last row': ',A,B,C,D\nA,,10,15,20\nB,,,35,25\nC,,,,30',
  'an upper triangle as in an atlas': ',B,C,D\nA,10,15,20\nB,,35,25\nC,,,30',
  'an upper triangle between spaces':
    '  A  B  C  D\nA -  10 15 20\nB    -  35 25\nC       -  30\nD          -',
  'a lower triangle in place': ',A,B,C,D\nA,,,,\nB,10,,,\nC,15,35,,\nD,20,25,30,',
  'a lower triangle as in an atlas': ',A,B,C\nB,10,,\nC,15,35,\nD,20,25,30',
  'a lower triangle with names on the side': 'A\nB 10\nC 15 35\nD 20 25 30',
  'a lower triangle with names and zeros': 'Distances\nA 0\nB 10 0\nC 15 35 0\nD 20 25 30 0',
  'totals at the foot':
    ',A,B,C,D\nA,0,10,15,20\nB,10,0,35,25\nC,15,35,0,30\nD,20,25,30,0\nTotal,45,70,80,75',
  Markdown:
    '|   | A | B | C | D |\n|---|---|---|---|---|\n| A | - | 10 | 15 | 20 |\n| B | 10 | - | 35 | 25 |\n| C | 15 | 35 | - | 30 |\n| D | 20 | 25 | 30 | - |',
  LaTeX:
    '\\begin{tabular}{c|cccc}\n & A & B & C & D \\\\ \\hline\nA & $\\infty$ & 10 & 15 & 20 \\\\\nB & 10 & -- & 35 & 25 \\\\\nC & 15 & 35 & & 30 \\\\\nD & 20 & 25 & 30 & \\\\\n\\end{tabular}',
  'JSON with names':
    '{"cities": ["A","B","C","D"], "matrix": [[0,10,15,20],[10,0,35,25],[15,35,0,30],[20,25,30,0]]}',
  'nested dictionaries':
    "graph = {'A': {'B': 10, 'C': 15, 'D': 20}, 'B': {'C': 35, 'D': 25}, 'C': {'D': 30},}",
  'an edge list': 'A B 10\nA C 15\nA D 20\nB C 35\nB D 25\nC D 30',
  'an edge list with hyphens': 'A-B: 10\nA-C: 15\nA-D: 20\nB-C: 35\nB-D: 25\nC-D: 30',
  'an edge list with headings in another order':
    'Distance (km);SOURCE;Target\n10;A;B\n15;A;C\n20;A;D\n35;b;c\n25;B;D\n30;C;D',
  'JSON edges':
    '{"edges": [{"from":"A","to":"B","cost":10},{"from":"A","to":"C","cost":15},{"from":"A","to":"D","cost":20},{"from":"B","to":"C","cost":35},{"from":"B","to":"D","cost":25},{"from":"C","to":"D","cost":30}]}',
};

describe('one matrix in many forms', () => {
  it.each(Object.entries(UNNAMED))('reads it with %s', async (_, text) => {
    const { problem } = await read(text);
    expect(matrixOf(problem)).toEqual(FOUR);
    expect(problem.names).toBeUndefined();
  });

  it.each(Object.entries(NAMED))('reads it and its names with %s', async (_, text) => {
    const { problem } = await read(text);
    expect(matrixOf(problem)).toEqual(FOUR);
    expect(problem.names).toEqual(NAMES);
  });

  it('takes cities called X, Y and Z for cities, not for axes', async () => {
    const { problem } = await read(',X,Y,Z\nX,0,1,2\nY,1,0,3\nZ,2,3,0');
    expect([problem.names, matrixOf(problem)[1]]).toEqual([
      ['X', 'Y', 'Z'],
      [1, x, 3],
    ]);
  });

  it.each(['G,H,I,J', 'W,X,Y,Z'])('takes %s over a square for cities too', async (letters) => {
    const { problem } = await read(`${letters}\n${UNNAMED['zeros on the diagonal']}`);
    expect([problem.names.join(), matrixOf(problem)]).toEqual([letters, FOUR]);
  });

  it('keeps a city that has no edge out, or none in', async () => {
    const noneOut = await read(',A,B,C\nA,,1,2\nB,,,\nC,3,4,');
    expect(matrixOf(noneOut.problem)).toEqual([
      [x, 1, 2],
      [x, x, x],
      [3, 4, x],
    ]);
    const noneIn = await read(',5,2,3\n,,4,5\n,6,,7\n,8,9,');
    expect(matrixOf(noneIn.problem).map((row) => row[0])).toEqual([x, x, x, x]);
  });

  it('reads a single city', async () => {
    for (const text of ['x', '0', 'x,y\n3,4']) expect((await read(text)).problem.size).toBe(1);
  });
});

const BOX = [
  [x, 5, 3, 4],
  [5, x, 4, 3],
  [3, 4, x, 5],
  [4, 3, 5, x],
];

describe('one list of points in many forms', () => {
  it.each(
    Object.entries({
      'no header': '0 0\n3 4\n3 0\n0 4',
      'a count': '4\n0 0\n3 4\n3 0\n0 4',
      numbers: '1 0 0\n2 3 4\n3 3 0\n4 0 4',
      'numbers from 0': '0,0,0\n1,3,4\n2,3,0\n3,0,4',
      'decimal commas between spaces': '0,5 0,5\n3,5 4,5\n3,5 0,5\n0,5 4,5',
      thousands: 'x;y\n1.000,5;0\n1.003,5;4\n1.003,5;0\n1.000,5;4',
      'other columns': 'Y (km),demand,X (km)\n0,7,0\n4,8,3\n0,9,3\n4,1,0',
      'an unknown header': 'east,north\n0,0\n3,4\n3,0\n0,4',
      'a header in a remark': '# x y\n0 0\n3 4\n3 0\n0 4',
      'the row numbers of R': '"x" "y"\n"1" 0 0\n"2" 3 4\n"3" 3 0\n"4" 0 4',
      'a row of units': 'x,y\nkm,km\n0,0\n3,4\n3,0\n0,4',
      'a blank first column': 'id,x,y,demand\n,0,0,7\n,3,4,8\n,3,0,1\n,0,4,2',
      'a blank column': 'x,,y\n0,,0\n3,,4\n3,,0\n0,,4',
      'full-width digits in a Markdown fence': '```csv\n０，０\n３．０，４\n3,0\n0,4\n```',
      'a true minus': '−3 0\n0 4\n0 0\n−3 4',
      'pairs on one line': '(0,0) (3,4) (3,0) (0,4)',
      'JSON columns': '{"x": [0,3,3,0], "y": [0,4,0,4]}',
      'JSON lines': '{"x":0,"y":0}\n{"x":3,"y":4}\n{"x":3,"y":0}\n{"x":0,"y":4}',
    }),
  )('reads it with %s', async (_, text) => {
    const { problem } = await read(text);
    expect(matrixOf(problem)).toEqual(BOX);
    expect(problem.names).toBeUndefined();
  });

  it.each(
    Object.entries({
      spaces: 'New York 0 0\nRio 3 4\nSan Luis Obispo 3 0\nOslo (N) 0 4',
      'names last': '0,0,New York\n3,4,Rio\n3,0,San Luis Obispo\n0,4,Oslo (N)',
      'quotes after spaces':
        'x, name, y\n0, "New York", 0\n3, "Rio", 4\n3, "San Luis Obispo", 0\n0, "Oslo (N)", 4',
      'a dictionary':
        "{'New York': (0, 0), 'Rio': (3, 4), 'San Luis Obispo': (3, 0), 'Oslo (N)': (0, 4)}",
      'pairs after names':
        'New York: (0, 0)\nRio (3, 4)\nSan Luis Obispo = (3, 0)\n"Oslo (N)" (0, 4)',
    }),
  )('reads its names with %s', async (_, text) => {
    const { problem } = await read(text);
    expect(matrixOf(problem)).toEqual(BOX);
    expect(problem.names).toEqual(['New York', 'Rio', 'San Luis Obispo', 'Oslo (N)']);
  });

  it('keeps six digits of the shortest distance, in any unit', async () => {
    for (const unit of [1e-6, 1, 1000]) {
      const { problem } = await read(`x,y\n0,0\n${unit},${unit}\n${500 * unit},0`);
      expect(matrixOf(problem)[0][1] / unit).toBeCloseTo(Math.SQRT2, 5);
    }
  });

  it('reads points in space under x, y and z', async () => {
    expect(matrixOf((await read('x,y,z\n0,0,0\n2,3,6')).problem)[0][1]).toBe(7);
  });

  it.each([
    'lat,lon\n0,0\n0,90\n-45,90',
    'Longitude (°);Latitude (°)\n0;0\n90,0;0\n90;-45,0',
    'A,0°N,0°E\nB,0° N,90°00′E\nC,45°S,90°E',
    '[{"lng":0,"lat":0},{"lng":90,"lat":0},{"lng":90,"lat":-45}]',
    `{"type":"FeatureCollection","features":[${['0,0', '90,0', '90,-45'].map((place) => `{"type":"Feature","geometry":{"type":"Point","coordinates":[${place}]}}`)}]}`,
  ])('measures great circles in %j', async (text) => {
    const { problem } = await read(text);
    expect(problem.points.surface).toBe('globe');
    expect(matrixOf(problem)[0][1]).toBeCloseTo((6371.0088 * Math.PI) / 2, 1);
    expect(matrixOf(problem)[1][2]).toBeCloseTo((6371.0088 * Math.PI) / 4, 1);
  });
});

describe('a table with another reading', () => {
  it('reads edges as undirected unless a pair comes both ways', async () => {
    const ring = 'from,to,cost\nA,B,1\nB,C,2\nC,A,3';
    expect(await read(ring)).toMatchObject({ as: 'edges', alternatives: ['arcs'] });
    expect(matrixOf((await read(ring, 'arcs')).problem)[0]).toEqual([x, 1, x]);
    expect(await read(`${ring}\nB,A,1`)).toMatchObject({ as: 'arcs', alternatives: ['edges'] });
    await expect(read(`${ring}\nB,A,5`, 'edges')).rejects.toThrow(/Line 5.*another cost in line 2/);
  });

  it('offers points for a two-by-two matrix, and the globe for bare pairs', async () => {
    expect(await read('0 5\n7 0')).toMatchObject({ as: 'matrix', alternatives: ['points'] });
    const pairs = await read('59.91 10.75\n41.9 112.5\n38.72 -9.14');
    expect(pairs.alternatives).toEqual(['latitude-longitude']);
  });

  it('offers to take 0 for no edge', async () => {
    const text = '0 1 0 4\n1 0 2 0\n0 2 0 3\n4 0 3 0';
    expect((await read(text)).alternatives).toEqual(['zero-is-no-edge']);
    expect(matrixOf((await read(text, 'zero-is-no-edge')).problem)[0]).toEqual([x, 1, x, 4]);
  });

  it('offers a rim of 1, 2, 3 as costs', async () => {
    const text = ',1,2,3\n1,,4,5\n2,4,,6\n3,5,6,';
    expect(await read(text)).toMatchObject({ problem: { size: 3 }, alternatives: ['matrix'] });
    expect((await read(text, 'matrix')).problem.size).toBe(4);
  });

  it('warns of 1,234, and reads it either way', async () => {
    const text = '0\t1,234\t900\n1,234\t0\t800\n900\t800\t0';
    const { problem, warnings, alternatives } = await read(text);
    expect([matrixOf(problem)[0][1], alternatives]).toEqual([1234, ['decimal-comma']]);
    expect(warnings).toEqual([expect.stringMatching(/Line 1: "1,234".*read as 1234/)]);
    expect(matrixOf((await read(text, 'decimal-comma')).problem)[0][1]).toBe(1.234);
  });
});

describe('warnings', () => {
  it.each([
    ['0 10 15 20\n10 0 35 25\n15 53 0 30\n20 25 30 0', /1 pair.*2 → 3 is 35 but 3 → 2 is 53/],
    [',A,B,C\nA,0,1,2\nB,1,0,3\nK,2,3,0', /Column 3 is headed "C", but row 3 is "K"/],
    ['name,x,y\nA,0,0\nB,3,4\nC,5,5\nD,,', /Left out.*line 5/],
    ['x,y\n0,0\n3,4\n0,0', /1 and 3 are at the same place/],
    ['A B 1\nB C 2\nC A 3\nC. D 4\nD A 5', /fewer than two neighbours: "C\."/],
    [',101,205,300\n101,0,1,2\n205,1,0,3\n300,2,3,0', /first row and column were taken/],
    [',A,B,C,Total\nA,0,1,2,3\nB,1,0,3,4\nC,2,3,0,5', /no city's column: "Total"/],
    [Buffer.from('\xcc\xee\xf1\xea\xe2\xe0,0,0\nRiga,3,4\nOslo,5,5', 'latin1'), /not UTF-8/],
    ['0 -1 2\n-1 0 3\n2 3 0', /−1 was read as a cost/],
    ['5 1 2 4\n1 6 3 4\n2 3 7 4\n4 4 4 8', /diagonal holds costs/],
    ['1.4142135623730951\n2 3', /rounded to 8 decimals/],
  ])('warns about %j', async (text, warning) => {
    expect((await read(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it('does not take a plainly asymmetric matrix for slips', async () => {
    expect((await read('x 1 2\n3 x 4\n5 6 x')).warnings).toEqual([]);
  });
});

describe('errors', () => {
  it.each([
    ['', /empty/],
    ['Chapter 3', /^Line 1: one value alone/],
    ['name,x,y', /^Line 1: no rows follow/],
    ['hello world', /^Line 1: there are no numbers/],
    ['0,4,6,9\n4,0,3\n6,10,0,5\n9,3,5,0', /^Line 2: this row has 3 values.*needs 4/],
    ['0,4,6,9\n4,0,1,3,8\n6,10,0,5\n9,3,5,0', /^Line 2: this row has 5 values/],
    ['0,4,6,9\n4,0,1,3\n6,10,0,5', /^Line 3: .*3 rows of 4 values/],
    ['0,4,6\n4,0,10\n6,10,0\n9,3,5', /^Line 4: .*4 rows of 3 values/],
    ['0,four,6,9\n4,0,1,3\n6,1,0,5\n9,3,5,0', /^Line 1, cell 2: "four"/],
    [',A,B,C\nA,0,1,2\nB,1,0,3', /^Line 1, cell 4: "C" has a column, but no row/],
    ['97 60 73 17\n41 5Z 90\n21 35\n95', /^Line 2, cell 2: "5Z"/],
    ['5\n0 1 2\n1 0 3\n2 3 0', /count 5.*3 cities/],
    ['x,2000000000\n1,x', /^Line 1, cell 2: .*at most 1,000,000,000/],
    ['x,y\n0,0\n3,\n5,5', /^Line 3, cell 2: the y coordinate is missing/],
    ['0 0\n3 4\n1 2 3\n5 5', /^Line 3, cell 3: this has 3 cells/],
    ['O,0\n3,4\n1,2\n5,5', /^Line 1, cell 1: "O"/],
    ['0,0\n3,4\n1,2\n5,five', /^Line 4, cell 2: "five"/],
    ['x,y\n0,0\n3e9,0', /3.00e\+9 apart/],
    ['lat,lon\n0,0\n120,10', /^Line 3, cell 1: a latitude is from -90 to 90/],
    ['from,to,cost\nA,B,1 km\nB,C,2 km', /^Line 2, cell 3: "1 km"/],
    ['from,to\n1,2\n2,3\n3,1', /^Line 1: an edge list needs a column of costs/],
    ['from,to,cost\nA,B,1\nB,C\nC,A,3', /^Line 3: an edge needs two cities and a cost/],
    ['name,x,y\n"Oslo,1,2\nRome,3,4\nBern,5,6', /^Line 2: a quotation mark/],
    ['[[0, 1],\n [1, 0', /^Line 2: a bracket opens/],
    ['{"matrix": [[0, 1],\n [1 0]]}', /^Line 2: the JSON is not valid/],
    ['{"colour": "red"}', /./],
    ['[{"x": 0, "y": 0}, {"x": 1, "y": "high"}]', /^Entry 2, cell 2: "high"/],
    ['%PDF-1.7', /a PDF/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});
