/** Branch and bound by hand, on the two cheapest edges at each city. It branches on any free edge. */
import {
  edgeId,
  endsOf,
  FORBIDDEN,
  FORCED,
  FREE,
  type EdgeId,
  type EdgeStates,
} from '#problem/edges';
import type { Problem } from '#problem/problem';
import { leastBy, sumOf, upTo } from '#solver/by-hand/amounts';
import type { Sheet } from '#solver/by-hand/judge';
import { edgesThatAre, withState } from '#solver/relaxations/one-tree/judge/sheet';
import {
  arcText,
  costOf,
  made,
  refused,
  wrongNumber,
  type OwnJudge,
  type OwnRule,
} from '../../shared/solving/rulings';

export interface SplitSheet extends Sheet {
  readonly asked: 'count' | 'fate' | 'nothing';
  /** The other open nodes. The last comes next. */
  readonly open: readonly EdgeStates[];
  /** L of this node. */
  readonly value: number;
}

/** A city's forced edges, and then its cheapest free ones up to two. */
export function twoCheapest(
  { size, costs }: Problem,
  states: EdgeStates,
  city: number,
): readonly EdgeId[] {
  const edges = upTo(size).flatMap((other) => (other === city ? [] : edgeId(size, city, other)));
  const forced = edges.filter((edge) => states[edge] === FORCED);
  const free = edges.filter((edge) => states[edge] === FREE);
  free.sort((one, other) => costs[one] - costs[other]);
  return [...forced, ...free].slice(0, Math.max(2, forced.length));
}

/** Infinite if some city cannot have exactly two edges. */
export function boundOf(problem: Problem, states: EdgeStates): number {
  const pairs = upTo(problem.size).map((city) => twoCheapest(problem, states, city));
  return pairs.every(({ length }) => length === 2) ? costOf(problem, pairs.flat()) / 2 : Infinity;
}

/** A city with two forced edges can have no other. */
function withoutSpare(problem: Problem, states: EdgeStates): EdgeStates {
  const { size } = problem;
  const isFull = (city: number): boolean =>
    twoCheapest(problem, states, city).every((edge) => states[edge] === FORCED);
  const spare = edgesThatAre(size, states, FREE).filter((edge) => endsOf(size, edge).some(isFull));
  return withState(size, states, spare, FORBIDDEN);
}

function childrenOf({ size }: Problem, states: EdgeStates, edge: EdgeId): EdgeStates[] {
  return ([FORCED, FORBIDDEN] as const).map((state) => withState(size, states, [edge], state));
}

const count: OwnRule<SplitSheet> = {
  asked: ({ asked }) => asked === 'count',
  model({ edgeStates }, { problem }) {
    const value = boundOf(problem, edgeStates);
    return { values: [value < Infinity ? value : null] };
  },
  judge(sheet, { values: [typed] = [] }, { problem }) {
    const gives = (states: EdgeStates): boolean =>
      [boundOf(problem, states), Math.ceil(boundOf(problem, states))].includes(typed ?? Infinity);
    // The recipe does not ask for this deduction, but whoever makes it is right too.
    const deduced = withoutSpare(problem, sheet.edgeStates);
    const states = !gives(sheet.edgeStates) && gives(deduced) ? deduced : sheet.edgeStates;
    const value = boundOf(problem, states);
    const next = { ...sheet, value, asked: 'fate' } as const;
    if (value === Infinity)
      return typed === null
        ? made(next, 'Some city cannot have exactly two edges, so this node holds no tour.')
        : refused('Can every city still have exactly two edges? If not, type ∞ or “inf”.');
    if (typed === 2 * value) return refused('That counts every edge of a tour twice.');
    const help =
      'Take the two least entries of each row, add up, and halve. A forced edge is always one of the two, and a forbidden edge never.';
    const sums = upTo(problem.size).map((city) =>
      costOf(problem, twoCheapest(problem, states, city)),
    );
    const lead =
      states === deduced ? 'A city with two forced edges can have no other. Then the' : 'The';
    return (
      (gives(states) ? undefined : wrongNumber(typed, value, help)) ??
      made(
        next,
        `${lead} rows give ${sums.join(' + ')} = ${2 * value}, and half of that is L = ${value}.`,
      )
    );
  },
};

const fate: OwnRule<SplitSheet> = {
  asked: ({ asked }) => asked === 'fate',
  model({ value, edgeStates }, { problem, prunes, upperBound }) {
    if (prunes(value)) return { option: 'prune' };
    const both = (edge: EdgeId): number =>
      sumOf(
        childrenOf(problem, edgeStates, edge).map((own) =>
          Math.min(boundOf(problem, own), upperBound),
        ),
      );
    const best = leastBy(edgesThatAre(problem.size, edgeStates, FREE), (edge) => -both(edge));
    return best === undefined ? undefined : { edges: [best] };
  },
  judge(sheet, { option, edges: [edge] = [] }, { problem, prunes, upperBound }) {
    const { value, edgeStates, open } = sheet;
    const rounded = value < Infinity ? `⌈L⌉ = ${Math.ceil(value)}` : 'L = ∞';
    const reaches = `${rounded} ${prunes(value) ? 'has reached' : 'is below'} U = ${upperBound}`;
    if (option === 'prune') {
      if (!prunes(value)) return refused(`${reaches}, so a better tour may lie in this node.`);
      const next = open.at(-1);
      return next
        ? made(
            { ...sheet, edgeStates: next, open: open.slice(0, -1), asked: 'count' },
            `${reaches}, so that node is pruned. On to the next open one.`,
          )
        : made({ ...sheet, asked: 'nothing' }, `${reaches}, and that was the last open node.`);
    }
    if (prunes(value)) return refused(`There is no need to branch: ${reaches}.`);
    const name = arcText(problem, edge);
    if (edgeStates[edge] !== FREE)
      return refused(`The edge ${name} is decided in this node already.`, { focus: [edge] });
    const [using, avoiding] = childrenOf(problem, edgeStates, edge);
    return made(
      { ...sheet, edgeStates: using, open: [...open, avoiding], asked: 'count' },
      `The child that forces ${name} comes first. The one that forbids it stays open.`,
    );
  },
};

export default async function judge(): Promise<OwnJudge> {
  return { rules: { count, fate } };
}
