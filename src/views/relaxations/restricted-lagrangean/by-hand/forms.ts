/** What is asked at each move of Balas and Christofides' procedures. */
import type { LagrangeanSheet } from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import type { Forms } from '#views/by-hand/tutor';
import { FORMS as ASSIGNMENT } from '../../assignment/by-hand/forms';
import { nameOf, SYMBOLS } from './names';

const NONE = { none: 'There is none' };

const FALLING = {
  cutset: 'The entries of the arcs that leave the set fall by λ.',
  subtour:
    'The entries that fall by μ are those under two lines, and those on a line outside the subtour’s own block.',
  articulation: 'The entries of the arcs between the two sides, in both directions, fall by ν.',
};

export const FORMS: Forms<LagrangeanSheet> = {
  ...ASSIGNMENT,
  cutset: () => ({
    label: 'Closed set',
    prompt:
      'Procedure 1. Find a closed set: some of the cities, with no admissible arc (a zero of the matrix) leaving them.',
    hint: 'Start at any city, and gather all that the admissible arcs lead to. If that is not every city, it is closed.',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities' }],
    replies: NONE,
  }),
  cover: () => ({
    label: 'Covering lines',
    prompt:
      'Procedure 2. Take a subtour that has no μ yet, and cover each of its assigned cells with one line: its row, or its column.',
    hint: 'No zero may lie under two lines, or on a line outside the subtour’s own block. So a row with a zero outside the block cannot be a line, and its assigned column must be. Where no choice of lines works, the subtour gets no μ.',
    inputs: [
      { type: 'list', of: 'rows', label: 'Rows', optional: true },
      { type: 'list', of: 'columns', label: 'Columns', optional: true },
    ],
    replies: NONE,
  }),
  articulation: () => ({
    label: 'Articulation point',
    prompt:
      'Procedure 3. Find a city without which the admissible graph falls apart, whichever way its arcs point.',
    hint: 'Cover one city with a finger, and see whether the others still hang together. If there are more than two pieces, you may say which you mean.',
    inputs: [
      { type: 'list', of: 'cities', label: 'City', single: true },
      { type: 'list', of: 'cities', label: 'One side', optional: true },
    ],
    replies: NONE,
  }),
  multiplier({ sheet: { proposal }, say }) {
    const kind = proposal?.inequality.kind ?? 'cutset';
    return {
      label: 'Multiplier',
      prompt: `How large can ${SYMBOLS[kind]} be for ${proposal && nameOf(say, proposal.inequality)}?`,
      hint: `${FALLING[kind]} Take the least of them, so that none goes negative. If there is none, type ∞ or “inf”.`,
      inputs: [{ type: 'numbers', fields: [{ label: SYMBOLS[kind] }] }],
    };
  },
  'admissible-tour': () => ({
    label: 'Admissible tour',
    prompt: 'Find a tour that uses only admissible arcs, city by city.',
    hint: 'A city with a single admissible arc out, or a single one in, must use it. Start from those.',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities in order' }],
    replies: NONE,
    drawn: 'path',
  }),
  tight: ({ sheet, say }) => ({
    label: 'Tight inequalities',
    prompt: 'Which of the inequalities are tight for this tour?',
    hint: 'A cutset or a subtour inequality is tight if the tour leaves its set exactly once. An articulation inequality is tight if exactly one arc of the tour joins its two sides.',
    inputs: [
      {
        type: 'ticks',
        label: 'Tight',
        items: sheet.terms.map(
          (term) => `${SYMBOLS[term.kind]} = ${say.text(term.multiplier)}: ${nameOf(say, term)}`,
        ),
      },
    ],
  }),
  delete: ({ sheet, say, upperBound, cutoff }) => ({
    label: 'Delete arcs',
    prompt: `With L = ${say.text(sheet.total)} and U = ${say.text(upperBound)}, which arcs can be deleted?`,
    hint: `A tour costs at least L plus the reduced cost of any of its arcs. So an arc can go if its entry is ${cutoff > upperBound ? 'more than' : 'at least'} U − L.`,
    inputs: [{ type: 'list', of: 'edges', label: 'Arcs' }],
  }),
};
