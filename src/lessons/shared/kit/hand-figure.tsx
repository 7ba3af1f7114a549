import { useState, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { useAnswering } from '#views/by-hand/answering';
import { Segments } from '#views/controls/segments';
import { useRunInteraction } from '#views/drawing/use-run-interaction';
import { GraphFigure } from '#views/graph/graph-figure';
import { MatrixFigure } from '#views/matrix/matrix-figure';
import type { Scenes } from './arc-pictures';
import { Figure } from './figure';
import styles from './kit.module.css';
import { useLighting } from './lighting';

interface HandFigureProps extends Scenes {
  readonly problem: Problem;
  readonly show: string;
  readonly children: ReactNode;
}

const NAMES = { graph: 'Graph', matrix: 'Matrix' };

/** The pictures of the run in context, which take clicks for the form under them and show its answer. */
export function HandFigure({ problem, show, children, ...scenes }: HandFigureProps): ReactNode {
  const { graph = scenes.graph, matrix = scenes.matrix } = useAnswering();
  const interaction = useRunInteraction({}, graph.directed);
  const lit = useLighting(problem.size, graph);
  const names = show.split(' ');
  const [chosen, choose] = useState(names[0]);
  const linked = { problem, ...interaction, highlight: lit ?? interaction.highlight };
  return (
    <>
      {names.length > 1 && (
        <div className={styles.pictureSwitch}>
          <Segments<string> label="Picture" value={chosen} options={NAMES} onChange={choose} />
        </div>
      )}
      <Figure wide={names.length > 1} height={problem.size > 6 ? 21 : 18} controls={children}>
        {names.includes('graph') && (
          <div data-spare={chosen !== 'graph' || undefined}>
            <GraphFigure scene={graph} toolsPlace={null} {...linked} />
          </div>
        )}
        {names.includes('matrix') && (
          <div data-spare={chosen !== 'matrix' || undefined}>
            <MatrixFigure scene={matrix} toolsPlace={null} {...linked} />
          </div>
        )}
      </Figure>
    </>
  );
}
