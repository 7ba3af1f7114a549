import type { ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { MatrixFigure } from '#views/matrix/matrix-figure';
import { Figure } from './figure';
import { useLighting } from './lighting';

/** A problem's cost matrix, to stand in a `Figure`. */
export function CostMatrix({ problem }: { problem: Problem }): ReactNode {
  const { size, costs, symmetric } = problem;
  const value = (row: number, column: number): number => costs[row * size + column];
  return (
    <MatrixFigure
      problem={problem}
      scene={{ title: 'Costs', directed: !symmetric, value }}
      highlight={useLighting(size)}
      toolsPlace={null}
    />
  );
}

/** The same as a figure of its own. */
export function Costs({
  problem,
  controls,
}: {
  problem: Problem;
  controls?: ReactNode;
}): ReactNode {
  return (
    <Figure height={2.5 * problem.size + 1} controls={controls}>
      <CostMatrix problem={problem} />
    </Figure>
  );
}
