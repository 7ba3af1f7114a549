/** What each move of Little's method did, and why one is refused. */
import type { LittleFacts, LittleSheet } from '#solver/relaxations/row-column/judge/sheet';
import { inNode, MATRIX_WORDING } from '#views/by-hand/matrix-words';
import type { Wording } from '#views/by-hand/tutor';
import { counted } from '#views/notation';

export const WORDING: Wording<LittleSheet, LittleFacts> = {
  ...MATRIX_WORDING,
  'reduced-at-once'({ before }, desk) {
    const { sheet, say } = desk;
    return {
      part: 'reduce',
      sentence: `Every row and every column now has a zero. In all, ${say.text(sheet.total)} has been taken off, and no tour${inNode(desk)} costs less.`,
      formula: `L = ${before === 0 ? '' : `${say.sum([before, sheet.total - before])} = `}${say.math(sheet.total)}`,
    };
  },
  'penalties-found': ({ edge, inRow, inColumn, left }, { say }) => ({
    part: 'penalties',
    sentence: `A tour without ${say.edge(edge)} must use another entry of its row, at least ${say.text(inRow)}, and another of its column, at least ${say.text(inColumn)}. ${left > 0 ? `There ${left > 1 ? 'are' : 'is'} ${counted(left, 'zero')} still to do.` : 'Every zero now carries its penalty.'}`,
    formula: `\\text{penalty}_{${say.index(edge)}} = ${say.sum([inRow, inColumn])} = ${say.math(inRow + inColumn)}`,
  }),
  'arc-chosen': ({ edge, penalty }, { say }) => ({
    part: 'arc',
    sentence: `The tours are split into those with ${say.edge(edge)} and those without it. That arc’s penalty is ${say.text(penalty)}.`,
  }),
  'closer-struck': ({ edge, path }, { say }) => ({
    part: 'closing arc',
    sentence: `The child that takes the arc has the path ${say.path(path)}. The arc ${say.edge(edge)} would close that path into a subtour, so the child strikes it out.`,
  }),
  'children-bounded': ({ edge, without, with: within }, { sheet, say }) => ({
    part: 'children',
    sentence: `Without ${say.edge(edge)}, the bound rises by its penalty, to ${say.text(without)}. With it, ${within === Infinity ? 'a row or column is left with no entry, so there is no tour' : `reducing the smaller matrix takes off ${say.text(within - sheet.total)} more, which gives ${say.text(within)}`}.`,
  }),
  'tour-completed': ({ edges }, { sheet, say }) => ({
    part: 'finish',
    sentence: `There is one way left to complete a tour${edges.length > 0 ? `: by ${say.edges(edges)}` : ''}. It uses only zeros, so it costs exactly the bound, ${say.text(sheet.total)}.`,
  }),

  'wrong-closer': ({ reverse, path }, { say }) =>
    `${reverse ? 'The way straight back is gone already, with the row or column of an earlier arc. ' : ''}The arcs taken make the path ${say.path(path)}. Which arc would close it into a subtour?`,
  'wrong-child-bound'({ child, slip }, { sheet, say }) {
    const why = {
      swapped: 'The two bounds are the wrong way round.',
      'rise-alone': `That is the rise alone. Add it to ${say.text(sheet.total)}.`,
      'closer-kept': `That is what you get with ${say.edge(sheet.struck ?? 0)} left in. Strike it out before you reduce.`,
      'not-reduced':
        'The smaller matrix has a row or column with no zero, so it can be reduced further.',
      none:
        child === 'with'
          ? `Delete its row and column, strike out ${say.edge(sheet.struck ?? 0)}, and reduce what is left. If a row or column has no entry, type ∞ or “inf”.`
          : `Add the arc’s penalty to ${say.text(sheet.total)}.`,
    };
    return `The bound ${child} ${say.edge(sheet.arc ?? 0)} is not right. ${why[slip ?? 'none']}`;
  },
  'wrong-completion': () =>
    'Take one entry from each row that is left, and none that is struck out.',
};
