/** The sentences of fixing edges: by the plain deductions, and by the three filters. */
import type { SomeEdges } from '#solver/relaxations/one-tree/steps';
import { aligned, counted, listOf, roundedUp, setName } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import {
  againstUpper,
  ceiling,
  equalStillCounts,
  noRoom,
  wanted,
  withRounding,
} from '../../presenting/pruning';
import { edgesListed } from '../../presenting/search/decision-wording';
import { inAscent } from './ascent-wording';
import { closestCall } from './exchange-notes';
import { FILTERING, FILTERING_LINES } from './listings';
import { termsOf, type At } from './terms';

function listed(
  { problem, state }: At,
  label: Parameters<typeof edgesListed>[0],
  { edges }: SomeEdges,
): string[] {
  return edgesListed(label, problem, edges, state.directed);
}

export function deduced(moment: At<'deduced'>): Explanation {
  const { rule, vertex, edge, forced, forbidden } = moment.step;
  const say = termsOf(moment);
  const city = say.vertexFirst(vertex);
  const split = moment.state.directed;
  const reasons = {
    'two-forced': `${city} has ${split ? 'a forced arc' : 'two forced edges'}, so a tour can use none of its others.`,
    'two-left': `${city} has only ${split ? 'one arc' : 'two edges'} left, so every tour must use ${split ? 'it' : 'both'}.`,
    'early-closer': `${say.nounFirst} ${say.edge(edge)} would close a forced path into a cycle that misses some cities.`,
  };
  const tally = ({ count }: SomeEdges, verb: string): string[] =>
    count > 0 ? [`${verb} ${counted(count, say.noun)}`] : [];
  return {
    trail: ['deductions'],
    sentence: `${reasons[rule]} In all, deductions of this simple kind ${listOf([...tally(forbidden, 'forbid'), ...tally(forced, 'force')])}.`,
    details: [...listed(moment, 'Forbidden', forbidden), ...listed(moment, 'Forced', forced)],
    ...inAscent(moment, 'deduce'),
  };
}

export function noTour(moment: At<'no-tour'>): Explanation {
  const { cause, vertex = 0 } = moment.step;
  const say = termsOf(moment);
  const city = say.vertexFirst(vertex);
  const sentences = {
    clash: `This node must use an ${say.noun} that is forbidden or does not exist.`,
    'three-forced': `${city} has more forced ${say.noun}s than a tour can use.`,
    'too-few': `${city} has too few ${say.noun}s left for a tour to pass through it.`,
    'short-cycle': `The forced ${say.noun}s close a cycle through ${say.vertex(vertex)} that misses some cities, and no tour contains one.`,
    'no-tree': `The ${say.noun}s that are left hold no 1-tree. Every tour is a 1-tree, so they hold no tour either.`,
    'no-assignment':
      'Not even the assignment problem has a solution here, and every tour would be one.',
    ceiling: `The bound has passed what a tour of nothing but the dearest ${say.noun}s would cost. Only a node with no tour at all can do that.`,
  };
  const line = cause === 'no-tree' ? 'tree' : cause === 'ceiling' ? 'stop' : 'deduce';
  return { trail: ['no tour'], sentence: sentences[cause], ...inAscent(moment, line) };
}

