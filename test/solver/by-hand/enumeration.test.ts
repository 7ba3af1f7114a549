// Each judge against all the moves that there are, on up to six cities.
import { expect, test } from 'vitest';
import { FREE } from '#problem/edges';
import { desk, range, subsetsOf } from '../../support/by-hand';
import { permutations } from '../../support/permutations';
import {
  admits,
  allLines,
  assignmentsOf,
  covers,
  degreesIn,
  leastValue,
  minimumTrees,
  oneTreesOf,
  penaltyIn,
  properSets,
  reducedOf,
  riseOf,
} from '../../support/random-moves';
import { scenarioProblem } from '../../support/scenarios';

const KINDS = ['ties and zeros', 'costs from 1 to 100', 'missing edges', 'clusters'];
const problems = (symmetric, count = 8) =>
  range(count).map((seed) =>
    scenarioProblem(KINDS[seed % 4], 5 + (seed % 3 ? 1 : 0), symmetric, seed + 1),
  );

/** Holds the verdict on each answer to `isValid`, and counts both outcomes so that neither goes untried. */
function tally() {
  const seen = new Map();
  const check = (own, kind, answers, isValid) => {
    if (!own.asks().includes(kind)) return;
    const wrong = answers.filter((answer) => {
      const valid = Boolean(isValid(answer));
      seen.set(kind, new Set(seen.get(kind)).add(valid));
      return valid === 'refusal' in own.ask(kind, answer);
    });
    expect(wrong, kind).toEqual([]);
  };
  check.tried = () =>
    [...seen]
      .filter(([, outcomes]) => outcomes.size === 2)
      .map(([kind]) => kind)
      .sort();
  return check;
}

const around = (value) =>
  [-2, -1, 0, 1, 2].map((step) => (value === Infinity ? (step ? 50 + step : null) : value + step));
const is = (typed, value) => (typed ?? Infinity) === value;

test('the judge of 1-trees agrees with enumeration', async () => {
  const check = tally();
  for (const [index, problem] of problems(true).entries()) {
    const { size } = problem;
    const edges = range(size * size).filter((edge) => edge % size > edge / size);
    const multipliers = range(size).map((city) => (index % 2 ? ((city * 7 + index) % 5) - 2 : 0));
    const changes = { specialCity: 1 + (index % 3), startMultipliers: multipliers.join(' ') };
    const first = await desk(problem, 'held-karp', Infinity, changes);
    if (first.sheet.bound === Infinity) continue;
    const least = leastValue(oneTreesOf(problem, first.sheet));
    const own = await desk(problem, 'held-karp', least + 6, changes);
    if (own.asks().includes('weights')) own.make('weights');
    const lightest = minimumTrees(problem, own.sheet);
    const fits = (answer) =>
      lightest.some((tree) => answer.edges.every((edge) => tree.edges.includes(edge)));
    const sets = subsetsOf(edges).filter(
      ({ length }) => length > 0 && (length <= 2 || (length === size && index < 4)),
    );
    check(
      own,
      'tree',
      sets.map((set) => ({ edges: set })),
      fits,
    );
    own.make('tree', { edges: lightest.at(-1).edges });
    check(
      own,
      'bound',
      around(least).map((value) => ({ values: [value] })),
      ({ values }) => values[0] === least,
    );
    own.make('bound');

    const free = (edge) => own.sheet.edgeStates[edge] === FREE;
    for (const edge of edges) {
      const rise = riseOf(problem, own.sheet, edge);
      check(
        own,
        'exchange',
        around(rise).map((value) => ({ edges: [edge], values: [value] })),
        ({ values }) => free(edge) && is(values[0], rise),
      );
      const { sheet } = own;
      if (!free(edge) || sheet.solved) continue;
      own.make('exchange', { edges: [edge], values: [rise === Infinity ? null : rise] });
      const fixing = sheet.solution.includes(edge) ? 'force' : 'remove';
      check(
        own,
        'verdict',
        ['remove', 'force', 'keep'].map((option) => ({ option })),
        ({ option }) => option === 'keep' || (option === fixing && rise >= 6),
      );
      own.sheet = sheet;
    }

    const degrees = degreesIn(size, own.sheet.solution);
    const inTree = (edge) => free(edge) && own.sheet.solution.includes(edge);
    const pairs = edges.flatMap((one) =>
      edges.filter((other) => other !== one).map((other) => [one, other]),
    );
    const at = (set) => degreesIn(size, set);
    check(
      own,
      'branch',
      edges.map((edge) => ({ option: 'br7', edges: [edge] })),
      ({ edges: set }) =>
        set.every(inTree) && at(set).some((count, city) => count && degrees[city] !== 2),
    );
    check(
      own,
      'branch',
      pairs.map((set) => ({ option: 'br8', edges: set })),
      ({ edges: set }) =>
        set.every(inTree) && at(set).some((count, city) => count === 2 && degrees[city] > 2),
    );
    check(
      own,
      'branch',
      pairs.map((set) => ({ option: 'br6', edges: set })),
      ({ edges: set }) => set.every(inTree) && at(set).includes(2),
    );
  }
  expect(check.tried()).toEqual(['bound', 'branch', 'exchange', 'tree', 'verdict']);
});

