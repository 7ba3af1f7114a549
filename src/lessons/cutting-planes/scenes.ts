import type { GraphFigureProps } from '#views/graph/graph-figure';
import { fractionalGraph, inRole } from '#views/presenting/edge-lp/fractional';
import type { GraphScene } from '#views/scene';
import type { Facts } from './facts';

/** Some edges, and no others. */
function plain(edges: readonly number[], directed: boolean, name: string): GraphScene {
  const legend = { solution: name };
  return {
    directed,
    edges: inRole('solution', edges),
    hideCandidates: true,

    legend,
  };
}

export function cheapestAssignment({ twelve, assignment }: Facts): GraphFigureProps {
  return { problem: twelve, scene: plain(assignment.arcs, true, 'assignment') };
}

export function cheapestMatching({ twelve, rounds }: Facts): GraphFigureProps {
  return { problem: twelve, scene: plain([...rounds[0].state.solution], false, '2-matching') };
}

export function blossomOf({ twelve, rounds, handle, teeth }: Facts): GraphFigureProps {
  const scene = fractionalGraph(twelve, rounds[1].state, {
    hideCandidates: true,
    weight: undefined,
    edges: inRole('evidence', teeth),
    regions: [{ cities: handle, role: 'set' }],
    legend: { set: 'handle', evidence: 'tooth' },
  });
  return { problem: twelve, scene };
}

export function lastSolution({ twelve, rounds }: Facts): GraphFigureProps {
  return { problem: twelve, scene: plain([...rounds[2].state.solution], false, 'x = 1') };
}
