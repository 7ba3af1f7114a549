import type { Method, RelaxationDescription } from '../description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'n-path',
  name: 'n-path',
  settings: {},
  symmetricOnly: () => false,
  bounds: [],
};

export const METHODS: Method[] = [];
