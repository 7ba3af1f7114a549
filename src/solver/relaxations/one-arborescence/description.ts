import type { RelaxationDescription } from '../../methods/description';
import { BEST_ASCENT, LAGRANGEAN_SETTINGS } from '../../subgradient/lagrangean/description';

const id = 'one-arborescence';

export const DESCRIPTION: RelaxationDescription = {
  id,
  name: '1-arborescence',
  settings: LAGRANGEAN_SETTINGS,
  symmetricOnly: () => false,
  bounds: [{ id, name: 'Lagrangean 1-arborescence bound', settings: BEST_ASCENT }],
};
