import type { ReactNode } from 'react';
import { endsOf, type EdgeId } from '#problem/edges';
import type { Labels } from '#solver/relaxations/assignment/steps';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type { Marks } from '#views/relaxations/assignment/drawing';
import { otherCities } from '#views/relaxations/assignment/terms';
import type * as Lesson from './facts';
import { ArcPictures } from '../shared/kit/arc-pictures';
import { useReport } from '../shared/kit/task';
import { toggled, useAnswer } from '../shared/kit/use-answer';
import { dualScenes } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('balas-christofides-1');
const NO_LINES: Labels = { rows: [], columns: [] };

export function DrawLines({ facts: { problem, subtours } }: { facts: Lesson.Facts }): ReactNode {
  const [{ cities, before }] = subtours;
  const report = useReport();
  const { answer, ruling, submit, draft } = useAnswer(NO_LINES, (lines) =>
    solver.call('judgeLines', before, cities, lines),
  );
  const { rows, columns } = answer;

  function turn(arc: EdgeId): void {
    const [row, column] = endsOf(problem.size, arc);
    if (!cities.includes(row) || !before.solution.includes(arc))
      return report({ why: 'Click one of the boxed entries of this subtour.' });
    const isRow = rows.includes(row);
    const hasLine = isRow || columns.includes(column);
    submit({ rows: toggled(rows, row), columns: hasLine ? toggled(columns, column) : columns });
  }

  const outside = otherCities(problem.size, cities);
  const bare = (lines: readonly number[]): number[] => cities.filter((one) => !lines.includes(one));
  const limit = ruling?.arc === undefined ? [] : [ruling.arc];
  const marks: Marks = {
    arcs: [
      {
        arcs: limit,
        edge: 'focus',
        cell: 'focus',
        means: ruling?.right ? 'the least' : 'at fault',
      },
    ],
    graph: { regions: [{ cities, role: 'set' }], legend: { set: 'the set S' } },
    matrix: {
      lines: answer,
      blocks: [
        { rows: bare(rows), columns: bare(columns), role: 'rose' },
        { rows, columns: [...columns, ...outside], role: 'fell' },
        { rows: outside, columns, role: 'fell' },
      ],
      legend: { rose: 'would rise by μ', fell: 'would fall by μ', line: 'line' },
    },
  };
  return (
    <ArcPictures
      problem={problem}
      {...dualScenes(problem, before, marks)}
      onArc={turn}
      controls={
        <Button disabled={answer === NO_LINES} onClick={() => draft(NO_LINES)}>
          Clear
        </Button>
      }
    />
  );
}
