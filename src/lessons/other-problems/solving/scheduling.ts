/**
 * Scheduling jobs on one machine by gap minimisation (Held and Karp, §7).
 *
 * The relaxation fills the same span of time with no idle moment, but may run each job any number of
 * times; dynamic programming over the time solves that. Adding π_i to the cost of job i raises every
 * true schedule by Σπ, so w(π) = min(cost + π·runs) − Σπ is a lower bound. The ascent raises it, and
 * branching on the next job closes what gap is left.
 */
import { InputError } from '#problem/input-error';

/** Whole numbers. Finishing at time t costs weight × max(0, t − due). */
export interface Job {
  readonly duration: number;
  readonly due: number;
  readonly weight: number;
}

export interface Schedule {
  /** Jobs in the order in which they run, counted from 0. */
  readonly order: readonly number[];
  readonly cost: number;
}

/** The relaxed schedule at one π. Its `cost` is without the multipliers. */
export interface SchedulingStep extends Schedule {
  readonly multipliers: readonly number[];
  /** By job: how often it runs, less one. */
  readonly excess: readonly number[];
  /** w(π), and the best w so far. */
  readonly bound: number;
  readonly bestBound: number;
  /** The best true schedule so far. */
  readonly best: Schedule;
  /** t in π ← π + t × excess. It is 0 at the last step. */
  readonly stepLength: number;
}

export interface Scheduled {
  /** The ascent on the whole problem. */
  readonly steps: readonly SchedulingStep[];
  readonly optimum: Schedule;
  /** Subproblems bounded, the whole problem included: 1 if the ascent sufficed. */
  readonly nodes: number;
}

export const JOB_LIMITS = { jobs: 10, duration: 50, due: 500, weight: 1000 };

const ROOT_ITERATIONS = 150;
const NODE_ITERATIONS = 15;
/** The step factor is halved after this many steps with no gain. */
const PATIENCE = 5;

export function jobCost({ due, weight }: Job, finish: number): number {
  return weight * Math.max(0, finish - due);
}

export function scheduleOf(jobs: readonly Job[], order: readonly number[]): Schedule {
  let time = 0;
  const cost = order.reduce(
    (sum, job) => sum + jobCost(jobs[job], (time += jobs[job].duration)),
    0,
  );
  return { order, cost };
}

export function scheduleJobs(jobs: readonly Job[]): Scheduled {
  check(jobs);
  let optimum = scheduleOf(jobs, [...jobs.keys()]);
  let nodes = 0;
  const solve = (first: readonly number[], multipliers: readonly number[]): SchedulingStep[] => {
    nodes++;
    const steps = ascend(jobs, first, multipliers, optimum);
    const top = steps.reduce((best, step) => (step.bound > best.bound ? step : best));
    optimum = steps[steps.length - 1].best;
    for (const job of jobs.keys())
      if (!first.includes(job) && !meets(top.bound, optimum))
        solve([...first, job], top.multipliers);
    return steps;
  };
  const steps = solve(
    [],
    jobs.map(() => 0),
  );
  return { steps, optimum, nodes };
}

/** Costs are whole, so a bound may be rounded up. */
function meets(bound: number, { cost }: Schedule): boolean {
  return Math.ceil(bound - 1e-6) >= cost;
}

/** A subgradient ascent over the schedules that begin with the jobs `first`. */
function ascend(
  jobs: readonly Job[],
  first: readonly number[],
  start: readonly number[],
  known: Schedule,
): SchedulingStep[] {
  const cap = first.length === 0 ? ROOT_ITERATIONS : NODE_ITERATIONS;
  const steps: SchedulingStep[] = [];
  let [multipliers, best, bestBound, factor, misses] = [start, known, -Infinity, 1, 0];
  for (;;) {
    const { order, cost } = scheduleOf(jobs, relaxedOrder(jobs, first, multipliers));
    const excess = jobs.map((_, job) => order.filter((run) => run === job).length - 1);
    const bound = excess.reduce((sum, extra, job) => sum + extra * multipliers[job], cost);
    // Each job at its first run, and the missing ones last, is a true schedule.
    const repaired = scheduleOf(jobs, [...new Set([...order, ...jobs.keys()])]);
    if (repaired.cost < best.cost) best = repaired;
    misses = bound > bestBound ? 0 : misses + 1;
    if (misses > 0 && misses % PATIENCE === 0) factor /= 2;
    bestBound = Math.max(bestBound, bound);
    const last = meets(bestBound, best) || steps.length + 1 === cap;
    const norm = excess.reduce((sum, extra) => sum + extra ** 2, 0);
    const stepLength = last ? 0 : (factor * (best.cost - bound)) / norm;
    steps.push({ order, cost, multipliers, excess, bound, bestBound, best, stepLength });
    if (last) return steps;
    multipliers = multipliers.map((value, job) => value + stepLength * excess[job]);
  }
}

/** f(t) = min over jobs i of f(t − t_i) + c_i(t) + π_i, for the time that is left after `first`. */
function relaxedOrder(
  jobs: readonly Job[],
  first: readonly number[],
  multipliers: readonly number[],
): number[] {
  const span = (some: readonly number[]): number =>
    some.reduce((sum, job) => sum + jobs[job].duration, 0);
  const rest = [...jobs.keys()].filter((job) => !first.includes(job));
  const [begin, length] = [span(first), span(rest)];
  const least = new Float64Array(length + 1).fill(Infinity, 1);
  const lastJob = new Int32Array(length + 1);
  for (let time = 1; time <= length; time++) {
    for (const job of rest) {
      const { duration } = jobs[job];
      if (duration > time) continue;
      const total = least[time - duration] + jobCost(jobs[job], begin + time) + multipliers[job];
      if (total >= least[time]) continue;
      least[time] = total;
      lastJob[time] = job;
    }
  }
  const order: number[] = [];
  for (let time = length; time > 0; time -= jobs[lastJob[time]].duration) order.push(lastJob[time]);
  return [...first, ...order.reverse()];
}

function check(jobs: readonly Job[]): void {
  if (jobs.length > JOB_LIMITS.jobs)
    throw new InputError(`There may be ${JOB_LIMITS.jobs} jobs at most, not ${jobs.length}.`);
  const names = { duration: 'duration', due: 'due time', weight: 'weight' };
  jobs.forEach((job, index) => {
    for (const field of ['duration', 'due', 'weight'] as const) {
      const [least, most] = [field === 'duration' ? 1 : 0, JOB_LIMITS[field]];
      if (Number.isInteger(job[field]) && job[field] >= least && job[field] <= most) continue;
      throw new InputError(
        `The ${names[field]} of job ${index + 1} must be a whole number from ${least} to ${most}.`,
      );
    }
  });
}
