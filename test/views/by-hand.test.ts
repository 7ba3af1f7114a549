import { expect, test } from 'vitest';
import { typedCities, typedEdges, typedLines, typedNumber } from '#views/by-hand/typed';
import { edgesOf } from '../support/by-hand';

const six = { size: 6 };

test.each(['1-2, 2-3', '1–2–3', '1→2 2->3', '(1,2) (2,3)', '12 23', '1 - 2; 2 - 3', '1-2 and 2-3'])(
  '“%s” is the edges 1–2 and 2–3',
  (text) => expect(typedEdges(six, text)).toEqual(edgesOf(six, '1-2 2-3')),
);

test.each([
  ['1-7', /no city 7/],
  ['1-2, 3', /two cities/],
  ['2-2', /two different/],
  ['1-b', /“-b” is not a city/],
])('“%s” is refused with its cause', (text, cause) =>
  expect(typedEdges(six, text).fault).toMatch(cause),
);

test('cities are read by name or by number, and in two digits where there are that many', () => {
  const named = { size: 3, names: ['York', 'New York', 'St. (Ives)'] };
  expect(typedCities(named, 'new york → York, St. (Ives), 2')).toEqual([1, 0, 2, 1]);
  expect(typedCities({ size: 12 }, '{12, 1 2}')).toEqual([11, 0, 1]);
  expect(typedEdges({ size: 3, names: ['A', 'B', 'C'] }, 'AB, c-b')).toEqual([1, 7]);
});

test('numbers may be fractions, mixed numbers, or have a decimal comma', () => {
  const texts = ['−0.5', '0,5', '19/4', '-6 1/2', 'inf', '∞', '', '1/0', '2x'];
  expect(texts.map(typedNumber)).toEqual([
    -0.5,
    0.5,
    4.75,
    -6.5,
    Infinity,
    Infinity,
    NaN,
    NaN,
    NaN,
  ]);
});

test('arcs are not taken for rows', () => {
  expect(typedLines(six, '1, 2 4')).toEqual([0, 1, 3]);
  for (const text of ['1-2, 3-4', '1→2', '(1,2) (3,4)'])
    expect(typedLines(six, text).fault).toContain('reads as arcs');
});
