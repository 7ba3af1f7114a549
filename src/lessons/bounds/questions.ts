import { FORBIDDEN, FORCED } from '#problem/edges';
import type { Desk, Forms } from '#views/by-hand/tutor';
import { counted } from '#views/notation';
import { decisionWording } from '#views/presenting/search/decision-wording';
import type { GraphScene } from '#views/scene';
import type { Telling } from '../shared/kit/asking';
import type { MovesProps } from '../shared/kit/moves';
import type { Stand } from '../shared/solving/stands';
import type { SplitSheet } from './solving/judge';

function decidedIn({
  problem: { size },
  sheet,
}: Desk<SplitSheet>): NonNullable<GraphScene['decided']> {
  const edges = (state: number): number[] =>
    [...sheet.edgeStates.keys()].filter(
      (edge) => edge % size > edge / size && sheet.edgeStates[edge] === state,
    );
  return { forced: edges(FORCED), forbidden: edges(FORBIDDEN) };
}

function nodeOf(desk: Desk<SplitSheet>): string {
  const decision = decisionWording(desk.problem, decidedIn(desk), false, Infinity);
  return decision ? `This node ${decision}.` : 'The root holds all tours.';
}

const FORMS: Forms<SplitSheet> = {
  count: (desk) => ({
    label: 'The bound L',
    prompt: `${nodeOf(desk)} What is its bound L?`,
    hint: 'A city’s edges are the entries of its row. Take the two least in each, add up, and halve. A forced edge counts in both its rows.',
    inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
  }),
  fate: ({ sheet, say, upperBound }) => ({
    label: 'Prune or branch',
    prompt: `L = ${say.text(sheet.value)} and U = ${say.text(upperBound)}${sheet.open.length > 0 ? `, with ${counted(sheet.open.length, 'other node')} open` : ''}. Prune this node, or give an edge to branch on.`,
    hint: 'Any free edge is valid. A good one is among the two cheapest at one of its cities, but not at the other: then both children’s bounds rise.',
    inputs: [{ type: 'list', of: 'edges', label: 'Edge', single: true }],
    replies: { prune: 'Prune this node' },
    atOnce: true,
  }),
};

const telling: Telling = {
  ownForms: FORMS,
  graph: (scene, desk) => ({ ...scene, special: undefined, decided: decidedIn(desk) }),
};

export function bounding(at: Stand): MovesProps {
  return { at, ask: 'count', telling };
}

export function proving(at: Stand): MovesProps {
  const until = ({ state }: Stand): boolean => (state as SplitSheet).asked === 'nothing';
  return { at, ask: 'count fate', until, telling };
}
