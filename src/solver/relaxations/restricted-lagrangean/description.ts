import { SUBTOUR_CHOICE } from '../assignment/description';
import type { RelaxationDescription } from '../../methods/description';
import { choice, number, toggle, type SettingsOf } from '../../methods/setting-definitions';

const WITH_TOUR = { initial: true, requires: { tourSearch: [true] } };

/** A problem this small can be worked by hand, and is left as the paper would do it. */
export const MOST_CITIES_BY_HAND = 15;

const WHEN_LARGE = {
  options: { automatic: `Above ${MOST_CITIES_BY_HAND} cities`, always: 'Always', never: 'Never' },
  initial: 'automatic',
} as const;

export const LAGRANGEAN_SETTINGS = {
  centring: choice({
    label: 'Centre the duals',
    help: 'Move u and v so that fewer reduced costs are 0, since every zero can block a multiplier.',
    ...WHEN_LARGE,
  }),
  procedure1: toggle({
    label: 'Procedure 1: cutsets',
    help: 'Charge for leaving any set of cities that no admissible arc leaves.',
    initial: true,
  }),
  smallestSet: choice({
    label: 'Smallest closed set first',
    help: 'Procedure 1 takes the smallest set that no admissible arc leaves, or that none enters.',
    requires: { procedure1: [true] },
    ...WHEN_LARGE,
  }),
  procedure2: toggle({
    label: 'Procedure 2: subtours',
    help: 'Charge for staying inside a subtour, where covering lines allow it.',
    initial: true,
  }),
  procedure3: toggle({
    label: 'Procedure 3: articulation points',
    help: 'Charge for passing between two parts that the admissible graph joins at one city only.',
    initial: true,
  }),
  exchanges: choice({
    label: 'Exchanges',
    help: 'After procedure 3, give each subtour the largest multiplier that any move of u and v allows. Reduction uses exchanges too.',
    ...WHEN_LARGE,
  }),
  sharingRounds: number({
    label: 'Rounds of sharing',
    help: 'On symmetric costs many small subtours compete, so each first takes only a part of its multiplier.',
    least: 0,
    most: 20,
    integer: true,
    initial: 2,
    advanced: true,
    requires: { exchanges: ['automatic', 'always'] },
  }),
  tourSearch: toggle({
    label: 'Tour search',
    help: 'Look for a tour among the admissible arcs. It may prove the node at once.',
    initial: true,
  }),
  widening: choice({
    label: 'Widen the tour search',
    help: 'If the admissible arcs give no tour, add the next cheapest until one is found, for an upper bound.',
    requires: WITH_TOUR.requires,
    ...WHEN_LARGE,
  }),
  deadEnds: number({
    label: 'Dead ends allowed',
    help: 'The tour search gives up after backing out of this many dead ends.',
    least: 0,
    most: 10_000,
    integer: true,
    initial: 100,
    advanced: true,
    requires: WITH_TOUR.requires,
  }),
  procedure4: toggle({
    label: 'Procedure 4: replace cutsets',
    help: 'Trade a cutset that the tour crosses several times for several that it crosses once.',
    ...WITH_TOUR,
  }),
  procedure5: toggle({
    label: 'Procedure 5: replace subtour inequalities',
    help: 'Trade a subtour inequality that is slack for the tour for several tight ones.',
    ...WITH_TOUR,
  }),
  procedure6: toggle({
    label: 'Procedure 6: replace articulation inequalities',
    help: 'Trade an articulation inequality that is slack for the tour for several tight ones.',
    ...WITH_TOUR,
  }),
  branching: choice({
    label: 'Branching rule',
    help: 'BR3 breaks a subtour. BR9 forbids a whole set of arcs in each child, and needs a tour.',
    options: {
      stronger: 'The stronger of BR3 and BR9',
      br3: 'BR3 only',
      br9: 'BR9 wherever it applies',
    },
    initial: 'stronger',
  }),
  subtour: choice({ ...SUBTOUR_CHOICE, initial: 'fewest-free-arcs' }),
};

export type LagrangeanSettings = SettingsOf<typeof LAGRANGEAN_SETTINGS>;

export const DESCRIPTION: RelaxationDescription = {
  id: 'restricted-lagrangean',
  name: 'Restricted Lagrangean',
  settings: LAGRANGEAN_SETTINGS,
  symmetricOnly: () => false,
  bounds: [{ id: 'restricted-lagrangean', name: 'Restricted Lagrangean', settings: {} }],
};
