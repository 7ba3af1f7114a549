import type { Method, RelaxationDescription } from '../description';

export const DESCRIPTION: RelaxationDescription = {
  id: 'subtour-lp',
  name: 'LP with cutting planes',
  settings: {},
  symmetricOnly: () => false,
  bounds: [],
};

export const METHODS: Method[] = [];
