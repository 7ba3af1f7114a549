import { useMemo, useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { Pane } from '../controls/pane';
import { ToolsPlace } from '../drawing/figure-tools';
import {
  identityOf,
  useRunInteraction,
  type PicturePaneProps,
} from '../drawing/use-run-interaction';
import { useDepiction } from '../presenting/use-depiction';
import type { MatrixScene } from '../scene';
import { MatrixFigure } from './matrix-figure';
import { useAnswering } from '../by-hand/answering';

export function MatrixPane(props: PicturePaneProps): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const whileLoading = useMemo(
    (): MatrixScene => ({
      title: 'Costs',
      directed: !problem.symmetric,
      value: (row, column) => problem.costs[row * problem.size + column],
    }),
    [problem],
  );
  const depiction = useDepiction();
  const scene = useAnswering().matrix ?? depiction?.matrix ?? whileLoading;
  const [toolsPlace, setToolsPlace] = useState<Element | null>(null);
  const interaction = useRunInteraction(props, scene.directed);
  return (
    <Pane
      name="Matrix"
      selfEvident
      heading={props.heading}
      tools={<ToolsPlace onPlace={setToolsPlace} />}
    >
      <MatrixFigure
        key={identityOf(problem)}
        problem={problem}
        scene={scene}
        toolsPlace={toolsPlace}
        {...interaction}
      />
    </Pane>
  );
}
