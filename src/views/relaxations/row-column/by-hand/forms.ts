/** What is asked at each move of Little's method. */
import type { LittleSheet } from '#solver/relaxations/row-column/judge/sheet';
import { MATRIX_FORMS, PENALTY_HINT, zeroArcs } from '#views/by-hand/matrix-words';
import type { Forms } from '#views/by-hand/tutor';

export const FORMS: Forms<LittleSheet> = {
  ...MATRIX_FORMS,
  bound: () => ({
    label: 'Skip to L',
    prompt: 'What is the bound once every row and every column has been reduced?',
    hint: 'It is all that has been taken off rows and columns, here and in the nodes above.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
  penalties(desk) {
    const { sheet, say } = desk;
    const fields = zeroArcs(desk)
      .filter((arc) => !sheet.penalties.some(({ edge }) => edge === arc))
      .map((edge) => ({ edge, label: say.edge(edge), name: `penalty of ${say.edge(edge)}` }));
    return {
      label: 'Penalties',
      prompt: 'What is the penalty of each zero?',
      hint: `${PENALTY_HINT} Where there is no other entry, type ∞ or “inf”.`,
      inputs: [{ type: 'numbers', fields }],
    };
  },
  arc: () => ({
    label: 'Branch',
    prompt: 'Which zero do you branch on?',
    hint: 'Take the one with the largest penalty: the child without it is then the likeliest to be pruned.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arc', single: true }],
    atOnce: true,
  }),
  strike: ({ sheet, say }) => ({
    label: 'Strike out',
    prompt: `The child with ${say.edge(sheet.arc ?? 0)} loses that row and that column. Which other arc must it strike out?`,
    hint: 'Join the new arc to the arcs taken before. The arc from the end of that path back to its start would close a subtour.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arc', single: true }],
    atOnce: true,
  }),
  children({ sheet, say }) {
    const arc = say.edge(sheet.arc ?? 0);
    return {
      label: 'Both children',
      prompt: `This node’s reductions come to ${say.text(sheet.total)}. What are the bounds of its two children?`,
      hint: `Without ${arc}, add its penalty. With it, delete its row and column, strike out ${say.edge(sheet.struck ?? 0)}, and add what reducing then takes off.`,
      inputs: [
        { type: 'numbers', fields: [{ label: `Without ${arc}` }, { label: `With ${arc}` }] },
      ],
    };
  },
  finish: () => ({
    label: 'Complete the tour',
    prompt: 'Which arcs complete the tour?',
    hint: 'Each row that is left has one entry that is not struck out.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arcs', optional: true }],
  }),
};
