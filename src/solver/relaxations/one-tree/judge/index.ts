/** The judge of the Held–Karp bound, with filtering and BR6 to BR8. */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import type { Judge } from '#solver/by-hand/judge';
import { branch } from './branching-rule';
import { deductions, exchange, hasDeductions, verdict } from './filter-rules';
import { blankSheet, edgesThatAre, withState, type TreeFacts, type TreeSheet } from './sheet';
import * as steps from './step-rules';
import { degrees, tree, weights } from './tree-rules';
import { startMultipliersOf } from '#solver/subgradient/start-multipliers';
import { before } from './puzzles';

export const judge: Judge<TreeSheet, TreeFacts> = {
  directed: false,

  open(parent, { forced, forbidden }, given) {
    const { problem, settings } = given;
    const { size } = problem;
    const blank = blankSheet(given);
    const before = (parent ?? blank).edgeStates;
    const edgeStates = withState(
      size,
      withState(size, before, forbidden, FORBIDDEN),
      forced,
      FORCED,
    );
    const inherited = settings.warmStart ? parent?.multipliers : undefined;
    const multipliers =
      inherited ??
      startMultipliersOf(problem, String(settings.startMultipliers)) ??
      blank.multipliers;
    // The root's first 1-tree is the papers' own, with nothing deduced from missing edges.
    const deducing = parent !== undefined || forced.length > 0;
    // The α that an exercise gives holds for all its nodes.
    const alpha = parent?.table.find((row) => row.alpha)?.alpha ?? parent?.alpha ?? blank.alpha;
    const start = { ...blank, alpha, edgeStates, multipliers: inherited ?? blank.multipliers };
    const sheet = steps.begun(problem, start, multipliers, deducing);
    const deduced = edgesThatAre(size, edgeStates, FREE).filter(
      (edge) => sheet.edgeStates[edge] !== FREE,
    );
    const clashes = forced.some((edge) => before[edge] === FORBIDDEN);
    return {
      sheet: clashes ? { ...sheet, bound: Infinity } : sheet,
      finding: { code: 'opened', deduced },
    };
  },

  rules: {
    weights,
    tree,
    degrees,
    multipliers: steps.multipliers,
    bound: steps.nextBound,
    verdict,
    step: steps.step,
    best: steps.backToBest,
    exchange,
    deductions,
    branch,
    'own-length': steps.ownLength,
    'own-multipliers': steps.ownMultipliers,
  },

  before,
  atRest: ({ stage }) => stage === 'rest',
  first(sheet, { problem, settings }) {
    if (settings.stepRule !== 'none') return undefined;
    if (settings.filtering !== 'none' || settings.reduction) return 'exchange';
    return hasDeductions(problem, sheet) ? 'deductions' : 'branch';
  },
};
