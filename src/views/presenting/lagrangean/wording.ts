/** The sentences of a subgradient ascent, for any relaxed solution with one multiplier a city. */
import type { EdgeId } from '#problem/edges';
import type { PricedState } from '#solver/subgradient/lagrangean/node';
import type { LagrangeanEvent, StepOf } from '#solver/subgradient/lagrangean/steps';
import type { Step } from '#solver/search/step';
import {
  amount,
  cityName,
  counted,
  edgeName,
  listOf,
  plainNumber,
  tex,
  texTerm,
} from '../../notation';
import type { Explanation, Listing, Moment, Question } from '../presenter';
import { risingMost } from './drawing';

type Any = Moment<StepOf<PricedState>, PricedState>;
type At<Kind extends LagrangeanEvent['kind']> = Moment<
  Extract<StepOf<PricedState>, { kind: Kind }>,
  PricedState
>;

export interface Vocabulary {
  readonly solution: string;
  /** How a city's excess reads, such as "is left 3 times". */
  readonly usage: (excess: number, directed: boolean) => string;
  /** How the price of an edge is known, for reduction. */
  readonly surcharge: string;
}

export interface Words {
  readonly trail?: readonly string[];
  readonly sentence: string;
  readonly formula?: string;
  readonly line: number;
}

export function ascentTrail(iteration: number): string[] {
  return iteration > 0 ? ['ascent', `iteration ${iteration}`] : [];
}

export function times(count: number): string {
  return ['never', 'once', 'twice'][count] ?? `${count} times`;
}

function listingFor({ solution }: Vocabulary): Listing {
  return {
    title: `Ascent on ${solution}s`,
    lines: [
      'repeat:',
      `  find the lightest ${solution} under π`,
      '  v ← each city’s excess;  L ← cost + Σ π·v',
      '  if it is a tour, or ⌈L⌉ ≥ U: stop',
      '  move π towards v',
      'keep the best L and its π',
      'remove the edges that would lift L to U',
    ],
  };
}

export function explainLagrangean(moment: Any, vocabulary: Vocabulary): Explanation {
  const words = wordsOf(moment, vocabulary);
  return { trail: ascentTrail(moment.step.iteration), ...words, listing: listingFor(vocabulary) };
}

function wordsOf(moment: Any, vocabulary: Vocabulary): Words {
  const { step, problem } = moment;
  switch (step.kind) {
    case 'solution-found':
      return solutionFound({ ...moment, step }, vocabulary);
    case 'multipliers-updated':
      return multipliersUpdated({ ...moment, step });
    case 'ascent-ended':
      return {
        trail: ['ascent', 'end'],
        sentence: `After ${counted(step.iteration, 'iteration')} ${step.converged ? 'the steps have become too short to gain more' : 'the ascent has reached its limit'}. The best bound was ${amount(problem, step.best)}, from this ${vocabulary.solution}, which is no tour. Its multipliers are kept.`,
        formula: `L = \\max_k L(\\pi^k) = ${tex(amount(problem, step.best))}`,
        line: 5,
      };
    case 'no-solution':
      return {
        sentence:
          step.cause === 'none'
            ? `What this node allows holds no ${vocabulary.solution} at all. Every tour is one, so there is no tour either.`
            : 'The bound has passed what even a tour of the dearest edges would cost. So there is no tour in this node.',
        formula: 'L = \\infty',
        line: 1,
      };
    case 'edges-removed':
      return { ...removalWords(moment, step, vocabulary.surcharge), line: 6 };
  }
}

