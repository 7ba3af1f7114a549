import type { ReactNode } from 'react';
import { Pane } from '../controls/pane';

export function SearchTreePane(): ReactNode {
  return <Pane name="Search tree">{null}</Pane>;
}
