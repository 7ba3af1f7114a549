import type { Desk, Forms } from '#views/by-hand/tutor';
import { fractionalGraph } from '#views/presenting/edge-lp/fractional';
import type { Telling } from '../shared/kit/asking';
import type { MovesProps } from '../shared/kit/moves';
import type { Stand } from '../shared/solving/stands';
import type { CutSheet } from './solving/judge';

const FORMS: Forms<CutSheet> = {
  matching: () => ({
    label: '2-matching',
    prompt: 'Give a cheapest 2-matching: two edges at every city. Then press Check.',
    hint: 'Start with the two least entries of each row. Where two cities do not agree, give way as cheaply as you can.',
    inputs: [{ type: 'list', of: 'edges', label: 'Edges' }],
  }),
  value: () => ({
    label: 'The bound L',
    prompt: 'What does this solution cost? That is the bound L.',
    hint: 'A whole edge counts in full, and one with the share 0.5 counts half. The matrix has the costs.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
  subtour: () => ({
    label: 'Subtour cut',
    prompt: 'Is there a set of cities with less than 2 across its border?',
    hint: 'Add up the shares of the edges that have just one end in the set. Try the pieces of the solution first.',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities' }],
    replies: { none: 'There is none' },
  }),
  blossom: () => ({
    label: 'Blossom',
    prompt: 'Find a blossom that this solution breaks: its handle, and its teeth.',
    hint: 'Try an odd cycle of half edges as the handle. Its teeth are the whole edges that leave it.',
    inputs: [
      { type: 'list', of: 'cities', label: 'Handle' },
      { type: 'list', of: 'edges', label: 'Teeth' },
    ],
  }),
};

const telling: Telling = {
  ownForms: FORMS,
  graph: (_, { problem, sheet }: Desk<CutSheet>) =>
    fractionalGraph(problem, sheet, {
      ...(sheet.solution.length > 0 && { hideCandidates: true, weight: undefined }),
      legend: { solution: 'whole edge, x = 1', fractional: 'part of an edge' },
    }),
  // A phone shows the matrix without the graph, so it needs the shares too.
  matrix: (scene, { sheet: { solution, values } }: Desk<CutSheet>) => ({
    ...scene,
    notes: solution.flatMap((edge, place) =>
      values[place] < 1 ? { edge, text: values[place] === 0.5 ? '½' : `${values[place]}` } : [],
    ),
    legend: { solution: 'in the solution', note: 'its share, if not 1' },
  }),
};

export function matching(at: Stand): MovesProps {
  return { at, ask: 'matching value', telling };
}

/** Cut by cut, to a tour. */
export function cutting(at: Stand): MovesProps {
  const until = ({ state }: Stand): boolean => (state as CutSheet).asked === 'nothing';
  return { at, ask: 'value subtour blossom', until, telling };
}
