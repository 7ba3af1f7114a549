import { expect, test } from 'vitest';
import { FORBIDDEN, FORCED } from '#problem/edges';
import { createProblem } from '#problem/problem';
import { findFixedEdges } from '#views/proof/fixed-edges';
import { readTypedTour, writeTypedTour } from '#views/proof/typed-tour';

const numbered = createProblem(4, () => 1);
const named = createProblem(4, () => 1, { names: ['New York', 'Paris, TX', 'Oslo', 'Oslo'] });

test.each([
  '1 3 2 4',
  '1, 3, 2, 4',
  '1 → 3 → 2 → 4 → 1',
  '1-3-2-4-1',
  '1->3->2->4',
  ' 1\n3\n2\n4\n',
])('the tour %j is read', (text) =>
  expect(readTypedTour(numbered, text)).toEqual({ cities: [0, 2, 1, 3] }),
);

test('a fault is named, and the cities before it are kept', () => {
  expect(readTypedTour(numbered, '1 3 5')).toEqual({
    cities: [0, 2],
    fault: 'There is no city "5".',
  });
  expect(readTypedTour(numbered, '1 3 1')).toEqual({
    cities: [0, 2],
    fault: 'City 1 comes twice.',
  });
});

test('a drawn tour reads back as itself, whatever its cities are called', () => {
  const cities = [2, 0, 3, 1];
  expect(writeTypedTour(named, cities)).toBe('#3, New York, Oslo, #2');
  expect(readTypedTour(named, writeTypedTour(named, cities))).toEqual({ cities });
});

test('fixed edges are found by one city or two, and by their state', () => {
  const problem = createProblem(12, () => 1);
  const edgeStates = new Uint8Array(144).fill(FORBIDDEN).with(1, FORCED);
  const find = (search, state) =>
    findFixedEdges(problem, { directed: false, edgeStates }, { search, state, most: 2 });
  expect(find('')).toEqual({ edges: [1, 2], count: 66 });
  expect(find('1').count).toBe(11);
  expect(find('12–1')).toEqual({ edges: [11], count: 1 });
  expect(find('', FORCED)).toEqual({ edges: [1], count: 1 });
});
