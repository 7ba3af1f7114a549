import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useMediaQuery } from '../../store/preferences';
import { BoundsPane } from '../../views/bounds/bounds-pane';
import { Statement } from '../../views/explanation/statement';
import { MatrixPane } from '../../views/matrix/matrix-pane';
import { useDepiction } from '../../views/relaxations/use-depiction';
import { SearchTreePane } from '../../views/search-tree/search-tree-pane';
import { Explaining, PredictIfOn } from './explaining';
import { FigurePane, Graph, Pictures } from './pictures';
import { Split } from './split';
import styles from './workbench.module.css';

export function SplitPanes(): ReactNode {
  const left = (
    <Split
      name="picture and tree"
      orientation="vertical"
      share={69}
      first={<Pictures />}
      second={<SearchTreePane />}
    />
  );
  const right = (
    <Split
      name="explanation and bounds"
      orientation="vertical"
      share={69}
      first={<Explaining />}
      second={<BoundsPane />}
    />
  );
  return (
    <div className={styles.panes}>
      <Split name="columns" orientation="horizontal" share={67} first={left} second={right} />
    </div>
  );
}

export function EmbeddedPanes(): ReactNode {
  const upright = useMediaQuery('(max-width: 700px)');
  return (
    <div className={styles.panes}>
      <Split
        name="picture and explanation"
        orientation={upright ? 'vertical' : 'horizontal'}
        share={upright ? 58 : 64}
        first={<Pictures />}
        second={<Explaining />}
      />
    </div>
  );
}

/** On a phone. The step's sentence stays under whichever picture is on show. */
export function TabbedPanes(): ReactNode {
  const depiction = useDepiction();
  const [chosen, choose] = useState('Graph');
  const figure = depiction?.presenter.figure;
  const panes: Record<string, ReactNode> = {
    Graph: <Graph />,
    Matrix: <MatrixPane />,
    ...(figure && { [figure.title]: <FigurePane /> }),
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
