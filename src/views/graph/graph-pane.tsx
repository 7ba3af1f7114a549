import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { arrange, useArrangement } from '#store/arrangements';
import { useRun } from '#store/run-context';
import { IconButton } from '../controls/button';
import { Pane } from '../controls/pane';
import { ToolsPlace } from '../drawing/figure-tools';
import {
  identityOf,
  useRunInteraction,
  type PicturePaneProps,
} from '../drawing/use-run-interaction';
import { useDepiction } from '../presenting/use-depiction';
import type { GraphScene } from '../scene';
import { GraphFigure } from './graph-figure';
import { pointsOf } from './layout';
import { useAnswering } from '../by-hand/answering';

/** While a run loads, its cities are all that is known. */
const CITIES_ALONE: GraphScene = { directed: false, edges: [], hideCandidates: true };

export function GraphPane(props: PicturePaneProps): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const depiction = useDepiction();
  const scene = useAnswering().graph ?? depiction?.graph ?? CITIES_ALONE;
  const [toolsPlace, setToolsPlace] = useState<Element | null>(null);
  const interaction = useRunInteraction(props, scene.directed);
  const points = useArrangement(problem);
  const moveCity = (city: number, x: number, y: number): void => {
    const before = points ?? pointsOf(problem);
    arrange(problem, { ...before, x: before.x.with(city, x), y: before.y.with(city, y) });
  };
  const putBack = points && (
    <IconButton
      small
      icon={Undo2}
      label="Put the cities back"
      onClick={() => arrange(problem, undefined)}
    />
  );
  return (
    <Pane
      name="Graph"
      selfEvident
      heading={props.heading}
      tools={
        <>
          {putBack}
          <ToolsPlace onPlace={setToolsPlace} />
        </>
      }
    >
      <GraphFigure
        key={identityOf(problem)}
        problem={problem}
        scene={scene}
        points={points}
        onCityDrag={problem.points ? undefined : moveCity}
        toolsPlace={toolsPlace}
        {...interaction}
      />
    </Pane>
  );
}
