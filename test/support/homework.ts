const x = Infinity;

/** Six cities whose first 1-tree gives 106, and whose best tour costs 113. */
export const HOMEWORK = {
  name: 'homework',
  size: 6,
  symmetric: true,
  scale: 1,
  fixedEdges: [],
  costs: Float64Array.from(
    [
      [x, 12, 19, 31, 22, 17],
      [12, x, 15, 37, 21, 28],
      [19, 15, x, 50, 36, 35],
      [31, 37, 50, x, 20, 21],
      [22, 21, 36, 20, x, 25],
      [17, 28, 35, 21, 25, x],
    ].flat(),
  ),
};

/** Two cheap triangles: an assignment of 15, and a best tour of 31. */
export const TWO_TRIANGLES = {
  ...HOMEWORK,
  name: 'two triangles',
  symmetric: false,
  costs: Float64Array.from(
    [
      [x, 3, 9, 14, 12, 17],
      [8, x, 2, 11, 15, 13],
      [4, 7, x, 16, 10, 12],
      [13, 15, 11, x, 3, 8],
      [12, 9, 16, 7, x, 2],
      [14, 11, 13, 1, 9, x],
    ].flat(),
  ),
};
