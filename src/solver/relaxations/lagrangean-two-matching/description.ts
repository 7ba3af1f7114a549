import type { RelaxationDescription } from '../../methods/description';
import { number, type SettingsOf } from '../../methods/setting-definitions';
import { SETTINGS as MATCHING_SETTINGS } from '../two-matching/description';

export const SETTINGS = {
  ...MATCHING_SETTINGS,
  rootIterations: number({
    label: 'Iterations at the root',
    help: 'Each finds a whole 2-matching, so they are dear. The ascent stops after this many.',
    least: 1,
    most: 1e6,
    integer: true,
    initial: 100,
  }),
  nodeIterations: number({
    label: 'Iterations at other nodes',
    help: 'A child goes on from its parent’s multipliers, and needs fewer steps.',
    least: 1,
    most: 1e6,
    integer: true,
    initial: 15,
  }),
};

export type AscentSettings = SettingsOf<typeof SETTINGS>;

const id = 'lagrangean-two-matching';
const name = 'Lagrangean 2-matching';

export const DESCRIPTION: RelaxationDescription = {
  id,
  name,
  settings: SETTINGS,
  symmetricOnly: () => true,
  bounds: [{ id, name, settings: { rootIterations: 400, upperBounding: 'local-search' } }],
};
