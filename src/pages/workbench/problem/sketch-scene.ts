import type { Problem } from '../../../problem/problem';
import type { GraphScene } from '../../../views/scene';
import type { Sketch } from '../../../worker/sketch';

export function sketchScene({ symmetric }: Problem, sketch?: Sketch): GraphScene {
  return {
    directed: !symmetric,
    edges: sketch?.edges.map((edge) => ({ edge, role: 'solution' })) ?? [],
    excess: sketch?.excess,
    special: sketch?.special,
    legend: { solution: symmetric ? '1-tree' : 'assignment' },
  };
}
