/** Why an edge is fixed, and why a tour is not the answer. */
import { FORCED, FREE } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges, type Tour } from '#problem/tour';
import type { Summary } from '#solver/search/search-steps';
import type { EdgeStory, TourStory } from '#worker/proof/protocol';
import { amount, edgeName, nodeName } from '../notation';
import type { Line } from './argument-wording';
import { boundInWords, conditionOf, splitBefore, wantedTour } from './phrases';

const nodeInWords = (node: number): string =>
  node === 0 ? 'the root' : nodeName(node).toLowerCase();

export function edgeInWords(
  problem: Problem,
  { edge, directed, state, cause, at }: EdgeStory,
): string {
  const name = edgeName(problem, edge, directed);
  const kind = directed ? 'arc' : 'edge';
  if (state === FREE)
    return `${name} is free: up to this point, nothing has forced it or forbidden it. A branching on it would fix it only in the children.`;
  if (cause === 'missing') return `The problem has no ${kind} ${name}.`;
  const isForced = state === FORCED;
  const is = `${name} is ${isForced ? 'forced' : 'forbidden'}`;
  if (!at) return `${is} by ${cause === 'problem' ? 'the problem itself' : 'your what-if'}.`;
  const where = nodeInWords(at.node);
  if (cause === 'decision')
    return `${is} by a branching decision: ${where} holds only tours that ${isForced ? 'use' : 'avoid'} it.`;
  const verb = isForced ? 'do without' : 'use';
  return cause === 'filter'
    ? `${is} by filtering at ${where}, which showed that no ${wantedTour(problem, at.cutoff)} there can ${verb} it.`
    : `${is} by a deduction at ${where}: with the other ${kind}s fixed as they were, no tour can ${verb} it.`;
}

/** Why an optimal tour can itself be ruled out. */
export const ONLY_CHEAPER =
  'That rules out an optimal tour, and does no harm: with one in hand, the search looks only for cheaper ones.';

/** Whether the search fixed an edge against a tour that is optimal all the same. */
export function goesAgainst(
  { size }: Problem,
  tour: Tour,
  { edge, directed, state, at }: EdgeStory,
): boolean {
  return at !== undefined && tourEdges(size, tour, directed).includes(edge) !== (state === FORCED);
}

/** For the cheapest tour that uses an edge, or avoids it. `cost` is `null` if there is none. */
export function alternativeInWords(
  problem: Problem,
  name: string,
  uses: boolean,
  cost: number | null,
  optimum: number,
): string {
  const that = `that ${uses ? 'uses' : 'avoids'} ${name}`;
  if (cost === null) return `There is no tour ${that}.`;
  const costs = `The cheapest tour ${that} costs ${amount(problem, cost)}`;
  return cost === optimum
    ? `${costs} too. It is just as good, and the search needs only one optimal tour.`
    : `${costs}, which is ${amount(problem, cost - optimum)} more than the optimum.`;
}

export function costInWords(
  problem: Problem,
  cost: number,
  { status, cost: best }: Summary,
): string {
  if (cost === Infinity) return 'This is not a tour of this problem.';
  const costs = `Your tour costs ${amount(problem, cost)}`;
  if (best === null) return `${costs}.`;
  const rival = status === 'optimal' ? 'the optimum' : 'the best tour found';
  if (cost === best) return `${costs}, the same as ${rival}.`;
  return `${costs}, which is ${amount(problem, Math.abs(cost - best))} ${cost > best ? 'more' : 'less'} than ${rival}.`;
}

export function pathLines(problem: Problem, { path }: TourStory, directed: boolean): Line[] {
  return path.map(({ node, decisions }) => ({
    lead: node === 0 ? 'The root' : nodeName(node),
    text:
      node === 0
        ? 'holds it.'
        : `holds it, as a tour ${conditionOf(problem, decisions.slice(-1), directed)}.`,
    opens: node,
    depth: 0,
  }));
}

export function endingInWords(problem: Problem, { path, cutoff, ending }: TourStory): string {
  if (ending === 'not-allowed') return 'The settings of this run ask for another kind of tour.';
  if (typeof ending === 'object') {
    const name = edgeName(problem, ending.edge, ending.directed);
    return `Your tour ${ending.state === FORCED ? 'does without' : 'uses'} ${name}. ${edgeInWords(problem, ending)}`;
  }
  const last = path.at(-1);
  if (!last) return 'The run stopped before the root, so nothing rules it out.';
  const where = nodeInWords(last.node);
  const wanted = wantedTour(problem, cutoff);
  if (ending === 'no-child')
    return `No child of ${where} holds it. That branching leaves out only tours that its bounds show to cost ${amount(problem, cutoff)} or more.`;
  switch (last.closure) {
    case 'bound':
      return `The bound of ${where} is ${boundInWords(problem, last, cutoff)}. So there is no ${wanted} there${last.wasSplit ? '' : ', and the search had no need to look at yours'}.${splitBefore(last)}`;
    case 'tour':
      return `The search found the best tour of ${where}, which costs ${amount(problem, last.rounded)}. So no tour there is cheaper.`;
    case 'infeasible':
      return `The fixed edges of ${where} leave no ${wanted}.`;
    default:
      return `The run stopped with ${where} still open, so nothing has ruled your tour out.`;
  }
}
