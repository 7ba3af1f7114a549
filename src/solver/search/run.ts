import { arcId, edgeId } from '#problem/edges';
import type { CityPair, Problem } from '#problem/problem';
import { tourEdges, visitsEachCityOnce, type Tour } from '#problem/tour';
import { readSettings, type Settings } from '../methods/setting-definitions';
import type { Choices } from './choices';
import { givenBoundOf, SEARCH_SETTINGS, type GivenBound, type SearchSettings } from './description';
import type { CreateRelaxation, Decision, Relaxation } from './relaxation';
import { tinyProblem } from './tiny-problem';
import { orientingFixedEdges } from './orientation';
import { costRange } from '#problem/cost-range';

/** Everything that stays the same through a run. */
export interface Run {
  readonly problem: Problem;
  readonly settings: SearchSettings;
  readonly choices: Choices;
  readonly relaxation: Relaxation;
  /** The fixed edges and what-ifs: arcs only if the problem is asymmetric. */
  readonly root: Decision;
  readonly given: GivenBound;
  /** ε: more than rounding can add to a sum of one cost a city, and far less than 1. */
  readonly tolerance: number;
  allows(tour: Tour): boolean;
}

export function createRun(
  problem: Problem,
  allSettings: Settings,
  choices: Choices,
  create: CreateRelaxation,
): Run {
  const { size, symmetric, scale } = problem;
  const settings = readSettings(SEARCH_SETTINGS, allSettings);
  const ids = (pairs: readonly CityPair[]): number[] => [
    ...new Set(pairs.map(([from, to]) => (symmetric ? edgeId : arcId)(size, from, to))),
  ];
  const root = {
    forced: ids([...problem.fixedEdges, ...(choices.forced ?? [])]),
    forbidden: ids(choices.forbidden ?? []),
  };
  let relaxation = size < 3 ? tinyProblem(problem) : create(problem, allSettings);
  if (symmetric && relaxation.directed && root.forced.length + root.forbidden.length > 0) {
    relaxation = orientingFixedEdges(size, relaxation);
  }
  const allows = (tour: Tour): boolean => {
    if (!(relaxation.admits?.(tour) ?? visitsEachCityOnce(size, tour))) return false;
    const used = new Set(tourEdges(size, tour, !symmetric));
    return (
      root.forced.every((edge) => used.has(edge)) && !root.forbidden.some((edge) => used.has(edge))
    );
  };
  return {
    problem,
    settings,
    choices,
    relaxation,
    root,
    given: givenBoundOf(allSettings, scale),
    tolerance: toleranceOf(problem),
    allows,
  };
}

function toleranceOf(problem: Problem): number {
  const { least, most } = costRange(problem);
  const largest = Math.max(most, -least);
  return Math.min(0.25, Math.max(1e-6, problem.size * largest * 2 ** -44));
}

/** The least integer cost that a computed lower bound leaves possible. */
export function roundedUp(run: Run, bound: number): number {
  return Math.ceil(bound - run.tolerance) + 0;
}
