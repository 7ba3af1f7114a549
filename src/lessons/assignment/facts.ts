import { endsOf, headOf, tailOf, type EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import type { AssignmentState, AssignmentStep } from '#solver/relaxations/assignment/steps';
import { arcsOf, subtoursOf } from '#solver/relaxations/assignment/subtours';
import type { RunSpec } from '#solver/prepare';
import type { SearchStep } from '#solver/search/search-steps';
import type { Position, Snapshot } from '#worker/protocol';
import {
  arcsOfProblem,
  right,
  rulingsOnLeast,
  setText,
  wrong,
  type Ruling,
} from '../shared/solving/rulings';
import { bestTourOf, everyTour, snapshotsOf, solved, stepsOf } from '../shared/solving/solving';

const x = Infinity;
const PROBLEM = problemFromMatrix(
  [
    [x, 10, 5, 8, 13, 18],
    [3, x, 18, 12, 9, 13],
    [10, 5, x, 14, 8, 19],
    [14, 5, 10, x, 2, 5],
    [2, 12, 10, 11, x, 8],
    [9, 4, 8, 7, 5, x],
  ],
  { name: 'Six cities, one-way costs' },
);
const { size, costs } = PROBLEM;
const CITIES = [...Array(size).keys()];
const TOURS = everyTour(PROBLEM).map(({ tour }) => tourEdges(size, tour, true));
const RULES = ['br1', 'br2', 'br3', 'br4', 'br5'] as const;
const SAMPLE = { count: 10, size: 20 };

const runOf = (problem: Problem, branching: Rule): RunSpec => ({
  problem,
  method: 'eastman',
  settings: { branching },
});

export type Rule = (typeof RULES)[number];

export interface Child {
  readonly forced: readonly EdgeId[];
  readonly forbidden: readonly EdgeId[];
}

export interface Facts {
  readonly problem: Problem;
  readonly run: RunSpec;
  readonly tours: number;
  /** Before anything is taken off, after rows and columns, with the zeros assigned, and solved. */
  readonly states: Readonly<Record<'untouched' | 'reduced' | 'stuck' | 'solved', AssignmentState>>;
  readonly takenOff: number;
  readonly bound: number;
  /** Some tour, and its reduced costs once rows and columns are reduced. */
  readonly example: { readonly tour: readonly number[]; readonly left: number; cost: number };
  readonly crowded: {
    readonly rows: readonly number[];
    readonly columns: readonly number[];
    readonly zeros: readonly EdgeId[];
    readonly waysOut: Readonly<Record<EdgeId, Ruling>>;
    readonly from: Position;
    readonly to: Position;
  };
  readonly subtour: { readonly cities: readonly number[]; readonly arcs: readonly EdgeId[] };
  readonly rules: Readonly<Record<Rule, Branched>>;
  readonly sample: typeof SAMPLE & { readonly asymmetric: number; readonly symmetric: number };
  readonly map: { problem: Problem; arcs: EdgeId[]; subtours: number[][] };
}

interface Branched {
  readonly children: readonly (Child & { readonly tours: number })[];
  /** The tours that lie in several children. */
  readonly shared: number;
}

export async function facts(): Promise<Facts> {
  const run = runOf(PROBLEM, 'br3');
  const steps = stepsOf<AssignmentStep>(await snapshotsOf(run));
  const stateOf = ({ state }: Snapshot): AssignmentState => state as AssignmentState;
  const [[columns], [stuck], [end]] = [
    steps('columns-reduced'),
    steps('labelling-stuck'),
    steps('solved'),
  ];
  const reduced = stateOf(columns);
  const { labels, change } = stuck.step;
  const rows = [...labels.rows].sort();
  const { subtour, freeArcs } = steps('subtour-chosen')[0].step;
  const arcs = tourEdges(size, CITIES, true);
  const none = new Float64Array(size);
  const rules = [];
  for (const rule of RULES) rules.push([rule, await branchedBy(rule)]);
  return {
    problem: PROBLEM,
    run,
    tours: TOURS.length,
    states: {
      untouched: { ...reduced, rowDuals: none, columnDuals: none },
      reduced,
      stuck: stateOf(stuck),
      solved: stateOf(end),
    },
    takenOff: columns.step.total,
    bound: end.step.cost,
    example: {
      tour: CITIES,
      left: sum(arcs.map((arc) => reducedCost(reduced, arc))),
      cost: sum(arcs.map((arc) => costs[arc])),
    },
    crowded: {
      rows,
      columns: labels.columns,
      zeros: rows.flatMap((row) => labels.columns.map((column) => row * size + column)),
      waysOut: rulingsOnLeast(PROBLEM, {
        entrants: arcsOfProblem(PROBLEM).filter(
          (arc) => rows.includes(tailOf(size, arc)) && !labels.columns.includes(headOf(size, arc)),
        ),
        reducedCost: (arc) => reducedCost(reduced, arc),
        outside: 'it must lie in one of the crowded rows, and outside the column that they share.',
        won: `So every assignment pays at least ${change} more than we have taken off so far.`,
      }),
      from: stuck.position,
      to: steps('augmented')[0].position,
    },
    subtour: { cities: subtour, arcs: freeArcs },
    rules: Object.fromEntries(rules),
    sample: {
      ...SAMPLE,
      asymmetric: await shareOfOptimum('asymmetric'),
      symmetric: await shareOfOptimum('symmetric'),
    },
    map: assignedMap(),
  };
}

const sum = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((total, value) => total + value, 0);

function reducedCost({ rowDuals, columnDuals }: AssignmentState, arc: EdgeId): number {
  return costs[arc] - rowDuals[tailOf(size, arc)] - columnDuals[headOf(size, arc)];
}

function sampleOf(kind: 'asymmetric' | 'symmetric'): Problem[] {
  return Array.from({ length: SAMPLE.count }, (_, seed) => generate(kind, SAMPLE.size, seed + 1));
}

/** In per cent, over the whole sample. */
async function shareOfOptimum(kind: 'asymmetric' | 'symmetric'): Promise<number> {
  let [bounds, optima] = [0, 0];
  for (const problem of sampleOf(kind)) {
    bounds += solveAssignment(problem.size, problem.costs)?.cost ?? 0;
    optima += (await bestTourOf(problem)).cost;
  }
  return Math.round((100 * bounds) / optima);
}

function assignedMap(): Facts['map'] {
  const problem = generate('uniform', 12, 3);
  const successor = solveAssignment(problem.size, problem.costs)?.successor ?? [];
  const subtours = subtoursOf(successor);

  return { problem, arcs: arcsOf(successor), subtours };
}

const holds = ({ forced, forbidden }: Child, arcs: readonly EdgeId[]): boolean =>
  forced.every((arc) => arcs.includes(arc)) && !forbidden.some((arc) => arcs.includes(arc));

const homesOf = (children: readonly Child[]): number[] =>
  TOURS.map((tour) => children.filter((child) => holds(child, tour)).length);

async function branchedBy(rule: Rule): Promise<Branched> {
  const steps = stepsOf<SearchStep>(await snapshotsOf(runOf(PROBLEM, rule)));
  const children = steps('node-branched')[0].step.children.map(({ forced, forbidden }) => ({
    forced: [...forced],
    forbidden: [...forbidden],
  }));
  return {
    children: children.map((child) => ({
      ...child,
      tours: TOURS.filter((tour) => holds(child, tour)).length,
    })),
    shared: homesOf(children).filter((homes) => homes > 1).length,
  };
}

export async function nodesForSample(rule: Rule): Promise<number> {
  let nodes = 0;
  for (const problem of sampleOf('asymmetric')) nodes += (await solved(runOf(problem, rule))).nodes;
  return nodes;
}

/** `arcs` has one at most in each row. */
export function judgeAssignment(arcs: readonly EdgeId[]): Ruling {
  const heads = arcs.map((arc) => headOf(size, arc));
  const twice = heads.find((head, index) => heads.indexOf(head) < index);
  if (twice !== undefined)
    return wrong(
      `Column ${twice + 1} is chosen more than once, but only one arc may enter city ${twice + 1}. Click another entry in one of those rows.`,
    );
  if (arcs.length < size) return { why: `That is ${arcs.length} of the ${size} rows.` };
  const cycles = subtoursOf(arcs.toSorted((one, other) => one - other).map((arc) => arc % size));
  const shape =
    cycles.length === 1
      ? 'It is a single cycle, and so a tour. Can you make one that is not?'
      : `It is no tour: it falls into the cycles ${cycles.map(setText).join(' and ')}.`;
  return right(`That is an assignment, of cost ${sum(arcs.map((arc) => costs[arc]))}. ${shape}`);
}

/** Takes an entry off its row or, once the rows are done, off its column. `goal` is the solver's own result. */
export function takeOff(
  state: AssignmentState,
  goal: AssignmentState,
  arc: EdgeId,
): Ruling & { readonly state: AssignmentState } {
  const isDone = (now: AssignmentState, duals: 'rowDuals' | 'columnDuals'): boolean =>
    now[duals].every((dual, city) => dual === goal[duals][city]);
  const [row, column] = endsOf(size, arc);
  const [duals, line, noun] = isDone(state, 'rowDuals')
    ? (['columnDuals', column, 'column'] as const)
    : (['rowDuals', row, 'row'] as const);
  const least = goal[duals][line] - state[duals][line];
  const entry = reducedCost(state, arc);
  const name = `${noun} ${line + 1}`;
  if (least === 0)
    return { state, why: `There is a zero in ${name} already. Find a ${noun} without one.` };
  if (entry > least)
    return {
      state,
      ...wrong(`Taking ${entry} off ${name} would make a smaller entry there negative.`),
    };
  const next = { ...state, [duals]: state[duals].with(line, least) };
  if (!isDone(next, 'rowDuals')) return { state: next, why: `Took ${least} off ${name}.` };
  if (!isDone(next, 'columnDuals'))
    return { state: next, why: 'Every row has a zero. Now do each column that has none.' };
  const total = sum(next.rowDuals) + sum(next.columnDuals);
  return {
    state: next,
    ...right(`Every assignment has become ${total} cheaper, and still costs 0 or more.`),
  };
}

export function judgeCrowded(state: AssignmentState, rows: readonly number[]): Ruling {
  if (rows.length === 0) return { why: 'Click some rows first.' };
  const columns = CITIES.filter((column) =>
    rows.some((row) => reducedCost(state, row * size + column) === 0),
  );
  const count = `the zeros of ${rows.length > 1 ? `the rows ${setText(rows)}` : `row ${rows[0] + 1}`} lie in ${columns.length > 1 ? `the columns ${setText(columns)}` : `column ${columns[0] + 1}`}`;
  return columns.length < rows.length
    ? right(`Yes: ${count}. That is too few, so one of those rows must pay more.`)
    : wrong(`But ${count}, and that is as many columns as rows, or more.`);
}

export interface Sorted extends Ruling {
  /** How many children hold each tour. */
  readonly homes: readonly number[];
}

export function judgeChildren(subtour: readonly EdgeId[], children: readonly Child[]): Sorted {
  const homes = homesOf(children);
  const lost = homes.filter((count) => count === 0).length;
  const shared = homes.filter((count) => count > 1).length;
  const lax = children.findIndex((child) => holds(child, subtour));
  const rule = (): Ruling => {
    if (lax >= 0)
      return wrong(
        `Child ${lax + 1} forbids no arc of the subtour, so it would get the same assignment again.`,
      );
    if (lost > 0)
      return wrong(`No child holds ${lost} of the tours. The best could be among them.`);
    return shared > 0
      ? { why: `No tour is lost, but ${shared} would be searched more than once.` }
      : right(`Each of the ${homes.length} tours is in exactly one child.`);
  };
  return { ...rule(), homes };
}
