import { describe, expect, it } from 'vitest';
import { matrixOf, read } from './helpers';

const X = Infinity;
const SORTED = [
  [X, 150, 120, 140],
  [150, X, 97, 62],
  [120, 97, X, 40],
  [140, 62, 40, X],
];
const sorted = (side, top = 'Leeds,York,Hull,Derby') =>
  [
    `,${top}`,
    ...['120,140,150,0', '97,62,0,150', '0,40,97,120', '40,0,62,140'].map(
      (costs, at) => `${side.split(',')[at]},${costs}`,
    ),
  ].join('\n');

describe('rows in another order than the columns', () => {
  it.each([',', '\t', ' ', '  '])(
    'pair the one name left over, and say so (separator %j)',
    async (separator) => {
      const { problem, warnings } = await read(
        sorted('Derby,Hul,Leeds,York').replaceAll(',', separator),
      );
      expect(matrixOf(problem)).toEqual(SORTED);
      expect(warnings).toEqual([
        'Column 3 is headed "Hull", but row 2 is "Hul". They were taken for one city.',
      ]);
    },
  );

  it('pair it where the names stand last', async () => {
    const text = sorted('Derby,Hul,Leeds,York').replace(/^(\w*),(.*)$/gm, '$2,$1');
    expect(matrixOf((await read(text)).problem)).toEqual(SORTED);
  });

  it('pair it where the names are the keys of JSON', async () => {
    const rows = sorted('Derby,Hul,Leeds,York')
      .split('\n')
      .slice(1)
      .map((row) => row.split(','));
    const keyed = rows.map(([name, Leeds, York, Hull, Derby]) => [
      name,
      { Leeds, York, Hull, Derby },
    ]);
    expect(matrixOf((await read(JSON.stringify(Object.fromEntries(keyed)))).problem)).toEqual(
      SORTED,
    );
  });

  it('are refused if two names are left over', async () => {
    await expect(read(sorted('Derbi,Hul,Leeds,York'))).rejects.toThrow(
      '"Hull" (column 3) and "Derby" (column 4) on top; "Derbi" (line 2) and "Hul" (line 3) down the side',
    );
  });

  it('are refused if a name comes twice', async () => {
    await expect(read(sorted('Hull,Hull,Leeds,York'))).rejects.toThrow('cannot be matched');
  });

  it('are refused if the two left over have a cost between them', async () => {
    await expect(read(',A,B,C,D\nB,4,0,5,6\nC,7,5,0,8\nD,9,6,8,0\nE,3,2,7,4')).rejects.toThrow(
      '"A" (column 1) on top; "E" (line 5)',
    );
  });

  it('are matched by their numbers too', async () => {
    expect(matrixOf((await read(sorted('4,3,1,2', '1,2,3,4'))).problem)).toEqual(SORTED);
  });
});

it('names every pair that differs where the rest are in place', async () => {
  const { warnings } = await read(',A,B,C,D\nA,0,1,2,3\nK,1,0,4,5\nC,2,4,0,6\nL,3,5,6,0');
  expect(warnings.join()).toMatch(/"B", but row 2 is "K".*"D" with "L"/);
});

it.each([
  ['Leeds', 'York'],
  ['St Ives', 'Ely (N)'],
])("cuts R's header of distances, from %s on, at single spaces", async (first, second) => {
  const { problem } = await read(
    `       ${first} ${second} Hull Derby\n${second}      40\nHull      97   62\nDerby    120  140  150\nNewark   110  118  100    58`,
  );
  expect(problem.names).toEqual([first, second, 'Hull', 'Derby', 'Newark']);
  expect(matrixOf(problem)[0]).toEqual([X, 40, 97, 120, 110]);
});

it("takes a routing reply's waypoints for names, and not for another table", async () => {
  const sources = ['High St', '', 'Torstr', 'Torstr'].map((name, at) => ({
    name,
    distance: 4.2,
    location: [13.3 + at, 52.5],
  }));
  const durations = SORTED.map((row) => row.map((cost) => (cost === X ? 0 : cost)));
  const reading = await read(JSON.stringify({ durations, sources, destinations: sources }));
  expect(reading.problem.names).toEqual(['High St', '2', 'Torstr (3)', 'Torstr (4)']);
  expect([reading.alternatives, reading.warnings]).toEqual([[], []]);
});

it('offers no coordinates for a list that is headed as edges', async () => {
  const { alternatives } = await read('from,to,km,minutes\nA,B,4,10\nA,C,9,12\nB,C,6,9');
  expect(alternatives).toEqual(['column=minutes', 'arcs']);
});

it.each([
  ',0,1,2\n0,0,4,5\n1,4,0,6\n2,5,6,0',
  '0,1,2,3\n0,4,5,7\n4,0,6,8\n5,6,0,9\n7,8,9,0',
  ',x,y\n0,1.5,2\n1,4,7\n2,9,3',
])('says that cities numbered from 0 are renumbered in %j', async (text) => {
  expect((await read(text)).warnings.join()).toContain('its city 0 is city 1');
});
