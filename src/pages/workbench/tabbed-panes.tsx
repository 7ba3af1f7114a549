import type { ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { Statement } from '#views/explanation/statement';
import { useDepiction } from '#views/presenting/use-depiction';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { Explaining, PredictIfOn } from './explaining';
import { Ascent, FigurePane } from './pictures';
import { PaneTabs } from './tabs';
import styles from './tabs.module.css';

/** Up to this size a phone has room for the graph and for the matrix's digits. */
const MOST_CITIES_IN_BOTH = 8;

/** On a phone. The step's sentence stays under whichever picture is on show. */
export default function TabbedPanes(): ReactNode {
  const depiction = useDepiction();
  const isSmall = useRun(({ spec }) => spec.problem.size <= MOST_CITIES_IN_BOTH);
  const { figure, ascentRows, beside } = depiction?.presenter ?? {};
  const caption = (
    <section aria-label="Explanation" className={styles.caption} tabIndex={0}>
      {depiction && <Statement explanation={depiction.explanation} />}
      {depiction && <PredictIfOn />}
    </section>
  );
  return (
    <PaneTabs
      usual={beside === 'matrix' && isSmall ? 'Both' : 'Graph'}
      others={{
        ...(figure && { [figure.title]: <FigurePane /> }),
        ...(ascentRows && { Ascent: <Ascent /> }),
        Tree: <SearchTreePane />,
        Bounds: <BoundsPane />,
        Explanation: <Explaining />,
      }}
      under={(tab) => tab !== 'Explanation' && caption}
    />
  );
}