function checkReductions(check, own, problem) {
  const { size } = problem;
  for (const [kind, cell] of [
    ['rows', (row, to) => row * size + to],
    ['columns', (column, from) => from * size + column],
  ]) {
    if (!own.asks().includes(kind)) continue;
    const reduced = reducedOf(problem, own.sheet);
    const minima = range(size).map((line) =>
      Math.min(...range(size).map((other) => reduced[cell(line, other)])),
    );
    const answers = range(size).flatMap((line) =>
      around(minima[line]).map((value) => ({ values: minima.with(line, value) })),
    );
    check(
      own,
      kind,
      answers,
      ({ values }) =>
        values.every((value, line) => value >= 0 && value <= minima[line]) && values.some(Boolean),
    );
    own.make(kind);
  }
}

test('the judge of assignments agrees with enumeration', async () => {
  const check = tally();
  for (const problem of problems(false)) {
    const { size } = problem;
    const own = await desk(problem, 'eastman');
    if (own.sheet.bound === Infinity) continue;
    checkReductions(check, own, problem);
    while (own.asks().includes('lines')) {
      const reduced = reducedOf(problem, own.sheet);
      const count = ({ rows, columns }) => rows.length + columns.length;
      const covering = allLines(range(size)).filter((lines) => covers(problem, reduced, lines));
      const fewest = Math.min(...covering.map(count));
      check(
        own,
        'lines',
        allLines(range(size)),
        (lines) => covers(problem, reduced, lines) && (count(lines) < size || fewest === size),
      );
      own.make('lines');
      if (fewest === size) break;
      const { rows, columns } = own.sheet.lines;
      expect(count(own.sheet.lines)).toBe(fewest);
      const least = Math.min(
        ...reduced.filter(
          (_, arc) => !rows.includes(Math.floor(arc / size)) && !columns.includes(arc % size),
        ),
      );
      check(
        own,
        'change',
        around(least).map((value) => ({ values: [value] })),
        ({ values: [value] }) => value > 0 && value <= least,
      );
      own.make('change');
    }
    const all = assignmentsOf(problem, own.sheet);
    const cheapest = all
      .filter(({ value }) => value === leastValue(all))
      .map(({ edges }) => String(edges));
    const orders = permutations(range(size)).map((order) => ({
      edges: order.map((to, from) => from * size + to),
    }));
    check(own, 'assignment', orders, ({ edges }) => cheapest.includes(String(edges)));
    const duals = [...own.sheet.rowDuals, ...own.sheet.columnDuals];
    check(
      own,
      'duals',
      duals.flatMap((dual, place) =>
        around(dual).map((value) => ({ values: duals.with(place, value) })),
      ),
      ({ values }) =>
        reducedOf(problem, {
          ...own.sheet,
          rowDuals: values.slice(0, size),
          columnDuals: values.slice(size),
        }).every((entry) => entry >= 0),
    );
    own.make('assignment');
    const next = (city) => own.sheet.solution[city] % size;
    const isCycle = (set) =>
      set.every((city) => set.includes(next(city))) &&
      !properSets(set).some((part) => part.every((city) => part.includes(next(city))));
    check(
      own,
      'subtour',
      properSets(range(size)).map((cities) => ({ option: 'br3', cities })),
      ({ cities }) => cities.length === 1 || isCycle(cities),
    );
  }
  expect(check.tried()).toEqual([
    'assignment',
    'change',
    'columns',
    'duals',
    'lines',
    'rows',
    'subtour',
  ]);
});

test('the judge of Little’s method agrees with enumeration', async () => {
  const check = tally();
  for (const problem of problems(false)) {
    const { size } = problem;
    const arcs = range(size * size);
    const own = await desk(problem, 'little-reduction');
    for (
      checkReductions(check, own, problem);
      own.asks().includes('arc');
      checkReductions(check, own, problem)
    ) {
      const reduced = reducedOf(problem, own.sheet);
      const isZero = (arc) => reduced[arc] === 0 && !own.sheet.solution.includes(arc);
      check(
        own,
        'arc',
        arcs.map((arc) => ({ edges: [arc] })),
        ({ edges }) => isZero(edges[0]),
      );
      const answers = arcs.flatMap((arc) =>
        around(penaltyIn(problem, reduced, arc)).map((value) => ({
          edges: [arc],
          values: [value],
        })),
      );
      check(
        own,
        'penalties',
        answers,
        ({ edges: [arc], values }) =>
          isZero(arc) && is(values[0], penaltyIn(problem, reduced, arc)),
      );
      own.make('arc');
      const taken = [...own.sheet.solution, own.sheet.arc];
      // The closing arc makes a cycle with taken arcs, the new one among them.
      const closes = (arc) =>
        subsetsOf(own.sheet.solution).some((set) => {
          const cycle = [...set, own.sheet.arc, arc];
          const [tails, heads] = [
            cycle.map((one) => Math.floor(one / size)),
            cycle.map((one) => one % size),
          ];
          return (
            !taken.includes(arc) &&
            String(tails.sort()) === String(heads.sort()) &&
            taken.every(
              (one) =>
                Math.floor(one / size) !== Math.floor(arc / size) && one % size !== arc % size,
            )
          );
        });
      check(
        own,
        'strike',
        arcs.map((arc) => ({ edges: [arc] })),
        ({ edges }) => closes(edges[0]),
      );
      own.make('strike');
      own.make('children');
      own.enter(0);
    }
  }
  expect(check.tried()).toEqual(['arc', 'columns', 'penalties', 'rows', 'strike']);
});

