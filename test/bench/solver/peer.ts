/**
 * The benchmark's peer: HiGHS on the Dantzig–Fulkerson–Johnson model, as a careful user of that
 * package would write it. It shares no code with the solvers, so it also checks their answers.
 * One model lives throughout, so each LP starts from the last basis. Subtour cuts go into the LP
 * until none is violated; then the MIP is solved again and again, each time with cuts against the
 * subtours of every integer solution that it met, and from the best tour among those.
 */
import loadHighs from 'highs';

const highs = await loadHighs();
const { callbackType, modelStatus, variableType } = highs.constants;

/** `cost` is in scaled units. `nodes` sums the MIP solves. The status is as in a run's summary. */
export function solveWithHighs(problem, seconds) {
  const deadline = performance.now() + 1000 * seconds;
  const model = highs.createModel();
  try {
    return cutAndSolve(model, problem, deadline);
  } finally {
    model.dispose();
  }
}

function cutAndSolve(model, problem, deadline) {
  const { size } = problem;
  const edges = buildModel(model, problem);
  const known = new Set();
  const addCut = (set) => {
    const inside = new Set(set);
    const side = [...Array(size).keys()].filter(
      (city) => inside.has(city) === 2 * set.length <= size,
    );
    if (known.has(side.join())) return;
    known.add(side.join());
    const member = new Set(side);
    addSum(model, edges, ({ from, to }) => member.has(from) && member.has(to), 0, side.length - 1);
  };
  let nodes = 0;
  const run = (callbacks) => {
    model.zeroAllClocks();
    model.options.set('time_limit', Math.max(1e-3, (deadline - performance.now()) / 1000));
    model.run(callbacks);
    const status = model.getModelStatus();
    if (status === modelStatus.optimal) return undefined;
    if (status === modelStatus.infeasible) return { status: 'infeasible', cost: null, nodes };
    if (status === modelStatus.timeLimit) return { status: 'stopped', cost: null, nodes };
    throw new Error(`HiGHS ended with status ${status}.`);
  };
  const costOf = (values) =>
    edges.reduce((sum, { cost }, index) => sum + cost * Math.round(values[index]), 0);

  for (;;) {
    const ended = run(undefined);
    if (ended) return ended;
    const values = model.getSolution().colValue;
    const parts = components(size, edges, values, 1e-6);
    const sets = parts.length > 1 ? parts : lightCuts(size, edges, values);
    sets.forEach(addCut);
    if (sets.length > 0) continue;
    if (values.some((value) => Math.abs(value - Math.round(value)) > 1e-6)) break;
    return { status: 'optimal', cost: costOf(values), nodes };
  }

  const all = { kind: 'range', from: 0, to: edges.length - 1 };
  model.changeColsIntegrality(all, new Int32Array(edges.length).fill(variableType.integer));
  for (let best; ;) {
    const met = [];
    if (best) model.setSolution({ colValue: best });
    const ended = run({
      [callbackType.mipImprovingSolution]: ({ data }) => void met.push(data.mip_solution.slice()),
    });
    if (ended) return ended;
    nodes += Number(model.info.get('mip_node_count'));
    const last = model.getSolution().colValue;
    for (const values of [...met, last]) {
      const parts = components(size, edges, values, 0.5);
      if (parts.length > 1) parts.forEach(addCut);
      else if (!best || costOf(values) < costOf(best)) best = values;
    }
    if (best && costOf(best) <= costOf(last))
      return { status: 'optimal', cost: costOf(best), nodes };
  }
}

function buildModel(model, { size, symmetric, costs, fixedEdges }) {
  const edges = [];
  for (let from = 0; from < size; from++) {
    for (let to = symmetric ? from + 1 : 0; to < size; to++)
      if (costs[from * size + to] < Infinity)
        edges.push({ from, to, cost: costs[from * size + to] });
  }
  const fixed = new Set(
    fixedEdges.flatMap(([from, to]) =>
      symmetric ? [from * size + to, to * size + from] : [from * size + to],
    ),
  );
  // The default relative gap would accept a tour that is not optimal.
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  model.addVars(
    edges.map(({ from, to }) => Number(fixed.has(from * size + to))),
    edges.map(() => 1),
  );
  model.changeColsCost(
    { kind: 'range', from: 0, to: edges.length - 1 },
    edges.map(({ cost }) => cost),
  );
  for (let city = 0; city < size; city++) {
    if (symmetric) {
      addSum(model, edges, ({ from, to }) => from === city || to === city, 2, 2);
    } else {
      addSum(model, edges, ({ from }) => from === city, 1, 1);
      addSum(model, edges, ({ to }) => to === city, 1, 1);
    }
  }
  return edges;
}

function addSum(model, edges, counts, least, most) {
  const indices = [];
  for (let index = 0; index < edges.length; index++) if (counts(edges[index])) indices.push(index);
  model.addRow(least, most, { indices, values: indices.map(() => 1) });
}

function components(size, edges, values, threshold) {
  const groups = Array.from({ length: size }, (_, city) => [city]);
  edges.forEach(({ from, to }, index) => {
    if (values[index] <= threshold || groups[from] === groups[to]) return;
    const joined = [...groups[from], ...groups[to]];
    for (const city of joined) groups[city] = joined;
  });
  return [...new Set(groups)];
}

/** Stoer and Wagner's minimum cut: every phase's cut that weighs less than 2. */
function lightCuts(size, edges, values) {
  const weights = Array.from({ length: size }, () => new Float64Array(size));
  edges.forEach(({ from, to }, index) => (weights[to][from] = weights[from][to] += values[index]));
  const members = Array.from({ length: size }, (_, city) => [city]);
  const vertices = [...members.keys()];
  const cuts = [];
  while (vertices.length > 1) {
    const attachment = new Float64Array(size);
    for (let added = 1; added < vertices.length; added++) {
      const row = weights[vertices[added - 1]];
      let tightest = added;
      for (let place = added; place < vertices.length; place++) {
        attachment[vertices[place]] += row[vertices[place]];
        if (attachment[vertices[place]] > attachment[vertices[tightest]]) tightest = place;
      }
      [vertices[added], vertices[tightest]] = [vertices[tightest], vertices[added]];
    }
    const last = vertices.pop();
    const into = vertices.at(-1);
    if (attachment[last] < 2 - 1e-4) cuts.push(members[last]);
    members[into] = [...members[into], ...members[last]];
    for (const other of vertices)
      weights[other][into] = weights[into][other] += weights[last][other];
  }
  return cuts;
}
