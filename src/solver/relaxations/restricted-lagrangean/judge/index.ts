/** The judge of Balas and Christofides' bound: the assignment's moves, then procedures 1 to 3. */
import type { Judge, Rule } from '#solver/by-hand/judge';
import {
  child,
  HUNGARIAN_RULES,
  openAssignment,
  subtour,
  type AssignmentFacts,
  type AssignmentSheet,
} from '../../assignment/judge/index';
import { articulation, cover, cutset, isAtRest, multiplier } from './procedure-rules';
import { FAMILY, type LagrangeanFacts, type LagrangeanSheet } from './sheet';
import { admissibleTour, deletion, tight } from './tour-rules';
import { before } from './puzzles';

type OwnRule = Rule<LagrangeanSheet, LagrangeanFacts>;

function borrowed(rule: Rule<AssignmentSheet, AssignmentFacts>): OwnRule {
  return {
    ...rule,
    judge(sheet, answer, given) {
      const ruling = rule.judge(sheet, answer, given);
      return 'refusal' in ruling ? ruling : { ...ruling, sheet: { ...sheet, ...ruling.sheet } };
    },
  };
}

/** By the sheet's `procedure`. */
const IN_TURN = ['', 'cutset', 'cover', 'articulation', 'admissible-tour'];

export const judge: Judge<LagrangeanSheet, LagrangeanFacts> = {
  directed: true,
  open(parent, decision, given) {
    const start = parent && { ...parent, ...parent.assignmentDuals };
    const opened = openAssignment(FAMILY, start, decision, given);
    return { ...opened, sheet: { ...opened.sheet, terms: [], procedure: 1 } };
  },
  rules: {
    ...Object.fromEntries(
      Object.entries(HUNGARIAN_RULES).map(([kind, rule]) => [kind, borrowed(rule)]),
    ),
    multiplier,
    tight,
    child: borrowed(child),
    cutset,
    cover,
    articulation,
    'admissible-tour': admissibleTour,
    delete: deletion,
    subtour: { ...borrowed(subtour), asked: isAtRest },
  },
  before,
  atRest: isAtRest,
  first: (sheet, given) =>
    IN_TURN[sheet.procedure] ??
    (deletion.asked(sheet, given) && deletion.due?.(sheet, given) && deletion.model(sheet, given)
      ? 'delete'
      : 'subtour'),
};
