/** From the weights to L(π): any minimum 1-tree, in any order of its edges. */
import { endsOf, FORBIDDEN, FORCED, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import {
  agrees,
  amountsOf,
  isExactly,
  leastBy,
  noiseOf,
  slipOf,
  sumOf,
  written,
} from '#solver/by-hand/amounts';
import type { Finding, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE } from '#solver/by-hand/referee';
import {
  cycleOf,
  degreesOf,
  edgesThatAre,
  exchangeOf,
  lightestWith,
  touches,
  valueOf,
  weightOf,
  withRow,
  type TreeFacts,
  type TreeSheet,
} from './sheet';

type TreeRule = Rule<TreeSheet, TreeFacts>;

/** Any of the edges may be checked. */
export const weights: TreeRule = {
  asked: ({ stage }) => stage === 'weights',
  model(sheet, { problem }) {
    const edges = edgesThatAre(problem.size, sheet.edgeStates, FREE, FORCED);
    const values = written(
      problem,
      edges.map((edge) => weightOf(problem, sheet, edge)),
    );
    return { edges, values };
  },
  judge(sheet, answer, { problem }) {
    const { edges = [] } = answer;
    const amounts = amountsOf(problem, answer, edges.length);
    if (!amounts?.length) return INCOMPLETE;
    for (const [index, edge] of edges.entries()) {
      const [typed, weight] = [amounts[index], weightOf(problem, sheet, edge)];
      if (agrees(typed, weight, 4)) continue;
      const cost = problem.costs[edge];
      const cities = endsOf(problem.size, edge);
      const [one, other] = cities.map((city) => cost + sheet.multipliers[city]);
      const slip = slipOf(typed, {
        'wrong-sign': 2 * cost - weight,
        'one-end': agrees(typed, one) ? one : other,
        'old-weight': weightOf(problem, sheet.table.at(-2) ?? sheet, edge) + weight - cost,
      });
      return { refusal: { code: 'wrong-weight', edge, slip, focus: [edge], cities } };
    }
    const change = (edge: EdgeId): number => weightOf(problem, sheet, edge) - problem.costs[edge];
    const rounded = edges.find(
      (own, index) => !isExactly(amounts[index], weightOf(problem, sheet, own)),
    );
    const edge = rounded ?? leastBy(edges, (own) => -Math.abs(change(own))) ?? edges[0];
    return {
      sheet: { ...sheet, stage: 'tree' },
      finding: { code: 'weights-found', edge, checked: edges.length, focus: [edge] },
      remark:
        rounded === undefined
          ? undefined
          : { code: 'rounded', exact: weightOf(problem, sheet, edge), kept: false },
    };
  },
};

/** Why no minimum 1-tree holds both `taken` and `edge`, if none does. */
function objectionTo(
  problem: Problem,
  sheet: TreeSheet,
  taken: readonly EdgeId[],
  edge: EdgeId,
): Finding<TreeFacts> | undefined {
  const { size } = problem;
  const { special, edgeStates } = sheet;
  const focus = [edge];
  if (edgeStates[edge] === FORBIDDEN) return { code: 'not-free', edge, forced: false, focus };
  const atSpecial = touches(size, edge, special);
  const closed = cycleOf(size, special, taken, edge);
  if (closed && (!atSpecial || closed.length === 2))
    return { code: atSpecial ? 'third-at-special' : 'closes-cycle', edge, focus, evidence: closed };

  const lightest = lightestWith(problem, sheet, taken);
  if (lightest.includes(edge)) return undefined;
  const weight = (own: EdgeId): number => weightOf(problem, sheet, own);
  const cycle = cycleOf(size, special, lightest, edge) ?? [];
  const untaken = cycle.filter((own) => !taken.includes(own));
  const lighter = leastBy(untaken, (own) => -weight(own)) ?? edge;
  if (weight(edge) <= weight(lighter) + noiseOf(problem)) return undefined;
  const byCosts = untaken.some((own) => problem.costs[own] >= problem.costs[edge]);
  return { code: 'lighter-edge', edge, lighter, atSpecial, byCosts, focus, evidence: cycle };
}

export const tree: TreeRule = {
  asked: ({ stage }) => stage === 'tree' || stage === 'weights',
  model: (sheet, { problem }) => ({
    edges: lightestWith(problem, sheet, sheet.solution).slice(sheet.solution.length),
  }),
  judge(sheet, { edges: named = [] }, { problem }) {
    if (named.length === 0) return INCOMPLETE;
    // A whole 1-tree may well repeat the forced edges.
    const edges = [...new Set(named)].filter((edge) => !sheet.solution.includes(edge));
    if (edges.length === 0)
      return { refusal: { code: 'taken-already', edge: named[0], focus: [named[0]] } };
    const solution = [...sheet.solution];
    for (const edge of edges) {
      const refusal = objectionTo(problem, sheet, solution, edge);
      if (refusal) return { refusal };
      solution.push(edge);
    }
    const left = problem.size - solution.length;
    return {
      sheet: { ...sheet, solution, stage: left > 0 ? 'tree' : 'degrees' },
      finding: { code: 'edges-taken', edges, left },
    };
  },
};

export const degrees: TreeRule = {
  asked: ({ stage }) => stage === 'degrees',
  model: ({ solution }, { problem }) => ({ values: degreesOf(problem.size, solution) }),
  judge(sheet, { values }, { problem: { size } }) {
    if (values?.length !== size) return INCOMPLETE;
    const counted = degreesOf(size, sheet.solution);
    const city = counted.findIndex((degree, own) => degree !== values[own]);
    if (city >= 0) {
      const lessTwo = counted.every((degree, own) => degree - 2 === values[own]);
      const evidence = sheet.solution.filter((edge) => touches(size, edge, city));
      return { refusal: { code: 'wrong-degree', city, lessTwo, cities: [city], evidence } };
    }
    return {
      sheet: { ...sheet, stage: 'bound', table: withRow(sheet, { degrees: counted }) },
      finding: { code: 'degrees-counted' },
    };
  },
};

export function hasTies(problem: Problem, sheet: TreeSheet): boolean {
  return sheet.solution.some(
    (edge) =>
      sheet.edgeStates[edge] === FREE && exchangeOf(problem, sheet, edge).rise <= noiseOf(problem),
  );
}

function tourAlong(size: number, edges: readonly EdgeId[]): Tour {
  const tour = [0];
  while (tour.length < size) {
    const here = edges.filter((edge) => touches(size, edge, tour[tour.length - 1]));
    tour.push(here.flatMap((edge) => endsOf(size, edge)).find((city) => !tour.includes(city)) ?? 0);
  }
  return tour;
}

/** It can be asked before the 1-tree is, of someone who only wants to check the result. */
export const bound: TreeRule = {
  asked: ({ stage }) => ['weights', 'tree', 'degrees', 'bound'].includes(stage),
  model: (sheet, { problem }) => ({
    values: written(problem, [
      valueOf(problem, sheet, lightestWith(problem, sheet, sheet.solution)),
    ]),
  }),
  judge(sheet, answer, { problem }) {
    const { size, costs } = problem;
    const [typed] = amountsOf(problem, answer, 1) ?? [];
    if (typed === undefined) return INCOMPLETE;
    const solution = lightestWith(problem, sheet, sheet.solution);
    const value = valueOf(problem, sheet, solution);
    const weight = sumOf(solution.map((edge) => weightOf(problem, sheet, edge)));
    const roundedUp = typed === Math.ceil(value - 1e-6);
    if (!agrees(typed, value, size) && !roundedUp) {
      const sum = sumOf(sheet.multipliers);
      const slip = slipOf(typed, {
        'no-correction': weight,
        'wrong-sign': weight + 2 * sum,
        once: weight - sum,
        'raw-cost': sumOf(solution.map((edge) => costs[edge])),
      });
      return { refusal: { code: 'wrong-value', high: typed > value, slip } };
    }
    const counted = degreesOf(size, solution);
    const solved = counted.every((degree) => degree === 2);
    const previous = Math.max(...sheet.table.map((row) => row.value ?? -Infinity));
    const improves = value > (sheet.best?.value ?? -Infinity);
    const next: TreeSheet = {
      ...sheet,
      stage: 'rest',
      solution,
      value,
      solved,
      bound: Math.max(sheet.bound, value),
      best: improves ? { multipliers: sheet.multipliers, solution, value } : sheet.best,
      misses: improves ? 0 : sheet.misses + 1,
      table: withRow(sheet, { degrees: counted, value, best: Math.max(previous, value) }),
    };
    const skipped = sheet.solution.length < size;
    return {
      sheet: next,
      value,
      tour: solved ? tourAlong(size, solution) : undefined,
      finding: { code: 'bound-found', weight, previous, skipped },
      remark:
        skipped && hasTies(problem, next)
          ? { code: 'trees-tie' }
          : isExactly(typed, value)
            ? undefined
            : { code: 'rounded', exact: value, kept: false },
    };
  },
};
