// A student who knows the rules and picks among the valid moves at random. What is valid is worked
// out here by enumeration, from the raw costs, with nothing taken from the judges.
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { range, subsetsOf } from './by-hand';
import { permutations } from './permutations';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const near = (one, other) => one === other || Math.abs(one - other) < 1e-6;
const ends = (size, edge) => [Math.floor(edge / size), edge % size];
const written = (values) => values.map((value) => (value === Infinity ? null : value));

export function degreesIn(size, edges) {
  return range(size).map((city) => edges.filter((edge) => ends(size, edge).includes(city)).length);
}

function* combinations(items, count, from = 0, chosen = []) {
  if (count === 0) return yield chosen;
  for (let index = from; index <= items.length - count; index++)
    yield* combinations(items, count - 1, index + 1, [...chosen, items[index]]);
}

const shapes = new Map();

/** Every 1-tree of the complete graph. */
function allOneTrees(size, special) {
  const key = `${size} ${special}`;
  const isOneTree = (edges) => {
    if (degreesIn(size, edges)[special] !== 2) return false;
    const joined = new Set([(special + 1) % size]);
    for (const city of joined) {
      for (const pair of edges.map((edge) => ends(size, edge)))
        if (pair.includes(city) && !pair.includes(special)) pair.forEach((end) => joined.add(end));
    }
    return joined.size === size - 1;
  };
  const edges = range(size * size).filter((edge) => Math.floor(edge / size) < edge % size);
  if (!shapes.has(key)) shapes.set(key, [...combinations(edges, size)].filter(isOneTree));
  return shapes.get(key);
}

/** The node's 1-trees, each with its L. */
export function oneTreesOf({ size, costs }, { special, multipliers, edgeStates }) {
  const forced = range(size * size).filter(
    (edge) => edgeStates[edge] === FORCED && edge % size > edge / size,
  );
  const weight = (edge) => costs[edge] + sum(ends(size, edge).map((city) => multipliers[city]));
  return allOneTrees(size, special)
    .filter((edges) => edges.every((edge) => edgeStates[edge] !== FORBIDDEN))
    .filter((edges) => forced.every((edge) => edges.includes(edge)))
    .map((edges) => ({ edges, value: sum(edges.map(weight)) - 2 * sum([...multipliers]) }));
}

export const leastValue = (trees) => Math.min(...trees.map(({ value }) => value));

export function minimumTrees(problem, sheet) {
  const trees = oneTreesOf(problem, sheet);
  const least = leastValue(trees);
  return trees.filter(({ value }) => near(value, least));
}

export function riseOf(problem, sheet, edge) {
  const inTree = sheet.solution.includes(edge);
  const others = oneTreesOf(problem, sheet).filter(({ edges }) => edges.includes(edge) !== inTree);
  return leastValue(others) - sheet.value;
}

/** c̄ by the formula of the dual, from u, v and the terms. */
export function reducedOf({ size, costs }, { rowDuals, columnDuals, edgeStates, terms = [] }) {
  return range(size * size).map((arc) => {
    if (edgeStates[arc] === FORBIDDEN) return Infinity;
    const [from, to] = ends(size, arc);
    const charged = terms.map(({ kind, cities, pivot, multiplier }) => {
      const [tail, head] = [cities.includes(from), cities.includes(to)];
      if (kind === 'cutset') return tail && !head ? multiplier : 0;
      if (kind === 'subtour') return tail && head ? -multiplier : 0;
      return tail !== head && from !== pivot && to !== pivot ? multiplier : 0;
    });
    return costs[arc] - rowDuals[from] - columnDuals[to] - sum(charged);
  });
}

export function assignmentsOf({ size, costs }, { edgeStates }) {
  return permutations(range(size))
    .map((order) => order.map((to, from) => from * size + to))
    .filter((arcs) => arcs.every((arc) => edgeStates[arc] !== FORBIDDEN))
    .map((edges) => ({ edges, value: sum(edges.map((arc) => costs[arc])) }));
}

