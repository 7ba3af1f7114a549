import type { RelaxationDescription } from '../../methods/description';
import { choice, number, toggle, type SettingsOf } from '../../methods/setting-definitions';

export const SETTINGS = {
  cuts: choice({
    label: 'Cutting planes',
    help: 'Subtour cuts give the Held–Karp bound. Blossoms and combs go beyond it, and on symmetric costs so do stars and domino-parity cuts.',
    options: {
      subtours: 'Subtour cuts',
      blossoms: 'Subtour cuts and blossoms',
      combs: 'Subtour cuts, blossoms and combs',
      all: 'All these, stars and domino-parity cuts',
    },
    initial: 'combs',
  }),
  branching: choice({
    label: 'Branch on',
    help: 'Strong branching tries several fractional edges both ways, and takes the one that raises both bounds most.',
    options: { 'most-fractional': 'The edge nearest ½', strong: 'The best of several tried' },
    initial: 'strong',
  }),
  trials: number({
    label: 'Edges tried',
    help: 'More trials give a smaller tree, and slower nodes.',
    least: 2,
    most: 100,
    integer: true,
    initial: 10,
    requires: { branching: ['strong'] },
    advanced: true,
  }),
  neighbours: number({
    label: 'Starting edges a city',
    help: 'The LP starts with each city’s cheapest edges. Pricing brings in any other that it needs.',
    least: 2,
    most: 100,
    integer: true,
    initial: 6,
    advanced: true,
  }),
  guidedTours: toggle({
    label: 'Tours from the LP',
    help: 'Before branching, build a tour from the edges with the largest x, and improve it.',
    initial: true,
  }),
};

export type CutSettings = SettingsOf<typeof SETTINGS>;

export const DESCRIPTION: RelaxationDescription = {
  id: 'subtour-lp',
  name: 'LP with cutting planes',
  settings: SETTINGS,
  symmetricOnly: () => false,
  bounds: [{ id: 'subtour-lp', name: 'Subtour LP', settings: { cuts: 'subtours' } }],
};
