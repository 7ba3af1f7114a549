import type { RelaxationDescription } from '../../methods/description';
import { choice } from '../../methods/setting-definitions';

export const SETTINGS = {
  branching: choice({
    label: 'Branching rule',
    help: 'How to break a subtour: by its edges, or by the city through which a tour leaves it.',
    options: {
      br2: 'BR2: forbid one edge',
      br3: 'BR3: forbid one edge, force the earlier ones',
      br4: 'BR4: one city must lead out',
      br5: 'BR5: one city must lead out, the earlier ones may not',
    },
    initial: 'br3',
  }),
};

export type Rule = (typeof SETTINGS)['branching']['initial'];

export const DESCRIPTION: RelaxationDescription = {
  id: 'two-matching',
  name: '2-matching',
  settings: SETTINGS,
  symmetricOnly: () => true,
  bounds: [{ id: 'two-matching', name: '2-matching', settings: {} }],
};
