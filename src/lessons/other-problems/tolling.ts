import type { Desk, Forms } from '#views/by-hand/tutor';
import { reaching } from '../shared/figures/goals';
import type { MovesProps } from '../shared/kit/moves';
import type { Facts } from './facts';
import type { FleetSheet } from './solving/judge';

const FORMS: Forms<FleetSheet> = {
  forest: ({ problem, sheet: { salesmen } }) => ({
    label: 'Build the p-tree',
    prompt: `Give a lightest p-tree for p = ${salesmen}. Then press Check.`,
    hint: `Take the ${2 * salesmen} lightest edges at the depot. Among the other cities, take the lightest edges that close no cycle, and stop at ${problem.size - 1 - salesmen}: that leaves ${salesmen} trees.`,
    inputs: [{ type: 'list', of: 'edges', label: 'Edges' }],
  }),
  value: ({ sheet }) => ({
    label: 'The bound L',
    prompt: 'What bound L does this p-tree give?',
    hint: `Its weight, less what any routes would pay in tolls: the depot’s π ${2 * sheet.salesmen} times, and every other π twice.`,
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
};

export function tolling({ homework, homeworkOptimum }: Facts): MovesProps {
  return {
    at: homework,
    ask: 'weights forest value own-multipliers',
    until: reaching(homeworkOptimum),
    telling: {
      ownForms: FORMS,
      forms: {
        'own-multipliers': {
          prompt: 'Choose new multipliers π. Every choice gives a bound.',
          hint: 'Raise π at a city with too many edges, and lower it at one with too few. Small steps are safest.',
        },
      },
      wording: {
        'multipliers-chosen': () => 'Any routes pay the same tolls, so these give a bound.',
        'weights-found': () => 'Each edge now weighs its cost plus the tolls of its two cities.',
      },
      graph: (scene, { sheet }: Desk<FleetSheet>) => ({
        ...scene,
        excess: scene.excess && Array.from(scene.excess).with(sheet.special, 0),
        legend: { solution: 'p-tree', special: 'depot' },
      }),
      matrix: (scene) => ({ ...scene, legend: { solution: 'p-tree' } }),
    },
  };
}
