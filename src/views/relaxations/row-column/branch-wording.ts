/** The sentences of a branching: the penalties, the arc, and the bounds of both children. */
import { endsOf } from '#problem/edges';
import type { Zero } from '#solver/relaxations/row-column/steps';
import { counted } from '../../notation';
import type { Explanation, Listing } from '../../presenting/presenter';
import { wanted } from '../../presenting/pruning';
import { edgesListed } from '../../presenting/search/decision-wording';
import { REDUCTION } from '../assignment/listings';
import { gapFormula, termsOf } from '../assignment/terms';
import { linesChanged, type At } from './terms';

const BRANCHING: Listing = {
  title: 'Little’s branching',
  lines: [
    'for each zero:',
    '  p ← least other entry in its row + in its column',
    'choose the zero with the largest p',
    'without its arc: the bound is L + p',
    'with it: delete its row and column,',
    '  strike out the closing arc, and reduce',
  ],
};

function at(line: number, trail: string): Pick<Explanation, 'trail' | 'listing' | 'line'> {
  return { trail: ['branching', trail], listing: BRANCHING, line };
}

function penaltyFormula(moment: At, { arc, inRow, inColumn, penalty }: Zero): string {
  const say = termsOf(moment);
  const ends = endsOf(moment.problem.size, arc).map((city) => city + 1);
  return `p_{${ends}} = ${say.math(inRow)} + ${say.math(inColumn)} = ${say.math(penalty)}`;
}

export function dearArcsStruck(moment: At<'dear-arcs-struck'>): Explanation {
  const say = termsOf(moment);
  const { lower } = moment.state;

  return {
    trail: ['reduction'],
    sentence: `A tour costs ${say.text(lower)} plus its entries in this matrix. So ${wanted(moment)} can use no entry of ${say.text(moment.cutoff - lower)} or more. That strikes out ${counted(moment.step.arcs.length, 'arc')}, here and in every node below.`,
    formula: `\\bar c_{ij} ${gapFormula(moment, lower)}`,
    details: edgesListed('Forbidden', moment.problem, moment.step.arcs, true),
    listing: REDUCTION,
    line: 1,
  };
}

export function penaltyFound(moment: At<'penalty-found'>): Explanation {
  const say = termsOf(moment);
  const { zeros, index } = moment.step;
  const { arc, inRow, inColumn, penalty } = zeros[index];
  const [from, to] = endsOf(moment.problem.size, arc);
  const sentence =
    penalty === Infinity
      ? `The zero at ${say.arc(arc)} is the only entry left in ${inRow === Infinity ? `row ${from + 1}` : `column ${to + 1}`}. No tour here can do without it, so its penalty is ∞.`
      : `A tour without ${say.arc(arc)} must leave ${say.city(from)} another way, for at least ${say.text(inRow)}, and enter ${say.city(to)} another way, for at least ${say.text(inColumn)}. So this zero’s penalty is ${say.text(penalty)}.`;
  return {
    ...at(1, `zero ${index + 1} of ${zeros.length}`),
    sentence,
    formula: penaltyFormula(moment, zeros[index]),
  };
}

export function penaltiesFound(): Explanation {
  return {
    ...at(1, 'penalties'),
    sentence:
      'The zeros are the arcs that add nothing to the bound. Each now carries its penalty, the least that doing without it must add: the least other entry of its row, plus that of its column.',
    formula: 'p_{ij} = \\min_{h \\ne j} \\bar c_{ih} + \\min_{h \\ne i} \\bar c_{hj}',
  };
}

export function arcChosen(moment: At<'arc-chosen'>): Explanation {
  const say = termsOf(moment);
  const { zero, best, byUser } = moment.step;
  const [arc, penalty] = [say.arc(zero.arc), say.text(zero.penalty)];
  const tied = best.filter((other) => other !== zero.arc);
  const tie =
    tied.length === 0
      ? ''
      : ` It ties with ${say.arcs(tied)}; ${tied.length === 1 ? 'either' : 'any of them'} would do, and we take the first, reading row by row.`;
  const sentence = !byUser
    ? `The zero at ${arc} has the largest penalty, ${penalty}, so we branch on it: the tours without it are the likeliest to be pruned.${tie}`
    : tied.length < best.length
      ? `The zero at ${arc} is your choice. No zero has a larger penalty than its ${penalty}.`
      : `The zero at ${arc}, with penalty ${penalty}, is your choice. Any zero gives a valid branching, though ${say.arc(best[0])} has a larger penalty.`;
  return { ...at(2, 'the arc'), sentence, formula: penaltyFormula(moment, zero) };
}

export function withoutBounded(moment: At<'without-bounded'>): Explanation {
  const say = termsOf(moment);
  const { arc, inRow, inColumn, penalty } = moment.step.zero;
  const { lower } = moment.state;
  const [from, to] = endsOf(moment.problem.size, arc);
  const effect =
    penalty === Infinity
      ? `That would leave ${inRow === Infinity ? `row ${from + 1}` : `column ${to + 1}`} with no entry, so the second child holds no tour.`
      : `Reducing again would take ${say.text(inRow)} off row ${from + 1} and ${say.text(inColumn)} off column ${to + 1}, which is exactly the penalty. So the second child’s bound is ${say.text(lower + penalty)}.`;
  return {
    ...at(3, 'without the arc'),
    sentence: `The first child will take the arc, and the second does without ${say.arc(arc)} and strikes it out. ${effect}`,
    formula: `L_{\\text{without}} = ${say.math(lower)} + ${say.math(penalty)} = ${say.math(lower + penalty)}`,
  };
}

export function withBounded(moment: At<'with-bounded'>): Explanation {
  const say = termsOf(moment);
  const { arc, closing, amounts, lower } = moment.step;
  const before = moment.state.lower;
  const [from, to] = endsOf(moment.problem.size, arc);
  const struck = closing
    ? `, and may not use ${say.arc(closing.arc)}, which would close a subtour`
    : '';
  const effect = !amounts
    ? 'That leaves a row or a column with no entry, so this child holds no tour.'
    : lower === before
      ? `Every row and column left still has a zero, so its bound stays at ${say.text(lower)}.`
      : `Reducing what is left takes off ${say.text(lower - before)}, so its bound is ${say.text(lower)}.`;
  const terms = amounts
    ? [amounts.row, amounts.column].flatMap((some) => linesChanged(some).map((city) => some[city]))
    : [Infinity];
  return {
    ...at(5, 'with the arc'),
    sentence: `The first child takes ${say.arc(arc)}. It loses row ${from + 1} and column ${to + 1}${struck}. ${effect}`,
    formula: `L_{\\text{with}} = ${say.sum([before, ...(terms.length > 0 ? terms : [0])], 6)} = ${say.math(lower)}`,
  };
}
