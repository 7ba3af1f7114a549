import type { ReactNode } from 'react';
import { cityLabel } from '#problem/problem';
import { useSize } from '../../controls/use-size';
import { Legend, SvgSurface } from '../../drawing/surfaces';
import { listOf } from '../../notation';
import { drawStates, type Shown } from './draw-states';
import styles from '../../drawing/drawing.module.css';

const MOST_CITIES_SPOKEN = 30;

export function StateSpace({ moment }: { readonly moment: Shown }): ReactNode {
  const [ref, { width, height }] = useSize();
  const drawing = width > 0 && height > 0 ? drawStates(moment, width, height) : undefined;
  const route = moment.state.walk.map((city) => cityLabel(moment.problem, city));
  const label = `The walk, position by position: ${listOf(route, MOST_CITIES_SPOKEN) || 'none'}`;
  return (
    <div className={styles.figure}>
      <div ref={ref} className={styles.stage} role="img" aria-label={label}>
        {drawing && <SvgSurface {...drawing} />}
      </div>
      <Legend entries={drawing?.legend} />
    </div>
  );
}
