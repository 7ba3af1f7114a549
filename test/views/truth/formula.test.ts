import { expect, test } from 'vitest';
import { checkFormula, symbolsIn } from './formula';

const symbolValue = (symbol) => ({ U: 25 })[symbol];

test.each([
  ['t = \\frac{2\\,(25 - 21)}{8} = 1', 't = \\frac{2\\,(25 - 21)}{8} = 2'],
  ['1.33 + 1.33 = 2.67', '1.33 + 1.33 = 2.69'],
  ['3 + (-4) = -1', '3 + (-4) = 1'],
  ['\\lceil 24.01 \\rceil = 25 \\ge U', '\\lceil 24 \\rceil = 25 \\ge U'],
  ['\\lceil 20.73 \\rceil_{0.1} = 20.8', '\\lceil 20.73 \\rceil = 20.8'],
  ['L = 24.99 < U = 25', 'L = 25 < U = 25'],
  ['U = \\min(26,\\ 25) = 25', 'U = \\min(\\infty,\\ 24) = 24'],
  [
    '\\begin{aligned}L &= 1 + 2 \\\\ &= 3\\end{aligned}',
    '\\begin{aligned}L &= 1 + 2 \\\\ &= 4\\end{aligned}',
  ],
  ['\\text{arcs: } \\tfrac{2}{6} \\ge \\tfrac13', '\\text{arcs: } \\tfrac{1}{6} \\ge \\tfrac13'],
  ['x = 1, \\quad 5 \\le \\text{optimum} \\le 6', 'x = 1, \\quad 7 \\le \\text{optimum} \\le 6'],
])('%s holds, and %s does not', (sound, unsound) => {
  expect(checkFormula(sound, symbolValue)).toEqual({
    faults: [],
    tested: expect.toSatisfy(Boolean),
  });
  expect(checkFormula(unsound, symbolValue).faults).not.toEqual([]);
});

test('arithmetic that cannot be read is an error, and is never skipped', () => {
  expect(() => checkFormula('1 + + = 2')).toThrow('Cannot read');
});

test('the symbols of a formula leave out its words and indices', () => {
  expect(symbolsIn('\\pi_{ij}^{\\text{in}} = \\text{cost}(T) + \\bar c_k')).toEqual([
    '\\pi',
    'T',
    'c',
  ]);
});
