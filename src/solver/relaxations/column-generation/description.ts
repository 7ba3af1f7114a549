import type { RelaxationDescription } from '../../methods/description';
import { choice, number, type SettingsOf } from '../../methods/setting-definitions';

export const SETTINGS = {
  smoothing: number({
    label: 'Smoothing',
    help: 'Price at a blend of the master’s π and the best π so far. 0 is the 1970 method; 0.8 needs far fewer 1-trees.',
    least: 0,
    most: 0.95,
    initial: 0,
  }),
  elimination: choice({
    label: 'Tours by elimination',
    help: 'Fix each city between the two neighbours that the mixture makes evident, until a tour is left.',
    options: { never: 'Never', 'at-root': 'At the root', 'at-every-node': 'At every node' },
    initial: 'at-root',
  }),
  mostColumns: number({
    label: '1-trees a node',
    help: 'After this many new columns, a node keeps the best bound that it has and branches.',
    least: 20,
    most: 1e7,
    integer: true,
    initial: 20_000,
    advanced: true,
  }),
};

export type ColumnSettings = SettingsOf<typeof SETTINGS>;

export const DESCRIPTION: RelaxationDescription = {
  id: 'column-generation',
  name: 'Column generation',
  settings: SETTINGS,
  symmetricOnly: () => true,
  bounds: [{ id: 'column-generation', name: 'Column generation', settings: { smoothing: 0.9 } }],
};
