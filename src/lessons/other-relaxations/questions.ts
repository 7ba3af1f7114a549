import { cityFields } from '#views/by-hand/matrix-words';
import type { Desk, Forms } from '#views/by-hand/tutor';
import type { MatrixScene } from '#views/scene';
import { costScenes } from '../shared/figures/arcs/scenes';
import type { MovesProps } from '../shared/kit/moves';
import type { NumbersProps } from '../shared/kit/numbers';
import type { Stand } from '../shared/solving/stands';
import type { ArborescenceSheet } from './solving/arborescence';
import type { WalkSheet } from './solving/walk';

const isDone = ({ state }: Stand): boolean => (state as WalkSheet).asked === 'nothing';

const ARBORESCENCE_FORMS: Forms<ArborescenceSheet> = {
  'arcs-in': () => ({
    label: 'Arcs in',
    prompt: 'Give every city, city 1 too, its cheapest arc in. Then press Check.',
    hint: 'The arcs into a city are its column. Take the least entry of each column.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arcs' }],
  }),
  cycle: () => ({
    label: 'Cycle',
    prompt: 'Is there a cycle that city 1 cannot reach? Give its cities.',
    hint: 'A cycle that you have entered before counts as one city: if the new cycle passes it, give all of its cities.',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities' }],
    replies: { none: 'There is none' },
  }),
  entry: ({ sheet, say }) => ({
    label: 'Enter it',
    prompt: `Which arc into ${say.set(sheet.cycle)} adds least?`,
    hint: 'Look in the columns of its cities, and the rows of the others. Take the least entry there.',
    inputs: [{ type: 'list', of: 'edges', label: 'Arc', single: true }],
    atOnce: true,
  }),
  total: () => ({
    label: 'The bound L',
    prompt: 'What does this 1-arborescence cost?',
    hint: 'Add up its arcs. As a check, that is the cost of the first arcs, plus what each entry added.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
};

function arborescenceMatrix({ problem, sheet }: Desk<ArborescenceSheet>): MatrixScene {
  const { matrix } = costScenes(problem, sheet.solution, 'one arc into each city');
  return ['cycle', 'entry'].includes(sheet.asked)
    ? {
        ...matrix,
        title: 'What an arc would add',
        value: (row, column) => sheet.adds[row * problem.size + column],
      }
    : matrix;
}

export function growing(at: Stand): MovesProps {
  return {
    at,
    ask: 'arcs-in cycle entry total',
    until: isDone,
    telling: {
      ownForms: ARBORESCENCE_FORMS,
      graph: (_, { problem, sheet }: Desk<ArborescenceSheet>) => ({
        ...costScenes(problem, sheet.solution, '').graph,
        legend: { solution: 'one arc into each city', set: 'counts as one city' },
        regions: [...sheet.groups.map(({ cities }) => cities), sheet.cycle]
          .filter(({ length }) => length > 1)
          .slice(-1)
          .map((cities) => ({ cities, role: 'set' })),
      }),
      matrix: (_, desk) => arborescenceMatrix(desk),
    },
  };
}

const lowered = (count: number): string => String.fromCodePoint(0x2080 + count);

const WALK_FORMS: Forms<WalkSheet> = {
  states(desk) {
    const steps = desk.sheet.rows.length + 1;
    const name = `f${lowered(steps)}`;
    return {
      label: name,
      prompt: `Find ${name}: the cheapest walk of ${steps} step${steps > 1 ? 's' : ''} from city 1 to each other city.`,
      hint:
        steps > 1
          ? 'Go down a city’s column. Add each entry to the f beside its row, and keep the least.'
          : 'Those are the entries of row 1.',
      inputs: [{ type: 'numbers', label: 'City', fields: cityFields(desk, `${name} of`).slice(1) }],
    };
  },
  home: () => ({
    label: 'The bound L',
    prompt: 'The last step goes back to city 1. What does the cheapest n-path cost?',
    hint: 'Do the same once more, with column 1.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
  walk: ({ sheet: { bound } }) => ({
    label: 'The walk',
    prompt: `Read back from your table a walk that costs ${bound}. Give its cities, from city 1 on.`,
    hint: 'Work backwards. Which city gave the least sum for the last step? Which gave that city its f?',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities in order' }],
    drawn: 'walk',
  }),
};

function stateTable(stands: readonly Stand[]): NumbersProps {
  const { rows } = stands[stands.length - 1].state as WalkSheet;
  return {
    head: ['City', ...rows[0].map((_, city) => `${city + 1}`).slice(1)],
    rows: rows.map((row, place) => [`f${lowered(place + 1)}`, ...row.slice(1)]),
  };
}

export function walking(at: Stand): MovesProps {
  return {
    at,
    ask: 'states home walk',
    record: stateTable,
    until: isDone,
    telling: {
      ownForms: WALK_FORMS,
      graph: (_, { problem, sheet }: Desk<WalkSheet>) =>
        costScenes(problem, sheet.solution, 'your walk').graph,
      matrix(_, { problem, sheet: { solution, rows } }: Desk<WalkSheet>) {
        const values = rows.at(-1);
        return {
          ...costScenes(problem, solution, 'your walk').matrix,
          rowRim: values && { symbol: `f${lowered(rows.length)}`, values },
        };
      },
    },
  };
}
