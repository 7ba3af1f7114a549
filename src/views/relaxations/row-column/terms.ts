import type { ReducedMatrix, RowColumnStep } from '#solver/relaxations/row-column/steps';
import type { Step } from '#solver/search/step';
import type { Moment } from '../../presenting/presenter';

export type Kind = RowColumnStep['kind'];
export type At<Some extends Kind = Kind> = Moment<
  Step & RowColumnStep & { kind: Some },
  ReducedMatrix
>;
export type Drawn = Moment<RowColumnStep | undefined, ReducedMatrix>;

/** The cities whose line gave something up. A negative least entry counts. */
export function linesChanged(amounts: Float64Array): number[] {
  return [...amounts.keys()].filter((city) => amounts[city] !== 0);
}