export function allLines(cities) {
  return subsetsOf(cities).flatMap((rows) =>
    subsetsOf(cities).map((columns) => ({ rows, columns })),
  );
}

export function covers({ size }, reduced, { rows, columns }) {
  return reduced.every(
    (entry, arc) =>
      entry !== 0 || rows.includes(ends(size, arc)[0]) || columns.includes(arc % size),
  );
}

/** Whether the duals stay feasible, and the assignment at zero, with a little more on an inequality. */
export function admits(
  problem,
  sheet,
  term,
  { rows = [], columns = [] } = {},
  multiplier = 1 / 1024,
) {
  const reduced = reducedOf(problem, {
    edgeStates: sheet.edgeStates,
    rowDuals: sheet.rowDuals.map((dual, row) => dual + multiplier * rows.includes(row)),
    columnDuals: sheet.columnDuals.map(
      (dual, column) => dual + multiplier * columns.includes(column),
    ),
    terms: [...sheet.terms, { ...term, multiplier }],
  });
  return reduced.every((entry) => entry >= 0) && sheet.solution.every((arc) => reduced[arc] === 0);
}

export function properSets(cities) {
  return subsetsOf(cities).filter((set) => set.length > 0 && set.length < cities.length);
}

export function penaltyIn({ size }, reduced, arc) {
  const [row, column] = ends(size, arc);
  const least = (cells) =>
    Math.min(...cells.filter((cell) => cell !== arc).map((cell) => reduced[cell]));
  return (
    least(range(size).map((to) => row * size + to)) +
    least(range(size).map((from) => from * size + column))
  );
}

