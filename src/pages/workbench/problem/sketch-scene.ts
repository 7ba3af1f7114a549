import type { Problem } from '#problem/problem';
import type { GraphScene } from '#views/scene';
import type { Sketch } from '#worker/sketch';

export function sketchScene({ symmetric }: Problem, sketch?: Sketch): GraphScene {
  const directed = sketch?.directed ?? !symmetric;
  return {
    directed,
    edges: sketch?.edges.map((edge) => ({ edge, role: 'solution' })) ?? [],
    excess: sketch?.excess,
    special: sketch?.special,
    legend: { solution: directed ? 'assignment' : '1-tree' },
  };
}