test('the judge of Balas–Christofides agrees with enumeration', async () => {
  const check = tally();
  for (const problem of problems(false, 28)) {
    const { size } = problem;
    const cities = range(size);
    const upperBound =
      leastValue(assignmentsOf(problem, (await desk(problem, 'eastman')).sheet)) + 70;
    const own = await desk(problem, 'balas-christofides', upperBound);
    if (own.sheet.bound === Infinity) continue;
    own.make('bound');
    while (['cutset', 'cover', 'articulation', 'admissible-tour'].includes(own.asks()[0])) {
      const { sheet } = own;
      const reduced = reducedOf(problem, sheet);
      expect([...sheet.reduced]).toEqual(reduced);
      const fits = (kind, set, more, lines) =>
        admits(problem, sheet, { kind, cities: set, ...more }, lines);
      const closed = properSets(cities).filter((set) => fits('cutset', set));
      check(
        own,
        'cutset',
        properSets(cities).map((set) => ({ cities: set })),
        ({ cities: set }) =>
          fits('cutset', set) ||
          fits(
            'cutset',
            cities.filter((city) => !set.includes(city)),
          ),
      );
      check(own, 'cutset', [{ option: 'none' }], () => closed.length === 0);
      for (const subtour of sheet.subtours)
        check(own, 'cover', allLines(subtour), (lines) => fits('subtour', subtour, {}, lines));
      const fresh = sheet.subtours.filter(
        (set) =>
          !sheet.terms.some((term) => term.kind === 'subtour' && term.cities.includes(set[0])),
      );
      check(
        own,
        'cover',
        [{ option: 'none' }],
        () => !fresh.some((set) => allLines(set).some((lines) => fits('subtour', set, {}, lines))),
      );
      const splits = cities.flatMap((pivot) =>
        properSets(cities.filter((city) => city !== pivot)).map((set) => ({
          cities: [pivot, ...set],
        })),
      );
      const splitsAt = ({ cities: [pivot, ...set] }) => fits('articulation', set, { pivot });
      check(own, 'articulation', splits, splitsAt);
      check(own, 'articulation', [{ option: 'none' }], () => !splits.some(splitsAt));
      const tours = permutations(range(size - 1)).map((order) => ({
        cities: [size - 1, ...order],
      }));
      const isAdmissible = ({ cities: tour }) =>
        tour.every((city, place) => reduced[city * size + tour[(place + 1) % size]] === 0);
      check(own, 'admissible-tour', tours, isAdmissible);
      check(own, 'admissible-tour', [{ option: 'none' }], () => !tours.some(isAdmissible));
      if (sheet.total < upperBound)
        check(
          own,
          'delete',
          range(size * size).map((arc) => ({ edges: [arc] })),
          ({ edges: [arc] }) => reduced[arc] < Infinity && sheet.total + reduced[arc] >= upperBound,
        );

      own.make(own.asks()[0]);
      if (!own.sheet.proposal) continue;
      const { inequality, ...lines } = own.sheet.proposal;
      check(
        own,
        'multiplier',
        range(130).map((value) => ({ values: [value] })),
        ({ values: [value] }) => value > 0 && admits(problem, sheet, inequality, lines, value),
      );
      own.make('multiplier');
    }
    if (!own.sheet.trial) continue;
    // A tour costs L plus each multiplier times its slack, so a term is tight if raising it adds nothing to that gap.
    const { terms, trial } = own.sheet;
    const arcs = trial.tour.map((city, place) => city * size + trial.tour[(place + 1) % size]);
    const charge = (term) => {
      const blank = { ...own.sheet, terms: [] };
      const [without, within] = [blank, { ...blank, terms: [{ ...term, multiplier: 1 }] }].map(
        (sheet) => reducedOf(problem, sheet),
      );
      return arcs.reduce((sum, arc) => sum + without[arc] - within[arc], 0);
    };
    const tight = range(terms.length).filter(
      (place) =>
        charge(terms[place]) ===
        (terms[place].kind === 'subtour' ? 1 - terms[place].cities.length : 1),
    );
    check(
      own,
      'tight',
      subsetsOf(range(terms.length)).map((values) => ({ values })),
      ({ values }) => String(values) === String(tight),
    );
  }
  expect(check.tried()).toEqual([
    'admissible-tour',
    'articulation',
    'cover',
    'cutset',
    'delete',
    'multiplier',
    'tight',
  ]);
});
