/** Turns the work on one node into steps. It exists only while someone is watching. */
import { FORBIDDEN, FORCED, type EdgeStates } from '#problem/edges';
import type { NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import type { Deduced } from './deductions';
import { idOf, idsOf, isSplit, tableOf, type Graph, type Subgraph } from './graph';
import type { OneTree } from './one-tree';
import type { OneTreeEvent, OneTreeState, OneTreeStep, SomeEdges } from './steps';

/** More edges than this cannot be told apart in a picture. */
export const MOST_LISTED = 1000;

export function someOf(graph: Graph, edges: readonly number[]): SomeEdges {
  return { count: edges.length, edges: idsOf(graph, edges.slice(0, MOST_LISTED)) };
}

export function stateOf(tree: OneTree): OneTreeState {
  const { subgraph, multipliers, excess, special } = tree;
  const solution = idsOf(subgraph.graph, tree.edges);
  return { ...bareState(subgraph, multipliers, special), solution, excess };
}

/** With no 1-tree yet. */
export function bareState(
  subgraph: Subgraph,
  multipliers: Float64Array,
  special: number,
): OneTreeState {
  return {
    family: 'one-tree',
    directed: isSplit(subgraph.graph),
    edgeStates: tableOf(subgraph),
    solution: new Int32Array(),
    multipliers,
    special,
  };
}

export class Narrator {
  /** The subgraph whose table `state` holds. */
  private tabled?: Subgraph;

  constructor(
    private readonly context: Pick<NodeContext, 'fine'>,
    /** The picture of the last ordinary step. */
    public state: OneTreeState,
  ) {}

  get fine(): boolean {
    return this.context.fine;
  }

  /** Steps share one table for as long as the subgraph stays the same. */
  tableOf(subgraph: Subgraph): EdgeStates {
    if (subgraph !== this.tabled) this.state = { ...this.state, edgeStates: tableOf(subgraph) };
    this.tabled = subgraph;
    return this.state.edgeStates;
  }

  /** An ordinary step, after which the picture has these `changes`. */
  step(
    event: OneTreeEvent & Pick<Step, 'bound' | 'filters'>,
    changes?: Partial<OneTreeState>,
  ): OneTreeStep {
    if (changes) this.state = { ...this.state, ...changes };
    return { family: 'one-tree', ...event, state: this.state };
  }

  fineStep(
    event: OneTreeEvent & Pick<Step, 'filters'>,
    changes?: Partial<OneTreeState>,
  ): OneTreeStep {
    return { family: 'one-tree', ...event, fine: true, state: { ...this.state, ...changes } };
  }

  /** The picture becomes that of `tree`. */
  showing(tree: OneTree): Partial<OneTreeState> {
    const { subgraph, multipliers, excess } = tree;
    const solution = idsOf(subgraph.graph, tree.edges);
    return { edgeStates: this.tableOf(subgraph), solution, multipliers, excess };
  }

  *deduced(before: Uint8Array, after: Subgraph, { first, contradiction }: Deduced): Work<void> {
    const { graph, states } = after;
    this.tableOf(after);
    if (first) {
      const turned = (state: number): SomeEdges => {
        const edges: number[] = [];
        for (let edge = 0; edge < states.length; edge++)
          if (states[edge] === state && before[edge] !== state) edges.push(edge);
        return someOf(graph, edges);
      };
      const edge = idOf(graph, first.edge);
      const changes = { forced: turned(FORCED), forbidden: turned(FORBIDDEN) };
      yield this.step({ kind: 'deduced', ...first, edge, ...changes });
    }
    if (contradiction) yield this.step({ kind: 'no-tour', ...contradiction });
  }
}
