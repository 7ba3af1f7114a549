/** The sentences of starting, moving and settling the multipliers. */
import { counted, plainNumber, tex } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { ASCENT_LINES, ASCENTS, PRICING } from './listings';
import { aligned, risenMost, termsOf, type At } from './terms';

/** The multipliers of up to this many cities fit in a formula. */
const MOST_SPELLED_OUT = 8;

export function inAscent(
  { settings }: At,
  line: keyof typeof ASCENT_LINES,
): Pick<Explanation, 'listing' | 'line'> {
  return { listing: ASCENTS[String(settings.stepRule)], line: ASCENT_LINES[line] };
}

export function dualsTaken(moment: At<'duals-taken'>): Explanation {
  const say = termsOf(moment);
  const { assignment } = moment.step;
  const start = moment.state.directed
    ? '\\pi_i^{\\text{out}} = -u_i,\\ \\pi_i^{\\text{in}} = -v_i'
    : '\\pi_i = -\\tfrac12 (u_i + v_i)';
  return {
    trail: ['ascent', 'first multipliers'],
    sentence: `The assignment problem costs ${say.text(assignment)}. Its duals u and v give multipliers under which no ${say.noun} has a negative weight, so the very first 1-tree proves at least as much.`,
    formula: `${start} \\;\\Rightarrow\\; L \\ge ${say.math(assignment)}`,
    ...inAscent(moment, 'start'),
  };
}

export function multipliersUpdated(moment: At<'multipliers-updated'>): Explanation {
  return {
    trail: ['ascent', `iteration ${moment.step.iteration}`, 'multipliers'],
    ...moveOf(moment),
    ...inAscent(moment, 'move'),
  };
}

function moveOf(moment: At<'multipliers-updated'>): Pick<Explanation, 'sentence' | 'formula'> {
  const { step, state } = moment;
  const { move, target, squares } = step;
  const say = termsOf(moment);
  const vertex = risenMost(moment);
  const [before, after] = [step.previous[vertex], state.multipliers[vertex]];

  const length = say.math(move.length);
  const number = (value: number): string => tex(plainNumber(value));
  const dearer = `${say.degree(vertex)}, so ${state.directed ? 'those arcs' : 'its edges'} get dearer by ${say.text(after - before)}`;
  const spelled = `\\pi &= (${Array.from(state.multipliers.slice(0, MOST_SPELLED_OUT), say.math).join(',\\, ')})`;
  const fits = state.multipliers.length <= MOST_SPELLED_OUT && spelled.length <= 72;
  const result = fits
    ? spelled
    : `${say.pi(vertex)} &: ${say.math(before)} \\to ${say.math(after)}`;

  switch (move.rule) {
    case 'held-karp': {
      const why = move.halved
        ? ` The bound has stalled, so α is halved to ${plainNumber(move.alpha)}.`
        : aimOf(moment);
      return {
        sentence: `${dearer}; ${state.directed ? 'where one is missing they' : 'those at a leaf'} get cheaper by t = ${say.text(move.length)}.${why}`,
        formula: aligned(
          `t &= \\frac{\\alpha (U - L)}{\\sum (d_i - 2)^2} = \\frac{${number(move.alpha)}\\,(${say.math(target)} - ${say.term(step.value)})}{${squares}} = ${length}`,
          result,
        ),
      };
    }
    case 'volgenant-jonker': {
      const { firstLength, index, steps } = move;
      return {
        sentence: `${dearer}. Each move blends this 1-tree’s degrees with the last one’s, which damps zigzags. The step length, now t = ${say.text(move.length)}, shrinks to 0 over ${steps} steps.`,
        formula: aligned(
          `t_{${index}} &= ${number(firstLength > 0 ? move.length / firstLength : 0)} \\cdot t_1 = ${length}`,
          result,
        ),
      };
    }
    case 'volume':
      return {
        sentence: `The step starts from the best multipliers so far, and follows v, the running average of d − 2, in which zigzags cancel. The multiplier of ${say.vertex(vertex)} rises most.`,
        formula: aligned(
          `t &= \\frac{f (U - L)}{\\lVert v \\rVert^2} = \\frac{${number(move.factor)}\\,(${say.math(target)} - ${say.term(step.best)})}{${number(move.squares)}} = ${length}`,
          result,
        ),
      };
  }
}

function aimOf(moment: At<'multipliers-updated'>): string {
  const { step, upperBound, cutoff, settings, problem } = moment;
  const target = termsOf(moment).text(step.target);
  if (step.target === upperBound || step.target === cutoff)
    return ' No tour gains on another, but the next 1-tree is pushed towards a tour.';
  return step.target === Number(settings.upperBound ?? NaN) * problem.scale
    ? ` The step aims at the given bound, U = ${target}.`
    : ` With no tour’s cost to aim at, a guess of ${target} stands in for U.`;
}

export function ascentEnded(moment: At<'ascent-ended'>): Explanation {
  const { ending, iterations, best } = moment.step;
  const say = termsOf(moment);
  const why =
    ending === 'converged' ? 'the steps have grown too short to help' : 'the limit is reached';
  const name = moment.node === 0 ? ', its estimate of the Held–Karp bound' : '';
  return {
    trail: ['ascent', 'best 1-tree'],
    sentence: `After ${counted(iterations, 'iteration')} ${why}. The ascent goes back to its best multipliers, whose 1-tree proves ${say.text(best)}${name}.`,
    formula: `L = \\max_k L(\\pi^k) = ${say.math(best)}`,
    ...inAscent(moment, 'end'),
  };
}

export function candidatesChosen(moment: At<'candidates-chosen'>): Explanation {
  const { candidates, among } = moment.step;
  const { noun } = termsOf(moment);
  return {
    trail: ['ascent', `candidate ${noun}s`],
    sentence: `Most of the ${counted(among, noun)} are too heavy to matter. For a while the ascent looks only at ${counted(candidates.count, 'candidate')}: at each city, those that would add least to this 1-tree.`,
    listing: PRICING,
    line: 3,
  };
}
