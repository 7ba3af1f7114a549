/** What the search keeps of an LP node, and the parts of a visit that need no particular cuts. */
import { FREE, type EdgeId, type EdgeStates } from '#problem/edges';
import { tourCost, tourEdges } from '#problem/tour';
import type { Closed, Decision, NodeContext, NodeMeasures } from '../search/relaxation';
import type { Work } from '../search/step';
import { deduce, edgeStatesOf, onlyEdgesOf, type Constraints } from '../search/subproblem';
import type { Cut } from './cut';
import type { Network } from './network';
import type { Formulation, Optimum, Point } from './node-lp';
import type { Duals, Subproblem } from './pricing';
import type { FractionalState } from './steps';
import { Support } from './support';

export interface LpNode {
  readonly constraints: Constraints;
  readonly formulation: Formulation;
  readonly point: Point;
  readonly bound: number;
  /** The last solve's duals, and the bound that they prove. Absent if the LP solver failed. */
  readonly proof?: { readonly cuts: readonly Cut[]; readonly duals: Duals; readonly bound: number };
  readonly edgesLeft: number;
}

/** Nothing if the plain deductions show that no tour obeys `constraints`. */
export function subproblemOf(network: Network, constraints: Constraints): Subproblem | undefined {
  const states = edgeStatesOf(network.problem, network.directed, constraints);
  const only = onlyEdgesOf(constraints);
  if (!states || !deduce(network.size, network.directed, states, only)) return undefined;
  return { network, states, allowed: network.allowed(states, only) };
}

export function edgesLeftIn({ network, allowed }: Subproblem): number {
  return allowed.length - (network.vertices - network.size);
}

/** Each city's cheapest edges, and the best tour's, which make the LP feasible. */
export function firstFormulation(
  { network, states }: Subproblem,
  neighbours: number,
  { tour = [] }: NodeContext,
): Formulation {
  const columns = [
    ...network.nearest(states, neighbours),
    ...tourEdges(network.size, tour, network.directed),
  ];
  return { columns, cuts: [], ages: [] };
}

export function supportOf(network: Network, { edges, values }: Point): Support {
  return new Support(
    network.vertices,
    edges.map((edge, index) => ({
      one: network.tail(edge),
      other: network.head(edge),
      weight: values[index],
    })),
  );
}

export function stateOf(
  family: string,
  network: Network,
  edgeStates: EdgeStates,
  { edges, values }: Point,
): FractionalState {
  const real = (_: number, index: number): boolean => !network.isLink(edges[index]);
  const { directed } = network;
  return {
    family,
    directed,
    edgeStates,
    solution: edges.filter(real),
    values: values.filter(real),
  };
}

export function statesOf(network: Network, constraints: Constraints): EdgeStates {
  const states = subproblemOf(network, constraints)?.states;
  if (!states) throw new Error('An open node has constraints that contradict each other.');
  return states;
}

export function measureNode({ constraints, formulation, point, edgesLeft }: LpNode): NodeMeasures {
  const numbers = formulation.columns.length + 8 * formulation.cuts.length + 4 * point.edges.length;
  return { bytes: 9 * numbers + 4 * (constraints.only ?? constraints.forbidden).length, edgesLeft };
}

/** The cycles of a whole solution, each as its cities in order. */
export function cyclesOf(network: Network, point: Point): number[][] {
  const { size, directed } = network;
  if (!directed) return supportOf(network, point).components();
  const next = new Int32Array(size).fill(-1);
  for (const edge of point.edges) if (!network.isLink(edge)) next[network.tail(edge)] = edge % size;
  const cycles: number[][] = [];
  for (let start = 0; start < size; start++) {
    const cycle: number[] = [];
    for (let city = start; next[city] >= 0;) {
      cycle.push(city);
      [next[city], city] = [-1, next[city]];
    }
    if (cycle.length > 0) cycles.push(cycle);
  }
  return cycles;
}

export function isWhole({ vertices }: Network, { values }: Point): boolean {
  return values.length === vertices && values.every((value) => value === 1);
}

/** Offers the solution if it is a tour. It closes the node only if the duals prove it the node's best. */
export function* closedByTour(
  network: Network,
  { point, bound }: Pick<Optimum, 'point' | 'bound'>,
  context: NodeContext,
): Work<Closed | undefined> {
  const cycles = isWhole(network, point) ? cyclesOf(network, point) : [];
  if (cycles.length !== 1 || !(yield* context.offerTour(cycles[0], 'relaxation'))) return undefined;
  const cost = tourCost(network.problem, cycles[0]);
  return context.prunes(bound) ? { outcome: 'tour', bound: cost } : undefined;
}

/** Where the LP points to no edge: a free one, in its solution if possible. */
export function anyFreeEdge(
  { network, states, allowed }: Subproblem,
  point: Point,
): EdgeId | undefined {
  const isFree = (edge: EdgeId): boolean => network.state(states, edge) === FREE;
  return point.edges.find(isFree) ?? allowed.find(isFree);
}

/** With no free edge left, the forced ones are the node's only tour. */
export function* closedByForcedTour(
  { network, states }: Subproblem,
  context: NodeContext,
): Work<Closed> {
  const edges = network.forced(states);
  const [tour] = cyclesOf(network, { edges, values: edges.map(() => 1) });
  yield* context.offerTour(tour, 'relaxation');
  return { outcome: 'tour', bound: tourCost(network.problem, tour) };
}

export function inOrOut(edge: EdgeId): Decision[] {
  return [
    { forced: [edge], forbidden: [] },
    { forced: [], forbidden: [edge] },
  ];
}
