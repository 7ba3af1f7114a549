import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { picturesPlan } from './layout/plans';
import { Tiles } from './layout/tiles';
import { useAction } from './layout/use-action';
import { Graph, Matrix } from './pictures';
import styles from './tabs.module.css';

interface PaneTabsProps {
  /** The tabs after Graph, Matrix and Both. */
  readonly others: Readonly<Record<string, ReactNode>>;
  /** The tab on show until the user chooses one. */
  readonly usual: string;
  /** What stays in sight under the tab on show, or on a phone held sideways beside it. */
  readonly under: (tab: string) => ReactNode;
}

const valueOf = (name: string): string => name.replace(/\W/g, '-');

export function PaneTabs({ others, usual, under }: PaneTabsProps): ReactNode {
  const [chosen, choose] = useState<string>();
  const action = useAction('both');
  const panes: Record<string, ReactNode> = { Graph: <Graph />, Matrix: <Matrix />, ...others };
  const names = ['Graph', 'Matrix', 'Both', ...Object.keys(others)];
  const tab = names.find((name) => valueOf(name) === chosen) ?? usual;
  const isBoth = tab === 'Both';
  return (
    <Tabs.Root className={styles.tabs} value={valueOf(tab)} onValueChange={choose}>
      <Tabs.List aria-label="Panes">
        {names.map((name) => (
          <Tabs.Trigger key={name} value={valueOf(name)}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content className={styles.content} value={valueOf(tab)}>
        <Tiles
          name={`tab ${tab}`}
          plan={(room) => (isBoth ? picturesPlan(room, action) : 'picture')}
          panes={{ picture: panes[isBoth ? 'Graph' : tab], second: panes.Matrix }}
        />
      </Tabs.Content>
      {under(tab)}
    </Tabs.Root>
  );
}
