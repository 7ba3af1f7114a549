import type { Method, RelaxationDescription } from '../description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'one-arborescence',
  name: '1-arborescence',
  settings: {},
  symmetricOnly: () => false,
  bounds: [],
};

export const METHODS: Method[] = [];
