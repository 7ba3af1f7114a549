import { Tabs } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { YourMove } from '#views/by-hand/your-move';
import { ExplanationPane } from '#views/explanation/explanation-pane';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { methodById } from '#solver/methods/settings';
import { Ascent, Graph, Matrix } from './pictures';
import { Split } from './split';
import styles from './workbench.module.css';

/** From the spec, which is there while a run loads, so that the panes keep their places. */
function useHasAscent(): boolean {
  return useRun(
    ({ spec }) =>
      ({ ...methodById(spec.method).settings, ...spec.settings }).relaxation === 'one-tree',
  );
}

interface PanesProps {
  readonly narrow: boolean;
  /** In place of Your move. */
  readonly instead?: ReactNode;
}

/** Graph and matrix together, beside the question. */
export default function ByHandPanes({ narrow, instead }: PanesProps): ReactNode {
  const hasAscent = useHasAscent();
  if (narrow) return <Stacked hasAscent={hasAscent} instead={instead} />;
  const pictures = (
    <Split
      name="pictures"
      orientation="horizontal"
      share={48}
      first={<Graph />}
      second={<Matrix />}
    />
  );
  const record = (
    <Split
      key={String(hasAscent)}
      name="tree and figures"
      orientation="horizontal"
      share={hasAscent ? 42 : 62}
      first={<SearchTreePane />}
      second={hasAscent ? <Ascent /> : <BoundsPane />}
    />
  );
  return (
    <div className={styles.panes} data-by-hand>
      <Split
        name="columns"
        orientation="horizontal"
        share={66}
        first={
          <Split
            name="pictures and tree"
            orientation="vertical"
            share={68}
            first={pictures}
            second={record}
          />
        }
        second={
          <Split
            name="move and explanation"
            orientation="vertical"
            share={64}
            first={instead ?? <YourMove />}
            second={<ExplanationPane />}
          />
        }
      />
    </div>
  );
}

/** On a phone, the question stays under whichever picture is on show. */
function Stacked({ hasAscent, instead }: { hasAscent: boolean; instead?: ReactNode }): ReactNode {
  const [chosen, choose] = useState('');
  const panes: Record<string, ReactNode> = {
    Graph: <Graph />,
    Matrix: <Matrix />,
    Both: (
      <Split
        name="pictures"
        orientation="horizontal"
        share={45}
        first={<Graph />}
        second={<Matrix />}
      />
    ),
    ...(hasAscent && { Ascent: <Ascent /> }),
    Tree: <SearchTreePane />,
    Explanation: <ExplanationPane />,
  };
  const tab = chosen in panes ? chosen : hasAscent ? 'Graph' : 'Matrix';
  return (
    <Tabs.Root className={styles.tabs} value={tab} onValueChange={choose}>
      <Tabs.List aria-label="Panes">
        {Object.keys(panes).map((name) => (
          <Tabs.Trigger key={name} value={name}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content className={styles.panes} value={tab}>
        {panes[tab]}
      </Tabs.Content>
      <div className={styles.move}>{instead ?? <YourMove alone />}</div>
    </Tabs.Root>
  );
}
