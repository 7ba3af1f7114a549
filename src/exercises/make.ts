/** Exercises from a topic and a seed, or from a teacher's own problem. */
import { mixed } from '#problem/digest';
import { arcId, edgeId } from '#problem/edges';
import { InputError } from '#problem/input-error';
import { createProblem, type Problem } from '#problem/problem';
import { seededRandom, type Random } from '#problem/random';
import { tourCost } from '#problem/tour';
import { leastBy, sumOf, upTo } from '#solver/by-hand/amounts';
import { refusalByHand } from '#solver/by-hand/description';
import { givenBoundOf } from '#solver/search/description';
import type { Settings } from '#solver/methods/setting-definitions';
import { solve } from '#solver/solve';
import { TOPICS, type ExerciseName, type TopicId } from './description';
import type { Exercise } from './exercise';
import type { Posed, Topic, Worked } from './topic';

/** Each topic brings its judge, so only the one that is wanted is loaded. */
const WORK: Readonly<Record<TopicId, () => Promise<Topic>>> = {
  'one-tree': async () => (await import('./topics/one-tree')).oneTree,
  subgradient: async () => (await import('./topics/subgradient')).subgradient,
  branching: async () => (await import('./topics/branching')).branching,
  filtering: async () => (await import('./topics/filtering')).filtering,
  assignment: async () => (await import('./topics/assignment')).assignment,
  little: async () => (await import('./topics/little')).little,
  'balas-christofides': async () => (await import('./topics/balas-christofides')).balasChristofides,
};

// A topic, a level and a seed name one problem for good, so nothing in how one is drawn may change.
const SYMMETRIC_COSTS = { least: 10, count: 50 };
const ASYMMETRIC_COSTS = { least: 2, count: 48 };

function shuffled(random: Random, count: number): number[] {
  const items = upTo(count);
  for (let place = count - 1; place > 0; place--) {
    const other = random.below(place + 1);
    [items[place], items[other]] = [items[other], items[place]];
  }
  return items;
}

/** Symmetric costs all differ, so that a plain 1-tree has no ties. */
function drawProblem(random: Random, size: number, symmetric: boolean, name: string): Problem {
  if (!symmetric)
    return createProblem(
      size,
      () => ASYMMETRIC_COSTS.least + random.below(ASYMMETRIC_COSTS.count),
      { name },
    );
  const costs = shuffled(random, SYMMETRIC_COSTS.count);
  const pair = (low: number, high: number): number => (high * (high - 1)) / 2 + low;
  return createProblem(
    size,
    (from, to) => SYMMETRIC_COSTS.least + costs[pair(Math.min(from, to), Math.max(from, to))],
    { name },
  );
}

/** The U that an exercise gives. It is not the solver's heuristic, which is free to improve. */
function nearestNeighbourCost(problem: Problem): number {
  const { size, costs } = problem;
  const tour = [0];
  while (tour.length < size) {
    const left = upTo(size).filter((city) => !tour.includes(city));
    tour.push(leastBy(left, (city) => costs[tour[tour.length - 1] * size + city]) ?? 0);
  }
  return tourCost(problem, tour);
}

async function optimumOf(problem: Problem): Promise<number> {
  const method = problem.symmetric ? 'volgenant-jonker' : 'balas-christofides';
  const { cost } = await solve({ problem, method }, { now: () => 0 });
  if (cost === null) throw new InputError('This problem has no tour, so it makes no exercise.');
  return cost;
}

function exerciseFrom(
  topic: TopicId,
  { problem, level }: Posed,
  worked: Worked,
  optimum: number,
): Exercise {
  return {
    topic,
    level,
    spec: worked.desk.spec,
    optimum: optimum / problem.scale,
    ...worked.write(),
  };
}

/** Draws problems from the seed until one suits. */
export async function exerciseOf({ topic, level, seed }: ExerciseName): Promise<Exercise> {
  const { name, symmetric, levels } = TOPICS[topic];
  const { cities } = levels[level - 1];
  const letters = Array.from(topic, (letter) => letter.charCodeAt(0));
  const random = seededRandom([...letters, level, seed].reduce(mixed, 0));
  const work = await WORK[topic]();
  for (;;) {
    const problem = drawProblem(
      random,
      cities,
      symmetric,
      `${name}, level ${level}, problem ${seed}`,
    );
    const special = topic === 'one-tree' && level > 1 ? random.below(cities) : 0;
    const upperBound = symmetric ? nearestNeighbourCost(problem) : Infinity;
    const posed = { problem, level, special, upperBound, own: false };
    const worked = work(posed);
    if (worked?.suits) return exerciseFrom(topic, posed, worked, await optimumOf(problem));
  }
}

