import type { ReactNode } from 'react';
import { tourEdges } from '#problem/tour';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { ArcPictures } from '../shared/kit/arc-pictures';
import { useAnswer } from '../shared/kit/use-answer';
import { dualScenes } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('balas-christofides-1');

export function AdmissibleTour({ facts: { problem, end } }: { facts: Lesson.Facts }): ReactNode {
  const { size } = problem;
  const { answer, submit, draft } = useAnswer([0], (path) => solver.call('judgePath', end, path));
  const visit = (city: number): void =>
    submit(answer.includes(city) ? answer.slice(0, answer.indexOf(city) + 1) : [...answer, city]);
  const arcs = tourEdges(size, answer, true).slice(0, answer.length === size ? size : -1);
  // The assignment has done its work: every admissible arc is as good as another now.
  const scenes = dualScenes(
    problem,
    { ...end, solution: [], subtours: [] },
    {
      arcs: [{ arcs, edge: 'solution', cell: 'solution', means: 'your route' }],
      graph: { focusCities: answer.slice(-1), legend: { 'focus-city': 'you are here' } },
    },
  );
  return (
    <ArcPictures
      problem={problem}
      {...scenes}
      onCity={visit}
      controls={
        <Button disabled={answer.length === 1} onClick={() => draft([0])}>
          Clear
        </Button>
      }
    />
  );
}
