import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { Statement } from '#views/explanation/statement';
import { useDepiction } from '#views/presenting/use-depiction';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { Explaining, PredictIfOn } from './explaining';
import { Ascent, FigurePane, Graph, Matrix } from './pictures';
import styles from './workbench.module.css';

/** On a phone. The step's sentence stays under whichever picture is on show. */
export default function TabbedPanes(): ReactNode {
  const depiction = useDepiction();
  const [chosen, choose] = useState('Graph');
  const figure = depiction?.presenter.figure;
  const panes: Record<string, ReactNode> = {
    Graph: <Graph />,
    Matrix: <Matrix />,
    ...(figure && { [figure.title]: <FigurePane /> }),
    ...(depiction?.presenter.ascentRows && { Ascent: <Ascent /> }),
    Tree: <SearchTreePane />,
    Bounds: <BoundsPane />,
    Explanation: <Explaining />,
  };
  const tab = chosen in panes ? chosen : 'Graph';
  const valueOf = (name: string): string => name.replace(/\W/g, '-');
  return (
    <Tabs.Root
      className={styles.tabs}
      value={valueOf(tab)}
      onValueChange={(value) =>
        choose(Object.keys(panes).find((name) => valueOf(name) === value) ?? tab)
      }
    >
      <Tabs.List aria-label="Panes">
        {Object.keys(panes).map((name) => (
          <Tabs.Trigger key={name} value={valueOf(name)}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content className={styles.panes} value={valueOf(tab)}>
        {panes[tab]}
      </Tabs.Content>
      {tab !== 'Explanation' && (
        <section aria-label="Explanation" className={styles.caption} tabIndex={0}>
          {depiction && <Statement explanation={depiction.explanation} />}
          {depiction && <PredictIfOn />}
        </section>
      )}
    </Tabs.Root>
  );
}
