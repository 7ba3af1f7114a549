/** Arcs that no better tour can use: those of reduction, and the sets of BR9. */
import { useState, type ReactNode } from 'react';
import { FORBIDDEN, type EdgeId } from '#problem/edges';
import type { Highlight } from '#store/run-store';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';

import { reducedCostsOf } from '#views/relaxations/restricted-lagrangean/terms';
import type * as Lesson from './facts';
import { ArcPictures, MatrixPicture } from '../shared/kit/arc-pictures';
import { Figure } from '../shared/kit/figure';
import { useLighting } from '../shared/kit/lighting';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';
import { toggled, useAnswer } from '../shared/kit/use-answer';
import { dualScenes, showingTour } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('balas-christofides-2');

export function Reduce({ facts: { stubborn } }: { facts: Lesson.Facts }): ReactNode {
  const { problem, state, upper } = stubborn;
  const reduced = reducedCostsOf(problem, state);
  const arcs = [...reduced.keys()].filter((arc) => reduced[arc] < Infinity);
  const most = Math.max(...arcs.map((arc) => reduced[arc])) + 1;
  const { answer, submit, draft } = useAnswer(most, (least) =>
    solver.call('judgeReduction', state, upper, least),
  );
  const deleted = arcs.filter((arc) => reduced[arc] >= answer);
  const shown = showingTour(state);
  const { graph, matrix } = dualScenes(problem, shown.state, {
    ...shown.marks,
    arcs: [...(shown.marks.arcs ?? []), { arcs: deleted, cell: 'removed', means: 'deleted' }],
  });
  const controls = (
    <>
      <Slider label="Delete from" value={answer} range={[1, most]} onChange={draft} />
      <Button look="primary" onClick={() => submit(answer)}>
        Check
      </Button>
    </>
  );
  return <ArcPictures problem={problem} graph={graph} matrix={matrix} controls={controls} />;
}

export function FillSets({ facts: { stubborn } }: { facts: Lesson.Facts }): ReactNode {
  const { problem, lowered } = stubborn;
  const bare = stubborn.sets.map((set) => ({ ...set, forbidden: [set.arc] }));
  const { answer, submit, draft } = useAnswer(bare, (sets) =>
    solver.call('judgeArcSets', lowered, sets),
  );
  const report = useReport();
  const lit = useLighting(problem.size);
  const [hovered, setHovered] = useState<Highlight>();
  const isDeleted = (arc: EdgeId): boolean => lowered.edgeStates[arc] === FORBIDDEN;

  function toggle(index: number, arc: EdgeId): void {
    const set = answer[index];
    if (isDeleted(arc)) return report({ why: 'Reduction has deleted that arc already.' });
    if (arc === set.arc) return report({ why: 'That arc of H starts the set, and stays in it.' });
    submit(answer.with(index, { ...set, forbidden: toggled(set.forbidden, arc) }));
  }

  const { matrix } = dualScenes(problem, lowered);
  return (
    <Figure wide height={19} controls={<Button onClick={() => draft(bare)}>Clear</Button>}>
      {answer.map(({ arc: own, share, forbidden }, index) => (
        <MatrixPicture
          key={index}
          problem={problem}
          scene={{
            title: `Set ${index + 1}, with share ${share}`,
            directed: true,
            value: (row, column) =>
              isDeleted(row * problem.size + column) ? Infinity : matrix.value(row, column),
            cells: forbidden.map((edge) => ({ edge, role: edge === own ? 'focus' : 'entered' })),
            legend: { focus: 'its arc of H', entered: 'added to the set' },
          }}
          highlight={lit ?? hovered}
          onHover={setHovered}
          onCellClick={(arc) => toggle(index, arc)}
        />
      ))}
    </Figure>
  );
}
