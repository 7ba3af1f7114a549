/** The sentences of the ascent on the multipliers of sets. */
import type {
  AscentEvent,
  PricedSet,
  PricedState,
  PricedStep,
} from '#solver/relaxations/lagrangean-two-matching/steps';
import { aligned, amount, counted, setName, tex, texTerm } from '../../notation';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { aimWords, lengthFormula } from '../../presenting/step-length';

export type AscentStep = Extract<PricedStep, Pick<AscentEvent, 'kind'>>;
type At<Kind extends AscentEvent['kind']> = Moment<AscentStep & { kind: Kind }, PricedState>;
type Words = Pick<Explanation, 'sentence' | 'formula' | 'line'>;

export const LISTING: Listing = {
  title: 'Lagrangean 2-matching',
  lines: [
    'repeat:',
    '  take each λ off the edges across its set S',
    '  find the cheapest 2-matching',
    '  g ← 2 − crossings of S;  L ← cost + Σ λ·g',
    '  if ⌈L⌉ ≥ U: stop',
    '  add its subtours as sets; λ ← max(0, λ + t·g)',
    'keep the best L and its λ',
    'with reduction: fix edges with ⌈L + |c̄|⌉ ≥ U',
    'branch on a subtour of that 2-matching',
  ],
};

export function explainAscent(moment: Moment<AscentStep, PricedState>): Explanation {
  const { step } = moment;
  const part = step.kind === 'set-ascent-ended' ? 'end' : `iteration ${step.iteration}`;
  return { trail: ['ascent', part], listing: LISTING, ...wordsOf(moment) };
}

function wordsOf(moment: Moment<AscentStep, PricedState>): Words {
  const { step, problem } = moment;
  const lower = amount(problem, step.lower);
  switch (step.kind) {
    case 'priced-matching-found':
      return found({ ...moment, step });
    case 'set-multipliers-updated':
      return updated({ ...moment, step });
    case 'set-ascent-ended':
      return {
        sentence: `After ${counted(step.iteration, 'iteration')} the ascent ${step.converged ? 'has stalled' : 'stops'}. The best bound was ${lower}, from this 2-matching, with multipliers on ${counted(moment.state.sets.length, 'set')}. Any children will start from those.`,
        formula: `L = \\max L(\\lambda) = ${tex(lower)}`,
        line: 6,
      };
    case 'ceiling-passed':
      return {
        sentence: `The bound has climbed to ${lower}, more than even a tour of the dearest edges would cost. So there is no tour in this node.`,
        formula: 'L = \\infty',
        line: 4,
      };
  }
}

function found({ problem, state, step }: At<'priced-matching-found'>): Words {
  const { sets, subtours } = state;
  const [cost, lower, best] = [step.cost, step.lower, step.previousBest].map((value) =>
    amount(problem, value),
  );
  const slack = sets.filter(({ crossings }) => crossings > 2);
  const shape =
    subtours.length > 1
      ? `The 2-matching falls into ${subtours.length} subtours.`
      : slack.length === 0
        ? 'The 2-matching is a tour, and costs just the bound.'
        : `The 2-matching is a tour, but it crosses the border of ${setName(problem, slack[0].cities, 6)} ${slack[0].crossings} times, and so costs more than the bound.`;
  const standing =
    step.previousBest === -Infinity
      ? ''
      : lower === best || step.lower < step.previousBest
        ? `, ${lower === best ? 'about the same as' : 'below'} the best so far${lower === best ? '' : `, ${best}`}`
        : ', the best so far';
  if (sets.length === 0) {
    return {
      sentence: `With no multipliers, the bound is the cost of the cheapest 2-matching, which gives every city two edges: ${lower}${standing}. ${shape}`,
      formula: `L = c\\,x = ${tex(lower)}`,
      line: 2,
    };
  }
  const charges = sets.reduce(
    (sum, { multiplier, crossings }) => sum + multiplier * (2 - crossings),
    0,
  );
  const reward = sets.length === 1 ? 'the border of one set' : `the borders of ${sets.length} sets`;
  return {
    sentence: `With a reward λ for crossing ${reward}, this is the cheapest 2-matching. Since a tour earns each reward at least twice, the bound is ${lower}${standing}. ${shape}`,
    formula: aligned(
      'L &= c\\,x + \\textstyle\\sum \\lambda_S\\,(2 - \\text{crossings of } S)',
      `&= ${tex(cost)} + ${texTerm(amount(problem, charges))} = ${tex(lower)}`,
    ),
    line: 3,
  };
}

function updated(moment: At<'set-multipliers-updated'>): Words {
  const { problem, step } = moment;
  const { move, moved, target, lower, squares } = step;
  const show = (value: number): string => amount(problem, value);
  const named = (sets: readonly PricedSet[]): string =>
    sets.length === 1 ? setName(problem, sets[0].cities, 6) : `${sets.length} sets`;
  const rising = moved.filter(({ crossings }) => crossings < 2);
  const falling = moved.filter(({ crossings }) => crossings > 2);
  const sentences = [
    rising.length > 0 &&
      `The 2-matching never crosses the ${rising.length > 1 ? 'borders' : 'border'} of ${named(rising)}, though every tour must. So ${rising.length > 1 ? 'each one’s' : 'its'} multiplier rises by 2t = ${show(2 * move.length)}, which makes crossing cheaper.`,
    falling.length > 0 &&
      `The ${falling.length > 1 ? 'borders' : 'border'} of ${named(falling)} ${falling.length > 1 ? 'are' : 'is'} crossed more than twice, so ${falling.length > 1 ? 'their multipliers fall' : 'its multiplier falls'}, though never below 0.`,
    move.halved && 'The bound has not risen lately, so α is halved.',
  ];
  return {
    sentence: sentences.filter(Boolean).join(' ') + aimWords(moment, target),
    formula: aligned(
      lengthFormula(
        moment,
        { factor: move.alpha, from: lower, to: target, squares, length: move.length },
        'L',
        '\\sum g^2',
      ),
    ),
    line: 5,
  };
}
