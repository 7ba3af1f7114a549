import type { Method, RelaxationDescription } from './description';
import * as oneTree from './one-tree/description';
import * as outOfKilter from './out-of-kilter/description';
import * as columnGeneration from './column-generation/description';
import * as assignment from './assignment/description';
import * as restrictedLagrangean from './restricted-lagrangean/description';
import * as oneArborescence from './one-arborescence/description';
import * as twoMatching from './two-matching/description';
import * as nPath from './n-path/description';
import * as cuttingPlanes from './cutting-planes/description';

const FAMILIES = [
  oneTree,
  outOfKilter,
  columnGeneration,
  assignment,
  restrictedLagrangean,
  oneArborescence,
  twoMatching,
  nPath,
  cuttingPlanes,
];

export const RELAXATIONS: readonly RelaxationDescription[] = FAMILIES.map(
  (family) => family.DESCRIPTION,
);

/** The value of the `relaxation` setting that leaves the choice of settings to `fastest/`. */
export const AUTOMATIC = 'automatic';

export const DEFAULT_METHOD = 'fastest';

export const METHODS: readonly Method[] = [
  ...FAMILIES.flatMap((family) => family.METHODS),
  {
    id: 'fastest',
    name: 'Fastest',
    summary: 'Looks at the problem, and picks the settings that should prove it soonest.',
    settings: { relaxation: AUTOMATIC },
  },
];
