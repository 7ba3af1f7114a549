import { lazy, Suspense, type ReactNode } from 'react';
import type { EdgeId } from '../../problem/edges';

const EdgeActions = lazy(() => import('./edge-actions'));

/** For the card of whatever is clicked in the graph or the matrix. Only an edge can be steered. */
export function SteeringActions({
  subject,
}: {
  subject: { city: number } | { edge: EdgeId; directed: boolean };
}): ReactNode {
  return (
    'edge' in subject && (
      <Suspense>
        <EdgeActions {...subject} />
      </Suspense>
    )
  );
}
