import {
  choice,
  number,
  optionalNumber,
  readSettings,
  toggle,
  type Settings,
  type SettingsOf,
} from '../methods/setting-definitions';

/** The settings of the search itself, which hold under every relaxation. */
export const SEARCH_SETTINGS = {
  bounding: choice({
    label: 'Bound a node',
    help: 'Wait until a node is taken from the list, or bound all children as soon as they are made.',
    options: { 'on-selection': 'When selected', 'on-creation': 'When created' },
    initial: 'on-selection',
  }),
  selection: choice({
    label: 'Next node',
    help: 'Depth first finds tours early and needs little memory; best first opens the fewest nodes.',
    options: {
      'depth-first': 'Depth first',
      'best-first': 'Best bound first',
      mixed: 'A child, else the most promising',
    },
    initial: 'depth-first',
  }),
  upperBounding: choice({
    label: 'First tour',
    help: 'A heuristic tour gives the upper bound U that prunes from the start.',
    options: {
      none: 'None',
      'nearest-neighbour': 'Nearest neighbour',
      'local-search': 'Local search',
      'lin-kernighan': 'Chained Lin–Kernighan',
    },
    initial: 'local-search',
  }),
  reduction: toggle({
    label: 'Reduction',
    help: 'Before branching, fix the edges that no tour cheaper than U can use, or do without.',
    initial: false,
  }),
  upperBound: optionalNumber({
    label: 'Given upper bound',
    help: 'Your own U, which prunes from the start. A heuristic’s first tour replaces it if that is cheaper.',
    least: -1e15,
    most: 1e15,
    empty: 'none',
    ofOneProblem: true,
  }),
  upperBoundIs: choice({
    label: 'The given bound means',
    help: 'If a tour of that cost is known, only cheaper ones are sought, and a bound equal to U prunes.',
    options: { 'at-most': 'Look for at most this', known: 'A tour of this cost is known' },
    initial: 'at-most',
    ofOneProblem: true,
  }),
  nodeLimit: optionalNumber({
    label: 'Node limit',
    help: 'Stop after bounding this many nodes, with the best tour and the gap proved so far.',
    least: 1,
    most: 1e8,
    integer: true,
    empty: 'none',
  }),
  timeLimit: optionalNumber({
    label: 'Time limit (s)',
    help: 'Stop after this many seconds of solving, with the best tour and the gap proved so far.',
    least: 0,
    most: 1e7,
    empty: 'none',
  }),
  memoryLimit: number({
    label: 'Memory limit (MB)',
    help: 'Stop when the node log and the open nodes take this much.',
    least: 1,
    most: 16_000,
    initial: 300,
    advanced: true,
  }),
};

export type SearchSettings = SettingsOf<typeof SEARCH_SETTINGS>;

/** The user's upper bound, in scaled units. With none, both numbers are `Infinity`. */
export interface GivenBound {
  readonly upperBound: number;
  /** Only tours that cost less than this are sought. */
  readonly cutoff: number;
  /** Whether the user has a tour of that cost. */
  readonly known: boolean;
}

/** A known tour must be beaten; under a mere limit, a tour of exactly that cost must still be found. */
export function givenBoundOf(settings: Settings, scale: number): GivenBound {
  const { upperBound: given, upperBoundIs } = readSettings(SEARCH_SETTINGS, settings);
  if (given === null) return { upperBound: Infinity, cutoff: Infinity, known: false };
  const known = upperBoundIs === 'known';
  const exact = given * scale;
  // 20.7 × 10 is just under 207 in binary, and must still count as 207.
  const noise = Math.abs(exact) * 2 * Number.EPSILON;
  const upperBound = known ? Math.ceil(exact - noise) : Math.floor(exact + noise);
  return { upperBound, cutoff: known ? upperBound : upperBound + 1, known };
}
