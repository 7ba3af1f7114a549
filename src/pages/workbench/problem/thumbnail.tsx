import { useMemo, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { useSketch } from '#store/problem/use-sketch';
import { GraphFigure } from '#views/graph/graph-figure';
import styles from './gallery.module.css';
import { sketchScene } from './sketch-scene';

/** The problem under its first 1-tree or assignment. A sparse graph shows its edges too. */
export function Thumbnail({
  problem,
  directed,
}: {
  problem: Problem;
  directed?: boolean;
}): ReactNode {
  const sketch = useSketch(problem, 0, directed);
  const scene = useMemo(() => {
    const { size, costs } = problem;
    const complete = size > 40 || costs.filter(Number.isFinite).length === size * (size - 1);
    return { ...sketchScene(problem, sketch), hideCandidates: complete };
  }, [problem, sketch]);
  return (
    <div className={styles.thumbnail} aria-hidden>
      <GraphFigure compact problem={problem} scene={scene} />
    </div>
  );
}
