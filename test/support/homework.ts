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
