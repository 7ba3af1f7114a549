import type { Problem } from '#problem/problem';
import type { RelaxationDescription } from '../../methods/description';
import {
  choice,
  number,
  readSettings,
  toggle,
  type Settings,
} from '../../methods/setting-definitions';

export const ASCENT_SETTINGS = {
  directions: choice({
    label: 'Directions of ascent',
    help: 'One city at a time keeps π whole and branches early; any direction climbs towards the Held–Karp bound.',
    options: { 'out-of-kilter': 'One out-of-kilter city (§5)', any: 'Any direction (§4)' },
    initial: 'out-of-kilter',
  }),
  keepDirection: toggle({
    label: 'Start from the last direction',
    help: 'The paper looks for each direction from zero, and then zigzags in ever shorter steps.',
    initial: true,
    requires: { directions: ['any'] },
  }),
  salesmen: number({
    label: 'Salesmen',
    help: 'All start from the first city and return to it, and each visits two other cities or more.',
    least: 1,
    most: 1000,
    integer: true,
    initial: 1,
    ofOneProblem: true,
  }),
  liftAbove: number({
    label: 'Lift the root above (cities)',
    help: 'On larger problems the root’s stalled ascent is helped on by subgradient steps, which the paper lacks.',
    least: 0,
    most: 100_000,
    integer: true,
    initial: 20,
    requires: { directions: ['out-of-kilter'] },
  }),
  rootIterations: number({
    label: 'Iterations at the root',
    help: 'The ascent need not converge, so it stops after this many steps, and says so.',
    least: 0,
    most: 1e6,
    integer: true,
    initial: 2000,
  }),
  nodeIterations: number({
    label: 'Iterations at other nodes',
    help: 'A child goes on from its parent’s multipliers, and needs fewer steps.',
    least: 0,
    most: 1e6,
    integer: true,
    initial: 100,
  }),
  patience: number({
    label: 'Rounds to find a direction',
    help: 'After this many rounds, it is suspected that no direction of ascent exists.',
    least: 1,
    most: 1e5,
    integer: true,
    initial: 30,
    advanced: true,
  }),
};

function fault({ size }: Problem, settings: Settings): string | undefined {
  const { salesmen } = readSettings(ASCENT_SETTINGS, settings);
  if (salesmen === 1 || size > 2 * salesmen) return undefined;
  return `The setting salesmen is ${salesmen}, which needs ${2 * salesmen + 1} cities: the depot, and two for each salesman. This problem has ${size}.`;
}

export const DESCRIPTION: RelaxationDescription = {
  id: 'ascent',
  name: '1-tree, 1970 ascent',
  settings: ASCENT_SETTINGS,
  symmetricOnly: () => true,
  fault,
  bounds: [
    {
      id: 'ascent',
      name: 'Held and Karp’s ascent method',
      settings: { directions: 'any', rootIterations: 20_000 },
    },
  ],
};
