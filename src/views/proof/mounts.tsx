/** All that the workbench holds of the proof. The rest is fetched when it is first shown. */
import { lazy, Suspense, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { useRun } from '#store/run-context';
import { Button } from '../controls/button';
import { ask, useAsking } from './asking';

const ArgumentSection = lazy(() => import('./argument'));
const WhyDialog = lazy(() => import('./why-dialog'));

/** At the result, the argument. At a step that the argument led to, the way back. */
export function ProofOfRun(): ReactNode {
  const finished = useRun((state) => state.snapshot?.step.kind === 'finished');
  const log = useRun((state) => state.log);
  const seek = useRun((state) => state.seek);
  const isAway = useAsking((state) => state.left === log);
  if (finished)
    return (
      <Suspense>
        <ArgumentSection />
      </Suspense>
    );
  const back = (): void => {
    useAsking.setState({ left: undefined });
    void seek({ visit: Infinity, at: 'end' });
  };
  return (
    isAway && (
      <div>
        <Button small onClick={back}>
          Back to the argument
        </Button>
      </div>
    )
  );
}

/** Once on the page. */
export function WhyDialogs(): ReactNode {
  const topic = useAsking((state) => state.topic);
  return <Suspense>{topic && <WhyDialog topic={topic} />}</Suspense>;
}

export function WhyEdgeButton({
  edge,
  children,
}: {
  edge?: EdgeId;
  children: ReactNode;
}): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  return (
    <Button small aria-haspopup="dialog" onClick={() => ask(problem, { topic: 'edge', edge })}>
      {children}
    </Button>
  );
}
