import { edgeId, FORBIDDEN, FORCED } from '#problem/edges';
import type { MovesProps } from '../shared/kit/moves';
import type { Stand } from '../shared/solving/stands';
import type { Facts } from './facts';

function riseOf(at: Stand, from: number, to: number, prompt: string): MovesProps {
  const given = { edges: [edgeId(at.problem.size, from - 1, to - 1)] };
  // “Show me” would pick another edge.
  return { at, ask: 'exchange', given, telling: { forms: { exchange: { prompt, free: true } } } };
}

export function marginalCost({ weighed }: Facts): MovesProps {
  return riseOf(weighed, 2, 5, 'By how much would L rise, if this edge were forced in?');
}

export function replacementCost({ weighed }: Facts): MovesProps {
  return riseOf(weighed, 3, 4, 'By how much would L rise, if this edge were taken out?');
}

/** The goal of `count` more edges in one of these states. */
function settling(at: Stand, count: number, ...states: number[]): MovesProps {
  const settled = ({ state }: Stand): number =>
    state.edgeStates.filter((own) => states.includes(own)).length / 2;
  return { at, ask: 'exchange verdict', until: (stand) => settled(stand) >= settled(at) + count };
}

export const removeThree = ({ weighed }: Facts): MovesProps => settling(weighed, 3, FORBIDDEN);
export const forceOne = ({ weighed }: Facts): MovesProps => settling(weighed, 1, FORCED);

export function settleFour({ homework }: Facts): MovesProps {
  return { ...settling(homework, 4, FORBIDDEN, FORCED), ask: 'tree bound exchange verdict' };
}
