import type { Method, RelaxationDescription } from '../description';
import { choice, toggle, type Settings, type SettingsOf } from '../setting-definitions';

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

/** As published, these methods have no tour heuristic and fix no variables. */
const CLASSIC: Settings = {
  relaxation: 'assignment',
  upperBounding: 'none',
  reduction: false,
  selection: 'depth-first',
  bounding: 'on-creation',
};

export const METHODS: Method[] = [
  {
    id: 'little',
    name: 'Little et al. 1963',
    summary: 'Assignment bound; branches on the arc that would cost most to do without.',
    settings: { ...CLASSIC, branching: 'br1', bounding: 'on-selection' },
  },
  {
    id: 'eastman',
    name: 'Eastman 1958',
    summary: 'Assignment bound; each child forbids one arc of a shortest subtour.',
    settings: { ...CLASSIC, branching: 'br2' },
  },
  {
    id: 'bellmore-malone',
    name: 'Bellmore–Malone 1971',
    summary: 'Assignment bound; each child makes one city of a shortest subtour leave it.',
    settings: { ...CLASSIC, branching: 'br4' },
  },
  {
    id: 'garfinkel',
    name: 'Garfinkel 1973',
    summary: 'Assignment bound; each child names the first city to leave a shortest subtour.',
    settings: { ...CLASSIC, branching: 'br5' },
  },
  {
    id: 'smith-srinivasan-thompson',
    name: 'Smith–Srinivasan–Thompson 1977',
    summary: 'Assignment bound plus a penalty; depth first, the least penalty first.',
    settings: { ...CLASSIC, branching: 'br3', penalty: true, bounding: 'on-selection' },
  },
  {
    id: 'carpaneto-toth',
    name: 'Carpaneto–Toth 1980',
    summary: 'Assignment bound; breaks the subtour with fewest free arcs, best bound first.',
    settings: {
      ...CLASSIC,
      branching: 'br3',
      subtour: 'fewest-free-arcs',
      selection: 'best-first',
    },
  },
];
