/** The relaxations, and the one table of named methods. Their IDs are public. */
import type { Method, RelaxationDescription } from './description';
import { DESCRIPTION as assignment } from '../relaxations/assignment/description';
import { DESCRIPTION as columnGeneration } from '../relaxations/column-generation/description';
import { DESCRIPTION as subtourLp } from '../relaxations/subtour-lp/description';
import { DESCRIPTION as nPath } from '../relaxations/n-path/description';
import { DESCRIPTION as oneArborescence } from '../relaxations/one-arborescence/description';
import { DESCRIPTION as oneTree } from '../relaxations/one-tree/description';
import { DESCRIPTION as ascent } from '../relaxations/ascent/description';
import { DESCRIPTION as restrictedLagrangean } from '../relaxations/restricted-lagrangean/description';
import { DESCRIPTION as rowColumn } from '../relaxations/row-column/description';
import { DESCRIPTION as lagrangeanTwoMatching } from '../relaxations/lagrangean-two-matching/description';
import { DESCRIPTION as twoMatching } from '../relaxations/two-matching/description';

export const RELAXATIONS: readonly RelaxationDescription[] = [
  oneTree,
  ascent,
  columnGeneration,
  rowColumn,
  assignment,
  restrictedLagrangean,
  oneArborescence,
  twoMatching,
  lagrangeanTwoMatching,
  nPath,
  subtourLp,
];

/** The value of the `relaxation` setting that leaves the choice of settings to `fastest/`. */
export const AUTOMATIC = 'automatic';

export const DEFAULT_METHOD = 'fastest';

/** The first tour is our addition: the codes in Balas and Toth's Table 8 had no special procedure. */
const ONE_TREE = { relaxation: 'one-tree', upperBounding: 'lin-kernighan' };

/** As published, these methods have no tour heuristic and fix no variables. */
const ASSIGNMENT = {
  relaxation: 'assignment',
  upperBounding: 'none',
  reduction: false,
  selection: 'depth-first',
  bounding: 'on-creation',
};

export const METHODS: readonly Method[] = [
  {
    id: 'held-karp-1970',
    name: 'Held–Karp 1970',
    summary: 'Moves the multiplier of one out-of-kilter city at a time, and branches best first.',
    settings: {
      relaxation: 'ascent',
      bounding: 'on-creation',
      selection: 'best-first',
      upperBounding: 'lin-kernighan',
    },
  },
  {
    id: 'held-karp',
    name: 'Held–Karp 1971',
    summary: '1-trees lifted by subgradient steps; branches on the tree’s edges by penalty (BR6).',
    settings: ONE_TREE,
  },
  {
    id: 'smith-thompson',
    name: 'Smith–Thompson 1977',
    summary: 'The same ascent, with two children a node: one dear edge, out or in (BR7).',
    settings: { ...ONE_TREE, branching: 'br7' },
  },
  {
    id: 'volgenant-jonker',
    name: 'Volgenant–Jonker 1982',
    summary: 'Steps that shrink on a schedule, variable fixing, and up to three children (BR8).',
    settings: { ...ONE_TREE, stepRule: 'volgenant-jonker', branching: 'br8', reduction: true },
  },
  {
    id: 'benchimol',
    name: 'Benchimol et al. 2010',
    summary: 'Held–Karp with constraint filtering, which removes and forces edges at every node.',
    settings: { ...ONE_TREE, ascent: 'thorough', branching: 'out', filtering: 'one-round' },
  },
  {
    id: 'little-reduction',
    name: 'Little, as in textbooks',
    summary:
      'The 1963 original: only reduces rows and columns, where the survey’s version solves an assignment.',
    settings: {
      relaxation: 'row-column',
      upperBounding: 'none',
      bounding: 'on-selection',
      // This relaxation counts no subtours, so after a dive the mixed rule takes the least bound.
      selection: 'mixed',
    },
  },
  {
    id: 'little',
    name: 'Little et al. 1963',
    summary:
      'The survey’s version: branches by penalty as textbooks do, but on the stronger assignment bound.',
    settings: { ...ASSIGNMENT, branching: 'br1', bounding: 'on-selection' },
  },
  {
    id: 'eastman',
    name: 'Eastman 1958',
    summary: 'Assignment bound; each child forbids one arc of a shortest subtour.',
    settings: { ...ASSIGNMENT, branching: 'br2' },
  },
  {
    id: 'bellmore-malone',
    name: 'Bellmore–Malone 1971',
    summary: 'Assignment bound; each child makes one city of a shortest subtour leave it.',
    settings: { ...ASSIGNMENT, branching: 'br4' },
  },
  {
    id: 'garfinkel',
    name: 'Garfinkel 1973',
    summary: 'Assignment bound; each child names the first city to leave a shortest subtour.',
    settings: { ...ASSIGNMENT, branching: 'br5' },
  },
  {
    id: 'smith-srinivasan-thompson',
    name: 'Smith–Srinivasan–Thompson 1977',
    summary: 'Assignment bound plus a penalty; depth first, the least penalty first.',
    settings: { ...ASSIGNMENT, branching: 'br3', penalty: true, bounding: 'on-selection' },
  },
  {
    id: 'carpaneto-toth',
    name: 'Carpaneto–Toth 1980',
    summary: 'Assignment bound; breaks the subtour with fewest free arcs, best bound first.',
    settings: {
      ...ASSIGNMENT,
      branching: 'br3',
      subtour: 'fewest-free-arcs',
      selection: 'best-first',
    },
  },
  {
    id: 'balas-christofides',
    name: 'Balas–Christofides 1981',
    summary: 'Raises the assignment bound with violated inequalities, until its zeros hold a tour.',
    settings: {
      relaxation: 'restricted-lagrangean',
      upperBounding: 'none',
      reduction: true,
      bounding: 'on-creation',
      selection: 'mixed',
    },
  },
  {
    id: 'one-arborescence',
    name: '1-arborescence',
    summary: 'The directed 1-tree: Edmonds’ algorithm, with multipliers on the out-degrees.',
    settings: { relaxation: 'one-arborescence', reduction: true, upperBounding: 'lin-kernighan' },
  },
  {
    id: 'two-matching',
    name: '2-matching',
    summary:
      'Gives every city two edges as cheaply as possible, and branches to break the subtours.',
    settings: { relaxation: 'two-matching', branching: 'br3', selection: 'best-first' },
  },
  {
    id: 'lagrangean-two-matching',
    name: 'Lagrangean 2-matching',
    summary:
      'The 2-matching, with multipliers that reward it for leaving the sets of its subtours.',
    settings: {
      relaxation: 'lagrangean-two-matching',
      reduction: true,
      selection: 'best-first',
      upperBounding: 'lin-kernighan',
    },
  },
  {
    id: 'n-path',
    name: 'n-path',
    summary:
      'The cheapest closed walk of n edges, by dynamic programming. It can keep windows of positions.',
    settings: {
      relaxation: 'n-path',
      reduction: true,
      selection: 'best-first',
      upperBounding: 'lin-kernighan',
    },
  },
  {
    id: 'crowder-padberg',
    name: 'Crowder–Padberg',
    summary:
      'A linear programme, tightened by subtour cuts, blossoms and combs before it branches.',
    settings: {
      relaxation: 'subtour-lp',
      selection: 'best-first',
      upperBounding: 'local-search',
      reduction: true,
    },
  },
  {
    id: DEFAULT_METHOD,
    name: 'Fastest',
    summary: 'Looks at the problem, and picks the settings that should prove it soonest.',
    settings: { relaxation: AUTOMATIC },
  },
];
