import { FORBIDDEN, FORCED, type EdgeStates } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Desk, Forms } from '#views/by-hand/tutor';
import { decisionWording } from '#views/presenting/search/decision-wording';
import type { GraphScene } from '#views/scene';
import type { Telling } from '../shared/kit/asking';
import type { MovesProps } from '../shared/kit/moves';
import type { NumbersProps } from '../shared/kit/numbers';
import type { Stand } from '../shared/solving/stands';
import type { SplitSheet } from './solving/judge';

function decidedIn({ size }: Problem, states: EdgeStates): NonNullable<GraphScene['decided']> {
  const edges = (state: number): number[] =>
    [...states.keys()].filter((edge) => edge % size > edge / size && states[edge] === state);
  return { forced: edges(FORCED), forbidden: edges(FORBIDDEN) };
}

function decisionOf(problem: Problem, states: EdgeStates): string {
  return decisionWording(problem, decidedIn(problem, states), false, Infinity);
}

function nodeOf({ problem, sheet }: Desk<SplitSheet>): string {
  const decision = decisionOf(problem, sheet.edgeStates);
  return decision ? `This node ${decision}.` : 'The root holds all tours.';
}

/** The nodes that are done, this one, and those that wait. */
export function nodeTable(stands: readonly Stand[]): NumbersProps {
  const [{ problem, upperBound }] = stands;
  const sheets = stands.map(({ state }) => state as SplitSheet);
  const last = sheets[sheets.length - 1];
  const name = (states: EdgeStates): string => decisionOf(problem, states) || 'the root';
  const fate = (sheet: SplitSheet): string =>
    sheet === last ? 'this node' : Math.ceil(sheet.value) >= upperBound ? 'pruned' : 'branched';
  return {
    head: ['Node', 'L', 'State'],
    rows: [
      ...sheets
        .filter(({ asked }) => asked === 'fate')
        .map((own) => [name(own.edgeStates), own.value < Infinity ? own.value : '∞', fate(own)]),
      ...(last.asked === 'count' ? [[name(last.edgeStates), '', fate(last)]] : []),
      ...last.open.toReversed().map((states) => [name(states), '', 'open']),
    ],
  };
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
    prompt: `L = ${say.text(sheet.value)} and U = ${say.text(upperBound)}. Prune this node, or give an edge to branch on.`,
    hint: 'Any free edge is valid. A good one is among the two cheapest at one of its cities, but not at the other: then both children’s bounds rise.',
    inputs: [{ type: 'list', of: 'edges', label: 'Edge', single: true }],
    replies: { prune: 'Prune this node' },
    atOnce: true,
  }),
};

const telling: Telling = {
  ownForms: FORMS,
  graph: (scene, { problem, sheet }: Desk<SplitSheet>) => ({
    ...scene,
    special: undefined,
    decided: decidedIn(problem, sheet.edgeStates),
  }),
};

export function bounding(at: Stand): MovesProps {
  return { at, ask: 'count', telling };
}

export function proving(at: Stand): MovesProps {
  const until = ({ state }: Stand): boolean => (state as SplitSheet).asked === 'nothing';
  return { at, ask: 'count fate', until, telling, record: nodeTable };
}
