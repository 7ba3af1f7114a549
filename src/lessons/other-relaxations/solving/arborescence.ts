/** Edmonds’ algorithm by hand. City 1 is the root. */
import { headOf, tailOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { leastBy, upTo } from '#solver/by-hand/amounts';
import type { Sheet } from '#solver/by-hand/judge';
import {
  arcsOfProblem,
  arcText,
  costOf,
  made,
  refused,
  setText,
  wrongNumber,
  type OwnRule,
} from '../../shared/solving/rulings';

/** A city, or a cycle that counts as one, with the arc that was taken into it. */
interface Group {
  readonly cities: readonly number[];
  readonly arc: EdgeId;
}

export interface ArborescenceSheet extends Sheet {
  readonly asked: 'arcs-in' | 'cycle' | 'entry' | 'total' | 'nothing';
  /** Single cities first, and then each cycle in turn. */
  readonly groups: readonly Group[];
  /** What each arc would add to the cost, once there are groups. */
  readonly adds: Float64Array;
  /** The one that is to be entered. */
  readonly cycle: readonly number[];
}

type ArcRule = OwnRule<ArborescenceSheet>;

function arcsInto(problem: Problem, cities: readonly number[]): EdgeId[] {
  const { size } = problem;
  return arcsOfProblem(problem).filter(
    (arc) => cities.includes(headOf(size, arc)) && !cities.includes(tailOf(size, arc)),
  );
}

function cheapestInto(problem: Problem, adds: Float64Array, cities: readonly number[]): EdgeId {
  return leastBy(arcsInto(problem, cities), (arc) => adds[arc]) ?? -1;
}

/** An arc into a cycle displaces the one that entered the same place from within it. */
function entered(problem: Problem, sheet: ArborescenceSheet, group: Group): ArborescenceSheet {
  const into = arcsInto(problem, group.cities);
  const adds = sheet.adds.map((own, arc) => own - (into.includes(arc) ? sheet.adds[group.arc] : 0));
  const groups = [...sheet.groups, group];
  const solution: EdgeId[] = [];
  for (const { cities, arc } of groups.toReversed())
    if (!solution.some((own) => cities.includes(headOf(problem.size, own)))) solution.push(arc);
  return { ...sheet, adds, groups, solution, cycle: [], asked: 'cycle' };
}

/** The cities of each cycle that city 1 cannot reach, with every earlier cycle that it passes. */
function cyclesOf({ size }: Problem, { groups }: ArborescenceSheet): number[][] {
  const groupOf = (city: number): Group =>
    groups.findLast(({ cities }) => cities.includes(city)) ?? groups[0];
  return upTo(size).flatMap((city) => {
    const path = [groupOf(city)];
    while (!path[path.length - 1].cities.includes(0)) {
      const before = groupOf(tailOf(size, path[path.length - 1].arc));
      if (path.includes(before))
        return before === path[0] ? [path.flatMap((own) => own.cities)] : [];
      path.push(before);
    }
    return [];
  });
}

const arcsIn: ArcRule = {
  asked: ({ asked }) => asked === 'arcs-in',
  model: (_, { problem }) => ({
    edges: upTo(problem.size).map((city) => cheapestInto(problem, problem.costs, [city])),
  }),
  judge(sheet, { edges = [] }, { problem }) {
    const { size, costs } = problem;
    let next: ArborescenceSheet = { ...sheet, adds: costs, groups: [] };
    for (const city of upTo(size)) {
      const focus = [...new Set(edges)].filter((arc) => headOf(size, arc) === city);
      const column = { focus, columns: [city] };
      if (focus.length !== 1)
        return refused(`City ${city + 1} needs one arc in, and has ${focus.length}.`, column);
      if (costs[focus[0]] > costs[cheapestInto(problem, costs, [city])])
        return refused(
          `Column ${city + 1} has a smaller entry than ${arcText(problem, focus[0])}.`,
          column,
        );
      next = entered(problem, next, { cities: [city], arc: focus[0] });
    }
    return made(
      next,
      `These arcs cost ${costOf(problem, next.solution)}. Each has been taken off its column, so an entry is now what its arc would add.`,
    );
  },
};

const cycle: ArcRule = {
  asked: ({ asked }) => asked === 'cycle',
  model(sheet, { problem }) {
    const [cities] = cyclesOf(problem, sheet);
    return cities ? { cities } : { option: 'none' };
  },
  judge(sheet, { option, cities: named = [] }, { problem }) {
    const cycles = cyclesOf(problem, sheet);
    if (option === 'none')
      return cycles.length > 0
        ? refused('Start at city 1, and follow the arcs. Some cities are not reached.')
        : made({ ...sheet, asked: 'total' }, 'City 1 reaches every city.');
    const cities = [...new Set(named)];
    if (cycles.some((own) => setText(own) === setText(cities)))
      return made(
        { ...sheet, cycle: cities, asked: 'entry' },
        `From now on, ${setText(cities)} counts as one city.`,
      );
    const split = sheet.groups.findLast(
      (group) => new Set(group.cities.map((city) => cities.includes(city))).size > 1,
    );
    return refused(
      split
        ? `${setText(split.cities)} counts as one city by now. Take all of it, or none.`
        : `${setText(cities)} is not such a cycle. From a city that is not reached, go backwards along the arcs until one repeats. Give only the cities of that loop.`,
      { cities },
    );
  },
};

const entry: ArcRule = {
  asked: ({ asked }) => asked === 'entry',
  model: (sheet, { problem }) => ({ edges: [cheapestInto(problem, sheet.adds, sheet.cycle)] }),
  judge(sheet, { edges: [arc] = [] }, { problem }) {
    const { adds, cycle: cities } = sheet;
    const [name, set, focus] = [arcText(problem, arc), setText(cities), [arc]];
    if (!arcsInto(problem, cities).includes(arc))
      return refused(`The arc must start outside ${set}, and end inside it.`, { focus });
    if (adds[arc] > adds[cheapestInto(problem, adds, cities)])
      return refused(`${name} adds ${adds[arc]}, and another arc into ${set} adds less.`, {
        focus,
      });
    return made(
      entered(problem, sheet, { cities, arc }),
      `${name} enters ${set}, and adds ${adds[arc]}. That much has come off every arc into the set.`,
    );
  },
};

const total: ArcRule = {
  asked: ({ asked }) => asked === 'total',
  model: ({ solution }, { problem }) => ({ values: [costOf(problem, solution)] }),
  judge(sheet, { values }, { problem }) {
    const bound = costOf(problem, sheet.solution);
    return (
      wrongNumber(values?.[0], bound, 'Add up the boxed costs, with the arc back into city 1.') ??
      made({ ...sheet, bound, asked: 'nothing' }, `No tour costs less than ${bound}.`)
    );
  },
};

export const ARBORESCENCE_RULES = { 'arcs-in': arcsIn, cycle, entry, total };
