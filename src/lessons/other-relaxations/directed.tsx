import type { ReactNode } from 'react';
import { headOf, type EdgeId } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { ArcPictures } from '../shared/kit/arc-pictures';
import { Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';
import { useAnswer } from '../shared/kit/use-answer';
import { costScenes } from '../shared/figures/arcs/scenes';

const solver = calculationsOf<typeof Lesson>('other-relaxations');

function Cost({ facts, arcs }: { facts: Lesson.Facts; arcs: readonly EdgeId[] }): ReactNode {
  return <Reading name="Cost">{arcs.reduce((sum, arc) => sum + facts.five.costs[arc], 0)}</Reading>;
}

export function MendArborescence({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { five, arborescence } = facts;
  const { answer, submit, draft } = useAnswer(arborescence.greedy, (arcs) =>
    solver.call('judgeArborescence', arborescence.cost, arcs),
  );
  const choose = (arc: EdgeId): void =>
    submit(answer.map((old) => (headOf(five.size, old) === headOf(five.size, arc) ? arc : old)));
  const controls = (
    <>
      <Button disabled={answer === arborescence.greedy} onClick={() => draft(arborescence.greedy)}>
        Start over
      </Button>
      <Cost facts={facts} arcs={answer} />
    </>
  );
  return (
    <ArcPictures
      problem={five}
      {...costScenes(five, answer, 'one arc into each city')}
      onArc={choose}
      controls={controls}
    />
  );
}

export function TakeAWalk({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { five, optimum } = facts;
  const { size } = five;
  const report = useReport();
  const { answer, submit, draft } = useAnswer([0], (walk) =>
    solver.call('judgeWalk', optimum, walk),
  );
  const whole = answer.length === size;
  function visit(city: number): void {
    const begun = whole ? [0] : answer;
    if (city === 0) return report({ why: 'The walk returns to city 1 only at its end.' });
    if (city === begun.at(-1)) return report({ why: 'Each step must go to another city.' });
    submit([...begun, city]);
  }
  const arcs = tourEdges(size, answer, true).slice(0, whole ? size : -1);
  const { graph, matrix } = costScenes(five, arcs, 'your walk');
  const here = { focusCities: whole ? [] : answer.slice(-1) };
  const controls = (
    <>
      <Button disabled={answer.length === 1} onClick={() => draft([0])}>
        Clear
      </Button>
      <Reading name="Walk">
        {[...answer, ...(whole ? [0] : [])].map((city) => city + 1).join('→')}
      </Reading>
      <Cost facts={facts} arcs={arcs} />
    </>
  );
  return (
    <ArcPictures
      problem={five}
      graph={{ ...graph, ...here, legend: { ...graph.legend, 'focus-city': 'you are here' } }}
      matrix={matrix}
      onCity={visit}
      controls={controls}
    />
  );
}
