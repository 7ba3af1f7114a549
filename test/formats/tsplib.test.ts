import { strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readInput } from '#formats/read-input';
import { writeTour } from '#formats/tsplib/write-tsplib';
import { matrixOf, read } from './helpers';

const x = Infinity;
const FOUR = [
  [x, 1, 2, 3],
  [1, x, 4, 5],
  [2, 4, x, 6],
  [3, 5, 6, x],
];
const weights = (format, numbers, type = 'TSP') =>
  `TYPE: ${type}\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${numbers}\nEOF`;
const coordinates = (type, ...lines) =>
  `DIMENSION: ${lines.length}\nEDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n${lines.join('\n')}\n`;
const TRIANGLE = coordinates('EUC_2D', '1 0 0', '2 30 0', '3 30 40');

describe('TSPLIB', () => {
  it.each([
    ['FULL_MATRIX', '9999999999 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0'],
    ['UPPER_ROW', '1 2 3 4 5 6'],
    ['LOWER_ROW', '1 2 4 3 5 6'],
    ['UPPER_DIAG_ROW', '0 1 2 3 0 4 5 0 6 0'],
    ['LOWER_DIAG_ROW', '0 1 0 2 4 0 3 5 6 0'],
    ['UPPER_COL', '1 2 4 3 5 6'],
    ['LOWER_COL', '1 2 3 4 5 6'],
    ['UPPER_DIAG_COL', '0 1 0 2 4 0 3 5 6 0'],
    ['LOWER_DIAG_COL', '0 1 2 3 0 4 5 0 6 0'],
  ])('reads weights in %s order', async (format, numbers) => {
    expect(matrixOf((await read(weights(format, numbers))).problem)).toEqual(FOUR);
  });

  it.each([
    ['EUC_2D', '10 20.2', 23],
    ['EUC_2D', '10 20', 22],
    ['CEIL_2D', '10 20', 23],
    ['MAN_2D', '10.3 -20.3', 31],
    ['MAX_2D', '10 -20.4', 20],
    ['ATT', '10 20', 8],
    ['GEO', '0 1.30', 167],
    ['EUC_3D', '2 3 6', 7],
    ['MAN_3D', '2 -3 6', 11],
    ['MAX_3D', '2 3 -6', 6],
  ])('measures %s from the origin to %s as %i', async (type, place, cost) => {
    const origin = type.endsWith('3D') ? '0 0 0' : '0 0';
    const { problem } = await read(coordinates(type, `1 ${origin}`, `2 ${place}`));
    expect(problem.costs[1]).toBe(cost);
  });

  it.each(
    Object.entries({
      'lower case': TRIANGLE.toLowerCase(),
      'equals signs': TRIANGLE.replaceAll(':', ' ='),
      'no colons': TRIANGLE.replaceAll(':', ''),
      'a title and remarks': `My 3 towns\n# by hand\nCOMMENT: one\ntwo\nBEST_KNOWN: 120\n${TRIANGLE}`,
      'no dimension': TRIANGLE.replace('DIMENSION: 3', ''),
      'no numbers': coordinates('EUC_2D', '0 0', '30 0', '30 40'),
      'cities out of order': coordinates('EUC_2D', '3 30 40', '1 0 0', '2 30 0'),
      commas: coordinates('EUC 2D', '1,0,0', '2, 30, 0', '3,30.0,40'),
      'decimal commas': coordinates('EUC_2D', '1 0,5 0', '2;30,5;0', '3 30,5 40,0'),
      'Fortran exponents': coordinates('EUC_2D', '1 0 0', '2 3.0D+01 0', '3 3.0e+01 .4E2'),
      'a closing -1': `${TRIANGLE}-1\nEOF\nThanks`,
    }),
  )('reads a dialect with %s', async (_, text) => {
    const { problem, warnings } = await read(text);
    expect([matrixOf(problem)[0], warnings]).toEqual([[x, 30, 50], []]);
  });

  it('reads display data, fixed edges and the edges of a sparse graph', async () => {
    const extra =
      'DISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 1 1\n4 0 1\nFIXED_EDGES_SECTION\n2 3\n-1\nEDGE_DATA_SECTION\n1 2\n2 3\n3 4\n4 1\n-1';
    const { problem, summary } = await read(weights('UPPER_ROW', `1 2 3 4 5 6\n${extra}`));
    expect(matrixOf(problem)[0]).toEqual([x, 1, x, 3]);
    expect([[...problem.points.y], problem.fixedEdges]).toEqual([[0, 0, 1, 1], [[1, 2]]]);
    expect(summary).toBe('4 cities, TSPLIB symmetric UPPER_ROW, 1 fixed edge');
  });

  it('warns when rounding collapses distances, and offers them unrounded', async () => {
    const text = coordinates('EUC_2D', '1 0.1 0.1', '2 0.4 0.1', '3 0.4 0.5');
    expect(await read(text)).toMatchObject({
      warnings: [expect.stringMatching(/rounds.*2 distances/)],
      alternatives: ['unrounded'],
    });
    expect(matrixOf((await read(text, 'unrounded')).problem)[0]).toEqual([x, 0.3, 0.5]);
  });

  it.each([
    [weights('FULL_MATRIX', '0 1 2 3 9 0 4 5 2 4 0 6 3 5 6 0'), /1 → 2 is 1 but 2 → 1 is 9/],
    [weights('UPPER_DIAG_ROW', '0 1 0 2 4 0 3 5 6 0'), /UPPER_DIAG_ROW order/],
    [TRIANGLE.replace('EDGE_WEIGHT_TYPE: EUC_2D', ''), /EUC_2D was assumed/],
    [`${TRIANGLE}EOF\n4 1 1`, /Line 8.*after EOF/],
  ])('warns about %j', async (text, warning) => {
    expect((await read(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    [`TYPE: CVRP\n${TRIANGLE}`, /^Line 1: TYPE CVRP is/],
    [`TYPE : sop\n${TRIANGLE}`, /^Line 1: TYPE SOP is/],
    ['TYPE: HCP\nDIMENSION: 5000\nEDGE_DATA_SECTION\n1 2\n-1', /^Line 1: TYPE HCP is/],
    [`${TRIANGLE}DEMAND_SECTION\n1 0`, /^Line 7: DEMAND_SECTION belongs to a CVRP/],
    [coordinates('XRAY1', '1 0 0'), /^Line 2: EDGE_WEIGHT_TYPE "XRAY1"/],
    [coordinates('EUC_2D', '1 0 0', '2 1O 0'), /^Line 5, cell 2: "1O" is not a number/],
    [coordinates('EUC_2D', '1 0 0', '2 1'), /^Line 5: .*2 values/],
    [coordinates('EUC_3D', '1 0 0', '2 1 1', '3 2 5'), /^Line 4: .*3 coordinates/],
    [coordinates('EUC_2D', '1 0 0', '1 1 1'), /^Line 5, cell 1: city 1 is on line 4 too/],
    [TRIANGLE.replace(': 3', ': 4'), /^Line 3: .*3 cities, but DIMENSION is 4/],
    [TRIANGLE.replace(': 3', ': three'), /^Line 1: DIMENSION must be/],
    [`${TRIANGLE}FIXED_EDGES_SECTION\n1 9\n-1`, /^Line 8, cell 2: there is no city 9/],
    [weights('UPPER_ROW', '1 2 3 4 5 6 7'), /^Line 5: .*7 weights.*needs 6/],
    [weights('UPPER_ROW', '1 2 3\n4 5 6000000000'), /^Line 7, cell 3: .*too large/],
    [weights('SPIRAL', '1'), /^Line 4: EDGE_WEIGHT_FORMAT "SPIRAL"/],
    ['TYPE: TOUR\nTOUR_SECTION\n1 2 3 -1', /TOUR file/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('a tour file', () => {
  const tourIn = async (text) => (await readInput(strToU8(text), 'a.tour')).tour;

  it('may count from 0 and repeat its start', async () => {
    expect(await tourIn('TOUR_SECTION\n0 2 1 0\n-1')).toEqual([0, 2, 1]);
  });

  it('reads back as it was written', async () => {
    const text = writeTour((await read(TRIANGLE)).problem, [1, 0, 2]);
    expect(text).toContain('Cost 120');
    expect(await tourIn(text)).toEqual([1, 0, 2]);
  });

  it('must visit each city once', async () => {
    await expect(tourIn('TOUR_SECTION\n1\n2\n2\n-1')).rejects.toThrow(/^Line 4.*city 2 twice/);
    await expect(tourIn('TOUR_SECTION\n1\n2\n7\n-1')).rejects.toThrow(/^Line 4.*no city 7/);
  });
});
