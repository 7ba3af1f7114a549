/** The sentences of starting, moving and settling the multipliers. */
import { iterationOf } from '../../bounds/standing';
import { aligned, counted, plainNumber, tex } from '../../notation';
import { risesListed, sameForEveryTour } from '../../presenting/multipliers';
import type { Explanation } from '../../presenting/presenter';
import { aimWords, lengthFormula, limitWords } from '../../presenting/step-length';
import { ASCENT_LINES, ASCENTS, PRICING } from './listings';
import { risenMost, termsOf, type At } from './terms';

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
    trail: ['ascent', `iteration ${iterationOf(moment.step)}`, 'multipliers'],
    ...moveOf(moment),
    details: risesListed(moment, moment.step.previous, termsOf(moment).vertex),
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
  const isAlone = (state.excess?.filter((excess) => excess > 0).length ?? 0) < 2;
  const likewise = isAlone ? '' : ', and likewise wherever else the degree is too high';
  const dearer = `${say.degree(vertex)}, so ${state.directed ? 'those arcs' : 'its edges'} get dearer by ${say.text(after - before)}${likewise}`;
  const spelled = `\\pi &= (${Array.from(state.multipliers.slice(0, MOST_SPELLED_OUT), say.math).join(',\\, ')})`;
  const fits = state.multipliers.length <= MOST_SPELLED_OUT && spelled.length <= 72;
  const result = fits
    ? spelled
    : `${say.pi(vertex)} &: ${say.math(before)} \\to ${say.math(after)}`;

  switch (move.rule) {
    case 'held-karp': {
      const why = move.halved
        ? ` The bound has stopped rising, so α is halved to ${plainNumber(move.alpha, 4)}.`
        : ` ${sameForEveryTour(moment)}, but the next 1-tree is pushed towards a tour.`;
      const cheaper = state.directed
        ? 'Where a city has none, they'
        : 'Edges at a city of degree 1';
      const numbers = {
        factor: move.alpha,
        from: step.value,
        to: target,
        squares,
        length: move.length,
      };
      return {
        sentence: `${dearer}. ${cheaper} get cheaper by the step length, t = ${say.text(move.length)}.${limitWords(step.previous, state.multipliers, state.excess ?? [], move.length)}${why}${aimWords(moment, target)}`,
        formula: aligned(lengthFormula(moment, numbers, 'L', '\\sum (d_i - 2)^2'), result),
      };
    }
    case 'volgenant-jonker': {
      const { firstLength, index, steps } = move;
      return {
        sentence: `${dearer}. Each move blends this 1-tree’s degrees with those of the one before, which keeps π from swinging to and fro. The step length, now t = ${say.text(move.length)}, shrinks to 0 over ${steps} steps.`,
        formula: aligned(
          `t_{${index}} &= ${number(firstLength > 0 ? move.length / firstLength : 0)} \\cdot t_1 = ${length}`,
          result,
        ),
      };
    }
    case 'volume': {
      const numbers = {
        factor: move.factor,
        from: step.best,
        to: target,
        squares: move.squares,
        length: move.length,
      };
      return {
        sentence: `The step starts from the multipliers of the best bound so far, L*. It follows ḡ, a running average of d − 2, in which swings to and fro cancel out. The multiplier of ${say.vertex(vertex)} rises most.${aimWords(moment, target)}`,
        formula: aligned(lengthFormula(moment, numbers, 'L^*', '\\sum \\bar g_i^2'), result),
      };
    }
  }
}

export function ascentEnded(moment: At<'ascent-ended'>): Explanation {
  const { ending, iterations, best } = moment.step;
  const say = termsOf(moment);
  const why =
    ending === 'converged'
      ? 'the steps of the ascent have become too short to help'
      : 'the ascent has used all that it is allowed';
  const name = moment.node === 0 ? ', its estimate of the Held–Karp bound' : '';
  return {
    trail: ['ascent', 'best 1-tree'],
    sentence: `After ${counted(iterations, 'iteration')} ${why}. It goes back to its best multipliers, whose 1-tree gives the bound ${say.text(best)}${name}.`,
    formula: `L = \\max L(\\pi) = ${say.math(best)}`,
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