export function exchanged(moment: At<'edges-removed' | 'edges-forced'>): Explanation {
  const { step, problem } = moment;
  const { kind, example, lower, fixed, edgesLeft } = step;
  const say = termsOf(moment);
  const removing = kind === 'edges-removed';
  const place = {
    trail: ['filtering', removing ? 'marginal costs' : 'replacement costs'],
    listing: FILTERING,
    line: FILTERING_LINES[kind],
  };
  if (!example) return { ...place, sentence: nothingFixed(moment) };

  const { edge, partner, rise, atSpecial } = example;
  const name = say.edge(edge);
  const others = step.fine ? 0 : fixed.count - 1;
  const likewise =
    others > 0 ? `, and so ${others > 1 ? 'are' : 'is'} ${counted(others, 'other')}` : '';
  const remain = removing && !step.fine ? `. Now ${counted(edgesLeft, say.noun)} remain` : '';
  const verdict = `So ${name} is ${removing ? 'removed' : 'forced'}${likewise}${remain}.`;
  const details = others > 0 ? listed(moment, removing ? 'Forbidden' : 'Forced', fixed) : [];
  if (partner === undefined) {
    const why = removing
      ? `${say.nounFirst} ${name} could enter the 1-tree only by pushing out a forced ${say.noun}.`
      : `No ${say.noun} is left that could replace ${name} in the 1-tree.`;
    return { ...place, sentence: `${why} ${verdict}`, details };
  }
  const other = say.edge(partner);
  const why = removing
    ? atSpecial
      ? `To enter the 1-tree, ${name} must push out ${other}, the heavier free ${say.noun} at the special city.`
      : `To enter the 1-tree, ${name} must push out ${other}, the heaviest free ${say.noun} on its cycle.`
    : atSpecial
      ? `Without ${name}, the special city must take its next lightest ${say.noun}, ${other}.`
      : `Without ${name} the tree falls in two, and the lightest ${say.noun} that joins the parts is ${other}.`;
  const [entering, leaving] = removing ? [edge, partner] : [partner, edge];
  const raised = lower + rise;
  const symbols = `L + ${say.weightSymbol(entering)} - ${say.weightSymbol(leaving)}`;
  const numbers = `${say.math(lower)} + ${say.term(say.weight(entering))} - ${say.term(say.weight(leaving))}`;
  return {
    ...place,
    sentence: `${why} The bound would be ${say.text(raised)}. ${noRoom(moment, raised)} ${verdict}`,
    details,
    formula: aligned(
      `&${ceiling(problem, symbols)}`,
      `&= ${ceiling(problem, numbers)}`,
      `&= ${say.math(roundedUp(raised))} ${againstUpper(moment)}`,
    ),
  };
}

function nothingFixed(moment: At<'edges-removed' | 'edges-forced'>): string {
  const { step, problem, cutoff } = moment;
  const say = termsOf(moment);
  const removing = step.kind === 'edges-removed';
  const verdict = `no ${say.noun} is ${removing ? 'removed' : 'forced'}`;
  if (cutoff === Infinity)
    return `With no upper bound yet there is nothing to compare with, so ${verdict}.`;
  const closest = closestCall(moment);
  if (!closest) {
    const change = removing
      ? `Whichever free ${say.noun} enters the 1-tree`
      : `Whichever free ${say.noun} of the 1-tree is replaced`;
    return `${change}, the bound still leaves room for ${wanted(moment)}. So ${verdict}.`;
  }
  const raised = step.lower + closest.rise;
  const dearest = removing ? `to bring into the 1-tree` : `of the 1-tree to replace`;
  return `The dearest free ${say.noun} ${dearest} is ${say.edge(closest.edge)}, which would add ${say.text(closest.rise)} and make the bound ${withRounding(problem, raised)}.${equalStillCounts(moment, raised)} So there would still be room for ${wanted(moment)}, and ${verdict}.`;
}

export function cut(moment: At<'cuts-forced' | 'cut-too-narrow'>): Explanation {
  const { step, problem } = moment;
  const say = termsOf(moment);
  const { side, across } = step.example;
  const set = setName(problem, side);
  const names = listOf(Array.from(across, say.edge));
  const place = { trail: ['filtering', 'cuts'], listing: FILTERING, line: FILTERING_LINES.cuts };
  if (step.kind === 'cut-too-narrow') {
    return {
      ...place,
      sentence: `A tour must cross the cut around ${set} twice, but only one way across is left. So this node cannot hold ${wanted(moment)}.`,
      formula: '\\text{ways across} < 2',
    };
  }
  const all =
    !step.fine && step.fixed.count > 2
      ? ` Such cuts force ${step.fixed.count} ${say.noun}s in all.`
      : '';
  return {
    ...place,
    sentence: `Prim’s algorithm meets a cut, around ${set}, with only two ways across. A tour must go in and come out again, so it needs ${names}.${all}`,
    formula: '\\text{ways across} = 2',
    details: all ? listed(moment, 'Forced', step.fixed) : [],
  };
}
