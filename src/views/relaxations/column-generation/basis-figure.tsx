import clsx from 'clsx';
import { memo, useMemo, type ReactNode } from 'react';
import type { Problem } from '../../../problem/problem';
import type {
  Column,
  ColumnStep,
  MasterState,
  Weighted,
} from '../../../solver/column-generation/steps';
import { useSize, type Size } from '../../controls/use-size';
import { GraphFigure } from '../../graph/graph-figure';
import { amount, counted, plainNumber } from '../../notation';
import type { GraphScene } from '../../scene';
import type { Moment } from '../presenter';
import { inRole } from '../subtour-lp/fractional';
import styles from './basis-figure.module.css';

/** In pixels: any smaller, and a 1-tree is a smudge. */
const SMALLEST_CARD = { width: 104, height: 92 };
const CARD_SHAPE = 1.15;

/** The 1-trees of the mixture, each with its weight. Where they do not all fit, the heaviest. */
export function BasisFigure({
  moment,
}: {
  moment: Moment<ColumnStep | undefined, MasterState>;
}): ReactNode {
  const { problem, step, state } = moment;
  const [measure, room] = useSize();
  const joins =
    step?.kind === 'first-tree' || (step?.kind === 'tree-priced' && step.verdict === 'enters');
  const newest = joins
    ? step.column
    : step?.kind === 'master-solved'
      ? step.entered?.column
      : undefined;
  // One place is always kept for a joining tree, so that the cards do not shift at every step.
  const { across, down } = gridFor(state.basis.length + 1, room);
  const byWeight = (one: Weighted, other: Weighted): number =>
    Number(other.column.number === newest?.number) - Number(one.column.number === newest?.number) ||
    other.weight - one.weight;
  const ranked = state.basis.toSorted(byWeight);
  const shown = ranked
    .slice(0, across * down - 1)
    .sort((one, other) => one.column.number - other.column.number);
  const hidden = ranked.slice(shown.length);
  const hiddenWeight = hidden.reduce((sum, { weight }) => sum + weight, 0);

  return (
    <div className={styles.figure}>
      <ul
        ref={measure}
        className={styles.cards}
        style={{
          gridTemplate: `repeat(${down}, minmax(0, 1fr)) / repeat(${across}, minmax(0, 1fr))`,
        }}
      >
        {shown.map(({ column, weight }) => (
          <Card
            key={column.number}
            problem={problem}
            column={column}
            weight={weight}
            isNew={column.number === newest?.number}
          />
        ))}
        {joins && <Card problem={problem} column={step.column} isNew />}
      </ul>
      <p className={styles.note}>
        {hidden.length > 0
          ? `Not shown: ${counted(hidden.length, '1-tree')} with weight ${plainNumber(hiddenWeight)} in all.`
          : 'The weights y add up to 1, and the weighted sum of these 1-trees is x.'}
      </p>
    </div>
  );
}

/** The grid with the largest cards that holds `count` of them, or as many as will fit. */
function gridFor(count: number, { width, height }: Size): { across: number; down: number } {
  const widest = Math.max(2, Math.floor(width / SMALLEST_CARD.width));
  const tallest = Math.max(1, Math.floor(height / SMALLEST_CARD.height));
  let best = { across: widest, down: tallest, side: 0 };
  for (let across = 2; across <= widest; across++) {
    const down = Math.max(Math.min(2, tallest), Math.ceil(count / across));
    const side = Math.min(width / across, (CARD_SHAPE * height) / down);
    if (down <= tallest && side > best.side) best = { across, down, side };
  }
  return best;
}

interface CardProps {
  readonly problem: Problem;
  readonly column: Column;
  /** Absent until the master has been solved with it. */
  readonly weight?: number;
  readonly isNew: boolean;
}

const Card = memo(function Card({ problem, column, weight, isNew }: CardProps): ReactNode {
  const { edges, number, cost } = column;
  const scene = useMemo(
    (): GraphScene => ({
      directed: false,
      edges: inRole('solution', edges),
      special: 0,
      hideCandidates: true,
    }),
    [edges],
  );
  const label = `Tree ${number}, of cost ${amount(problem, cost)}`;
  return (
    <li className={clsx(styles.card, isNew && styles.new)} title={label}>
      <div className={styles.picture}>
        <GraphFigure problem={problem} scene={scene} label={label} compact />
      </div>
      <div className={styles.caption}>
        <span>
          T<sub>{number}</sub>
        </span>
        <b>{weight === undefined ? 'new' : `× ${plainNumber(weight, 3)}`}</b>
      </div>
      <div className={styles.bar} style={{ width: `${100 * (weight ?? 0)}%` }} />
    </li>
  );
});
