import type { ReactNode } from 'react';
import { OPEN } from '#problem/node-log';
import { useRun, useRunStore } from '#store/run-context';
import { takeNext } from '#store/steering';
import { Button } from '../controls/button';

/** Nothing unless `node` is waiting at the step on show. */
export function TakeNextButton({ node }: { node: number }): ReactNode {
  const run = useRunStore();
  const isWaiting = useRun(({ snapshot, log }) => {
    if (!snapshot || snapshot.step.kind === 'finished') return false;
    const { done, position } = snapshot;
    const isUnderWay = snapshot.node === node && done === position.visit;
    return !isUnderWay && node < log.nodeCount(done) && log.outcome(node, done) === OPEN;
  });
  if (!isWaiting) return null;
  return (
    <Button
      small
      aria-label={`Take next: node ${node + 1}`}
      onClick={() => void takeNext(run, node)}
    >
      Take next
    </Button>
  );
}
