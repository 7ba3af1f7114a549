import type { ReactNode } from 'react';
import { Pane } from '../controls/pane';

export function MatrixPane({ heading }: { heading?: ReactNode }): ReactNode {
  return (
    <Pane name="Matrix" heading={heading}>
      {null}
    </Pane>
  );
}
