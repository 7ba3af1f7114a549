import type { ReactNode } from 'react';
import { Pane } from '../controls/pane';

export function BoundsPane(): ReactNode {
  return <Pane name="Bounds">{null}</Pane>;
}
