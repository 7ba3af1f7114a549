/** How this family's moments are typed, and how its cities, edges and numbers are named. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { OneTreeState, OneTreeStep } from '#solver/relaxations/one-tree/steps';
import { amount, cityName, cityNameFirst, counted, edgeName, tex, texTerm } from '../../notation';
import type { Moment } from '../../presenting/presenter';

export type Kind = OneTreeStep['kind'];
export type At<Some extends Kind = Kind> = Moment<OneTreeStep & { kind: Some }, OneTreeState>;
export type Shown = Moment<OneTreeStep | undefined, OneTreeState>;

export interface Terms {
  /** "edge" or "arc". */
  readonly noun: string;
  readonly nounFirst: string;
  edge(edge: EdgeId): string;
  /** "city 3", or where cities are split, "the exit of city 3". */
  vertex(vertex: number): string;
  vertexFirst(vertex: number): string;
  /** "City 3 has degree 4", or "City 3 has 3 arcs coming in". */
  degree(vertex: number): string;
  /** An amount for a sentence, for a formula, and for a formula after an operator. */
  text(value: number): string;
  math(value: number): string;
  term(value: number): string;
  /** cᵢⱼ + πᵢ + πⱼ. */
  weight(edge: EdgeId): number;
  /** The TeX of a multiplier's name, and of an edge's weight. */
  pi(vertex: number): string;
  weightSymbol(edge: EdgeId): string;
  /** The vertices that an edge joins. */
  ends(edge: EdgeId): [number, number];
}

export function termsOf({ problem, state }: Shown): Terms {
  const { size, costs } = problem;
  const { directed, multipliers } = state;
  const ends = (edge: EdgeId): [number, number] => {
    const [from, to] = endsOf(size, edge);
    return [directed ? size + from : from, to];
  };
  const half = (vertex: number): string =>
    `${vertex < size ? 'entrance' : 'exit'} of ${cityName(problem, vertex % size)}`;
  return {
    noun: directed ? 'arc' : 'edge',
    nounFirst: directed ? 'Arc' : 'Edge',
    edge: (edge) => edgeName(problem, edge, directed),
    vertex: (vertex) => (directed ? `the ${half(vertex)}` : cityName(problem, vertex)),
    vertexFirst: (vertex) => (directed ? `The ${half(vertex)}` : cityNameFirst(problem, vertex)),
    degree(vertex) {
      const excess = state.excess?.[vertex] ?? 0;
      const arcs = `${counted(excess + 1, 'arc')} ${vertex < size ? 'coming in' : 'going out'}`;
      return `${cityNameFirst(problem, vertex % size)} has ${directed ? arcs : `degree ${excess + 2}`}`;
    },
    text: (value) => amount(problem, value),
    math: (value) => tex(amount(problem, value)),
    term: (value) => texTerm(amount(problem, value)),
    weight: (edge) => ends(edge).reduce((sum, end) => sum + multipliers[end], costs[edge]),
    pi: (vertex) =>
      `\\pi_{${(vertex % size) + 1}}${directed ? `^{\\text{${vertex < size ? 'in' : 'out'}}}` : ''}`,
    weightSymbol: (edge) => `w_{${endsOf(size, edge).map((city) => city + 1)}}`,
    ends,
  };
}

export function missingFrom(edges: Iterable<EdgeId>, others: Iterable<EdgeId>): EdgeId[] {
  const known = new Set(others);
  return [...edges].filter((edge) => !known.has(edge));
}

/** The vertex whose multiplier rose most: under the classic rules, of those whose degree is too high. */
export function risenMost({ step, state }: At<'multipliers-updated'>): number {
  const rise = (vertex: number): number => state.multipliers[vertex] - step.previous[vertex];
  const tooHigh = (vertex: number): boolean => (state.excess?.[vertex] ?? 0) > 0;
  return [...state.multipliers.keys()]
    .filter((vertex) => step.move.rule === 'volume' || tooHigh(vertex))
    .reduce((best, own) => (rise(own) > rise(best) ? own : best));
}
