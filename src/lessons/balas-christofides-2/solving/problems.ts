import { problemFromMatrix } from '#problem/problem';

const x = Infinity;
/** Procedure 4 completes its proof. */
export const MENDED = problemFromMatrix(
  [
    [x, 1, 12, 6, 24, 28, 17],
    [28, x, 3, 20, 9, 19, 12],
    [1, 9, x, 6, 14, 6, 16],
    [26, 6, 16, x, 2, 28, 18],
    [20, 7, 7, 4, x, 19, 27],
    [14, 11, 18, 14, 21, x, 5],
    [7, 23, 10, 21, 24, 3, x],
  ],
  { name: 'A slack cutset' },
);
/** Its slack inequality cannot be replaced, so it must be branched. */
export const STUBBORN = problemFromMatrix(
  [
    [x, 5, 7, 20, 28, 6, 14],
    [18, x, 1, 29, 24, 20, 16],
    [2, 29, x, 21, 12, 26, 26],
    [12, 26, 22, x, 2, 13, 20],
    [25, 24, 15, 5, x, 22, 22],
    [14, 6, 9, 10, 16, x, 6],
    [28, 8, 9, 12, 28, 1, x],
  ],
  { name: 'Seven cities for BR9' },
);

/** Whichever sets and lines are taken, its admissible tour has slack. One branching finishes it. */
export const HOMEWORK = problemFromMatrix(
  [
    [x, 4, 22, 15, 22, 19],
    [8, x, 6, 12, 18, 7],
    [22, 23, x, 4, 9, 13],
    [6, 15, 15, x, 20, 15],
    [23, 12, 12, 7, x, 1],
    [17, 18, 14, 15, 4, x],
  ],
  { name: 'Six cities with a slack tour' },
);
