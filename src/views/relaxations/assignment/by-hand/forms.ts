/** What is asked at each move of the Hungarian method, and of BR1 to BR5. */
import type { AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { cityFields, MATRIX_FORMS, PENALTY_HINT } from '#views/by-hand/matrix-words';
import type { Forms } from '#views/by-hand/tutor';

const RULES = { br2: 'BR2', br3: 'BR3', br4: 'BR4', br5: 'BR5' };

export const CHILD_RULES: Readonly<Record<string, string>> = {
  br2: 'Under BR2, each child forbids one free arc of the subtour, and nothing else.',
  br3: 'Under BR3, each child forbids one free arc of the subtour, and forces the arcs that the earlier children forbid.',
  br4: 'Under BR4, each child takes one city of the subtour whose arc is free, and forbids every arc from it to another city of the subtour.',
  br5: 'Under BR5, each child forbids every arc from one city of the subtour to the others, and every arc out of the subtour from the cities that the earlier children took.',
};

export const FORMS: Forms<AssignmentSheet> = {
  ...MATRIX_FORMS,
  lines: (_, { option = 'lines' }) => ({
    label: 'Cover the zeros',
    ...(option === 'labels'
      ? {
          prompt:
            'Which rows and columns get a label? The lines go through the unlabelled rows and the labelled columns.',
          hint: 'Assign as many zeros as you can. Label each unassigned row, each column with a zero in a labelled row, and each row assigned in a labelled column.',
          drawn: 'labels',
        }
      : {
          prompt:
            'Cover every zero with as few lines as you can. Click the headings of rows and columns.',
          hint: 'Start with the row or column that has most zeros. If it takes a line for every city, the zeros hold an assignment.',
        }),
    inputs: [
      { type: 'list', of: 'rows', label: 'Rows', optional: true },
      { type: 'list', of: 'columns', label: 'Columns', optional: true },
    ],
    ways: { chosen: option, all: { lines: 'Lines', labels: 'Labels' } },
  }),
  change: () => ({
    label: 'Change the duals',
    prompt: 'By how much can the uncovered entries fall?',
    hint: 'By the least of them, which becomes a new zero. Entries under two lines rise by as much.',
    inputs: [{ type: 'numbers', fields: [{ label: 'δ' }] }],
  }),
  assignment: () => ({
    label: 'Assign',
    prompt: 'Give a cheapest assignment: one arc in each row, and one in each column.',
    hint: 'Once the matrix is reduced far enough, it consists of zeros. Start with a row or column that has only one.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arcs' }],
  }),
  duals: (desk) => ({
    label: 'Own u and v',
    prompt: 'Give your own duals: u for each row, and v for each column.',
    hint: 'No reduced cost c − u − v may be negative. They are optimal when the zeros hold an assignment.',
    inputs: [
      { type: 'numbers', label: 'u', fields: cityFields(desk, 'u of') },
      { type: 'numbers', label: 'v', fields: cityFields(desk, 'v of') },
    ],
  }),
  bound: () => ({
    label: 'Skip to L',
    prompt: 'What does the cheapest assignment cost?',
    hint: 'It is the sum of everything that the Hungarian method takes off, Σu + Σv.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
  arc: () => ({
    label: 'Branch on an arc',
    prompt:
      'BR1 branches on the free zero that would cost most to do without. Which is it, and what is its penalty?',
    hint: PENALTY_HINT,
    inputs: [
      { type: 'list', of: 'edges', label: 'Arc', single: true },
      { type: 'numbers', fields: [{ label: 'Penalty' }] },
    ],
  }),
  subtour({ settings }, { option }) {
    const chosen =
      option ?? (String(settings.branching) in RULES ? String(settings.branching) : 'br3');
    return {
      label: 'Branch on a subtour',
      prompt: 'Which subtour do you break? Give its cities, or just one of them.',
      hint: `A subtour gives a child for each of its free arcs, so a small one keeps the tree narrow. ${CHILD_RULES[chosen]}`,
      inputs: [{ type: 'list', of: 'cities', label: 'Cities' }],
      ways: { chosen, all: RULES },
    };
  },
  child({ problem, sheet: { breaking }, say }) {
    const { rule = 'br3', subtour = [], done = [], waiting = [], children = [] } = breaking ?? {};
    const forces = rule === 'br3' && done.length > 0;
    // Only BR5 forbids arcs out of the subtour, and each child repeats those of the one before.
    const preset = (children.at(-1)?.forbidden ?? []).filter(
      (arc) => !subtour.includes(arc % problem.size),
    );
    return {
      label: 'Next child',
      prompt: `Child ${done.length + 1} of ${done.length + waiting.length} for ${say.path([...subtour, subtour[0]])}, by ${rule.toUpperCase()}: what does it forbid${forces ? ' and force' : ''}?${preset.length > 0 ? ' What it shares with the child before is filled in.' : ''}`,
      hint: `${CHILD_RULES[rule]} The order is yours.`,
      inputs: [
        { type: 'list', of: 'edges', label: 'Forbids', preset },
        ...(forces
          ? [{ type: 'list', of: 'forced', label: 'Forces', optional: true } as const]
          : []),
      ],
    };
  },
};
