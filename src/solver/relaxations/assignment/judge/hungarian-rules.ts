/** The Hungarian method with any covering lines, and its two short cuts: one's own duals, or assignment. */
import { endsOf, FORBIDDEN, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { agrees, amountsOf, noiseOf, sumOf, upTo, written } from '#solver/by-hand/amounts';
import type { Accepted, Rule } from '#solver/by-hand/judge';
import {
  forcedArcs,
  isReduced,
  leastIn,
  negativeAmong,
  raised,
  reductionRule,
  withDuals,
  zerosOf,
} from '#solver/by-hand/matrix-sheet';
import { INCOMPLETE } from '#solver/by-hand/referee';
import { solveAssignment } from '../solve-assignment';
import type { Labels } from '../steps';
import { arcsOf, subtoursOf } from '../subtours';
import type { AssignmentFacts, AssignmentSheet } from './sheet';

type OwnRule = Rule<AssignmentSheet, AssignmentFacts>;

const isUnsolved = ({ subtours }: AssignmentSheet): boolean => subtours.length === 0;
const isBetweenMoves = (sheet: AssignmentSheet): boolean => isUnsolved(sheet) && !sheet.lines;

/** The sheet under optimal duals, with one optimal assignment. Nothing if there is none. */
export function solvedFrom(problem: Problem, sheet: AssignmentSheet): AssignmentSheet | undefined {
  const best = solveAssignment(problem.size, sheet.reduced);
  if (!best) return undefined;
  const { rowDuals, columnDuals, successor } = best;
  const optimal = raised(
    sheet,
    problem,
    (row) => rowDuals[row],
    (column) => columnDuals[column],
  );
  return { ...optimal, solution: arcsOf(successor), lines: undefined };
}

/** König's construction: a largest set of independent zeros gives as few lines as there can be. */
function fewestLines(size: number, zeros: readonly EdgeId[]): Labels {
  const rowOf = upTo(size).fill(-1);
  const labelled = new Set<number>();
  const augments = (row: number): boolean =>
    upTo(size).some((column) => {
      if (labelled.has(column) || !zeros.includes(row * size + column)) return false;
      labelled.add(column);
      if (rowOf[column] >= 0 && !augments(rowOf[column])) return false;
      rowOf[column] = row;
      return true;
    });
  const unassigned = upTo(size).filter((row) => (labelled.clear(), !augments(row)));
  labelled.clear();
  unassigned.forEach(augments);
  const columns = upTo(size).filter((column) => labelled.has(column));
  const reached = [...unassigned, ...columns.map((column) => rowOf[column])];
  return { rows: upTo(size).filter((row) => !reached.includes(row)), columns };
}

function countOf({ rows, columns }: Labels): number {
  return rows.length + columns.length;
}

function uncovered(size: number, { rows, columns }: Labels): EdgeId[] {
  return upTo(size * size).filter(
    (arc) => !rows.includes(Math.floor(arc / size)) && !columns.includes(arc % size),
  );
}

/** With the option `labels`, the answer is the labelled rows and columns, and the lines follow from them. */
const lines: OwnRule = {
  asked: (sheet) => isBetweenMoves(sheet) && !sheet.covered && isReduced(sheet),
  due: (sheet, { problem: { size } }) => countOf(fewestLines(size, zerosOf(sheet))) < size,
  model: (sheet, { problem }) => fewestLines(problem.size, zerosOf(sheet)),
  judge(sheet, { option, rows: named = [], columns: others = [] }, { problem: { size } }) {
    const rows = upTo(size).filter((row) => named.includes(row) !== (option === 'labels'));
    const drawn = { rows, columns: upTo(size).filter((column) => others.includes(column)) };
    const focus = uncovered(size, drawn).filter((arc) => sheet.reduced[arc] === 0);
    if (focus.length > 0) return { refusal: { code: 'zero-uncovered', edge: focus[0], focus } };
    const [count, least] = [countOf(drawn), countOf(fewestLines(size, zerosOf(sheet)))];
    if (count < size) {
      return {
        sheet: { ...sheet, lines: drawn },
        finding: { code: 'lines-drawn', count },
        remark: count > least ? { code: 'fewer-lines', least } : undefined,
      };
    }
    return least < size
      ? { refusal: { code: 'too-many-lines' } }
      : { sheet: { ...sheet, covered: true }, finding: { code: 'all-lines-needed' } };
  },
};

const change: OwnRule = {
  asked: (sheet) => sheet.lines !== undefined,
  model: (sheet, { problem }) =>
    sheet.lines && {
      values: written(problem, [leastIn(sheet, uncovered(problem.size, sheet.lines))]),
    },
  judge(sheet, answer, given) {
    const { problem } = given;
    const [amount] = amountsOf(problem, answer, 1) ?? [];
    if (amount === undefined || !sheet.lines) return INCOMPLETE;
    const { rows, columns } = sheet.lines;
    const cells = uncovered(problem.size, sheet.lines);
    if (!(amount > 0)) return { refusal: { code: 'no-change' } };
    const negative = negativeAmong(sheet, given, cells, amount);
    if (negative) return negative;
    const least = leastIn(sheet, cells);
    const next = raised(
      sheet,
      problem,
      (row) => (rows.includes(row) ? 0 : amount),
      (column) => (columns.includes(column) ? -amount : 0),
    );
    const focus = cells.filter((arc) => next.reduced[arc] === 0);
    const count = countOf(sheet.lines);
    return {
      sheet: { ...next, lines: undefined },
      value: next.total,
      finding: { code: 'duals-changed', change: amount, count, before: sheet.total, focus },
      remark: focus.length === 0 ? { code: 'larger-change', least } : undefined,
    };
  },
};

/** The answer is u and then v. Any that leave no entry negative give a bound. */
const duals: OwnRule = {
  asked: isUnsolved,
  due: () => false,
  model(sheet, { problem }) {
    const best = solvedFrom(problem, sheet);
    return best && { values: written(problem, [...best.rowDuals, ...best.columnDuals]) };
  },
  judge(sheet, answer, { problem }) {
    const { size } = problem;
    const amounts = amountsOf(problem, answer, 2 * size);
    if (!amounts?.every((amount) => Math.abs(amount) < 2 ** 40)) return INCOMPLETE;
    const own = { rowDuals: amounts.slice(0, size), columnDuals: amounts.slice(size) };
    const next = withDuals({ ...sheet, lines: undefined, covered: false }, problem, own);
    const focus = upTo(size * size).filter((arc) => next.reduced[arc] < 0);
    if (focus.length > 0) {
      const [edge] = focus;
      return { refusal: { code: 'duals-infeasible', edge, entry: next.reduced[edge], focus } };
    }
    const short = (solvedFrom(problem, next)?.total ?? 0) > next.total + size * noiseOf(problem);
    return {
      sheet: next,
      value: next.total,
      finding: { code: 'duals-given' },
      remark: short ? { code: 'duals-short' } : undefined,
    };
  },
};

function assigned(
  { size }: Problem,
  sheet: AssignmentSheet,
  skipped: boolean,
): Accepted<AssignmentSheet, AssignmentFacts> {
  const solution = [...sheet.solution].sort((one, other) => one - other);
  const subtours = subtoursOf(solution.map((arc) => arc % size));
  const solved = subtours.length === 1;
  return {
    sheet: { ...sheet, solution, subtours, solved },
    value: sheet.total,
    tour: solved ? subtours[0] : undefined,
    finding: { code: 'assigned', skipped },
  };
}

/** Any cheapest assignment, whether or not the duals have got that far. */
const assignment: OwnRule = {
  asked: isBetweenMoves,
  model: (sheet, { problem }) => ({ edges: solvedFrom(problem, sheet)?.solution }),
  judge(sheet, answer, { problem }) {
    const { size } = problem;
    const arcs = [...new Set([...forcedArcs(sheet.edgeStates), ...(answer.edges ?? [])])];
    const barred = arcs.find((arc) => sheet.edgeStates[arc] === FORBIDDEN);
    if (barred !== undefined)
      return { refusal: { code: 'not-free', edge: barred, forced: false, focus: [barred] } };
    for (const [end, line] of (['row', 'column'] as const).entries()) {
      for (const index of upTo(size)) {
        const focus = arcs.filter((arc) => endsOf(size, arc)[end] === index);
        if (focus.length > 1) return { refusal: { code: 'line-twice', line, index, focus } };
      }
    }
    const index = upTo(size).find((row) => !arcs.some((arc) => endsOf(size, arc)[0] === row));
    if (index !== undefined) return { refusal: { code: 'row-unassigned', index, rows: [index] } };
    const best = solvedFrom(problem, sheet) ?? sheet;
    if (sumOf(arcs.map((arc) => best.reduced[arc])) < 0.5)
      return assigned(problem, { ...best, solution: arcs }, best.total > sheet.total + 1e-6);
    const focus = arcs.filter((arc) => sheet.reduced[arc] > 0);
    const [edge = arcs[0]] = focus;
    return { refusal: { code: 'dearer-assignment', edge, entry: sheet.reduced[edge], focus } };
  },
};

/** For someone who only wants to check the cost of the cheapest assignment. */
const bound: OwnRule = {
  asked: isUnsolved,
  model: (sheet, { problem }) => ({
    values: written(problem, [solvedFrom(problem, sheet)?.total ?? Infinity]),
  }),
  judge(sheet, answer, { problem }) {
    const [typed] = amountsOf(problem, answer, 1) ?? [];
    const best = solvedFrom(problem, sheet);
    if (typed === undefined || !best) return INCOMPLETE;
    return agrees(typed, best.total)
      ? assigned(problem, best, true)
      : { refusal: { code: 'wrong-bound', high: typed > best.total } };
  },
};

export const HUNGARIAN_RULES = {
  rows: reductionRule('row', isBetweenMoves),
  columns: reductionRule('column', isBetweenMoves),
  change,
  lines,
  assignment,
  duals,
  bound,
};
