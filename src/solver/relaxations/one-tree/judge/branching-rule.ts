/** BR6 to BR8. Each partitions the node's tours whichever edges it is given, so any that fit are taken. */
import { endsOf, FORCED, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { leastBy, noiseOf } from '#solver/by-hand/amounts';
import type { Finding, Refused, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE } from '#solver/by-hand/referee';
import type { Decision } from '#solver/search/relaxation';
import { outThenIn } from '../branching';
import { hasDeductions } from './filter-rules';
import {
  degreesOf,
  exchangeOf,
  touches,
  weightOf,
  type BranchingRule,
  type TreeFacts,
  type TreeSheet,
} from './sheet';

interface Split {
  readonly children: readonly Decision[];
  readonly edges: readonly EdgeId[];
  readonly city?: number;
  readonly remark?: Finding<TreeFacts>;
}

interface Splitter {
  pick(problem: Problem, sheet: TreeSheet): EdgeId[];
  split(problem: Problem, sheet: TreeSheet, edges: readonly EdgeId[]): Split | Refused<TreeFacts>;
}

function freeAt({ size }: Problem, sheet: TreeSheet, city?: number): EdgeId[] {
  return sheet.solution.filter(
    (edge) => sheet.edgeStates[edge] === FREE && (city === undefined || touches(size, edge, city)),
  );
}

function forcedIn({ solution, edgeStates }: TreeSheet): EdgeId[] {
  return solution.filter((edge) => edgeStates[edge] === FORCED);
}

function mostCrowded({ size }: Problem, { solution }: TreeSheet): number {
  const degrees = degreesOf(size, solution);
  return degrees.indexOf(Math.max(...degrees));
}

function byPenalty(problem: Problem, sheet: TreeSheet, edges: readonly EdgeId[]): EdgeId[] {
  const rises = new Map(edges.map((edge) => [edge, exchangeOf(problem, sheet, edge).rise]));
  // Two infinite penalties differ by NaN.
  return [...edges].sort((one, other) => Number(rises.get(other)) - Number(rises.get(one)) || 0);
}

/** How many of `edges` it takes to give some city two forced edges, and that city. */
function untilTwo(
  { size }: Problem,
  sheet: TreeSheet,
  edges: readonly EdgeId[],
): { count: number; city: number } | undefined {
  const degrees = degreesOf(size, forcedIn(sheet));
  for (const [index, edge] of edges.entries()) {
    const [city] = endsOf(size, edge).filter((end) => ++degrees[end] === 2);
    if (city !== undefined) return { count: index + 1, city };
  }
  return undefined;
}

const br6: Splitter = {
  pick(problem, sheet) {
    const ranked = byPenalty(problem, sheet, freeAt(problem, sheet));
    return ranked.slice(0, untilTwo(problem, sheet, ranked)?.count);
  },
  split(problem, sheet, listed) {
    const end = untilTwo(problem, sheet, listed);
    if (!end) return { refusal: { code: 'list-too-short', focus: listed } };
    const edges = listed.slice(0, end.count);
    const children = edges.map((edge, index) => ({
      forced: edges.slice(0, index),
      forbidden: [edge],
    }));
    const rise = (edge: EdgeId): number => exchangeOf(problem, sheet, edge).rise;
    const ranked = byPenalty(problem, sheet, freeAt(problem, sheet));
    const place = edges.findIndex(
      (edge, index) => rise(edge) + noiseOf(problem) < rise(ranked[index]),
    );
    const other = ranked.find((edge) => !edges.slice(0, place).includes(edge)) ?? -1;
    return {
      children: [...children, { forced: edges, forbidden: [] }],
      edges,
      city: end.city,
      remark:
        place >= 0
          ? { code: 'other-order', edge: edges[place], other }
          : listed.length > edges.length
            ? { code: 'cut-short', edge: edges[edges.length - 1] }
            : undefined,
    };
  },
};

const br7: Splitter = {
  pick: (problem, sheet) =>
    freeAt(problem, sheet, mostCrowded(problem, sheet))
      .sort((one, other) => problem.costs[other] - problem.costs[one])
      .slice(0, 1),
  split(problem, sheet, edges) {
    if (edges.length !== 1) return INCOMPLETE;
    const [edge] = edges;
    const degrees = degreesOf(problem.size, sheet.solution);
    const wrong = endsOf(problem.size, edge).filter((end) => degrees[end] !== 2);
    if (wrong.length === 0) return { refusal: { code: 'no-wrong-degree', edge, focus: edges } };
    // Books differ on whether "dearest" goes by the cost or by the weight.
    const measures = [
      (own: EdgeId): number => problem.costs[own],
      (own: EdgeId): number => weightOf(problem, sheet, own),
    ];
    const city = wrong.find((end) =>
      measures.some((of) => freeAt(problem, sheet, end).every((own) => of(own) <= of(edge))),
    );
    const dearer = leastBy(freeAt(problem, sheet, wrong[0]), (own) => -problem.costs[own]) ?? edge;
    return {
      children: outThenIn(edge),
      edges,
      city: city ?? wrong[0],
      remark: city === undefined ? { code: 'dearer-edge', edge: dearer } : undefined,
    };
  },
};

const br8: Splitter = {
  pick: (problem, sheet) =>
    byPenalty(problem, sheet, freeAt(problem, sheet, mostCrowded(problem, sheet))).slice(0, 2),
  split({ size }, sheet, edges) {
    if (edges.length !== 2) return INCOMPLETE;
    const [first, second] = edges;
    const degrees = degreesOf(size, sheet.solution);
    const city = endsOf(size, first).find((end) => touches(size, second, end) && degrees[end] > 2);
    if (city === undefined) return { refusal: { code: 'no-crowded-city', focus: edges } };
    const hasForced = forcedIn(sheet).some((edge) => touches(size, edge, city));
    const children = [
      { forced: [first, second], forbidden: [] },
      { forced: [first], forbidden: [second] },
      { forced: [], forbidden: [first] },
    ];
    return { children: children.slice(Number(hasForced)), edges, city };
  },
};

const SPLITTERS: Readonly<Record<BranchingRule, Splitter>> = { br6, br7, br8 };

function isRule(option: unknown): option is BranchingRule {
  return typeof option === 'string' && Object.hasOwn(SPLITTERS, option);
}

export const branch: Rule<TreeSheet, TreeFacts> = {
  needsRoom: true,
  asked: (sheet, { problem }) => sheet.stage === 'rest' && !hasDeductions(problem, sheet),
  model(sheet, { problem, settings }, wanted = String(settings.branching)) {
    const option = isRule(wanted) ? wanted : 'br7';
    return { option, edges: SPLITTERS[option].pick(problem, sheet) };
  },
  judge(sheet, { option: rule, edges: named = [] }, { problem }) {
    if (!isRule(rule) || named.length === 0) return INCOMPLETE;
    for (const edge of named) {
      const [state, focus] = [sheet.edgeStates[edge], [edge]];
      if (state !== FREE)
        return { refusal: { code: 'not-free', edge, forced: state === FORCED, focus } };
      if (!sheet.solution.includes(edge)) return { refusal: { code: 'not-in-tree', edge, focus } };
    }
    const split = SPLITTERS[rule].split(problem, sheet, [...new Set(named)]);
    if ('refusal' in split) return split;
    const { children, edges, city, remark } = split;
    const cities = city === undefined ? [] : [city];
    return {
      sheet: { ...sheet, end: children },
      finding: { code: 'branch-made', rule, edges, city, focus: edges, cities },
      remark,
    };
  },
};
