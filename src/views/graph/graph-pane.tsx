import type { ReactNode } from 'react';
import { Pane } from '../controls/pane';

export function GraphPane({ heading }: { heading?: ReactNode }): ReactNode {
  return (
    <Pane name="Graph" heading={heading}>
      {null}
    </Pane>
  );
}
