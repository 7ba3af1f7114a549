import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { DEFAULT_EXAMPLE } from '#problem/examples';
import { useLayout } from '#store/layout';
import { useRun } from '#store/run-context';
import { IconButton } from '#views/controls/button';
import { askForProblem } from './problem/asking';
import styles from './welcome.module.css';

/** The three ways in, beside the opening problem, until the user puts them away. */
export function Welcome(): ReactNode {
  const welcomed = useLayout((layout) => layout.welcomed);
  const isOpening = useRun(
    ({ spec }) => spec.problem.name === DEFAULT_EXAMPLE.title && !spec.byHand,
  );
  if (welcomed || !isOpening) return null;
  return (
    <div className={styles.welcome} role="group" aria-label="Ways in">
      <span>New here?</span>
      <a href="?lesson=bounds">Learn it</a>
      <button type="button" onClick={() => askForProblem('homework')}>
        Check my homework
      </button>
      <button type="button" onClick={() => askForProblem('file')}>
        Open my file
      </button>
      <IconButton
        small
        icon={X}
        label="Hide the ways in"
        onClick={() => useLayout.setState({ welcomed: true })}
      />
    </div>
  );
}
