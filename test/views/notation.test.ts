import { expect, test } from 'vitest';
import { amount, listOf, plainNumber } from '#views/notation';

test.each([
  [207, 1, '207'],
  [207, 10, '20.7'],
  [941421, 1e5, '9.41421'],
  [412.504, 1, '412.5'],
  [-0.001234, 1, '−0.00123'],
  [-1e-12, 1, '0'],
  [11999999971, 1, '11999999971'],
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
