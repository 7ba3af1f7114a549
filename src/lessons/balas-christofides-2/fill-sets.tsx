/** The sets of BR9. */
import { useRef, useState, type ReactNode } from 'react';
import { FORBIDDEN, type EdgeId } from '#problem/edges';
import { showError } from '#store/messages';
import type { Highlight } from '#store/run-store';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { MatrixFigure } from '#views/matrix/matrix-figure';
import { Figure } from '../shared/kit/figure';
import { useLighting } from '../shared/kit/lighting';
import { useReport } from '../shared/kit/task';
import { toggled } from '../shared/kit/use-answer';
import { dualScenes } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('balas-christofides-2');

export function FillSets({ facts: { stubborn } }: { facts: Lesson.Facts }): ReactNode {
  const { problem, lowered } = stubborn;
  const bare = stubborn.sets.map((set) => ({ ...set, forbidden: [set.arc] }));
  const [answer, setAnswer] = useState<Lesson.Facts['stubborn']['sets']>(bare);
  const [refused, setRefused] = useState<{ index: number; arc: EdgeId }>();
  // Each click starts from the result of the last, however quickly they come.
  const last = useRef(Promise.resolve(answer));
  const report = useReport();
  const lit = useLighting(problem.size);
  const [hovered, setHovered] = useState<Highlight>();
  const isDeleted = (arc: EdgeId): boolean => lowered.edgeStates[arc] === FORBIDDEN;

  function toggle(index: number, arc: EdgeId): void {
    if (isDeleted(arc)) return report({ why: 'Reduction has deleted that arc already.' });
    if (arc === bare[index].arc)
      return report({ why: 'That arc of H starts the set, and stays in it.' });
    last.current = last.current.then(async (before) => {
      const sets = before.with(index, {
        ...before[index],
        forbidden: toggled(before[index].forbidden, arc),
      });
      const ruling = await solver
        .call('judgeArcSets', lowered, sets)
        .catch((error: Error) => showError(error.message));
      if (!ruling) return before;
      const fits = ruling.overdrawn === undefined;
      report(ruling);
      setRefused(fits ? undefined : { index, arc });
      if (fits) setAnswer(sets);
      return fits ? sets : before;
    });
  }

  function clear(): void {
    last.current = Promise.resolve(bare);
    setAnswer(bare);
    setRefused(undefined);
    report(undefined);
  }

  const { matrix } = dualScenes(problem, lowered);
  return (
    <Figure wide height={19} controls={<Button onClick={clear}>Clear</Button>}>
      {answer.map(({ arc: own, share, forbidden }, index) => (
        <MatrixFigure
          toolsPlace={null}
          key={index}
          problem={problem}
          scene={{
            title: `Set ${index + 1}, with share ${share}`,
            directed: true,
            value: (row, column) =>
              isDeleted(row * problem.size + column) ? Infinity : matrix.value(row, column),
            cells: [
              ...forbidden.map(
                (edge) => ({ edge, role: edge === own ? 'focus' : 'entered' }) as const,
              ),
              ...(refused?.index === index
                ? [{ edge: refused.arc, role: 'removed' } as const]
                : []),
            ],
            legend: { focus: 'its arc of H', entered: 'added to the set', removed: 'cannot pay' },
          }}
          highlight={lit ?? hovered}
          onHover={setHovered}
          onCellClick={(arc) => toggle(index, arc)}
        />
      ))}
    </Figure>
  );
}
