/** Why these edges are branched on. The search itself then says what the children are. */
import { listOf, plainNumber } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { BRANCHINGS } from './listings';
import { aligned, termsOf, type At } from './terms';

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
        sentence: `An ${say.noun}’s penalty is the bound’s rise without it. BR6 takes the free tree ${say.noun}s by falling penalty, here ${names}. Forcing all those would leave ${say.vertex(vertex)} no room for more.`,
        formula: `\\text{penalties: } ${values.slice(0, 3).map(say.math).join(' \\ge ')}${values.length > 3 ? ' \\ge \\dots' : ''}`,
      };
    case 'br7':
    case 'out':
      return {
        sentence: `${degree}, which no tour allows. ${say.nounFirst} ${names}, at cost ${say.text(values[0])}, is the dearest free tree ${say.noun} at any such city, and is tried out first, then in.`,
      };
    case 'br8':
      return {
        sentence: `${degree}, which no tour allows. BR8 takes two free tree ${say.noun}s there, ${names}, and splits on them so that no child keeps this 1-tree.`,
      };
    case 'in':
      return {
        sentence: `${degree}, and needs another ${say.noun}. Of all that would help a leaf, ${names} adds least to the bound, ${say.text(values[0])}. It is tried in first, then out.`,
      };
    case 'chosen':
      return {
        sentence: `${say.nounFirst} ${names} is chosen in place of the rule’s own pick. Every tour either avoids it or uses it, so the proof stays sound.`,
      };
    case 'strong':
      return {
        sentence: `Of the ${say.noun}s tried, ${names} lifts both children best: by ${say.text(values[0])} without it and by ${say.text(values[1])} with it. The child with the lower bound goes first.`,
      };
  }
}

export function edgeProbed(moment: At<'edge-probed'>): Explanation {
  const { step } = moment;
  const say = termsOf(moment);
  const child = (bound: number): string =>
    bound < Infinity ? `a bound of ${say.text(bound)}` : 'no tour';
  const verdicts = {
    forced: ' No better tour does without it, so it is forced.',
    forbidden: ' No better tour uses it, so it is removed.',
    closed: ' Either way there is no better tour.',
    open: '',
  };
  return {
    trail: ['branching', `trying ${say.edge(step.edge)}`],
    sentence: `${say.nounFirst} ${say.edge(step.edge)} is in ${plainNumber(100 * step.usage, 0)}% of the nearby 1-trees. A short trial finds ${child(step.without)} without it, and ${child(step.with)} with it.${verdicts[step.verdict]}`,
    formula: aligned(
      `L_{\\text{out}} &= ${say.math(step.without)}, & L_{\\text{in}} &= ${say.math(step.with)}`,
      `L &= ${say.math(step.lower)}, & U &= ${say.math(moment.upperBound)}`,
    ),
    listing: BRANCHINGS.strong,
    line: { open: 1, forced: 2, forbidden: 2, closed: 3 }[step.verdict],
  };
}
