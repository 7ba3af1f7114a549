/**
 * Whether the assignment bound is tight cannot be read off the costs, but a few nodes of search
 * show it. Where it is, as on random costs, nothing is quicker; where it is not, the tree explodes.
 */
import type { Problem } from '#problem/problem';
import { createRelaxation } from '../../relaxations/assignment/index';
import { TUNED_ASSIGNMENT } from './tuned-settings';
import { createRun } from '../../search/run';
import { Search } from '../../search/search';
import type { Work } from '../../search/step';

const TRIAL_NODES = 30;
/** Of what the best tour costs beyond each city's cheapest arc, which no tour avoids. */
const MOST_GAP = 0.08;
/** A random assignment has about ln n subtours. Far more show a structure that breeds new ones. */
const MOST_SUBTOURS_PER_LOG = 3;

export function* assignmentIsTight(problem: Problem): Work<boolean> {
  const run = createRun(
    problem,
    { ...TUNED_ASSIGNMENT, nodeLimit: TRIAL_NODES },
    {},
    createRelaxation,
  );
  const search = new Search(run);
  let subtours: number | undefined;
  search.onCommit = (_, result) => {
    if (result && 'node' in result) subtours ??= run.relaxation.measure(result.node).subtours;
  };
  yield* search.race();
  const { status, cost, lowerBound } = search.summary();
  if (status !== 'stopped') return true;
  if (cost === null || lowerBound === null) return false;
  return (
    cost - lowerBound <= Math.max(1, MOST_GAP * (cost - cheapestArcs(problem))) &&
    (subtours ?? 0) <= MOST_SUBTOURS_PER_LOG * Math.log(problem.size)
  );
}

function cheapestArcs({ size, costs }: Problem): number {
  let sum = 0;
  for (let start = 0; start < costs.length; start += size)
    sum += Math.min(...costs.subarray(start, start + size));
  return sum;
}
