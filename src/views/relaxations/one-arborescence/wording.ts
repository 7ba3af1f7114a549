/** The sentences of Edmonds' algorithm. */
import { endsOf, headOf } from '#problem/edges';
import type {
  ArborescenceState,
  ArborescenceStep,
  EdmondsEvent,
} from '#solver/relaxations/one-arborescence/steps';
import { amount, cityName, counted, edgeName, setName, tex, texTerm } from '../../notation';
import { weightIn } from '../../presenting/lagrangean/drawing';
import {
  ascentTrail,
  times,
  type Vocabulary,
  type Words,
} from '../../presenting/lagrangean/wording';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';

export type EdmondsStep = Extract<ArborescenceStep, EdmondsEvent>;

export const VOCABULARY: Vocabulary = {
  solution: '1-arborescence',
  usage: (excess) => (excess < 0 ? 'is never left' : `is left ${times(excess + 1)}`),
  surcharge: 'its reduced cost',
};

const LISTING: Listing = {
  title: 'Edmonds’ algorithm',
  lines: [
    'each city but the root takes its cheapest arc in',
    'while those arcs close a cycle:',
    '  contract it; take its cheapest arc in,',
    '    less what was paid to enter that city',
    'for each contracted cycle, last first:',
    '  expand it; drop the displaced arc',
    'add the cheapest arc into the root',
  ],
};

export function explainEdmonds(moment: Moment<EdmondsStep, ArborescenceState>): Explanation {
  const trail = [...ascentTrail(moment.step.iteration), 'Edmonds'];
  return { trail, ...wordsOf(moment), listing: LISTING };
}

function wordsOf(moment: Moment<EdmondsStep, ArborescenceState>): Words {
  const { step, problem } = moment;
  const show = (value: number): string => amount(problem, value);
  const name = (arc: number): string => edgeName(problem, arc, true);
  const weightOf = (arc: number): number => weightIn(moment, ...endsOf(problem.size, arc));
  const root = cityName(problem, 0);
  switch (step.kind) {
    case 'arcs-chosen':
      return {
        sentence: `The tree of arcs grows from ${root}, its root. Every other city must be entered, so each takes its lightest incoming arc, and these weigh ${show(step.total)} together. ${step.cycles > 0 ? `They close ${counted(step.cycles, 'cycle')} that the root cannot reach.` : 'They close no cycle, so the root reaches every city.'}`,
        formula: `\\textstyle\\sum_{j \\ne 1} \\min_i (c_{ij} + \\pi_i) = ${tex(show(step.total))}`,
        line: 0,
      };
    case 'cycle-contracted': {
      const weight = weightOf(step.arc);
      const [from, to] = endsOf(problem.size, step.arc);
      return {
        sentence: `The cycle through ${setName(problem, step.cities, 6)} must be entered from outside, so it is contracted and treated as one city. The cheapest way in is ${name(step.arc)}. It weighs ${show(weight)}, but ${show(weight - step.price)} has already been paid for entering that city. The difference brings the total to ${show(step.total)}.`,
        formula: `\\bar c_{${from + 1},${to + 1}} = ${tex(show(weight))} - ${texTerm(show(weight - step.price))} = ${tex(show(step.price))}`,
        line: 2,
      };
    }
    case 'cycle-expanded':
      return {
        sentence: `The set ${setName(problem, step.cities, 6)} is expanded again. It is entered by ${name(step.arc)} at ${cityName(problem, headOf(problem.size, step.arc))}, so ${name(step.dropped)} is no longer needed, and dropping it opens the cycle.`,
        line: 5,
      };
    case 'root-entered':
      return {
        sentence: `The arcs now form the lightest tree directed away from ${root}. A tour also comes back, so the lightest arc into the root, ${name(step.arc)}, completes the 1-arborescence.`,
        formula: `${tex(show(step.total))} + ${texTerm(show(weightOf(step.arc)))} = ${tex(show(step.total + weightOf(step.arc)))}`,
        line: 6,
      };
  }
}
