import type { Method, RelaxationDescription } from '../description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'one-tree',
  name: '1-tree',
  settings: {},
  symmetricOnly: () => false,
  bounds: [],
};

export const METHODS: Method[] = [];
