import { Tabs } from 'radix-ui';
import type { MouseEvent, ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { useTree } from '../search-tree/use-tree';
import { SteeringTab } from '../steering/steering-tab';
import { GoToNode, type GoToNodeProps } from './go-to-node';
import styles from './inspector.module.css';
import { KeysTab, type KeysTabProps } from './keys-tab';
import { NodeTab } from './node-tab';
import { OpenTab } from './open-tab';
import { StatisticsTab } from './statistics-tab';

const TABS = { node: 'Node', open: 'Open', statistics: 'Statistics', steer: 'Steer', more: 'More' };

export type PanelTab = keyof typeof TABS;

interface InspectorPanelProps extends GoToNodeProps, KeysTabProps {
  readonly tab: PanelTab;
  readonly onTab: (tab: PanelTab) => void;
}

/** Most buttons here replace the content that they are in, and the focus must not go with them. */
function keepFocus({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if (!(target instanceof HTMLButtonElement) || !currentTarget.contains(target)) return;
  if (!target.matches('[aria-pressed], [aria-haspopup]'))
    currentTarget.focus({ preventScroll: true });
}

export default function InspectorPanel(props: InspectorPanelProps): ReactNode {
  const tree = useTree();
  const racing = useRun((state) => state.playback === 'racing');
  const paused = (content: ReactNode): ReactNode =>
    racing ? (
      <p className={styles.quiet}>The search is running. This is shown at a pause.</p>
    ) : (
      content
    );
  const contents: Record<PanelTab, ReactNode> = {
    node: paused(tree && <NodeTab tree={tree} />),
    open: paused(tree && <OpenTab tree={tree} />),
    statistics: tree && <StatisticsTab tree={tree} racing={racing} />,
    steer: paused(<SteeringTab />),
    more: <KeysTab {...props} />,
  };
  return (
    <Tabs.Root
      className={styles.panel}
      value={props.tab}
      onValueChange={(tab) => props.onTab(tab as PanelTab)}
    >
      <div className={styles.head}>
        <Tabs.List aria-label="Inspector" className={styles.tabs}>
          {Object.entries(TABS).map(([value, name]) => (
            <Tabs.Trigger key={value} value={value}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <GoToNode {...props} />
      </div>
      {Object.entries(contents).map(([value, content]) => (
        <Tabs.Content key={value} value={value} className={styles.content} onClick={keepFocus}>
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
