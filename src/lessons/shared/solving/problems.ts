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

/** The lessons on the assignment bound teach on this one. */
export const ONE_WAY = problemFromMatrix(
  [
    [x, 10, 5, 8, 13, 18],
    [3, x, 18, 12, 9, 13],
    [10, 5, x, 14, 8, 19],
    [14, 5, 10, x, 2, 5],
    [2, 12, 10, 11, x, 8],
    [9, 4, 8, 7, 5, x],
  ],
  { name: 'Six cities, one-way costs' },
);
