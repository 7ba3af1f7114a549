import type { ReactNode } from 'react';
import { endsOf, reversed, type EdgeId } from '#problem/edges';
import { useRun, useRunStore } from '#store/run-context';
import { branchOn, setWhatIf, whatIfOn, whatIfRefusal } from '#store/steering';
import { Button } from '../controls/button';
import { WhyEdgeButton } from '../proof/mounts';
import styles from './steering.module.css';
import { useBranching } from './use-branching';

interface EdgeActionsProps {
  readonly edge: EdgeId;
  readonly directed: boolean;
}

/** What the user can do with one edge: branch on it, or force or forbid it as a what-if. */
export default function EdgeActions({ edge, directed }: EdgeActionsProps): ReactNode {
  const run = useRunStore();
  const spec = useRun((state) => state.spec);
  const branching = useBranching();
  const { size } = spec.problem;
  const ends = endsOf(size, edge);
  const alternative = branching?.alternatives.find(
    (other) => other === edge || (!directed && other === reversed(size, edge)),
  );
  const whatIf = whatIfOn(spec, ends);
  const refusal = whatIfRefusal(spec, ends);
  const action = (name: string, choose: () => Promise<void>): ReactNode => (
    <Button small onClick={() => void choose()}>
      {name}
    </Button>
  );
  return (
    <div className={styles.row}>
      {branching &&
        alternative !== undefined &&
        action('Branch here', () => branchOn(run, branching.node, endsOf(size, alternative)))}
      {refusal ? (
        <span className={styles.quiet}>{refusal}</span>
      ) : (
        <>
          <span className={styles.quiet}>What if:</span>
          {whatIf !== 'forced' && action('Force', () => setWhatIf(run, ends, 'forced'))}
          {whatIf !== 'forbidden' && action('Forbid', () => setWhatIf(run, ends, 'forbidden'))}
          {whatIf && action('Free again', () => setWhatIf(run, ends))}
        </>
      )}
      <WhyEdgeButton edge={edge}>Why?</WhyEdgeButton>
    </div>
  );
}
