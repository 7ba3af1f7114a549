import type { Method, RelaxationDescription } from '../description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'two-matching',
  name: '2-matching',
  settings: {},
  symmetricOnly: () => false,
  bounds: [],
};

export const METHODS: Method[] = [];
