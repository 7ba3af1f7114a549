import type { ReactNode } from 'react';
import { BRANCHED } from '#problem/node-log';
import { SvgSurface } from '../drawing/surfaces';
import { foldLook, LATER_STRENGTH, OUTCOMES, shapeLayer, type Look } from './outcomes';
import styles from './search-tree.module.css';

const LATER: Look = {
  ...OUTCOMES[BRANCHED],
  name: 'later',
  meaning: 'Made after the step on show',
};

export function Swatch({ look }: { look: Look }): ReactNode {
  const layer = shapeLayer(look, [[7, 7]], 5, look === LATER ? LATER_STRENGTH : 1);
  return (
    <span className={styles.swatch}>
      <SvgSurface width={14} height={14} layers={[layer]} />
    </span>
  );
}

export function TreeLegend({ folds, later }: { folds?: boolean; later?: boolean }): ReactNode {
  const looks = Object.values(OUTCOMES);
  if (folds) looks.push(foldLook(false, false));
  if (later) looks.push(LATER);
  return (
    <ul className={styles.legend} aria-label="Kinds of node">
      {looks.map((look) => (
        <li key={look.name} title={look.meaning}>
          <Swatch look={look} />
          {look.name}
        </li>
      ))}
    </ul>
  );
}
