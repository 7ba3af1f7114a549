/** The sentences of one 1-tree: edge by edge, and as a whole. */
import type { EdgeId } from '#problem/edges';
import { iterationOf } from '../../bounds/standing';
import { aligned, counted, listOf } from '../../notation';
import { byWeights } from '../../presenting/multipliers';
import type { Explanation } from '../../presenting/presenter';
import { noRoom, prunes } from '../../presenting/pruning';
import {
  ASCENT_LINES,
  ASCENTS,
  FILTERING,
  FILTERING_LINES,
  KRUSKAL,
  PRICING,
  PRIM,
} from './listings';
import { missingFrom, termsOf, type At } from './terms';

function weightFormula(moment: At, edge: EdgeId): string {
  const { problem, state } = moment;
  const say = termsOf(moment);
  const ends = say.ends(edge);
  const values = ends.map((end) => say.term(state.multipliers[end]));
  return aligned(
    `${say.weightSymbol(edge)} &= c + ${ends.map(say.pi).join(' + ')}`,
    `&= ${say.math(problem.costs[edge])} + ${values.join(' + ')} = ${say.math(say.weight(edge))}`,
  );
}

export function edgeAdded(moment: At<'edge-added'>): Explanation {
  const { step, state, settings } = moment;
  const say = termsOf(moment);
  const name = `${say.nounFirst} ${say.edge(step.edge)}`;
  const weighing = `${name}, of weight ${say.text(say.weight(step.edge))},`;
  const aside =
    state.solution.length === 1 ? `${say.vertexFirst(state.special)} is set aside. ` : '';
  const sentences = {
    prim: `${aside}${weighing} is the lightest from the cities reached so far to a new one, so Prim’s algorithm takes it.`,
    kruskal: `${aside}${weighing} is the lightest left that joins two separate fragments, so Kruskal’s algorithm takes it.`,
    special: `The tree spans all the other cities. ${weighing} is the lightest left at ${say.vertex(state.special)}, the special one, which gets exactly two.`,
  };
  const kruskal =
    step.by === 'special' ? settings.treeAlgorithm === 'kruskal' : step.by === 'kruskal';
  return {
    trail: ['1-tree', `${say.noun} ${state.solution.length} of ${moment.problem.size}`],
    sentence: step.forced
      ? `${name} is forced in this node, so the 1-tree takes it whatever it weighs.`
      : sentences[step.by],
    formula: weightFormula(moment, step.edge),
    listing: kruskal ? KRUSKAL : PRIM,
    line: step.by === 'special' ? 4 : step.forced ? (kruskal ? 0 : 2) : 3,
  };
}

export function edgeSkipped(moment: At<'edge-skipped'>): Explanation {
  const { edge } = moment.step;
  const say = termsOf(moment);
  return {
    trail: ['1-tree', `${say.noun} skipped`],
    sentence: `${say.nounFirst} ${say.edge(edge)}, of weight ${say.text(say.weight(edge))}, comes up next. Its ends are joined already, so it would close a cycle, and it is skipped.`,
    formula: weightFormula(moment, edge),
    listing: KRUSKAL,
    line: 2,
  };
}

export function treeFound(moment: At<'tree-found'>): Explanation {
  const { step, state, settings } = moment;
  const say = termsOf(moment);
  const { purpose, value, penalty } = step;
  const wrong = state.excess?.filter((excess) => excess !== 0).length ?? 0;
  const symbol = purpose === 'candidates' ? '\\tilde L' : 'L';
  const formula = aligned(
    `${symbol}(\\pi) &= \\text{cost}(T) + \\textstyle\\sum \\pi_i (d_i - 2)`,
    `&= ${say.math(value - penalty)} + ${say.term(penalty)} = ${say.math(value)}`,
  );
  const sentence = `${outcomeOf(moment)} ${verdictOf(moment, wrong)}`;
  const words = { sentence, formula, details: byWeights(moment, '1-tree', value) };
  if (purpose === 'refresh') {
    const trail = ['filtering', 'new 1-tree'];
    return { trail, ...words, listing: FILTERING, line: FILTERING_LINES.refresh };
  }
  if (purpose === 'pricing')
    return { trail: ['ascent', `all ${say.noun}s`], ...words, listing: PRICING, line: 1 };
  const stops = wrong === 0 || prunes(moment, value);
  return {
    trail: ['ascent', `iteration ${iterationOf(step)}`],
    ...words,
    listing: ASCENTS[String(settings.stepRule)],
    line: stops ? ASCENT_LINES.stop : ASCENT_LINES.bound,
  };
}

function outcomeOf(moment: At<'tree-found'>): string {
  const { step, state, settings, node } = moment;
  const say = termsOf(moment);
  const { purpose, iteration, previous, previousBest } = step;
  const value = say.text(step.value);
  if (purpose === 'refresh' || (purpose === 'again' && iteration === 1))
    return `Among the ${say.noun}s that are left, the same multipliers give a 1-tree with the bound ${value}.`;
  if (iteration === 1) {
    if (node > 0 && settings.warmStart && settings.stepRule !== 'none')
      return `The ascent takes up ${settings.branching === 'strong' ? 'the multipliers reached so far' : 'its parent’s multipliers'}. The lightest 1-tree that obeys this node gives the bound ${value}.`;
    if (settings.startMultipliers)
      return `The ascent starts from the given multipliers. Under the weights cᵢⱼ + πᵢ + πⱼ, the lightest 1-tree gives the bound ${value}.`;
    if (state.directed)
      return `Each city is split into an entrance and an exit, so that every tour is a 1-tree. The lightest gives the bound ${value}.`;
    return `We seek the shortest tour through the cities. A 1-tree is two edges at ${say.vertex(state.special)} plus a spanning tree of the other cities. Every tour is one, so no tour can beat the lightest 1-tree: the bound is ${value}.`;
  }
  if (purpose === 'pricing')
    return `Now all ${say.noun}s are checked, candidates or not. The lightest 1-tree among them gives the bound ${value}.`;
  const entered = missingFrom(state.solution, previous ?? []);
  const left = missingFrom(previous ?? [], state.solution);
  const names = (edges: EdgeId[]): string => listOf(edges.map(say.edge));
  const change =
    entered.length === 0
      ? 'the 1-tree stays the same'
      : entered.length <= 2
        ? `the 1-tree swaps ${names(left)} for ${names(entered)}`
        : `the 1-tree swaps ${counted(entered.length, say.noun)}`;
  if (purpose === 'candidates')
    return `${step.followsOn || entered.length === 0 ? 'On' : 'Some iterations later, on'} the candidate ${say.noun}s ${change}. Its value, ${value}, is no bound until it is checked against all ${say.noun}s.`;
  const result =
    step.value > previousBest
      ? `The bound rises to ${value}, the best of this ascent so far.`
      : `Its bound, ${value}, does not beat the best, ${say.text(previousBest)}.`;
  return `${step.followsOn ? 'Under the new weights' : 'Over several more iterations'} ${change}. ${result}`;
}

function verdictOf(moment: At<'tree-found'>, wrong: number): string {
  if (wrong === 0) return 'Every degree is 2, so this 1-tree is a tour.';
  const { value, purpose } = moment.step;
  if (prunes(moment, value) && purpose !== 'candidates') return noRoom(moment, value);
  const some = moment.state.directed ? `${wrong} entrances and exits` : `${wrong} cities`;
  return `It is no tour: the degree is not 2 at ${some}.`;
}
