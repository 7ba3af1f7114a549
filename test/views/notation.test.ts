import { expect, test } from 'vitest';
import { amount, citiesNamedIn, listOf, plainNumber } from '#views/notation';

test.each([
  [207, 1, '207'],
  [207, 10, '20.7'],
  [941421, 1e5, '9.41421'],
  [412.504, 1, '412.5'],
  [-0.001234, 1, '−0.00123'],
  [-1e-12, 1, '0'],
  [11999999971, 1, '11999999971'],
  [596.066, 1, '596.07'],
  [738.001, 1, '738.001'],
  [-2.9996, 1, '−2.9996'],
  [20731.4, 1000, '20.7314'],
  [738.0000001, 1, '738'],
  [Infinity, 1, '∞'],
])('%d at scale %d is written %s', (value, scale, written) => {
  expect(amount({ scale }, value)).toBe(written);
});

test('a number is never written with an exponent', () => {
  expect(plainNumber(2e-7)).toBe('0.0000002');
});

test('a long list ends with a count', () => {
  expect(listOf(['a', 'b'])).toBe('a and b');
  expect(listOf([...'abcdef'])).toBe('a, b, c and 3 more');
});

test('the cities that a sentence names are found, and its other numbers are not', () => {
  const sentence = 'City 3 and 12–7 cost 9; so do {4, 5, … 11 cities} and rows 1 and 2.';
  expect(citiesNamedIn({ size: 20 }, sentence)).toEqual([2, 11, 0, 1, 6, 3, 4]);
  expect(citiesNamedIn({ size: 3, names: ['Oslo', 'Rome', 'Bern'] }, 'Bern–Oslo costs 2.')).toEqual(
    [0, 2],
  );
});
