/** The problems that run through several lessons. */
import { problemFromMatrix } from '#problem/problem';
import { citiesAt } from './solving';

const x = Infinity;

/** The Held–Karp lessons teach on this one: two multipliers lift its bound to the optimum. */
export const SIX_CITIES = citiesAt('Six cities', [
  [2, 11],
  [3, 2],
  [15, 18],
  [32, 18],
  [39, 10],
  [39, 1],
]);

/** Multipliers for it that raise the bound, and do not add up to 0. */
export const SOME_MULTIPLIERS = [0, 0, 5, 0, 0, -2];

/** And they end with this one, for the reader to work alone. */
export const HOMEWORK = problemFromMatrix(
  [
    [x, 12, 19, 31, 22, 17],
    [12, x, 15, 37, 21, 28],
    [19, 15, x, 50, 36, 35],
    [31, 37, 50, x, 20, 21],
    [22, 21, 36, 20, x, 25],
    [17, 28, 35, 21, 25, x],
  ],
  { name: 'Six cities to work by hand' },
);
