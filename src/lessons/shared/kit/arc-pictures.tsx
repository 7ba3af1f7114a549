import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Highlight } from '#store/run-store';
import { GraphFigure } from '#views/graph/graph-figure';
import { MatrixFigure } from '#views/matrix/matrix-figure';
import type { GraphScene, MatrixScene } from '#views/scene';
import { Figure } from './figure';
import { useLighting } from './lighting';

export interface Scenes {
  readonly graph: GraphScene;
  readonly matrix: MatrixScene;
}

interface ArcPicturesProps extends Scenes {
  readonly problem: Problem;
  /** For an arc of the graph, or its cell. */
  readonly onArc?: (arc: EdgeId) => void;
  readonly onCity?: (city: number) => void;
  readonly controls?: ReactNode;
}

/** A graph beside its matrix, lit by each other and by the words of their part. */
export function ArcPictures(props: ArcPicturesProps): ReactNode {
  const { problem, graph, matrix, onArc, onCity, controls } = props;
  const lit = useLighting(problem.size, graph);
  const [hovered, setHovered] = useState<Highlight>();
  const linked = {
    problem,
    highlight: lit ?? hovered,
    onHover: setHovered,
    onCityClick: onCity,
    onEdgeClick: onArc && ((arc: EdgeId) => problem.costs[arc] < Infinity && onArc(arc)),
    toolsPlace: null,
  };
  return (
    <Figure wide height={problem.size > 6 ? 21 : 18} controls={controls}>
      <GraphFigure scene={graph} {...linked} />
      <MatrixFigure scene={matrix} {...linked} />
    </Figure>
  );
}
