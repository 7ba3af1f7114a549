import { SUBTOUR_CHOICE } from '../assignment/description';
import type { RelaxationDescription } from '../../methods/description';
import { choice, number, toggle, type SettingsOf } from '../../methods/setting-definitions';

const WITH_TOUR = { initial: true, requires: { tourSearch: [true] } };

export const LAGRANGEAN_SETTINGS = {
  procedure1: toggle({
    label: 'Procedure 1: cutsets',
    help: 'Charge for leaving any set of cities that no admissible arc leaves.',
    initial: true,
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
  tourSearch: toggle({
    label: 'Tour search',
    help: 'Look for a tour among the admissible arcs. It may prove the node at once.',
    initial: true,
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
