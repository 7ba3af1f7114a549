/** Arcs by row and by column, each in rising order, for work that should not pay for the whole matrix. */
export interface ArcLists {
  /** Row i's heads are `heads[rowStart[i]]` up to `rowStart[i + 1]`; columns likewise. */
  readonly rowStart: Int32Array;
  readonly heads: Uint16Array;
  readonly columnStart: Int32Array;
  readonly tails: Uint16Array;
}

/** The `count` arcs of finite cost, which are all among `within` if that is given. */
export function listArcs(
  size: number,
  costs: Float64Array,
  count: number,
  within?: ArcLists,
): ArcLists {
  const rowStart = new Int32Array(size + 1);
  const columnStart = new Int32Array(size + 1);
  const heads = new Uint16Array(count);
  const tails = new Uint16Array(count);
  let listed = 0;
  for (let from = 0; from < size; from++) {
    const end = within ? within.rowStart[from + 1] : size;
    for (let place = within ? within.rowStart[from] : 0; place < end; place++) {
      const to = within ? within.heads[place] : place;
      if (costs[from * size + to] === Infinity) continue;
      heads[listed++] = to;
      columnStart[to + 1]++;
    }
    rowStart[from + 1] = listed;
  }
  for (let to = 0; to < size; to++) columnStart[to + 1] += columnStart[to];
  const next = columnStart.slice();
  for (let from = 0; from < size; from++) {
    for (let place = rowStart[from]; place < rowStart[from + 1]; place++)
      tails[next[heads[place]]++] = from;
  }
  return { rowStart, heads, columnStart, tails };
}
