import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { FaultBoundary } from '../shell/fault-boundary';
import styles from './workbench.module.css';

interface SplitProps {
  /** What is being divided, for the handle's accessible name. */
  readonly name: string;
  readonly orientation: 'horizontal' | 'vertical';
  /** The first part's share at the start, in per cent. */
  readonly share: number;
  readonly first: ReactNode;
  readonly second?: ReactNode;
}

export function Split({ name, orientation, share, first, second }: SplitProps): ReactNode {
  const panel = (id: string, size: number, content: ReactNode): ReactNode => (
    <Panel
      id={`${name}-${id}`.replaceAll(' ', '-')}
      defaultSize={`${size}%`}
      minSize="12%"
      style={{ overflow: 'hidden' }}
    >
      <FaultBoundary>{content}</FaultBoundary>
    </Panel>
  );
  return (
    <Group orientation={orientation}>
      {panel('first', share, first)}
      {second && (
        <Separator
          aria-label={`Resize the ${name}`}
          className={styles.separator}
          data-along={orientation}
        />
      )}
      {second && panel('second', 100 - share, second)}
    </Group>
  );
}
