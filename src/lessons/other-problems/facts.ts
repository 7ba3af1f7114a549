import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import { closeAssignmentGap } from './solving/task-assignment';
import {
  jobCost,
  JOB_LIMITS,
  scheduleJobs,
  scheduleOf,
  type Job,
  type SchedulingStep,
} from './solving/scheduling';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import { minimumTrees } from '#solver/relaxations/ascent/minimum-trees';
import type { RunSpec } from '#solver/prepare';
import { right, wrong, type Ruling } from '../shared/solving/rulings';
import { citiesAt, solved } from '../shared/solving/solving';
import { SIX_CITIES } from '../shared/solving/problems';
import { inLesson, standOn, type Stand } from '../shared/solving/stands';
import type { FleetSheet } from './solving/judge';

const PROBLEM = citiesAt('A depot and six cities', [
  [22, 10],
  [7, 2],
  [14, 21],
  [29, 20],
  [33, 2],
  [41, 8],
  [41, 20],
]);
const SALESMEN = 2;
const JOBS: readonly Job[] = [
  { duration: 2, due: 9, weight: 2 },
  { duration: 3, due: 3, weight: 1 },
  { duration: 4, due: 7, weight: 4 },
  { duration: 2, due: 3, weight: 4 },
];
const WAGES = [
  [11, 7, 1, 5],
  [9, 1, 3, 11],
  [8, 6, 12, 9],
  [11, 4, 2, 9],
];

export type PTree = Pick<PlainOneTree, 'edges' | 'excess' | 'bound'>;

export interface Fleet {
  readonly salesmen: number;
  readonly tree: PTree;
  readonly tour: Tour;
  readonly optimum: number;
}

/** One run of a job, and what its lateness costs. */
export interface Slot {
  readonly job: number;
  readonly duration: number;
  readonly finish: number;
  readonly cost: number;
}

export interface Timetable {
  readonly slots: readonly Slot[];
  readonly cost: number;
}

export interface Solution {
  readonly steps: readonly (SchedulingStep & Timetable)[];
  readonly optimum: Timetable;
  readonly nodes: number;
  /** Whether the ascent's best bound, rounded up, is below the optimum. */
  readonly leavesGap: boolean;
}

export interface Priced extends Ruling {
  readonly picks: readonly number[];
  readonly excess: readonly number[];
  readonly bound: number;
}

export interface Facts {
  readonly problem: Problem;
  /** For one salesman, two and three; and the one whose tolls the reader sets. */
  readonly fleets: readonly Fleet[];
  readonly fleet: Fleet;
  readonly run: RunSpec;
  readonly jobs: readonly Job[];
  readonly mostJobs: number;
  readonly solution: Solution;
  readonly wages: readonly (readonly number[])[];
  readonly unpriced: Priced;
  readonly homework: Stand;
  readonly homeworkOptimum: number;
}

const runOf = (salesmen: number): RunSpec => ({
  problem: PROBLEM,
  method: 'held-karp-1970',
  settings: { salesmen },
});

export async function facts(): Promise<Facts> {
  const fleets: Fleet[] = [];
  for (let salesmen = 1; 2 * salesmen < PROBLEM.size; salesmen++) {
    const { tour, cost } = await solved(runOf(salesmen));
    if (!tour || cost === null) throw new Error(`There are no routes for ${salesmen} salesmen.`);
    fleets.push({ salesmen, tree: lightest(salesmen, []), tour, optimum: cost });
  }
  return {
    problem: PROBLEM,
    fleets,
    fleet: fleets[SALESMEN - 1],
    run: runOf(SALESMEN),
    jobs: JOBS,
    mostJobs: JOB_LIMITS.jobs,
    solution: solutionOf(JOBS),

    wages: WAGES,
    unpriced: judgePrices(
      WAGES,
      WAGES.map(() => 0),
    ),
    homework: await inLesson<FleetSheet>('other-problems', await standOn(SIX_CITIES, 'held-karp'), {
      salesmen: SALESMEN,
    }),
    homeworkOptimum: (await solved({ ...runOf(SALESMEN), problem: SIX_CITIES })).cost ?? NaN,
  };
}

