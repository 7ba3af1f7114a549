import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import type { LagrangeanSheet } from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { setName } from '#views/notation';
import type { NumbersProps } from '../../kit/numbers';
import type { Stand } from '../../solving/stands';

const TERMS = {
  cutset: 'λ of the cutset',
  subtour: 'μ of the subtour',
  articulation: 'ν of the side',
};

function sumText({ costs }: Problem, arcs: readonly number[]): string {
  const terms = arcs.map((arc) => costs[arc]);
  return `${terms.join(' + ')} = ${terms.reduce((sum, term) => sum + term)}`;
}

/** What the bound is made of, and what H costs if there is one. It does not tell which inequalities are tight. */
export function tally({ problem, state }: Stand<LagrangeanSheet>): NumbersProps {
  const { solution, terms, total, trial } = state;
  const tour = trial && tourEdges(problem.size, trial.tour, true);
  return {
    rows: [
      ['The assignment', sumText(problem, solution)],
      ...terms.map(({ kind, cities, multiplier }) => [
        `${TERMS[kind]} ${setName(problem, cities)}`,
        multiplier,
      ]),
      ['The bound L', total],
      ...(tour ? [['The tour H', sumText(problem, tour)]] : []),
    ],
  };
}
