import { useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { YourMove } from '#views/by-hand/your-move';
import { ExplanationPane } from '#views/explanation/explanation-pane';
import { ProofOfRun } from '#views/proof/mounts';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { methodById } from '#solver/methods/settings';
import { byHandPlan } from './layout/plans';
import { Tiles } from './layout/tiles';
import { useAction } from './layout/use-action';
import { Ascent, Graph, Matrix } from './pictures';
import { PaneTabs } from './tabs';
import styles from './tabs.module.css';

/** A move needs the costs beside the graph, so a phone shows both for as long as the digits fit. */
const MOST_CITIES_TOGETHER = 12;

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
  const Layout = narrow ? Stacked : Spread;
  return <Layout hasAscent={hasAscent} move={instead ?? <YourMove alone={narrow} />} />;
}

interface LayoutProps {
  readonly hasAscent: boolean;
  readonly move: ReactNode;
}

function Spread({ hasAscent, move }: LayoutProps): ReactNode {
  const [inspecting, setInspecting] = useState(false);
  const action = useAction('both', inspecting);
  return (
    <div className={styles.byHand}>
      <Tiles
        name={hasAscent ? 'by hand, with an ascent' : 'by hand'}
        request={inspecting}
        plan={(room) => byHandPlan(room, action, hasAscent)}
        panes={{
          picture: <Graph />,
          second: <Matrix />,
          tree: <SearchTreePane onInspecting={setInspecting} />,
          record: hasAscent ? <Ascent /> : <BoundsPane />,
          move,
          explanation: (
            <ExplanationPane>
              <ProofOfRun />
            </ExplanationPane>
          ),
        }}
      />
    </div>
  );
}

/** On a phone, the question stays under whichever picture is on show. */
function Stacked({ hasAscent, move }: LayoutProps): ReactNode {
  const isSmall = useRun(({ spec }) => spec.problem.size <= MOST_CITIES_TOGETHER);
  return (
    <PaneTabs
      usual={isSmall ? 'Both' : hasAscent ? 'Graph' : 'Matrix'}
      others={{
        ...(hasAscent && { Ascent: <Ascent /> }),
        Tree: <SearchTreePane />,
        Explanation: (
          <ExplanationPane>
            <ProofOfRun />
          </ExplanationPane>
        ),
      }}
      under={() => <div className={styles.move}>{move}</div>}
    />
  );
}
