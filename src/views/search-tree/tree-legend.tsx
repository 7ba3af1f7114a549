import type { ReactNode } from 'react';
import { BRANCHED } from '../../problem/node-log';
import { SvgMarks } from '../marks/marks-view';
import { LATER_OPACITY } from './draw-nodes';
import { foldLook, OUTCOMES, shapeMarks, type Look } from './outcomes';
import styles from './search-tree.module.css';

const LATER: Look = {
  ...OUTCOMES[BRANCHED],
  name: 'later',
  meaning: 'Made after the step on show',
};

export function Swatch({ look }: { look: Look }): ReactNode {
  const marks = shapeMarks(look, [{ x: 7, y: 7 }], 5, look === LATER ? LATER_OPACITY : 1);
  return <SvgMarks marks={marks} size={{ width: 14, height: 14 }} />;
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