export function removalWords(
  { problem, state, upperBound }: Moment<Step, PricedState>,
  { removed, lower }: { readonly removed: readonly EdgeId[]; readonly lower: number },
  surcharge: string,
): Omit<Words, 'line'> {
  const noun = state.directed ? 'arc' : 'edge';
  const which =
    removed.length > 3
      ? counted(removed.length, noun)
      : listOf(removed.map((edge) => edgeName(problem, edge, state.directed)));
  const [bound, upper] = [amount(problem, lower), amount(problem, upperBound)];
  return {
    trail: ['reduction'],
    sentence: `Using an ${noun} adds at least ${surcharge} to the bound of ${bound}. For ${which} that leaves no room for a better tour than U = ${upper}, so ${removed.length === 1 ? 'it is' : 'they are'} removed.`,
    formula: `\\lceil ${tex(bound)} + \\bar c_{ij} \\rceil \\ge ${tex(upper)} \\;\\Rightarrow\\; x_{ij} = 0`,
  };
}

/** The bound as cost plus penalties, with its numbers. */
export function boundFormula(
  { problem, state }: Moment<Step, PricedState>,
  name: string,
  bound: number,
): string {
  const cost = state.solution.reduce((sum, edge) => sum + problem.costs[edge], 0);
  return `${name} = c + \\textstyle\\sum \\pi_i v_i = ${tex(amount(problem, cost))} + ${texTerm(amount(problem, bound - cost))} = ${tex(amount(problem, bound))}`;
}

function solutionFound(moment: At<'solution-found'>, { solution, usage }: Vocabulary): Words {
  const { problem, state, step } = moment;
  const { excess, directed } = state;
  const [high, low] = [Math.max(...excess), Math.min(...excess)];
  const about = (value: number): string =>
    `${cityName(problem, excess.indexOf(value))} ${usage(value, directed)}`;
  const standing =
    step.previousBest === -Infinity
      ? 'since every tour is one too'
      : step.bound > step.previousBest
        ? 'the best so far'
        : `no better than the ${amount(problem, step.previousBest)} in hand`;
  const verdict =
    high === 0
      ? 'It passes every city once: it is a tour.'
      : `It is no tour: ${about(high)}, and ${about(low)}.`;
  return {
    sentence: `The lightest ${solution} gives the bound ${amount(problem, step.bound)}, ${standing}. ${verdict}`,
    formula: boundFormula(moment, 'L', step.bound),
    line: high === 0 ? 3 : 2,
  };
}

function multipliersUpdated({ problem, state, step }: At<'multipliers-updated'>): Words {
  const { move, previous } = step;
  const [city] = risingMost(previous, state.multipliers);
  const show = (value: number): string => amount(problem, value);
  const change = `The largest rise is at ${cityName(problem, city)}, from ${show(previous[city])} to ${show(state.multipliers[city])}.`;
  const dearer = state.directed ? 'dearer to leave' : 'dearer to visit';
  const fraction = (factor: number, from: number, squares: number): string =>
    `t = \\frac{${tex(plainNumber(factor))}\\,(${tex(show(step.target))} - ${texTerm(show(from))})}{${tex(plainNumber(squares))}} = ${tex(show(move.length))}`;
  if (move.rule === 'volume') {
    return {
      sentence: `Overused cities become ${dearer}, and neglected ones cheaper. The step starts from the best π so far, and follows a running average of the excesses. ${change}`,
      formula: `\\pi \\leftarrow \\pi^* + t\\bar v,\\quad ${fraction(move.factor, step.best, move.squares)}`,
      line: 4,
    };
  }
  return {
    sentence: `Overused cities become ${dearer}, and neglected ones cheaper, each by t times its excess. Every tour changes by the same amount, so the best stays best. ${change}`,
    formula: `\\pi \\leftarrow \\pi + t v,\\quad ${fraction('alpha' in move ? move.alpha : 1, step.value, step.squares)}`,
    line: 4,
  };
}

export function askLagrangean({ step, state }: Any): Question | undefined {
  // Later steps of the volume algorithm follow an average that the picture does not show.
  if (step.kind !== 'multipliers-updated' || (step.move.rule === 'volume' && step.iteration > 1))
    return undefined;
  return {
    kind: 'city',
    prompt: 'Which city’s multiplier will rise most?',
    correct: risingMost(step.previous, state.multipliers),
  };
}
