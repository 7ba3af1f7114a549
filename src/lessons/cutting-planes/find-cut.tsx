import type { ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { plainNumber } from '#views/notation';
import { fractionalGraph } from '#views/presenting/edge-lp/fractional';
import type { Round } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useSetPicking } from '../shared/kit/use-set-picking';

interface FindCutProps {
  readonly problem: Problem;
  readonly round: Round;
  /** The lesson's function that takes the solution and the set. */
  readonly judge: string;
  /** Shown once the cut is found. */
  readonly next?: Round;
}

export function FindCut({ problem, round, judge, next }: FindCutProps): ReactNode {
  const { cities, isRight, toggle, buttons } = useSetPicking(judge, round.state);
  const { state, value } = (isRight && next) || round;
  const scene = fractionalGraph(problem, state, {
    hideCandidates: true,
    weight: undefined,
    focusCities: cities,
    legend: {
      solution: 'whole edge, with its cost',
      fractional: 'half an edge, with its cost halved',
      'focus-city': 'your set',
    },
  });
  const edges = scene.edges.map((drawn) => {
    const { edge, value: share = 1 } = drawn;
    const label = `${problem.costs[edge]}${share < 1 ? `/${plainNumber(1 / share)}` : ''}`;
    return { ...drawn, label };
  });
  const controls = (
    <>
      {buttons}
      <Reading name="Lower bound" tone="lower-bound">
        {plainNumber(value)}
      </Reading>
    </>
  );
  return (
    <Figure height={24} controls={controls}>
      <Picture problem={problem} scene={{ ...scene, edges }} onCityClick={toggle} />
    </Figure>
  );
}