/** A teacher's problem, with the special city and the upper bound that its run has. */
export interface OwnProblem {
  readonly problem: Problem;
  readonly settings: Settings;
}

/** A variant's key has about as many moves as the problem's: this share more or fewer, until that proves hard to meet. */
const EFFORT = { leeway: 0.15, triesToDouble: 10 };

function effortOf({ desk }: Worked): number {
  return sumOf(
    Object.values(desk.spec.choices?.atNode ?? {}).map(({ moves = [] }) => moves.length),
  );
}

/** How far a cost may move: enough to change the work, and too little to change the problem's shape. */
function spreadOf({ costs }: Problem): number {
  const sorted = costs.filter(Number.isFinite).sort();
  const quartile = (which: number): number => sorted[Math.floor((which * sorted.length) / 4)];
  return Math.max(2, Math.round((quartile(3) - quartile(1)) / 4));
}

/** `order` lists the old cities by their new places. No cost becomes negative that was not. */
function varied(problem: Problem, name: string, order: number[], shift: () => number): Problem {
  const { size, costs, names, scale, fixedEdges, symmetric } = problem;
  const moved = costs.map((cost) => (cost < 0 ? cost + shift() : Math.abs(cost + shift())));
  const idOf = symmetric ? edgeId : arcId;
  return createProblem(size, (from, to) => moved[idOf(size, order[from], order[to])], {
    name,
    scale,
    names: names && order.map((city) => names[city]),
    fixedEdges: fixedEdges.map(([from, to]) => [order.indexOf(from), order.indexOf(to)]),
  });
}

/**
 * The first variant is the problem itself. Each other has its cities in another order and every cost
 * moved by an amount of its own, so that no answer carries over, and is kept if it is about as much work.
 */
export async function variantsOf(
  { problem, settings }: OwnProblem,
  topic: TopicId,
  level: number,
  count: number,
): Promise<Exercise[]> {
  const { size, scale, fixedEdges } = problem;
  const relaxation = TOPICS[topic].symmetric ? 'one-tree' : 'assignment';
  const refusal = refusalByHand(problem, { relaxation });
  if (refusal)
    throw new InputError(`A question sheet needs a problem that can be worked by hand. ${refusal}`);
  const optimum = await optimumOf(problem);
  const { upperBound: given } = givenBoundOf(settings, scale);
  if (given < optimum && relaxation === 'one-tree')
    throw new InputError(
      `The given upper bound is ${given / scale}, but no tour is that cheap. Raise it or clear it in Settings.`,
    );
  const special = Math.min(Number(settings.specialCity ?? 1), size) - 1;
  const givesOptimum = given === optimum || topic === 'filtering' || fixedEdges.length > 0;
  const random = seededRandom(size);
  const work = await WORK[topic]();
  const seen = new Set<string>();
  const variants: Exercise[] = [];
  for (let misses = 0, effort = 0; variants.length < count; misses++) {
    const isFirst = variants.length === 0;
    const patience = 1 + misses / EFFORT.triesToDouble;
    // A tiny problem has few variants, so its costs move further with the tries that gave nothing new.
    const spread = isFirst ? 0 : Math.round(spreadOf(problem) * patience);
    const order = isFirst ? upTo(size) : shuffled(random, size);
    const name = count > 1 ? `${problem.name}, variant ${variants.length + 1}` : problem.name;
    const variant = varied(problem, name, order, () => random.below(2 * spread + 1) - spread);
    // Fixed edges take their direction from the costs, which must not turn symmetric by chance.
    if (seen.has(variant.costs.join()) || variant.symmetric !== problem.symmetric) continue;
    const known = [
      isFirst ? given : Infinity,
      givesOptimum ? Infinity : nearestNeighbourCost(variant),
    ];
    const upperBound = known.find(Number.isFinite) ?? (await optimumOf(variant));
    const posed = {
      problem: variant,
      level,
      special: order.indexOf(special),
      upperBound,
      own: true,
    };
    const worked = work(posed);
    if (!worked) throw new Error(`The topic ${topic} gave up on an own problem.`);
    if (isFirst) effort = effortOf(worked);
    if (Math.abs(effortOf(worked) - effort) > EFFORT.leeway * patience * effort) continue;
    seen.add(variant.costs.join());
    variants.push(exerciseFrom(topic, posed, worked, await optimumOf(variant)));
    misses = -1;
  }
  return variants;
}
