/** Filtering at the sheet's own π: an edge's marginal or replacement cost, and then what follows from it. */
import { FORBIDDEN, FORCED, FREE, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { agrees, amountsOf, isExactly, leastBy, slipOf, written } from '#solver/by-hand/amounts';
import type { Given, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE } from '#solver/by-hand/referee';
import { deduce } from '#solver/search/subproblem';
import {
  edgesThatAre,
  exchangeOf,
  touches,
  weightOf,
  withState,
  type Exchange,
  type TreeFacts,
  type TreeSheet,
} from './sheet';
import { begun } from './step-rules';

type TreeRule = Rule<TreeSheet, TreeFacts>;

function fixes({ value }: TreeSheet, { rise }: Exchange, given: Given): boolean {
  return given.prunes(value + rise);
}

function dearestExchange(problem: Problem, sheet: TreeSheet): Exchange | undefined {
  const free = edgesThatAre(problem.size, sheet.edgeStates, FREE);
  return leastBy(
    free.map((edge) => exchangeOf(problem, sheet, edge)),
    ({ rise }) => -rise,
  );
}

function marksOf({ edge, partner }: Exchange): { focus: EdgeId[]; evidence: EdgeId[] } {
  return { focus: [edge], evidence: partner === undefined ? [] : [partner] };
}

export const exchange: TreeRule = {
  needsRoom: true,
  asked: ({ stage }) => stage === 'rest',
  due(sheet, given) {
    const { filtering, reduction } = given.settings;
    const dearest = (filtering !== 'none' || reduction) && dearestExchange(given.problem, sheet);
    return Boolean(dearest && fixes(sheet, dearest, given));
  },
  model(sheet, { problem }) {
    const dearest = dearestExchange(problem, sheet);
    return dearest && { edges: [dearest.edge], values: written(problem, [dearest.rise]) };
  },
  judge(sheet, answer, { problem }) {
    const [typed] = amountsOf(problem, answer, 1) ?? [];
    if (typed === undefined || answer.edges?.length !== 1) return INCOMPLETE;
    const [edge] = answer.edges;
    const state = sheet.edgeStates[edge];
    if (state !== FREE)
      return { refusal: { code: 'not-free', edge, forced: state === FORCED, focus: [edge] } };
    const sharpest = exchangeOf(problem, sheet, edge);
    // A round of filtering on paper does not look back at the edges that it has fixed.
    const found = [sharpest, exchangeOf(problem, sheet, edge, sheet.begunWith)].find(({ rise }) =>
      agrees(typed, rise, 4),
    );
    if (found) {
      const isSharp = isExactly(found.rise, sharpest.rise);
      return {
        sheet: { ...sheet, stage: 'verdict', exchange: found },
        finding: { code: 'exchange-found', ...found, ...marksOf(found) },
        remark: !isSharp
          ? { code: 'sharper-exchange', ...sharpest }
          : isExactly(typed, found.rise)
            ? undefined
            : { code: 'rounded', exact: found.rise, kept: false },
      };
    }
    const { inTree, rivals, rise } = sharpest;
    const weight = (own: EdgeId): number => weightOf(problem, sheet, own);
    const byRival = rivals.map((rival) => Math.abs(weight(rival) - weight(edge)));
    const unweighted = { ...sheet, multipliers: sheet.multipliers.map(() => 0) };
    const slip = slipOf(typed, {
      'with-bound': sheet.value + rise,
      'wrong-sign': -rise,
      'own-weight': weight(inTree ? (sharpest.partner ?? edge) : edge),
      rival: byRival.find((other) => agrees(typed, other)) ?? NaN,
      'raw-costs': exchangeOf(problem, unweighted, edge).rise,
    });
    const atSpecial = touches(problem.size, edge, sheet.special);
    const marks = { focus: [edge], evidence: rivals };
    return { refusal: { code: 'wrong-exchange', edge, inTree, atSpecial, slip, ...marks } };
  },
};

/** The option is `remove`, `force` or `keep`. Keeping an edge is never wrong. */
export const verdict: TreeRule = {
  asked: ({ stage }) => stage === 'verdict',
  model: (sheet, given) =>
    sheet.exchange && {
      option: !fixes(sheet, sheet.exchange, given)
        ? 'keep'
        : sheet.exchange.inTree
          ? 'force'
          : 'remove',
    },
  judge(sheet, { option = '' }, given) {
    const found = sheet.exchange;
    if (!found || !['remove', 'force', 'keep'].includes(option)) return INCOMPLETE;
    const facts = { ...found, ...marksOf(found) };
    const finding = { code: 'edge-settled', verdict: option, ...facts } as const;
    const rested: TreeSheet = { ...sheet, stage: 'rest', exchange: undefined };
    const can = fixes(sheet, found, given);
    if (option === 'keep')
      return { sheet: rested, finding, remark: can ? { code: 'could-fix', ...found } : undefined };
    if (found.inTree !== (option === 'force'))
      return { refusal: { code: 'wrong-verdict', ...facts } };
    if (!can) return { refusal: { code: 'cannot-fix', ...facts } };
    const state = found.inTree ? FORCED : FORBIDDEN;
    const edgeStates = withState(given.problem.size, sheet.edgeStates, [found.edge], state);
    return { sheet: { ...rested, edgeStates, best: undefined }, finding };
  },
};

/** The branching rules need a node in which these have all been made. */
export function hasDeductions({ size }: Problem, { edgeStates }: TreeSheet): boolean {
  const after = edgeStates.slice();
  return !deduce(size, false, after) || after.some((state, edge) => state !== edgeStates[edge]);
}

export const deductions: TreeRule = {
  asked: (sheet, { problem }) => sheet.stage === 'rest' && hasDeductions(problem, sheet),
  model: () => ({}),
  judge(sheet, _, { problem }) {
    const anew = begun(problem, sheet, sheet.multipliers, true);
    const { edgeStates } = anew;
    const turned = (state: number): EdgeId[] =>
      edgesThatAre(problem.size, edgeStates, state).filter(
        (edge) => sheet.edgeStates[edge] === FREE,
      );
    const [forced, forbidden] = [turned(FORCED), turned(FORBIDDEN)];
    const stands =
      anew.bound < Infinity &&
      forced.every((edge) => sheet.solution.includes(edge)) &&
      !forbidden.some((edge) => sheet.solution.includes(edge));
    return {
      sheet: stands ? { ...sheet, edgeStates, best: undefined } : anew,
      finding: { code: 'deductions-made', forced, forbidden },
    };
  },
};
