import type { DualsProps, PickArcProps } from '../shared/figures/arcs/duals';
import { cutsetMarks, dualScenes } from '../shared/figures/arcs/scenes';
import type { Pickable } from '../shared/kit/questions';
import type { Facts } from './facts';

export function leastExit({ problem, start, cutsets: [first], asLeast }: Facts): PickArcProps {
  const marks = cutsetMarks(problem, first.cities, 'the set R');
  return { problem, state: start, marks, rulings: asLeast, after: first.after };
}

export function clashingSubtour({ problem, subtours, clash }: Facts): DualsProps {
  return {
    problem,
    state: subtours[1].after,
    marks: {
      graph: { regions: [{ cities: clash.cities, role: 'set' }], legend: { set: 'the set S' } },
    },
  };
}

export function pivots({ problem, articulation, asPivot }: Facts): Pickable {
  return { problem, scene: dualScenes(problem, articulation.before).graph, verdicts: asPivot };
}