function lightest(salesmen: number, tolls: readonly number[]): PTree {
  const { size, costs } = PROBLEM;
  const found = minimumTrees(
    { size, costs, salesmen, edgeStates: new Uint8Array(size * size) },
    Array.from({ length: size }, (_, city) => tolls[city] ?? 0),
  );
  if (!found) throw new Error(`There is no ${salesmen}-tree.`);
  const { edges, excess } = found.tree;
  return { edges: Int32Array.from(edges), excess: Int32Array.from(excess), bound: found.bound };
}

export function judgeTolls(optimum: number, tolls: readonly number[]): Ruling & PTree {
  const tree = lightest(SALESMEN, tolls);
  const start = lightest(SALESMEN, []).bound;
  if (tree.bound < start)
    return {
      ...tree,
      ...wrong(
        `That is below the ${start} of no tolls at all. Charge a city with too many edges, and reward one with too few.`,
      ),
    };
  const ruling =
    tree.bound === optimum
      ? right(`The bound has reached ${optimum}, which proves the best routes optimal.`)
      : { why: `The bound is ${optimum - tree.bound} short of the best routes.` };
  return { ...tree, ...ruling };
}

function timetableOf(jobs: readonly Job[], order: readonly number[]): Timetable {
  let finish = 0;
  const slots = order.map((job) => {
    const { duration } = jobs[job];
    return { job, duration, finish: (finish += duration), cost: jobCost(jobs[job], finish) };
  });
  return { slots, cost: scheduleOf(jobs, order).cost };
}

export function judgeOrder(order: readonly number[]): Ruling & Timetable {
  const timetable = timetableOf(JOBS, order);
  const { cost } = timetable;
  if (order.length < JOBS.length)
    return { ...timetable, why: `That is ${order.length} of the ${JOBS.length} jobs.` };
  const ruling =
    cost === scheduleJobs(JOBS).optimum.cost
      ? right(`No order costs less than ${cost}.`)
      : wrong(
          `That order costs ${cost}, and there is a cheaper one. Which job can best afford to be late?`,
        );
  return { ...timetable, ...ruling };
}

function solutionOf(jobs: readonly Job[]): Solution {
  const { steps, optimum, nodes } = scheduleJobs(jobs);
  return {
    steps: steps.map((step) => ({ ...step, ...timetableOf(jobs, step.order) })),
    optimum: timetableOf(jobs, optimum.order),
    nodes,
    leavesGap: steps[steps.length - 1].bestBound <= optimum.cost - 1 + 1e-6,
  };
}

/** For a reader's own table, as it was typed. */
export function solveTable(
  rows: readonly Record<keyof Job, string>[],
): Solution | { readonly fault: string } {
  const read = (typed: string): number => (/^\s*\d+\s*$/.test(typed) ? Number(typed) : NaN);
  try {
    return solutionOf(
      rows.map(({ duration, due, weight }) => ({
        duration: read(duration),
        due: read(due),
        weight: read(weight),
      })),
    );
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

export function judgePrices(wages: Facts['wages'], prices: readonly number[]): Priced {
  const steps = closeAssignmentGap(
    wages.map((row) => row.map((wage, column) => wage + prices[column])),
  );
  const total = prices.reduce((sum, price) => sum + price);
  const [{ picks, excess, bound, move }] = steps;
  const priced = { picks, excess, bound: bound - total };
  if (!move) {
    const why = `Each worker now has a cheapest task of their own. That assignment costs ${priced.bound}, and so does the bound.`;
    return { ...priced, ...right(why) };
  }
  const wanted = excess.indexOf(Math.max(...excess));
  const why = `Task ${wanted + 1} is chosen by ${excess[wanted] + 1} workers.`;
  return priced.bound < closeAssignmentGap(wages)[0].bound
    ? {
        ...priced,
        ...wrong(`The bound has fallen: a price on a task that nobody takes is pure loss. ${why}`),
      }
    : { ...priced, why };
}
