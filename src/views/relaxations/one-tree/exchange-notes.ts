/**
 * What taking one edge into the 1-tree, or doing without it, would cost: for the card of an edge.
 * The lightest such 1-tree is one exchange away. A forced edge never leaves, a forbidden one never
 * enters, and edges at the special city exchange only with each other.
 */
import { edgeId, endsOf, FORBIDDEN, FORCED, FREE, type EdgeId } from '#problem/edges';
import { termsOf, type At, type Shown } from './terms';

export interface Exchange {
  readonly inTree: boolean;
  /** The edge that would replace it, or leave for it. Absent if none can. */
  readonly partner?: EdgeId;
  /** Its replacement cost or its marginal cost, as if the edge itself were free. */
  readonly rise: number;
}

/** The forced edge between the halves of a split city. */
const LINK = -1;
const NO_EDGE = -2;
/** Weights are exact, so this only has to be less than any true difference that could be shown. */
const SLACK = 1e-9;

/** Nothing unless the picture holds a whole 1-tree, and the lightest under its weights and edges. */
export function exchangesOf(moment: Shown): ((edge: EdgeId) => Exchange) | undefined {
  const { size, costs } = moment.problem;
  const { directed, solution, excess, edgeStates, special } = moment.state;
  if (!excess) return undefined;
  const { weight, ends } = termsOf(moment);
  const named = (edge: EdgeId): EdgeId => (directed ? edge : edgeId(size, ...endsOf(size, edge)));
  const tree = new Set(Array.from(solution, named));
  const heavier = (one: EdgeId, other: EdgeId): EdgeId =>
    other < 0 || edgeStates[other] === FORCED || (one >= 0 && weight(one) >= weight(other))
      ? one
      : other;

  const around = Array.from(excess, (): [vertex: number, edge: EdgeId][] => []);
  const join = (one: number, other: number, edge: EdgeId): void => {
    around[one].push([other, edge]);
    around[other].push([one, edge]);
  };
  for (const edge of tree) join(...ends(edge), edge);
  if (directed) for (let city = 0; city < size; city++) join(city, size + city, LINK);
  const atSpecial = around[special].reduce((most, [, edge]) => heavier(most, edge), NO_EDGE);

  /** By vertex that the spanning tree reaches without `cut`: the heaviest free edge on the way there. */
  function heaviestFrom(start: number, cut?: EdgeId): (EdgeId | undefined)[] {
    const heaviest = new Array<EdgeId | undefined>(around.length);
    heaviest[start] = NO_EDGE;
    const reached = [start];
    for (const vertex of reached) {
      for (const [next, edge] of around[vertex]) {
        if (next === special || edge === cut || heaviest[next] !== undefined) continue;
        heaviest[next] = heavier(heaviest[vertex] ?? NO_EDGE, edge);
        reached.push(next);
      }
    }
    return heaviest;
  }

  /** Edges in the order of their first ends, so that one walk through the tree serves many. */
  function* outside(): Generator<EdgeId> {
    for (let from = 0; from < size; from++)
      for (let edge = from * size + (directed ? 0 : from); edge < (from + 1) * size; edge++)
        if (edgeStates[edge] !== FORBIDDEN && costs[edge] < Infinity && !tree.has(edge)) yield edge;
  }

  let walked: { from: number; heaviest: (EdgeId | undefined)[] } | undefined;
  function entering(edge: EdgeId): Exchange {
    const [from, to] = ends(edge);
    let partner = atSpecial;
    if (from !== special && to !== special) {
      if (walked?.from !== from) walked = { from, heaviest: heaviestFrom(from) };
      partner = walked.heaviest[to] ?? NO_EDGE;
    }
    return partner < 0
      ? { inTree: false, rise: Infinity }
      : { inTree: false, partner, rise: weight(edge) - weight(partner) };
  }

  function leaving(edge: EdgeId): Exchange {
    const isSpecial = ends(edge).includes(special);
    const side = isSpecial ? [] : heaviestFrom(ends(edge)[0], edge);
    let partner: EdgeId | undefined;
    for (const other of outside()) {
      const [from, to] = ends(other);
      const mends =
        from === special || to === special
          ? isSpecial
          : (side[from] === undefined) !== (side[to] === undefined);
      if (mends && (partner === undefined || weight(other) < weight(partner))) partner = other;
    }
    const rise = partner === undefined ? Infinity : weight(partner) - weight(edge);
    return { inTree: true, partner, rise };
  }

  if ([...tree].some((edge) => edgeStates[edge] === FORBIDDEN)) return undefined;
  for (const edge of outside())
    if (edgeStates[edge] !== FREE || entering(edge).rise < -SLACK) return undefined;
  return (edge) => (tree.has(named(edge)) ? leaving : entering)(named(edge));
}

/** Trying every edge takes time in n³. */
const MOST_CITIES_SEARCHED = 60;

/** Where a filter fixes nothing: the free edge that came nearest to it. */
export function closestCall(
  moment: At<'edges-removed' | 'edges-forced'>,
): (Exchange & { edge: EdgeId }) | undefined {
  const { problem, state, step } = moment;
  const { size } = problem;
  const exchangeOf = size <= MOST_CITIES_SEARCHED ? exchangesOf(moment) : undefined;
  if (!exchangeOf) return undefined;
  return [...state.edgeStates.keys()]
    .filter(
      (edge) =>
        state.edgeStates[edge] === FREE &&
        (state.directed || edge === edgeId(size, ...endsOf(size, edge))),
    )
    .filter((edge) => state.solution.includes(edge) === (step.kind === 'edges-forced'))
    .map((edge) => ({ edge, ...exchangeOf(edge) }))
    .sort((one, other) => other.rise - one.rise)
    .at(0);
}

/** Nothing while a 1-tree is being built. The work waits until an edge is pointed at. */
export function exchangeNotes(moment: Shown): ((edge: EdgeId) => string[]) | undefined {
  if (!moment.state.excess) return undefined;
  let known: { exchangeOf: ReturnType<typeof exchangesOf> } | undefined;
  const notes = new Map<EdgeId, string[]>();
  return (edge) => {
    const { exchangeOf } = (known ??= { exchangeOf: exchangesOf(moment) });
    if (!exchangeOf)
      return ['No marginal or replacement cost:', 'this 1-tree is not the lightest now'];
    const lines = notes.get(edge) ?? inWords(moment, edge, exchangeOf(edge));
    notes.set(edge, lines);
    return lines;
  };
}

function inWords(moment: Shown, edge: EdgeId, { inTree, partner, rise }: Exchange): string[] {
  const { problem, state } = moment;
  const say = termsOf(moment);
  const supposing = state.edgeStates[edge] === FREE ? '' : ', if it were free';
  const name = `${inTree ? 'Replacement' : 'Marginal'} cost${supposing}`;
  if (partner === undefined)
    return [
      `${name}: ∞`,
      inTree ? `No ${say.noun} can take its place` : `Only forced ${say.noun}s could leave for it`,
    ];
  const [gained, lost] = (inTree ? [partner, edge] : [edge, partner]).map(say.weight);
  const bound = state.multipliers.reduce(
    (sum, multiplier, vertex) => sum + multiplier * (state.excess?.[vertex] ?? 0),
    state.solution.reduce((sum, own) => sum + problem.costs[own], 0),
  );
  return [
    `${name}: ${say.text(gained)} − ${lost < 0 ? `(${say.text(lost)})` : say.text(lost)} = ${say.text(rise)}`,
    `${say.edge(partner)} would ${inTree ? 'take its place' : 'leave for it'}, giving L = ${say.text(bound + rise)}`,
  ];
}
