/** From a claim to its counterexample: what such a tour would cost, and what is known of it at first. */
import { Graph, isSymmetric } from './graph';
import { IN, Knowledge, OUT, type Literals } from './knowledge';
import { Flaw, type Claim, type Condition, type Instance, type Pair } from './proof';

/** The what-ifs and the problem's own fixed edges. On symmetric costs they have no direction. */
function demandsOf({ fixedEdges }: Instance, given: Condition): Condition {
  const fixed = fixedEdges.map(([from, to]): Pair => [from + 1, to + 1]);
  return { with: [...fixed, ...given.with], without: given.without };
}

/** The cost of a tour, or why it is none. */
export function appraise(
  instance: Instance,
  given: Condition,
  tour: readonly number[],
): bigint | string {
  const { size, costs } = instance;
  const inRange = tour.every((city) => city >= 1 && city <= size);
  if (!inRange || tour.length !== size || new Set(tour).size < size)
    return 'does not visit every city once';
  const after = new Map(size < 2 ? [] : tour.map((city, at) => [city, tour[(at + 1) % size]]));
  const symmetric = isSymmetric(instance);
  const uses = ([from, to]: Pair): boolean =>
    after.get(from) === to || (symmetric && after.get(to) === from);
  const demands = demandsOf(instance, given);
  const broken = demands.with.find((pair) => !uses(pair)) ?? demands.without.find(uses);
  if (broken) return `breaks what is fixed about the edge from ${broken[0]} to ${broken[1]}`;
  let sum = 0n;
  for (const [from, to] of after) {
    const cost = costs[(from - 1) * size + to - 1];
    if (cost === Infinity) return `goes from ${from} to ${to}, where there is no edge`;
    sum += BigInt(cost);
  }
  return sum;
}

export function costOfClaimed(instance: Instance, given: Condition, claim: Claim): bigint | null {
  if (claim.kind === 'no-tour' || !claim.tour) return null;
  const cost = appraise(instance, given, claim.tour);
  if (typeof cost === 'string') throw new Flaw(`its tour ${cost}`);
  return cost;
}

export function literalsOf(graph: Graph, condition: Condition): Literals {
  return [
    ...condition.with.map((pair) => [graph.named(pair), IN] as const),
    ...condition.without.map((pair) => [graph.named(pair), OUT] as const),
  ];
}

export function negated(literals: Literals): Literals {
  return literals.map(([edge, state]) => [edge, state === IN ? OUT : IN]);
}

export interface Counterexample {
  readonly knowledge: Knowledge;
  /** It costs at most this. */
  readonly most: bigint;
}

/** For the claim that every tour costs `least` or more; with `null`, that there is no tour. */
export function counterexample(
  instance: Instance,
  given: Condition,
  directed: boolean,
  least: bigint | null,
): Counterexample {
  const symmetric = isSymmetric(instance);
  if (!directed && !symmetric)
    throw new Flaw('it takes the costs to be the same both ways, and they are not');
  const graph = new Graph(instance, directed);
  const knowledge = new Knowledge(graph);
  const ways = ([from, to]: Pair): Pair[] => [
    [from, to],
    ...(directed && symmetric ? [[to, from] as const] : []),
  ];
  const demands = demandsOf(instance, given);
  knowledge.learn(literalsOf(graph, { with: [], without: demands.without.flatMap(ways) }));
  for (const pair of demands.with)
    knowledge.learnOneOf(literalsOf(graph, { with: ways(pair), without: [] }));
  return { knowledge, most: least !== null && least <= graph.ceiling ? least - 1n : graph.ceiling };
}
