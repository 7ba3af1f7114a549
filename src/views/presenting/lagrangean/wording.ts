/** The sentences of a subgradient ascent, for any relaxed solution with one multiplier a city. */
import type { EdgeId } from '#problem/edges';
import type { PricedState } from '#solver/subgradient/lagrangean/node';
import type { LagrangeanEvent, StepOf } from '#solver/subgradient/lagrangean/steps';
import type { Step } from '#solver/search/step';
import { aligned, amount, cityName, counted, edgeName, listOf, tex, texTerm } from '../../notation';
import { byWeights, risesListed, sameForEveryTour } from '../multipliers';
import type { Explanation, Listing, Moment, Question } from '../presenter';
import { againstUpper, ceiling, noRoom, prunes, wanted } from '../pruning';
import { edgesListed } from '../search/decision-wording';
import { aimWords, lengthFormula, limitWords } from '../step-length';
import { furthestOff, risingMost } from './drawing';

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
  readonly details?: readonly string[];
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
      '  g ← each city’s excess;  L ← cost + Σ π·g',
      '  if it is a tour, or ⌈L⌉ ≥ U: stop',
      '  move π in the direction of g',
      'keep the best L and its π',
      'remove each edge whose use would give ⌈L⌉ ≥ U',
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
        sentence: `After ${counted(step.iteration, 'iteration')} ${step.converged ? 'the steps have become too short to gain more' : 'the ascent has used all the iterations that it is allowed'}. The best bound was ${amount(problem, step.best)}, from this ${vocabulary.solution}, which is no tour. Its multipliers are kept.`,
        formula: `L = \\max L(\\pi) = ${tex(amount(problem, step.best))}`,
        line: 5,
      };
    case 'no-solution':
      return {
        sentence:
          step.cause === 'none'
            ? `No ${vocabulary.solution} can be made of the edges that this node allows. Every tour is one, so there is no tour either.`
            : 'The bound has passed what even a tour of the dearest edges would cost. So there is no tour in this node.',
        formula: 'L = \\infty',
        line: 1,
      };
    case 'edges-removed':
      return { ...removalWords(moment, step, vocabulary.surcharge), line: 6 };
  }
}

export function removalWords(
  moment: Moment<Step, PricedState>,
  { removed, lower }: { readonly removed: readonly EdgeId[]; readonly lower: number },
  surcharge: string,
): Omit<Words, 'line'> {
  const { problem, state } = moment;
  const noun = state.directed ? 'arc' : 'edge';
  const which =
    removed.length > 3
      ? counted(removed.length, noun)
      : listOf(removed.map((edge) => edgeName(problem, edge, state.directed)));
  const bound = amount(problem, lower);
  return {
    trail: ['reduction'],
    sentence: `Using an ${noun} adds at least ${surcharge} to the bound of ${bound}. For ${which}, the sum, rounded up, leaves no room for ${wanted(moment)}. So ${removed.length === 1 ? 'it is' : 'they are'} removed.`,
    formula: `${ceiling(problem, `${tex(bound)} + \\bar c_{ij}`)} ${againstUpper(moment)} \\;\\Rightarrow\\; x_{ij} = 0`,
    details: removed.length > 3 ? edgesListed('Forbidden', problem, removed, state.directed) : [],
  };
}

/** The bound as cost plus penalties, with its numbers. */
export function boundFormula({ problem, state }: Moment<Step, PricedState>, bound: number): string {
  const cost = state.solution.reduce((sum, edge) => sum + problem.costs[edge], 0);
  return aligned(
    'L(\\pi) &= \\text{cost} + \\textstyle\\sum \\pi_i g_i',
    `&= ${tex(amount(problem, cost))} + ${texTerm(amount(problem, bound - cost))} = ${tex(amount(problem, bound))}`,
  );
}

function solutionFound(moment: At<'solution-found'>, { solution, usage }: Vocabulary): Words {
  const { problem, state, step } = moment;
  const bound = amount(problem, step.bound);
  const faults = furthestOff(state).map(
    (city) => `${cityName(problem, city)} ${usage(state.excess[city], state.directed)}`,
  );
  const found =
    step.previousBest === -Infinity
      ? `Every tour counts among the ${solution}s, so the lightest ${solution} gives a bound, ${bound}.`
      : `The lightest ${solution} gives the bound ${bound}, ${step.bound > step.previousBest ? 'the best of this ascent so far' : `which does not beat the best so far, ${amount(problem, step.previousBest)}`}.`;
  const isPruned = prunes(moment, step.bound);
  const verdict =
    faults.length === 0
      ? 'It passes through every city once, so it is a tour.'
      : `${isPruned ? `${noRoom(moment, step.bound)} The ${solution}` : 'It'} is no tour: ${faults.join(', and ')}.`;
  return {
    sentence: `${found} ${verdict}`,
    formula: boundFormula(moment, step.bound),
    details: byWeights(moment, solution, step.bound),
    line: faults.length === 0 || isPruned ? 3 : 2,
  };
}

function multipliersUpdated(moment: At<'multipliers-updated'>): Words {
  const { problem, state, step } = moment;
  const { move, previous, target: to } = step;
  const [city] = risingMost(previous, state.multipliers);
  const show = (value: number): string => amount(problem, value);
  const change = `The largest rise is at ${cityName(problem, city)}, from ${show(previous[city])} to ${show(state.multipliers[city])}.${aimWords(moment, to)}`;
  const prices = `Cities that are used too often become dearer to ${state.directed ? 'leave' : 'visit'}, and those used too seldom cheaper`;
  const { length } = move;
  const details = risesListed(moment, previous, (risen) => cityName(problem, risen));
  if (move.rule === 'volume') {
    const numbers = { factor: move.factor, from: step.best, to, squares: move.squares, length };
    return {
      sentence: `${prices}. The step starts from the best π so far, and follows ḡ, a running average of the cities’ excesses g. ${change}`,
      formula: aligned(
        lengthFormula(moment, numbers, 'L^*', '\\sum \\bar g_i^2'),
        '\\pi &\\leftarrow \\pi^* + t\\,\\bar g',
      ),
      details,
      line: 4,
    };
  }
  const factor = 'alpha' in move ? move.alpha : 1;
  const numbers = { factor, from: step.value, to, squares: step.squares, length };
  return {
    sentence: `${prices}, each by t times its excess g. ${sameForEveryTour(moment)}, so the best tour stays the best. ${change}${limitWords(previous, state.multipliers, state.excess, length)}`,
    formula: aligned(
      lengthFormula(moment, numbers, 'L', '\\sum g_i^2'),
      '\\pi &\\leftarrow \\pi + t\\,g',
    ),
    details,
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
