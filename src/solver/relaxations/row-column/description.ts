import type { RelaxationDescription } from '../../methods/description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'row-column',
  name: 'Row and column reduction',
  settings: {},
  symmetricOnly: () => false,
  bounds: [{ id: 'row-column', name: 'Row and column reduction', settings: {} }],
};
