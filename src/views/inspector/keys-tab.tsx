import { Fragment, type ReactNode } from 'react';
import { useInspector } from '#store/inspector';
import { Button } from '../controls/button';
import { TREE_KEYS } from '../search-tree/keys';
import styles from './inspector.module.css';

export interface KeysTabProps {
  readonly foldsFinished: boolean;
  readonly onFoldFinished: (folds: boolean) => void;
}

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
        {TREE_KEYS.map(({ keys, does }) => (
          <Fragment key={does}>
            <dt>{keys.join(' ')}</dt>
            <dd>{does}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}
