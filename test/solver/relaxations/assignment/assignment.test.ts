import { describe, expect, test } from 'vitest';
import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { problemFromMatrix } from '#problem/problem';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { TUNED_ASSIGNMENT } from '#solver/methods/fastest/tuned-settings';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import { averageNodes } from '../../../bench/random-asymmetric';
import { optimum } from '../../../support/dynamic-programme';
import { allows, toursOf } from '../../../support/enumeration';
import { permutations } from '../../../support/permutations';
import { solved, watched } from '../../../support/runs';
import { scenarioProblem, SCENARIOS } from '../../../support/scenarios';
import { REFERENCE, TSPLIB_DIR } from '../../../support/tsplib-files';
import { tsplibProblem } from '../../../support/tsplib-problems';

const x = Infinity;
const METHODS = [
  'little',
  'eastman',
  'bellmore-malone',
  'garfinkel',
  'smith-srinivasan-thompson',
  'carpaneto-toth',
  'balas-christofides',
];
const scenarios = (size) =>
  Object.keys(SCENARIOS).map((name, seed) => scenarioProblem(name, size, seed % 3 === 0, seed));
const sum = (values) => [...values].reduce((total, value) => total + value, 0);

function cheapestAssignment(size, costs) {
  return Math.min(
    ...permutations([...Array(size).keys()]).map((columns) =>
      sum(columns.map((to, from) => costs[from * size + to])),
    ),
  );
}

function reducedCosts({ size, costs }, { rowDuals, columnDuals }) {
  return costs.map(
    (cost, arc) => cost - rowDuals[Math.floor(arc / size)] - columnDuals[arc % size],
  );
}

describe('the Hungarian method', () => {
  test('agrees with enumeration, and its duals prove it', () => {
    for (const problem of [1, 2, 3, 5, 7].flatMap(scenarios)) {
      const found = solveAssignment(problem.size, problem.costs);
      expect(found?.cost ?? Infinity, problem.name).toBe(
        cheapestAssignment(problem.size, problem.costs),
      );
      if (!found) continue;
      expect(Math.min(...reducedCosts(problem, found))).toBe(0);
      expect(sum(found.rowDuals) + sum(found.columnDuals)).toBe(found.cost);
      expect(new Set(found.successor).size).toBe(problem.size);
    }
  });

  test('keeps feasible duals at every step, and re-solves each child to its optimum', async () => {
    for (const problem of scenarios(6)) {
      const { steps } = await watched({ problem, method: 'little' }, true);
      for (const { state, kind, total, cost } of steps.filter((step) => step.state)) {
        const reduced = reducedCosts(problem, state);
        const isAllowed = (arc) => state.edgeStates[arc] !== FORBIDDEN;
        expect(reduced.some((value, arc) => value < 0 && isAllowed(arc))).toBe(false);
        expect(state.solution.every((arc) => reduced[arc] === 0 && isAllowed(arc))).toBe(true);
        expect(sum(state.rowDuals) + sum(state.columnDuals)).toBe(total ?? cost);
        if (kind === 'solved')
          expect(cost).toBe(
            cheapestAssignment(
              6,
              problem.costs.map((value, arc) => (isAllowed(arc) ? value : x)),
            ),
          );
      }
    }
  });

  test('takes one augmentation for a child of BR3, and stops it early at U', async () => {
    const { visits } = await watched({
      problem: generate('symmetric', 12, 1),
      method: 'carpaneto-toth',
    });
    const children = visits.filter(({ plan }) => plan.node > 0 && plan.task.stage === 'bound');
    expect(Math.max(...children.map(({ context }) => context.iterations))).toBe(1);
    const stopped = children.filter(({ steps }) =>
      steps.some(({ kind }) => kind === 'stopped-early'),
    );
    expect(stopped.length).toBeGreaterThan(0);
    for (const { context, outcome } of stopped)
      expect([context.iterations, outcome.result.outcome]).toEqual([0, 'pruned']);
  });

  test.each([
    [
      'an empty row',
      [
        [x, 1, 2, 3],
        [x, x, x, x],
        [1, 2, x, 3],
        [1, 2, 3, x],
      ],
    ],
    [
      'an empty column',
      [
        [x, x, 2, 3],
        [1, x, 2, 3],
        [1, x, x, 3],
        [1, x, 3, x],
      ],
    ],
    [
      'two rows with one column between them',
      [
        [x, x, 2, x],
        [x, x, 5, x],
        [1, 2, x, 3],
        [1, 2, 3, x],
      ],
    ],
  ])('finds %s infeasible at the root', async (_, rows) => {
    const problem = problemFromMatrix(rows);
    for (const method of METHODS)
      expect(await solved(problem, method)).toMatchObject({ status: 'infeasible', nodes: 1 });
    expect(await complete(namedBound(problem, 'assignment'))).toBe(Infinity);
  });
});

