import { setDigest } from '#problem/digest';
import type { EdgeId } from '#problem/edges';
import { NONE, type NodeLog } from '#problem/node-log';
import type { CityPair } from '#problem/problem';

/** One answer in a run by hand. Its `kind` says which of the other fields it has. */
export interface Move {
  readonly kind: string;
  readonly option?: string;
  readonly cities?: readonly number[];
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
  readonly edges?: readonly EdgeId[];
  readonly forced?: readonly EdgeId[];
  /** As typed, in the user's units. `null` is ∞. */
  readonly values?: readonly (number | null)[];
  /** Whether the user asked to be shown it. */
  readonly shown?: boolean;
}

/** Overrides inside one node. A relaxation ignores any that is not open to it at that point. */
export interface NodeChoice {
  /** The edge to branch on, or an edge of the subtour to branch on. */
  readonly branchOn?: CityPair;
  /** The cities to take, in order, where the bounding procedure may pick any of several. */
  readonly cities?: readonly number[];
  /** By hand: the node's moves in order. The solver makes each that is `null` or left out. */
  readonly moves?: readonly (Move | null)[];
}

/** Where the user, or a lesson, overrules the method. Plain JSON. */
export interface Choices {
  /** What-ifs: edges forced or forbidden at the root. The result is conditional on them. */
  readonly forced?: readonly CityPair[];
  readonly forbidden?: readonly CityPair[];
  /** By visit number: the open node to take at that visit. */
  readonly next?: Readonly<Record<number, number>>;
  /** By node number, the root being 0. */
  readonly atNode?: Readonly<Record<number, NodeChoice>>;
  /** By node number: the log's `subproblem` when it was chosen. In any other, its choices are ignored. */
  readonly madeFor?: Readonly<Record<number, number>>;
}

/** The `subproblem` of a child of `parent`. The order of the decisions does not matter. */
export function subproblemOf(
  log: NodeLog,
  parent: number,
  { forced, forbidden }: Record<'forced' | 'forbidden', readonly EdgeId[]>,
  directed: boolean,
): number {
  if (parent === NONE) return 0;
  const kind = directed ? 2 : 0;
  const own = setDigest(forced, kind) + setDigest(forbidden, kind + 1);
  return (log.nodes.columns.subproblem[parent] + own) | 0;
}

export function choiceAt(choices: Choices, log: NodeLog, node: number): NodeChoice | undefined {
  const choice = choices.atNode?.[node];
  return choice && !log.differsFrom(node, choices.madeFor) ? choice : undefined;
}

export function chosenNext(choices: Choices, log: NodeLog, visit: number): number | undefined {
  const node = choices.next?.[visit];
  return node !== undefined && !log.differsFrom(node, choices.madeFor) ? node : undefined;
}
