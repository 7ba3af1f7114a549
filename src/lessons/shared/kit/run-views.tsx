/** The workbench's views without their panes, lit by the lesson's words as well as by each other. */
import type { ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { BoundsFigure } from '#views/bounds/bounds-figure';
import { nodeChart, runChart } from '#views/bounds/charts';
import { useSize } from '#views/controls/use-size';
import type { FigureInteraction } from '#views/drawing/use-attention';
import { GraphFigure } from '#views/graph/graph-figure';
import { MatrixFigure } from '#views/matrix/matrix-figure';
import type { Depiction } from '#views/presenting/depiction';
import type { GraphScene } from '#views/scene';
import { TreeFigure } from '#views/search-tree/tree-figure';
import { TreeLegend } from '#views/search-tree/tree-legend';
import { useTree } from '#views/search-tree/use-tree';
import styles from './kit.module.css';
import { useLighting } from './lighting';

interface ViewProps {
  readonly depiction: Depiction;
  readonly scene?: Partial<GraphScene>;
}

function useLinked({ moment, graph }: Depiction): FigureInteraction {
  const lit = useLighting(moment.problem.size, graph);
  const hovered = useRun((state) => state.highlight);
  return {
    highlight: lit ?? hovered,
    onHover: useRun((state) => state.setHighlight),
    toolsPlace: null,
  };
}

function Graph({ depiction, scene }: ViewProps): ReactNode {
  const { graph, moment } = depiction;
  const shown = { ...graph, ...scene, legend: { ...graph.legend, ...scene?.legend } };
  return <GraphFigure problem={moment.problem} scene={shown} {...useLinked(depiction)} />;
}

function Matrix({ depiction }: ViewProps): ReactNode {
  return (
    <MatrixFigure
      problem={depiction.moment.problem}
      scene={depiction.matrix}
      {...useLinked(depiction)}
    />
  );
}

function Tree({ depiction }: ViewProps): ReactNode {
  const tree = useTree();
  const [measure, size] = useSize();
  const lit = useLinked(depiction).highlight?.node;
  return (
    <div className={styles.withLegend}>
      <div ref={measure}>
        {tree && size.width > 0 && <TreeFigure {...tree} size={size} lit={lit} />}
      </div>
      <TreeLegend />
    </div>
  );
}

function Bounds({ depiction: { moment } }: ViewProps): ReactNode {
  const log = useRun((state) => state.log);
  const [measure, size] = useSize();
  const chart = moment.node < 0 ? runChart(log, moment.done) : nodeChart(moment);
  return (
    <div className={styles.withLegend}>
      <div ref={measure}>
        {size.width > 0 && <BoundsFigure chart={chart} problem={moment.problem} size={size} />}
      </div>
    </div>
  );
}

function OwnFigure({ depiction: { presenter, own } }: ViewProps): ReactNode {
  return presenter.figure && own && <presenter.figure.View moment={own} />;
}

export const RUN_VIEWS = {
  graph: Graph,
  matrix: Matrix,
  tree: Tree,
  bounds: Bounds,
  figure: OwnFigure,
};
export type RunView = keyof typeof RUN_VIEWS;
