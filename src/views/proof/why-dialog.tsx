import type { ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { Dialog } from '../controls/dialog';
import { useAsking, type Topic } from './asking';
import { WhyEdge } from './why-edge';
import { WhyTour } from './why-tour';

const close = (): void => useAsking.setState({ topic: undefined });

export default function WhyDialog({ topic }: { topic: Topic }): ReactNode {
  // A file may be dropped on the page meanwhile, and the question was about another problem.
  const problem = useRun((state) => state.spec.problem);
  const isCurrent = useAsking((state) => state.problem === problem);
  return (
    isCurrent && (
      <Dialog
        title={topic === 'edge' ? 'Why not this edge?' : 'Why not my tour?'}
        width="66rem"
        onClose={close}
      >
        {topic === 'edge' ? <WhyEdge /> : <WhyTour />}
      </Dialog>
    )
  );
}
