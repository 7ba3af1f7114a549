import type { ReactNode } from 'react';
import type { ColumnStep, MasterState } from '#solver/relaxations/column-generation/steps';
import { useSize } from '../../controls/use-size';
import styles from '../../drawing/drawing.module.css';
import { SvgSurface } from '../../drawing/surfaces';
import { counted, listOf, plainNumber } from '../../notation';
import type { Moment } from '../../presenting/presenter';
import { drawBasis } from './draw-basis';
import { mixtureShown } from './elimination';

export function BasisFigure({
  moment,
}: {
  moment: Moment<ColumnStep | undefined, MasterState>;
}): ReactNode {
  const { problem, step } = moment;
  const state = mixtureShown(moment);
  const [measure, room] = useSize();
  const joining =
    step?.kind === 'first-tree' || (step?.kind === 'tree-priced' && step.verdict === 'enters');
  const column = joining
    ? step.column
    : step?.kind === 'master-solved'
      ? step.entered?.column
      : undefined;
  const weights = state.basis.map(
    (tree) => `tree ${tree.column.number} weighs ${plainNumber(tree.weight)}`,
  );
  const label = `A mixture of ${counted(weights.length, 'tree')}. ${listOf(weights, 12)}`;
  return (
    <div className={styles.figure} role="img" aria-label={label}>
      <div ref={measure} className={styles.stage}>
        {room.width > 0 && (
          <SvgSurface {...drawBasis(problem, state.basis, room, column && { column, joining })} />
        )}
      </div>
    </div>
  );
}
