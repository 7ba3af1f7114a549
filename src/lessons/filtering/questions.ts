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

export function removeThree({ weighed }: Facts): MovesProps {
  // The reader has not met replacement costs yet.
  const exchange = {
    prompt: 'Choose an edge outside the 1-tree. By how much would L rise, if it were forced in?',
    hint: 'It takes the place of the heaviest edge on the cycle that it closes. At the special city, it takes the place of the heavier of the two edges there.',
  };
  return { ...settling(weighed, 3, FORBIDDEN), telling: { forms: { exchange } } };
}

export function forceOne({ weighed }: Facts): MovesProps {
  const prompt = 'Choose an edge of the 1-tree. By how much would L rise, if it were taken out?';
  return { ...settling(weighed, 1, FORCED), telling: { forms: { exchange: { prompt } } } };
}

export function settleFour({ homework }: Facts): MovesProps {
  return { ...settling(homework, 4, FORBIDDEN, FORCED), ask: 'tree bound exchange verdict' };
}
