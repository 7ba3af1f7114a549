/** Three small problems, as programs and people write them. */
export const NAMES = ['Mill', 'Quay', 'Forge', 'Abbey', 'Tower'];
export const ONE_WAY = [
  [0, 41, 17, 58, 33],
  [45, 0, 29, 24, 62],
  [19, 30, 0, 46, 38],
  [57, 25, 47, 0, 21],
  [34, 61, 39, 22, 0],
];
export const BOTH_WAYS = ONE_WAY.map((row, from) =>
  row.map((cost, to) => (from < to ? cost : ONE_WAY[to][from])),
);
export const POINTS = [
  [12, 40],
  [55, 8],
  [83, 47],
  [61, 72],
  [20, 77],
];

export const json = JSON.stringify;
export const lines = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');
export const cells = (write, costs = ONE_WAY) =>
  costs.map((row, from) => row.map((cost, to) => write(cost, from, to)));
export const named = (rows) => rows.map((row, at) => [NAMES[at], ...row]);
export const rimmed = (rows) => [['', ...NAMES], ...named(rows)];
export const arcs = (write) =>
  cells((cost, from, to) => (from === to ? [] : [write(cost, from, to)])).flat(2);
export const edges = (write) =>
  cells((cost, from, to) => (from < to ? [write(cost, from, to)] : [])).flat(2);
export const keyed = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
export const clock = (minutes) =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
