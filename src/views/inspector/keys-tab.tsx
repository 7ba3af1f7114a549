import { Fragment, type ReactNode } from 'react';
import { useInspector } from '../../store/inspector';
import { Button } from '../controls/button';
import styles from './inspector.module.css';

export interface KeysTabProps {
  readonly foldsFinished: boolean;
  readonly onFoldFinished: (folds: boolean) => void;
}

const KEYS = {
  Arrows: 'Parent, child and siblings, as they are drawn',
  'Home, End': 'The root; the node visited last',
  'T, Shift+T': 'The next and the previous better tour',
  G: 'Go to a node by its number',
  F: 'Fold or unfold (or double-click)',
  P: 'Pin, to compare with another node',
  I: 'Show or hide this panel',
  '+, −, 0': 'Zoom in, zoom out, fit',
};

export function KeysTab({ foldsFinished, onFoldFinished }: KeysTabProps): ReactNode {
  const { folds, clearFolds } = useInspector();
  return (
    <>
      <div className={styles.row}>
        <label>
          <input
            type="checkbox"
            checked={foldsFinished}
            onChange={(event) => onFoldFinished(event.target.checked)}
          />{' '}
          Fold every finished subtree
        </label>
        {folds.size > 0 && (
          <Button small onClick={clearFolds}>
            Forget my folds
          </Button>
        )}
      </div>
      <h3>Keys, with the focus on the tree</h3>
      <dl className={styles.facts}>
        {Object.entries(KEYS).map(([key, effect]) => (
          <Fragment key={key}>
            <dt>{key}</dt>
            <dd>{effect}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}
