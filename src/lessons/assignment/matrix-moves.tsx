/** The reader's own moves on the matrix, up to where the Hungarian method gets stuck. */
import { useRef, useState, type ReactNode } from 'react';
import { tailOf, type EdgeId } from '#problem/edges';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { ArcPictures } from '../shared/kit/arc-pictures';
import { Reading } from '../shared/kit/figure';
import { toggled, useAnswer } from '../shared/kit/use-answer';
import { useReport } from '../shared/kit/task';
import { useSetPicking } from '../shared/kit/use-set-picking';
import { costScenes, dualScenes } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('assignment');

interface Props {
  readonly facts: Lesson.Facts;
}

export function Assign({ facts: { problem } }: Props): ReactNode {
  const { answer, submit, draft } = useAnswer([] as EdgeId[], (arcs) =>
    solver.call('judgeAssignment', arcs),
  );
  const rowOf = (arc: EdgeId): number => tailOf(problem.size, arc);
  const choose = (arc: EdgeId): void =>
    submit(toggled(answer, arc).filter((other) => other === arc || rowOf(other) !== rowOf(arc)));
  return (
    <ArcPictures
      problem={problem}
      {...costScenes(problem, answer, 'your arcs')}
      onArc={choose}
      controls={
        <>
          <Button disabled={answer.length === 0} onClick={() => draft([])}>
            Clear
          </Button>
          <Reading name="Cost">{answer.reduce((sum, arc) => sum + problem.costs[arc], 0)}</Reading>
        </>
      }
    />
  );
}

export function TakeOff({ facts: { problem, states } }: Props): ReactNode {
  const [state, setState] = useState(states.untouched);
  const report = useReport();
  // Each move starts from the result of the last, however quickly they come.
  const last = useRef(Promise.resolve(state));
  function take(arc: EdgeId): void {
    last.current = last.current.then(async (before) => {
      const ruling = await solver.call('takeOff', before, states.reduced, arc);
      setState(ruling.state);
      report(ruling);
      return ruling.state;
    });
  }
  function restart(): void {
    last.current = Promise.resolve(states.untouched);
    setState(states.untouched);
    report(undefined);
  }
  const total = [...state.rowDuals, ...state.columnDuals].reduce((sum, dual) => sum + dual);
  const marks = {
    graph: { legend: { admissible: 'arc with 0 left' } },
    matrix: { title: 'What is left of the costs', legend: { zero: '0 left' } },
  };
  return (
    <ArcPictures
      problem={problem}
      {...dualScenes(problem, state, marks)}
      onArc={take}
      controls={
        <>
          <Button disabled={total === 0} onClick={restart}>
            Clear
          </Button>
          <Reading name="Taken off" tone="lower-bound">
            {total}
          </Reading>
        </>
      }
    />
  );
}

export function CrowdedRows({ facts: { problem, states } }: Props): ReactNode {
  const { cities: rows, toggle, buttons } = useSetPicking('judgeCrowded', states.stuck);
  const marks = {
    graph: { focusCities: rows, legend: { 'focus-city': 'your rows' } },
    matrix: {
      blocks: [{ rows, columns: [...Array(problem.size).keys()], role: 'evidence' as const }],
      legend: { evidence: 'your rows' },
    },
  };
  return (
    <ArcPictures
      problem={problem}
      {...dualScenes(problem, states.stuck, marks)}
      onArc={(arc) => toggle(tailOf(problem.size, arc))}
      onCity={toggle}
      controls={buttons}
    />
  );
}
