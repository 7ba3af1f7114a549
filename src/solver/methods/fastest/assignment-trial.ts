/**
 * Whether the assignment bound is tight cannot be read off the costs, but a few nodes of search
 * show it. Where it is, as on random costs, nothing is quicker; where it is not, the tree explodes.
 */
import { createProblem, type Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import { createRelaxation } from '../../relaxations/assignment/index';
import { TUNED_ASSIGNMENT } from './tuned-settings';
import type { Findings } from '../../search/findings';
import { createRun } from '../../search/run';
import { Search } from '../../search/search';
import type { Work } from '../../search/step';
import { nearestNeighbour } from '../../tours/nearest-neighbour';
import { weightsOf } from '../../tours/weights';

const TRIAL_NODES = 30;
/** Of what the best tour costs beyond each city's cheapest arc, which no tour avoids. */
const MOST_GAP = 0.08;
/** A random assignment has about ln n subtours. Far more show a structure that breeds new ones. */
const MOST_SUBTOURS_PER_LOG = 3;

/** One assignment can take n³ steps, so a larger problem is tried on a sample of its cities. */
const MOST_CITIES = 500;
const SAMPLE = { stretches: 10, cities: 30 };

export interface Trial {
  readonly tight: boolean;
  readonly findings: Findings;
  /** The trial's search, if it finished the whole problem. */
  readonly ended?: Search;
}

export function* tryAssignment(problem: Problem, outOfTime = (): boolean => false): Work<Trial> {
  function* quickTour(): Work<Tour> {
    return yield* nearestNeighbour(yield* weightsOf(problem, {}), []);
  }
  if (problem.size > MOST_CITIES) {
    const tour = yield* quickTour();
    const { tight } = yield* searchBriefly(sampleOf(problem, tour), outOfTime);
    return { tight, findings: { tour } };
  }
  const trial = yield* searchBriefly(problem, outOfTime);
  if (trial.ended && trial.findings.tour) return trial;
  const quick = yield* quickTour();
  const { tour = quick, lowerBound } = trial.findings;
  const cheaper = tourCost(problem, quick) < tourCost(problem, tour) ? quick : tour;
  return { ...trial, findings: { tour: cheaper, lowerBound } };
}

/** Stretches of a tour keep the close pairs and clusters that cities drawn one by one would lose. */
function sampleOf({ size, costs }: Problem, tour: Tour): Problem {
  const cities = Array.from({ length: SAMPLE.stretches }, (_, stretch) => {
    const first = Math.floor((stretch * size) / SAMPLE.stretches);
    return tour.slice(first, first + SAMPLE.cities);
  }).flat();
  return createProblem(cities.length, (from, to) => costs[cities[from] * size + cities[to]]);
}

export function trialSearch(problem: Problem): Search {
  const settings = { ...TUNED_ASSIGNMENT, nodeLimit: TRIAL_NODES };
  return new Search(createRun(problem, settings, {}, createRelaxation));
}

function* searchBriefly(problem: Problem, outOfTime: () => boolean): Work<Trial> {
  const search = trialSearch(problem);
  const { run } = search;
  let subtours: number | undefined;
  search.onCommit = (_, result) => {
    if (result && 'node' in result) subtours ??= run.relaxation.measure(result.node).subtours;
  };
  for (const signal of search.race()) {
    if (outOfTime()) break;
    yield signal;
  }
  search.stop('time');
  const { status, stoppedBy, tour, cost, lowerBound } = search.summary();
  const findings = { tour: tour ?? undefined, lowerBound: lowerBound ?? undefined };
  if (status !== 'stopped') return { tight: true, findings, ended: search };
  // With no time left, the assignment at least needs nothing more to be loaded.
  if (stoppedBy === 'time') return { tight: true, findings };
  const tight =
    cost !== null &&
    lowerBound !== null &&
    cost - lowerBound <= Math.max(1, MOST_GAP * (cost - cheapestArcs(problem))) &&
    (subtours ?? 0) <= MOST_SUBTOURS_PER_LOG * Math.log(problem.size);
  return { tight, findings };
}

function cheapestArcs({ size, costs }: Problem): number {
  let sum = 0;
  for (let start = 0; start < costs.length; start += size)
    sum += Math.min(...costs.subarray(start, start + size));
  return sum;
}
