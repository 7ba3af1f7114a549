/**
 * The one rule that uses the costs. Take any potentials π on the degree equations, and multipliers
 * y ≥ 0 on inequalities a·x ≥ b that the counterexample obeys. With a denominator D, give each edge
 *
 *     w = D·c − π_i − π_j − Σ y·a.
 *
 * Then D × its cost ≥ 2Σπ + Σ y·b + its weight, and it weighs at least as much as the lightest
 * choice of edges in any family that holds it. All of this is in whole numbers of any length.
 */
import { setsOf } from './cuts';
import { FREE, IN, OUT, type Knowledge, type Literals } from './knowledge';
import { lightestOneTree, type Lightest } from './one-tree';
import type { Cut } from './proof';

export interface Multipliers {
  readonly denominator: bigint;
  readonly potentials: readonly bigint[];
  readonly cuts: readonly { readonly sets: Cut; readonly least: number; readonly by: bigint }[];
  readonly clauses: readonly { readonly literals: Literals; readonly by: bigint }[];
  /** From 0. */
  readonly special?: number;
}

export interface Conclusion {
  /** D × the bound. Absent if the edges hold no 1-tree. */
  readonly value?: bigint;
  readonly refutes: boolean;
  /** The edges whose other state would refute the case. */
  readonly fixed: Literals;
}

/** 2Σπ + Σ y·b, and the weight of each edge of `knowledge.live`. */
function weigh(
  knowledge: Knowledge,
  { denominator, potentials, cuts, clauses }: Multipliers,
): { constant: bigint; weights: bigint[] } {
  const { graph, states } = knowledge;
  knowledge.live = knowledge.live.filter((edge) => states[edge] !== OUT);
  let constant = potentials.reduce((sum, potential) => sum + 2n * potential, 0n);

  // A clause says Σ x + Σ (1 − x) ≥ 1, over its literals that are in and out.
  const fromClauses = new Map<number, bigint>();
  for (const { literals, by } of clauses) {
    constant += by;
    for (const [edge, state] of literals) {
      if (state === OUT) constant -= by;
      fromClauses.set(edge, (fromClauses.get(edge) ?? 0n) + (state === IN ? by : -by));
    }
  }

  // An edge is charged for every set at each of its ends, and refunded for those that hold both.
  const charges = Array.from({ length: graph.vertices }, (_, vertex) => potentials[vertex] ?? 0n);
  const setsAt = charges.map((): number[] => []);
  const refunds: bigint[] = [];
  // A domino counts as its halves, which is 2 too much for every second line or handle that an edge crosses.
  const halves: { other: number; handle: number }[] = [];
  for (const { sets: cut, least, by } of cuts) {
    constant += by * BigInt(least);
    const handle = refunds.length;
    if ('halves' in cut)
      cut.halves.forEach(
        (_, at) => (halves[handle + 1 + at] = { other: handle + 1 + (at ^ 1), handle }),
      );
    for (const set of setsOf(cut)) {
      for (const vertex of set) {
        charges[vertex - 1] += by;
        setsAt[vertex - 1].push(refunds.length);
      }
      refunds.push(2n * by);
    }
  }
  const holds = new Int32Array(refunds.length).fill(-1);
  let marked = -1;
  const weights = knowledge.live.map((edge) => {
    const tail = graph.tail(edge);
    const head = graph.head(edge);
    if (marked !== tail) for (const set of setsAt[tail]) holds[set] = tail;
    marked = tail;
    let weight = denominator * graph.cost(edge) - charges[tail] - charges[head];
    let [handle, crossed] = [-1, 0];
    for (const set of setsAt[head]) {
      if (holds[set] === tail) weight += refunds[set];
      const half = halves[set];
      if (!half || holds[half.other] !== tail) continue;
      if (half.handle !== handle)
        crossed = Number(setsAt[head].includes(half.handle) !== (holds[half.handle] === tail));
      handle = half.handle;
      if (++crossed % 2 === 0) weight += refunds[set];
    }
    return clauses.length > 0 ? weight - (fromClauses.get(edge) ?? 0n) : weight;
  });
  return { constant, weights };
}

/** With no other demand, it takes the edges that are in, and the free ones that weigh less than 0. */
function lightestEdges({ live, states }: Knowledge, weights: readonly bigint[]): Lightest {
  return {
    taken: weights.map((weight, place) => weight < 0n || states[live[place]] === IN),
    rises: weights.map((weight) => (weight < 0n ? -weight : weight)),
  };
}

/** What follows for a counterexample, which costs at most `most`. */
export function conclude(knowledge: Knowledge, multipliers: Multipliers, most: bigint): Conclusion {
  const { denominator, special } = multipliers;
  const { constant, weights } = weigh(knowledge, multipliers);
  const lightest =
    special === undefined
      ? lightestEdges(knowledge, weights)
      : lightestOneTree(knowledge, weights, special);
  if (!lightest) return { refutes: true, fixed: [] };
  const { taken, rises } = lightest;
  const value = weights.reduce((sum, weight, at) => (taken[at] ? sum + weight : sum), constant);
  const room = denominator * most - value;
  if (room < 0n) return { value, refutes: true, fixed: [] };
  const fixed: Literals[number][] = [];
  knowledge.live.forEach((edge, place) => {
    const rise = rises[place];
    if (knowledge.states[edge] === FREE && (rise === undefined || rise > room))
      fixed.push([edge, taken[place] ? IN : OUT]);
  });
  return { value, refutes: false, fixed };
}

export function accept(knowledge: Knowledge, { refutes, fixed }: Conclusion): void {
  knowledge.refuted ||= refutes;
  knowledge.learn(fixed);
}
