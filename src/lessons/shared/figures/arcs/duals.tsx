/** The admissible graph beside the reduced costs: to look at, to pick an arc in, or to pick a set in. */
import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { AssignmentState } from '#solver/relaxations/assignment/steps';
import type { Marks } from '#views/relaxations/assignment/drawing';
import type { Ruling } from '../../solving/rulings';
import { ArcPictures } from '../../kit/arc-pictures';
import { useReport } from '../../kit/task';
import { useSetPicking } from '../../kit/use-set-picking';
import { cutsetMarks, dualScenes } from './scenes';

export interface DualsProps {
  readonly problem: Problem;
  readonly state: AssignmentState;
  readonly marks?: Marks;
}

export function Duals({ problem, state, marks }: DualsProps): ReactNode {
  return <ArcPictures problem={problem} {...dualScenes(problem, state, marks)} />;
}

export interface PickArcProps extends DualsProps {
  readonly rulings: Readonly<Record<EdgeId, Ruling>>;
  /** What the right answer leads to. */
  readonly after?: AssignmentState;
}

export function PickArc({ problem, state, marks, rulings, after }: PickArcProps): ReactNode {
  const [picked, setPicked] = useState<EdgeId>();
  const report = useReport();
  const moved = picked !== undefined && rulings[picked].right && after;
  const own = { arcs: picked === undefined ? [] : [picked], means: 'your answer' };
  const arcs = [...(marks?.arcs ?? []), { ...own, edge: 'focus', cell: 'focus' } as const];
  return (
    <ArcPictures
      problem={problem}
      {...dualScenes(problem, moved || state, { ...marks, arcs })}
      onArc={(arc) => {
        // Once the move is made the entries have changed, so the next click goes back to the question.
        setPicked(moved ? undefined : arc);
        report(moved ? undefined : rulings[arc]);
      }}
    />
  );
}

/** `judge` names the lesson's function that takes `given`, or else the state, and the set. */
export function PickCutset({
  problem,
  state,
  marks,
  judge,
  given = state,
}: DualsProps & { judge: string; given?: unknown }): ReactNode {
  const { cities, toggle, buttons } = useSetPicking(judge, given);
  const { matrix } = cutsetMarks(problem, cities, 'your set');
  const own = {
    ...marks,
    graph: {
      ...marks?.graph,
      focusCities: cities,
      legend: { ...marks?.graph?.legend, 'focus-city': 'your set' },
    },
    matrix: { ...matrix, legend: { ...marks?.matrix?.legend, ...matrix?.legend } },
  };
  return (
    <ArcPictures
      problem={problem}
      {...dualScenes(problem, state, own)}
      onCity={toggle}
      controls={buttons}
    />
  );
}