/** A valid move of one of the kinds that are asked. */
export function randomMove(random, sheet, asks, { problem, upperBound, prunes }) {
  const { size } = problem;
  const cities = range(size);
  const pick = (items) => items[random.below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [random.fraction(), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  const maybe = (items, answer) => (items.length > 0 ? answer(pick(items)) : undefined);
  const free = (edges) => edges.filter((edge) => sheet.edgeStates[edge] === FREE);
  const room = !prunes(sheet.bound);
  const reduced = sheet.rowDuals && reducedOf(problem, sheet);
  const zeros = reduced && free(range(size * size).filter((arc) => reduced[arc] === 0));
  const degrees = degreesIn(size, sheet.solution);
  const excess = degrees.map((degree) => degree - 2);
  const upTo = (most) =>
    most === Infinity || most <= 1 || random.below(4) ? most : 1 + random.below(most);
  const reduction = (cell) => ({
    values: cities.map((line) =>
      upTo(Math.min(...cities.map((other) => reduced[cell(line, other)]))),
    ),
  });
  const tours = () => permutations(range(size - 1)).map((order) => [size - 1, ...order]);
  const arcsOf = (tour) => tour.map((city, place) => city * size + tour[(place + 1) % size]);

  /** Little's bound with `arcs` taken, by rows first or by columns first. */
  const reducedTotal = (arcs) => {
    const taken = arcs.map((arc) => ends(size, arc));
    const [rows, columns] = [0, 1].map((end) =>
      cities.filter((city) => !taken.some((pair) => pair[end] === city)),
    );
    let matrix = rows.map((row) =>
      columns.map((column) =>
        row * size + column === sheet.struck ? Infinity : reduced[row * size + column],
      ),
    );
    const flip = () => (matrix = matrix[0].map((_, column) => matrix.map((row) => row[column])));
    let within = sheet.total;
    if (random.below(2)) flip();
    for (let round = 0; round < 2 && within < Infinity; round++, flip()) {
      within += sum(matrix.map((row) => Math.min(...row)));
      matrix = matrix.map((row) => row.map((entry) => entry - Math.min(...row)));
    }
    return within;
  };

  const answers = {
    prune: () => (room ? undefined : {}),
    'set-aside': () => (room && random.below(3) === 0 ? {} : undefined),
    tour: () =>
      random.below(6) === 0 &&
      maybe(
        tours().filter((tour) => arcsOf(tour).every((arc) => problem.costs[arc] < Infinity)),
        (tour) => ({ cities: tour }),
      ),

    weights: () =>
      maybe(
        range(size * size).filter((edge) => sheet.edgeStates[edge] !== FORBIDDEN),
        (edge) => ({
          edges: [edge],
          values: [
            problem.costs[edge] + sum(ends(size, edge).map((city) => sheet.multipliers[city])),
          ],
        }),
      ),
    tree() {
      const fitting = minimumTrees(problem, sheet).filter(({ edges }) =>
        sheet.solution.every((edge) => edges.includes(edge)),
      );
      const rest = shuffled(pick(fitting).edges.filter((edge) => !sheet.solution.includes(edge)));
      return { edges: rest.slice(0, 1 + random.below(rest.length)) };
    },
    degrees: () => ({ values: degrees }),
    multipliers: () => ({
      values: excess.map((own, city) => sheet.multipliers[city] + sheet.length * own),
    }),
    bound() {
      if (!reduced)
        return (
          sheet.stage !== 'multipliers' && { values: [leastValue(oneTreesOf(problem, sheet))] }
        );
      if (!sheet.subtours) return { values: written([reducedTotal(sheet.solution)]) };
      return (
        sheet.subtours &&
        random.below(4) === 0 && { values: [leastValue(assignmentsOf(problem, sheet))] }
      );
    },
    step() {
      const alpha = pick([2, 1, 0.5]);
      const target = Math.min(upperBound + 1, Math.ceil(sheet.value) + 3);
      const length = (alpha * (target - sheet.value)) / sum(excess.map((own) => own * own));
      return (
        room &&
        sheet.table.length < 4 &&
        problem.costs.some((cost) => Math.abs(cost) > 1 && cost < Infinity) && {
          values: [alpha, target, length],
        }
      );
    },
    'own-length': () => sheet.table.length < 3 && { values: [1 / 3] },
    'own-multipliers': () =>
      sheet.table.length < 3 &&
      random.below(4) === 0 && { values: cities.map(() => (random.below(13) - 6) / 3) },
    best: () => ({}),
    deductions: () => ({}),
    exchange: () =>
      room &&
      maybe(
        free(range(size * size)).filter((edge) => edge % size > edge / size),
        (edge) => ({
          edges: [edge],
          values: written([riseOf(problem, { ...sheet, edgeStates: sheet.begunWith }, edge)]),
        }),
      ),
    verdict: () => ({
      option:
        prunes(sheet.value + sheet.exchange.rise) && random.below(5)
          ? sheet.solution.includes(sheet.exchange.edge)
            ? 'force'
            : 'remove'
          : 'keep',
    }),
    branch() {
      const crowded = pick(cities.filter((city) => degrees[city] > 2));
      const at = shuffled(
        free(sheet.solution).filter((edge) => ends(size, edge).includes(crowded)),
      );
      const options = {
        br6: shuffled(free(sheet.solution)),
        br7: at.slice(0, 1),
        br8: at.slice(0, 2),
      };
      const option = pick(Object.keys(options));
      return room && { option, edges: options[option] };
    },

    rows: () => reduction((row, column) => row * size + column),
    columns: () => reduction((column, row) => row * size + column),
    lines: () =>
      maybe(
        allLines(cities).filter(
          (lines) =>
            lines.rows.length + lines.columns.length < size && covers(problem, reduced, lines),
        ),
        (lines) => lines,
      ),
    change() {
      const { rows, columns } = sheet.lines;
      const open = reduced.filter(
        (_, arc) => !rows.includes(ends(size, arc)[0]) && !columns.includes(arc % size),
      );
      return { values: [upTo(Math.min(...open))] };
    },
    assignment() {
      const all = assignmentsOf(problem, sheet);
      const { edges } = pick(all.filter(({ value }) => value === leastValue(all)));
      return (edges.every((arc) => reduced[arc] === 0) || random.below(8) === 0) && { edges };
    },
    duals() {
      const shift = random.below(7) / 2;
      const values = [
        ...sheet.rowDuals.map((dual) => dual + shift),
        ...sheet.columnDuals.map((dual) => dual - shift),
      ];
      return random.below(6) === 0 && reduced.every((entry) => entry >= 0) && { values };
    },
    arc: () =>
      room &&
      maybe(zeros, (edge) => ({
        edges: [edge],
        values: written([penaltyIn(problem, reduced, edge)]),
      })),
    subtour: () =>
      room && {
        option: pick(['br2', 'br3', 'br4', 'br5']),
        cities: shuffled(pick(sheet.subtours)),
      },
    child() {
      const { rule, subtour, done, waiting } = sheet.breaking;
      const own = pick(waiting);
      const from = (arc, inside) =>
        cities
          .filter((to) => subtour.includes(to) === inside)
          .map((to) => ends(size, arc)[0] * size + to);
      if (rule === 'br2' || rule === 'br3')
        return { edges: [own], forced: rule === 'br3' ? done : [] };
      return {
        edges: [
          ...from(own, true),
          ...(rule === 'br5' ? done.flatMap((arc) => from(arc, false)) : []),
        ],
      };
    },

    cutset: () =>
      maybe(
        properSets(cities).filter((set) => admits(problem, sheet, { kind: 'cutset', cities: set })),
        (set) => ({ cities: set }),
      ),
    cover() {
      const subtour = pick(sheet.subtours);
      const valid = allLines(subtour).filter((lines) =>
        admits(problem, sheet, { kind: 'subtour', cities: subtour }, lines),
      );
      return sheet.terms.length < 6 && maybe(valid, (lines) => lines);
    },
    articulation() {
      const pivot = pick(cities);
      const sides = properSets(cities.filter((city) => city !== pivot));
      return maybe(
        sides.filter((set) => admits(problem, sheet, { kind: 'articulation', cities: set, pivot })),
        (set) => ({ cities: [pivot, ...set] }),
      );
    },
    multiplier() {
      const { inequality, ...lines } = sheet.proposal;
      const fitting = range(200)
        .map((step) => (step + 1) / 2)
        .filter((amount) => admits(problem, sheet, inequality, lines, amount));
      return { values: [random.below(3) ? fitting.at(-1) : pick(fitting)] };
    },
    'admissible-tour': () =>
      random.below(2) &&
      maybe(
        tours().filter((tour) => arcsOf(tour).every((arc) => reduced[arc] === 0)),
        (tour) => ({ cities: tour }),
      ),
    tight() {
      const arcs = arcsOf(sheet.trial.tour).map((arc) => ends(size, arc));
      const isTight = ({ kind, cities: set, pivot }) =>
        kind === 'articulation'
          ? arcs.filter(
              (pair) => !pair.includes(pivot) && set.includes(pair[0]) !== set.includes(pair[1]),
            ).length === 1
          : arcs.filter(([from, to]) => set.includes(from) && !set.includes(to)).length === 1;
      return { values: range(sheet.terms.length).filter((place) => isTight(sheet.terms[place])) };
    },
    delete: () =>
      room &&
      maybe(
        free(range(size * size)).filter((arc) => prunes(sheet.total + reduced[arc])),
        (arc) => ({ edges: [arc] }),
      ),

    penalties: () => ({
      edges: zeros,
      values: written(zeros.map((arc) => penaltyIn(problem, reduced, arc))),
    }),
    strike() {
      const taken = [...sheet.solution, sheet.arc].map((arc) => ends(size, arc));
      const along = (city, way) => {
        const next = taken.find((pair) => pair[1 - way] === city);
        return next ? along(next[way], way) : city;
      };
      const [from, to] = ends(size, sheet.arc);
      return { edges: [along(to, 1) * size + along(from, 0)] };
    },
    children() {
      return {
        values: written([
          sheet.total + penaltyIn(problem, reduced, sheet.arc),
          reducedTotal([...sheet.solution, sheet.arc]),
        ]),
      };
    },
    finish: () => ({ edges: zeros }),
  };

  for (let attempt = 0; attempt < 200; attempt++) {
    const kind = pick(asks);
    const answer = answers[kind]();
    if (answer) return { kind, ...answer };
  }
  throw new Error(`No valid move among ${asks}.`);
}
