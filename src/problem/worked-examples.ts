import { problemFromMatrix, type Problem } from './problem';

const x = Infinity;

/** Held and Karp (1970), Example 1. */
export const HELD_KARP_EXAMPLE: Problem = problemFromMatrix(
  [
    [x, 97, 60, 73, 17, 52],
    [97, x, 41, 52, 90, 30],
    [60, 41, x, 21, 35, 41],
    [73, 52, 21, x, 95, 46],
    [17, 90, 35, 95, x, 81],
    [52, 30, 41, 46, 81, x],
  ],
  { name: 'Held and Karp’s 6 cities' },
);

/** Two triangles joined by free edges: no multipliers lift the bound from 3 to the optimum, 4. */
export const HELD_KARP_GAP: Problem = problemFromMatrix(
  [
    [x, 1, 1, 0, x, x],
    [1, x, 1, x, 0, x],
    [1, 1, x, x, x, 0],
    [0, x, x, x, 1, 1],
    [x, 0, x, 1, x, 1],
    [x, x, 0, 1, 1, x],
  ],
  { name: 'Two triangles' },
);

/** A graph that gives the values of Balas and Toth's Example 1. */
export const SUBGRADIENT_EXAMPLE: Problem = problemFromMatrix(
  [
    [x, x, 4, x, x, 2, x, x],
    [x, x, 1, 3, x, x, x, x],
    [4, 1, x, x, x, 3, 3, x],
    [x, 3, x, x, x, x, x, 5],
    [x, x, x, x, x, 3, 4, x],
    [2, x, 3, x, 3, x, 4, x],
    [x, x, 3, x, 4, 4, x, 2],
    [x, x, x, 5, x, x, 2, x],
  ],
  { name: 'One subgradient step' },
);

/** Balas and Toth, Example 2. */
export const BALAS_CHRISTOFIDES_EXAMPLE: Problem = problemFromMatrix(
  [
    [x, 2, 11, 10, 8, 7, 6, 5],
    [6, x, 1, 8, 8, 4, 6, 7],
    [5, 12, x, 11, 8, 12, 3, 11],
    [11, 9, 10, x, 1, 9, 8, 10],
    [11, 11, 9, 4, x, 2, 10, 9],
    [12, 8, 5, 2, 11, x, 11, 9],
    [10, 11, 12, 10, 9, 12, x, 3],
    [7, 10, 10, 10, 6, 3, 1, x],
  ],
  { name: 'Balas and Christofides’ 8 cities' },
);

/** Little, Murty, Sweeney and Karel (1963), their worked example. */
export const LITTLE_EXAMPLE: Problem = problemFromMatrix(
  [
    [x, 27, 43, 16, 30, 26],
    [7, x, 16, 1, 30, 25],
    [20, 13, x, 35, 5, 0],
    [21, 16, 25, x, 18, 18],
    [12, 46, 27, 48, x, 5],
    [23, 5, 5, 9, 5, x],
  ],
  { name: 'Little’s 6 cities' },
);
