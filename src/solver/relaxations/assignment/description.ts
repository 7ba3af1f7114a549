import type { RelaxationDescription } from '../../methods/description';
import { choice, toggle, type SettingsOf } from '../../methods/setting-definitions';

export const SUBTOUR_CHOICE = {
  label: 'Subtour to break',
  help: 'A subtour gives a child for each of its free arcs, so a small one keeps the tree narrow.',
  options: { shortest: 'Fewest cities', 'fewest-free-arcs': 'Fewest free arcs' },
};

export const ASSIGNMENT_SETTINGS = {
  branching: choice({
    label: 'Branching rule',
    help: 'BR1 splits on one arc. The others break a subtour; BR3 and BR5 do so without overlap.',
    options: {
      br1: 'BR1: one arc, in or out',
      br2: 'BR2: forbid an arc of a subtour',
      br3: 'BR3: and force the arcs before it',
      br4: 'BR4: a city leaves the subtour',
      br5: 'BR5: and those before it stay in',
    },
    initial: 'br3',
  }),
  subtour: choice({
    ...SUBTOUR_CHOICE,
    initial: 'shortest',
    requires: { branching: ['br2', 'br3', 'br4', 'br5'] },
  }),
  penalty: toggle({
    label: 'Penalty',
    help: 'Add the least that leaving and re-entering a subtour must cost, and take cheap children first.',
    initial: false,
  }),
  skipChildren: toggle({
    label: 'Skip children by penalty',
    help: 'Make no child for an arc whose row and column penalty already lifts the bound to U.',
    initial: false,
    requires: { branching: ['br2', 'br3', 'br4', 'br5'] },
  }),
  patching: choice({
    label: 'Patch subtours',
    help: 'Join the subtours into a tour by cheap exchanges of two arcs, for a better upper bound.',
    options: { never: 'Never', 'at-root': 'At the root', 'at-every-node': 'At every node' },
    initial: 'never',
  }),
};

export type AssignmentSettings = SettingsOf<typeof ASSIGNMENT_SETTINGS>;

export const DESCRIPTION: RelaxationDescription = {
  id: 'assignment',
  name: 'Assignment',
  settings: ASSIGNMENT_SETTINGS,
  symmetricOnly: () => false,
  bounds: [{ id: 'assignment', name: 'Assignment', settings: { penalty: false } }],
};
