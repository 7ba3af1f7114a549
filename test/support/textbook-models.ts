import loadHighs from 'highs';

const highs = await loadHighs();

/**
 * The model as a textbook writes it, solved in one go: every edge, and with `subtours` every
 * subtour inequality, so only for a few cities. It shares no code with the solvers.
 */
export function textbookOptimum({ size, costs, symmetric }, { subtours = false, whole = false }) {
  const edges = [];
  for (let from = 0; from < size; from++)
    for (let to = symmetric ? from + 1 : 0; to < size; to++)
      if (costs[from * size + to] < Infinity) edges.push([from, to]);
  const rows = [];
  const row = (has, lower, upper) =>
    rows.push({ lower, upper, indices: [...edges.keys()].filter((index) => has(...edges[index])) });
  for (let city = 0; city < size; city++) {
    if (symmetric) row((from, to) => from === city || to === city, 2, 2);
    else for (const end of [0, 1]) row((...ends) => ends[end] === city, 1, 1);
  }
  for (let set = 3; subtours && set < 2 ** (size - 1); set++) {
    const members = set.toString(2).replaceAll('0', '').length;
    row((from, to) => (set >> from) & (set >> to) & 1, 0, members - 1);
  }
  if (edges.length === 0) return Infinity;
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    edges.forEach(([from, to], index) => {
      model.addCol(costs[from * size + to], 0, 1, { indices: [], values: [] });
      if (whole) model.changeColIntegrality(index, highs.constants.variableType.integer);
    });
    for (const { lower, upper, indices } of rows)
      model.addRow(lower, upper, { indices, values: indices.map(() => 1) });
    const { modelStatus } = model.run();
    if (modelStatus === highs.constants.modelStatus.infeasible) return Infinity;
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`Status ${modelStatus}`);
    return model.getObjectiveValue();
  });
}
