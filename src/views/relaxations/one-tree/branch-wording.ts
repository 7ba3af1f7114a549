/** Why these edges are branched on. The search itself then says what the children are. */
import { aligned, listOf, plainNumber } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { prunes, wanted } from '../../presenting/pruning';
import { BRANCHINGS } from './listings';
import { termsOf, type At } from './terms';

export function branchChosen(moment: At<'branch-chosen'>): Explanation {
  const { reason } = moment.step;
  const listing = BRANCHINGS[reason];
  const line = reason === 'strong' ? listing.lines.length - 1 : 0;
  return { trail: ['branching', 'the choice'], ...reasonOf(moment), listing, line };
}

function reasonOf(moment: At<'branch-chosen'>): Pick<Explanation, 'sentence' | 'formula'> {
  const { reason, edges, values, vertex = 0 } = moment.step;
  const say = termsOf(moment);
  const names = listOf(edges.map(say.edge));
  const degree = say.degree(vertex);
  switch (reason) {
    case 'br6':
      return {
        sentence: `An ${say.noun}’s penalty is how much the bound must rise without it. The branching rule BR6 takes the free ${say.noun}s of the 1-tree, the largest penalty first: here ${names}. It stops there, because with those forced, ${say.vertex(vertex)} could take no more.`,
        formula: `\\text{penalties: } ${values.slice(0, 3).map(say.math).join(' \\ge ')}${values.length > 3 ? ' \\ge \\dots' : ''}`,
      };
    case 'br7':
    case 'out':
      return {
        sentence: `${degree}, which no tour allows. ${say.nounFirst} ${names}, at cost ${say.text(values[0])}, is the dearest free ${say.noun} of the 1-tree at any city whose degree is ${reason === 'out' ? 'too high' : 'wrong'}. The first child forbids it, and the second forces it.`,
      };
    case 'replacement':
      return {
        sentence: `Of the free ${say.noun}s of the 1-tree, ${names} has the largest replacement cost: without it, the bound rises by ${say.text(values[0])}. The first child forbids it, and the second forces it.`,
      };
    case 'br8':
      return {
        sentence: `${degree}, which no tour allows. The branching rule BR8 takes two free ${say.noun}s of the 1-tree there, ${names}, and splits on them so that no child keeps this 1-tree.`,
      };
    case 'in':
      return {
        sentence: `${degree}, and needs another ${say.noun}. Of the ${say.noun}s that would raise a degree that is too low, ${names} adds least to the bound: it adds ${say.text(values[0])}. The first child forces it, and the second forbids it.`,
      };
    case 'chosen':
      return {
        sentence: `${say.nounFirst} ${names} is your choice, in place of the rule’s own. Every tour either avoids it or uses it, so the proof stays sound.`,
      };
    case 'strong':
      return {
        sentence: `Of the ${say.noun}s tried, ${names} does most to raise the bounds of both children: by ${say.text(values[0])} without it, and by ${say.text(values[1])} with it. The child with the lower bound goes first.`,
      };
  }
}

export function edgeProbed(moment: At<'edge-probed'>): Explanation {
  const { step } = moment;
  const say = termsOf(moment);
  const child = (bound: number): string =>
    bound < Infinity ? `a bound of ${say.text(bound)}` : 'no tour';
  const lesser = Math.min(step.without, step.with);
  const isRounded = [step.without, step.with].some(
    (bound) => prunes(moment, bound) && bound < moment.cutoff,
  );
  const leaves = `${isRounded ? ', once rounded up,' : ''} leaves no room for ${wanted(moment)}`;
  const verdict = {
    forced: ` The first${leaves}, so the ${say.noun} is forced.`,
    forbidden: ` The second${leaves}, so the ${say.noun} is removed.`,
    closed: ` Each${leaves}.`,
    open: '',
  }[step.verdict];
  const proved =
    step.verdict !== 'closed' && lesser === moment.nodeBound && lesser > step.lower
      ? ` Every tour is in one case or the other, so the node’s bound is now ${say.text(lesser)}.`
      : '';
  return {
    trail: ['branching', `trying ${say.edge(step.edge)}`],
    sentence: `${say.nounFirst} ${say.edge(step.edge)} is in ${plainNumber(100 * step.usage, 0)}% of the 1-trees near the best multipliers. A short trial ascent finds ${child(step.without)} without it, and ${child(step.with)} with it.${verdict}${proved}`,
    formula: aligned(
      `L_{\\text{out}} &= ${say.math(step.without)}, & L_{\\text{in}} &= ${say.math(step.with)}`,
      `L_{\\text{before}} &= ${say.math(step.lower)}, & U &= ${say.math(moment.upperBound)}`,
    ),
    listing: BRANCHINGS.strong,
    line: { open: 1, forced: 2, forbidden: 2, closed: 3 }[step.verdict],
  };
}