describe('branching', () => {
  const problem = generate('symmetric', 7, 3);
  const rootOf = async (settings, choices = {}) =>
    (await watched({ problem, method: 'little', settings: { ...settings, nodeLimit: 1 }, choices }))
      .visits[1];

  test.each([
    ['br1', true],
    ['br2', false],
    ['br3', true],
    ['br4', false],
    ['br5', true],
  ])(
    '%s keeps every tour, under a bound that holds; as a partition: %s',
    async (branching, partition) => {
      const { children } = (await rootOf({ branching, penalty: true })).outcome.result;
      const homes = toursOf(problem).map((tour) => {
        const holding = children.filter((child) => allows(child, tour));
        for (const { bound = 0 } of holding) expect(bound).toBeLessThanOrEqual(tour.cost);
        return holding.length;
      });
      expect(Math.min(...homes)).toBe(1);
      expect(Math.max(...homes) === 1).toBe(partition);
    },
  );

  test.each(['br1', 'br3', 'br4'])(
    '%s branches on any alternative that is chosen',
    async (branching) => {
      const { alternatives } = (await rootOf({ branching })).outcome.result;
      expect(alternatives.length).toBeGreaterThanOrEqual(7);
      for (const arc of alternatives) {
        const branchOn = [Math.floor(arc / 7), arc % 7];
        const { children } = (await rootOf({ branching }, { atNode: { 0: { branchOn } } })).outcome
          .result;
        expect(children.flatMap(({ forbidden }) => forbidden)).toContain(arc);
      }
    },
  );

  test('BR1 takes the zero with the largest penalty', async () => {
    const { steps } = await rootOf({});
    const reduced = reducedCosts(problem, steps.find(({ kind }) => kind === 'solved').state);
    const leastBeside = (arc, line) =>
      Math.min(...reduced.filter((_, other) => other !== arc && line(other) === line(arc)));
    const penalties = [...reduced.keys()]
      .filter((arc) => reduced[arc] === 0)
      .map(
        (arc) =>
          leastBeside(arc, (cell) => cell % 7) + leastBeside(arc, (cell) => Math.floor(cell / 7)),
      );
    expect(steps.find(({ kind }) => kind === 'arc-chosen').penalty).toBe(Math.max(...penalties));
  });

  test.each(['shortest', 'fewest-free-arcs'])('the subtour chosen is the %s', async (subtour) => {
    const spec = {
      problem: generate('symmetric', 14, 2),
      method: 'smith-srinivasan-thompson',
      settings: { subtour },
    };
    let state;
    for (const step of (await watched(spec)).steps) {
      state = step.state ?? state;
      if (step.kind !== 'subtour-chosen') continue;
      const free = state.solution
        .filter((arc) => state.edgeStates[arc] === 0)
        .map((arc) => Math.floor(arc / 14));
      const measure = (cities) =>
        cities.filter((city) => subtour === 'shortest' || free.includes(city)).length;
      expect(measure(step.subtour)).toBe(Math.min(...state.subtours.map(measure)));
    }
    expect(state).toBeDefined();
  });

  test('the penalty raises the bound, and patching gives a tour at the root', async () => {
    const { steps } = await rootOf({ penalty: true, patching: 'at-root' });
    const first = (wanted) => steps.find(({ kind }) => kind === wanted);
    expect(first('penalty-added').bound).toBeGreaterThan(first('solved').bound);
    expect(first('penalty-added').bound).toBeLessThanOrEqual(optimum(problem));
    const { cost } = steps.findLast(({ kind }) => kind === 'patched');
    expect(first('tour-found')).toMatchObject({ source: 'patching', cost });
  });
});

describe.skipIf(!TSPLIB_DIR)('TSPLIB (skipped without TSPLIB_DIR)', () => {
  test('the assignment bound matches the reference', async () => {
    const files = Object.keys(REFERENCE).filter((file) => REFERENCE[file].assignment !== undefined);
    expect(files.length).toBeGreaterThan(10);
    for (const file of files)
      expect(await complete(namedBound(tsplibProblem(file), 'assignment')), file).toBe(
        REFERENCE[file].assignment,
      );
  }, 120_000);

  test.each(['ftv33', 'ftv35', 'ftv44', 'ftv55', 'ft70', 'rbg323'])(
    'carpaneto-toth and balas-christofides solve %s',
    async (name) => {
      const file = `${name}.atsp`;
      for (const method of ['carpaneto-toth', 'balas-christofides'])
        expect(await solved(tsplibProblem(file), method)).toMatchObject({
          status: 'optimal',
          cost: REFERENCE[file].optimum,
        });
    },
    120_000,
  );

  test('the tuned settings prove rbg443 at the root', async () => {
    const summary = await solved(tsplibProblem('rbg443.atsp'), 'carpaneto-toth', TUNED_ASSIGNMENT);
    expect(summary).toMatchObject({ cost: REFERENCE['rbg443.atsp'].optimum, nodes: 1 });
  });
});

describe('skipping children by their penalty', () => {
  test('skips only arcs that every better tour of the node has, by enumeration', async () => {
    let skipped = 0;
    for (let seed = 0; seed < 20; seed++) {
      const problem = generate('asymmetric', 7, seed);
      const settings = { skipChildren: true, upperBounding: 'nearest-neighbour' };
      const { visits, search } = await watched({ problem, method: 'carpaneto-toth', settings });
      for (const { steps, plan, context } of visits) {
        const step = steps.find(({ kind }) => kind === 'children-skipped');
        if (!step) continue;
        const { edgeStates } = search.run.relaxation.show(plan.task.node);
        const tours = toursOf(problem).filter(({ arcs }) =>
          arcs.every((arc) => edgeStates[arc] !== FORBIDDEN),
        );
        for (const { arc, penalty } of step.skipped) {
          const costs = tours.filter(({ arcs }) => !arcs.includes(arc)).map(({ cost }) => cost);
          expect(Math.min(...costs)).toBeGreaterThanOrEqual(step.cost + penalty);
          expect(step.cost + penalty).toBeGreaterThanOrEqual(context.cutoff);
          skipped++;
        }
      }
    }
    expect(skipped).toBeGreaterThan(5);
  });

  test('saves Carpaneto–Toth nodes on random costs', async () => {
    const nodes = (skipChildren) => averageNodes('carpaneto-toth', [60], 20, { skipChildren });
    expect(await nodes(true)).toBeLessThan(0.9 * (await nodes(false)));
  });
});
