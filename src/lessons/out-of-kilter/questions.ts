import type { Forms } from '#views/by-hand/tutor';
import { reaching } from '../shared/figures/goals';
import type { MovesProps } from '../shared/kit/moves';
import type { Facts } from './facts';
import type { KilterSheet } from './solving/judge';

const FORMS: Forms<KilterSheet> = {
  kilter: () => ({
    label: 'Out of kilter',
    prompt: 'Choose a city that is out of kilter.',
    hint: 'Its degree is above 2 in every lightest 1-tree, or 1 in every one. After a move, two edges tie: try the 1-tree with each.',
    inputs: [{ type: 'list', of: 'cities', label: 'City', single: true }],
    atOnce: true,
  }),
  distance: ({ sheet: { moving = { city: 0, sign: 0 } }, say }) => ({
    label: 'The distance ε',
    prompt: `How far can the multiplier of ${say.city(moving.city)} ${moving.sign > 0 ? 'rise' : 'fall'}, before another 1-tree ties?`,
    hint: `All the edges at that city get ${moving.sign > 0 ? 'heavier' : 'lighter'} together. So only an exchange with an edge elsewhere counts.`,
    inputs: [{ type: 'numbers', fields: [{ label: 'ε' }] }],
  }),
};

export function ascending({ homework, homeworkOptimum }: Facts): MovesProps {
  return {
    at: homework,
    ask: 'weights tree bound kilter distance',
    until: reaching(homeworkOptimum),
    telling: { ownForms: FORMS },
  };
}
