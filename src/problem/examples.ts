import * as own from './gallery-problems';
import { generate } from './generators';
import type { CityPair, Problem } from './problem';
import * as worked from './worked-examples';

export interface Example {
  /** Public: `?example=ID`. */
  readonly id: string;
  readonly title: string;
  /** The one thing that it was chosen to show. */
  readonly shows: string;
  /** The paper that it comes from, if any. */
  readonly source?: string;
  readonly problem: () => Problem;
  readonly method: string;
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
  readonly choices?: {
    readonly atNode: Readonly<
      Record<number, { readonly branchOn?: CityPair; readonly cities?: readonly number[] }>
    >;
  };
}

/** The problem takes the example's title as its name. */
function titled(example: Example): Example {
  return { ...example, problem: () => ({ ...example.problem(), name: example.title }) };
}

/** Its ascents are short and its steps small, so that Play tells all of it in about a minute. */
export const DEFAULT_EXAMPLE: Example = titled({
  id: 'first-minute',
  title: '10 cities',
  shows: 'A whole proof in a minute: the bound rises, and branching finds better tours.',
  method: 'held-karp',
  settings: {
    upperBounding: 'nearest-neighbour',
    alpha: 0.3,
    rootIterations: 12,
    nodeIterations: 12,
  },
  problem: own.openingProblem,
});

/** What an address means that names a method, or the lab, and no problem. */
export const FIRST_PROOF: Example = titled({
  id: 'first-proof',
  title: '22 cities',
  shows: 'Multipliers lift the bound, and then a small search tree closes the gap.',
  method: 'held-karp',
  problem: own.firstProblem,
});

const GALLERY: readonly Example[] = [
  {
    id: 'ascent-to-tour',
    title: 'The ascent ends in a tour',
    shows: 'Multipliers alone turn the 1-tree into the optimal tour, with no branching.',
    method: 'held-karp',
    settings: { upperBounding: 'nearest-neighbour' },
    problem: () => generate('uniform', 12, 14),
  },
  {
    id: 'three-rows',
    title: 'A gap forces branching',
    shows: 'Even the best multipliers leave the bound short of every tour of these three rows.',
    method: 'volgenant-jonker',
    problem: own.threeRows,
  },
  {
    id: 'filtering',
    title: 'Filtering leaves little',
    shows: 'Nine in ten of the 780 edges are forbidden by filtering before the first branching.',
    method: 'benchimol',
    problem: () => generate('uniform', 40, 7),
  },
  {
    id: 'clusters',
    title: 'Clusters stall the ascent',
    shows: 'Plain steps stop far below the Held–Karp bound. The method Fastest reaches it.',
    method: 'held-karp',
    problem: () => generate('clusters', 24, 13),
  },
  {
    id: 'close-pairs',
    title: '2-cycles defeat assignment',
    shows: 'Each city goes to its twin and back, so the bound is under half the optimum.',
    method: 'carpaneto-toth',
    problem: own.closePairs,
  },
  {
    id: 'one-way',
    title: 'One-way costs',
    shows: 'They seldom form 2-cycles, and the assignment bound is within 5%.',
    method: 'carpaneto-toth',
    problem: () => generate('asymmetric', 12, 7),
  },
  {
    id: 'slack-cutset',
    title: 'A slack cutset is replaced',
    shows: 'Procedure 4 hands its multiplier to tight cutsets, and proves the tour at the root.',
    method: 'balas-christofides',
    problem: () => generate('asymmetric', 9, 451),
  },
  {
    id: 'conditional-bounds',
    title: 'Branching with BR9',
    shows: 'Where reduced costs allow it, each child forbids a whole set of arcs at once.',
    method: 'balas-christofides',
    problem: () => generate('asymmetric', 8, 99),
  },
  {
    id: 'cutting-planes',
    title: 'Cuts instead of branches',
    shows: 'Subtour cuts leave the LP fractional, and blossoms finish the proof at the root.',
    method: 'crowder-padberg',
    problem: () => generate('uniform', 30, 7),
  },
  {
    id: 'petersen',
    title: 'No tour exists',
    shows: 'Petersen’s graph has many 1-trees and no tour. Only the search can prove that.',
    method: 'held-karp',
    problem: own.petersenGraph,
  },
  {
    id: 'capitals',
    title: 'Capitals of Europe',
    shows: 'A real map, with great-circle distances in kilometres.',
    method: 'held-karp',
    problem: own.capitals,
  },
];

const FROM_THE_PAPERS: readonly Example[] = [
  {
    id: 'held-karp-example',
    title: 'Held and Karp’s 6 cities',
    shows: 'Their worked example, move for move: 196, 201, a branching, and 207.',
    source: 'Held and Karp 1970',
    method: 'held-karp-1970',
    settings: { upperBounding: 'none' },
    choices: {
      atNode: { 0: { cities: [3], branchOn: [1, 2] }, 1: { cities: [2] }, 2: { cities: [1] } },
    },
    problem: () => worked.HELD_KARP_EXAMPLE,
  },
  {
    id: 'held-karp-gap',
    title: 'Two triangles',
    shows: 'No multipliers lift the bound above 3, and the best tour costs 4.',
    source: 'Held and Karp 1970',
    method: 'held-karp',
    problem: () => worked.HELD_KARP_GAP,
  },
  {
    id: 'subgradient-example',
    title: 'One subgradient step',
    shows: 'One step lifts the bound from 21 to 24, and turns the 1-tree into a tour.',
    source: 'Balas and Toth, Example 1',
    method: 'held-karp',
    settings: { upperBound: 25, upperBounding: 'none' },
    problem: () => worked.SUBGRADIENT_EXAMPLE,
  },
  {
    id: 'little-example',
    title: 'Little’s 6 cities',
    shows: 'Reducing rows and columns gives 48, and four branchings lead to the best tour, 63.',
    source: 'Little, Murty, Sweeney and Karel 1963',
    method: 'little-reduction',
    problem: () => worked.LITTLE_EXAMPLE,
  },
  {
    id: 'balas-christofides-example',
    title: 'Balas and Christofides’ 8 cities',
    shows: 'Three procedures lift the bound from 17 to 26, which proves the tour at the root.',
    source: 'Balas and Toth, Example 2',
    method: 'balas-christofides',
    problem: () => worked.BALAS_CHRISTOFIDES_EXAMPLE,
  },
];

export const EXAMPLES: readonly Example[] = [
  DEFAULT_EXAMPLE,
  FIRST_PROOF,
  ...GALLERY.map(titled),
  ...FROM_THE_PAPERS,
];
