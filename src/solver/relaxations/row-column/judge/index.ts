/** The judge of Little's method: rows or columns first, any zero to branch on. */
import { endsOf, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { agrees, amountsOf, slipOf, written } from '#solver/by-hand/amounts';
import type { Judge, Rule } from '#solver/by-hand/judge';
import {
  closerOf,
  isReduced,
  matrixUnder,
  openMatrix,
  pathThrough,
  reducedBy,
  reductionRule,
  restricted,
} from '#solver/by-hand/matrix-sheet';
import { INCOMPLETE } from '#solver/by-hand/referee';
import {
  dearestZero,
  freeZeros,
  largerPenalty,
  notAFreeZero,
  penalty,
  penaltyOf,
  wrongPenalty,
} from '#solver/by-hand/zero-penalties';
import { FAMILY, type LittleFacts, type LittleSheet } from './sheet';
import { before } from './puzzles';

type OwnRule = Rule<LittleSheet, LittleFacts>;

function rowsLeft({ rowDuals, solution }: LittleSheet): number {
  return rowDuals.length - solution.length;
}

function canBranch(sheet: LittleSheet): boolean {
  return sheet.arc === undefined && rowsLeft(sheet) > 2 && isReduced(sheet);
}

/** Rows first, and columns first: the two may take off different amounts. */
function bothReductions(problem: Problem, sheet: LittleSheet): LittleSheet[] {
  return (['row', 'column'] as const).map((line) => {
    const half = reducedBy(sheet, problem, line);
    return half.total === Infinity
      ? half
      : reducedBy(half, problem, line === 'row' ? 'column' : 'row');
  });
}

/** For someone who only wants to check the bound after the reductions. */
const bound: OwnRule = {
  asked: (sheet) => !isReduced(sheet),
  model: (sheet, { problem }) => ({
    values: written(problem, [bothReductions(problem, sheet)[0].total]),
  }),
  judge(sheet, answer, { problem }) {
    const [typed] = amountsOf(problem, answer, 1) ?? [];
    if (typed === undefined) return INCOMPLETE;
    const both = bothReductions(problem, sheet);
    const next = both.find(({ total }) => agrees(typed, total));
    return next
      ? {
          sheet: next,
          value: next.total,
          finding: { code: 'reduced-at-once', before: sheet.total },
        }
      : { refusal: { code: 'wrong-bound', high: typed > both[0].total } };
  },
};

function zerosToDo(sheet: LittleSheet): EdgeId[] {
  return freeZeros(sheet).filter((arc) => !sheet.penalties.some(({ edge }) => edge === arc));
}

/** Some of the zeros at a time, or all. */
const penalties: OwnRule = {
  asked: (sheet) => canBranch(sheet) && zerosToDo(sheet).length > 0,
  model(sheet, { problem }) {
    const edges = zerosToDo(sheet);
    return {
      edges,
      values: written(
        problem,
        edges.map((edge) => penalty(sheet, edge)),
      ),
    };
  },
  judge(sheet, answer, { problem }) {
    const { edges = [] } = answer;
    const amounts = amountsOf(problem, answer, edges.length);
    if (!amounts?.length) return INCOMPLETE;
    for (const [index, edge] of edges.entries()) {
      const refused = notAFreeZero(sheet, edge) ?? wrongPenalty(sheet, edge, amounts[index]);
      if (refused) return refused;
    }
    const found = zerosToDo(sheet)
      .filter((edge) => edges.includes(edge))
      .map((edge) => ({ edge, penalty: penalty(sheet, edge) }));
    const next = { ...sheet, penalties: [...sheet.penalties, ...found] };
    const [edge] = edges;
    const left = zerosToDo(next).length;
    return {
      sheet: next,
      finding: { code: 'penalties-found', edge, ...penaltyOf(sheet, edge), left },
    };
  },
};

const arc: OwnRule = {
  needsRoom: true,
  asked: canBranch,
  model: (sheet) => ({ edges: [dearestZero(sheet)] }),
  judge(sheet, { edges }) {
    if (edges?.length !== 1) return INCOMPLETE;
    const [edge] = edges;
    return (
      notAFreeZero(sheet, edge) ?? {
        sheet: { ...sheet, arc: edge },
        finding: { code: 'arc-chosen', edge, penalty: penalty(sheet, edge) },
        remark: largerPenalty(sheet, edge),
      }
    );
  },
};

const strike: OwnRule = {
  asked: (sheet) => sheet.arc !== undefined && sheet.struck === undefined,
  model: (sheet, { problem }) => ({
    edges: [closerOf(problem.size, sheet.edgeStates, sheet.arc ?? -1) ?? -1],
  }),
  judge(sheet, { edges }, { problem: { size } }) {
    if (edges?.length !== 1 || sheet.arc === undefined) return INCOMPLETE;
    const [edge] = edges;
    const path = pathThrough(size, sheet.edgeStates, sheet.arc);
    if (edge === closerOf(size, sheet.edgeStates, sheet.arc))
      return { sheet: { ...sheet, struck: edge }, finding: { code: 'closer-struck', edge, path } };
    const [from, to] = endsOf(size, sheet.arc);
    return {
      refusal: { code: 'wrong-closer', reverse: edge === to * size + from, path, cities: path },
    };
  },
};

function boundsWith(problem: Problem, sheet: LittleSheet, taken: EdgeId, closing = true): number[] {
  const decision = { forced: [taken], forbidden: [] };
  const { edgeStates } = restricted(problem.size, sheet.edgeStates, decision, closing);
  const child = { ...sheet, ...matrixUnder(problem, edgeStates, sheet) };
  return bothReductions(problem, child).map(({ total }) => total);
}

/** The answer is the bound without the arc, and then with it. */
const children: OwnRule = {
  asked: ({ struck }) => struck !== undefined,
  model(sheet, { problem }) {
    const taken = sheet.arc ?? -1;
    const bounds = [sheet.total + penalty(sheet, taken), boundsWith(problem, sheet, taken)[0]];
    return { values: written(problem, bounds) };
  },
  judge(sheet, answer, { problem }) {
    const typed = amountsOf(problem, answer, 2);
    const { arc: edge, total } = sheet;
    if (!typed || edge === undefined) return INCOMPLETE;
    const without = total + penalty(sheet, edge);
    const either = boundsWith(problem, sheet, edge);
    if (!agrees(typed[0], without)) {
      const swapped = agrees(typed[1], without) ? either[0] : NaN;
      const slip = slipOf(typed[0], { swapped, 'rise-alone': without - total });
      return { refusal: { code: 'wrong-child-bound', child: 'without', slip } };
    }
    const within = either.find((own) => agrees(typed[1], own));
    if (within === undefined) {
      const kept = boundsWith(problem, sheet, edge, false).find((own) => agrees(typed[1], own));
      const slip = slipOf(typed[1], {
        'closer-kept': kept ?? NaN,
        'not-reduced': total,
        'rise-alone': either[0] - total,
      });
      return { refusal: { code: 'wrong-child-bound', child: 'with', slip } };
    }
    const end = [
      { forced: [edge], forbidden: [], bound: within },
      { forced: [], forbidden: [edge], bound: without },
    ];
    return {
      sheet: { ...sheet, end },
      finding: { code: 'children-bounded', edge, without, with: within },
    };
  },
};

/** Two paths are left, and with their closers struck out there is one way to join them. */
const finish: OwnRule = {
  asked: (sheet) => rowsLeft(sheet) <= 2 && isReduced(sheet),
  model: (sheet) => ({ edges: freeZeros(sheet) }),
  judge(sheet, { edges = [] }, { problem: { size } }) {
    const last = freeZeros(sheet);
    const named = edges.filter((edge) => !sheet.solution.includes(edge));
    const focus = named.filter((edge) => sheet.edgeStates[edge] !== FREE);
    if (focus.length > 0 || last.some((edge) => !named.includes(edge)))
      return { refusal: { code: 'wrong-completion', focus } };
    const solution = [...sheet.solution, ...last].sort((one, other) => one - other);
    const tour = [0];
    while (tour.length < size) tour.push(solution[tour[tour.length - 1]] % size);
    return {
      sheet: { ...sheet, solution, solved: true },
      tour,
      finding: { code: 'tour-completed', edges: last },
    };
  },
};

export const judge: Judge<LittleSheet, LittleFacts> = {
  directed: true,
  open(parent, decision, { problem }) {
    const { sheet, closers } = openMatrix(FAMILY, problem, parent, decision);
    return { sheet: { ...sheet, penalties: [] }, finding: { code: 'opened', deduced: closers } };
  },
  rules: {
    rows: reductionRule<LittleSheet>('row', () => true),
    columns: reductionRule<LittleSheet>('column', () => true),
    bound,
    penalties,
    arc,
    strike,
    children,
    finish,
  },
  before,
  atRest: canBranch,
};
