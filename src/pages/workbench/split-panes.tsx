import type { ReactNode } from 'react';
import { useMediaQuery } from '#store/preferences';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { Explaining } from './explaining';
import { Pictures } from './pictures';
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
