/** Why a tour obeys a cut and x does not, and why an edge can be fixed. */
import type { Problem } from '#problem/problem';
import type { Fixing, ShownCut } from '#solver/edge-lp/steps';
import { amount, counted, edgeName, plainNumber, setName, tex } from '../../notation';
import type { Explanation, Moment } from '../presenter';

export type Words = Pick<Explanation, 'sentence' | 'formula'>;

/** Enough decimals to tell a slightly broken cut from a tight one. */
function short(value: number, of: number): string {
  return plainNumber(value, of - value < 0.006 ? 6 : 2);
}

export function cutWords(problem: Problem, cut: ShownCut, holder = 'tour'): Words {
  if (cut.kind === 'subtour') return subtourWords(problem, cut);
  const { sets, crossings, least, split } = cut;
  const teeth = sets.length - 1;
  const sum = crossings.reduce((total, crossing) => total + crossing, 0);
  if (cut.kind === 'blossom' && split.length === 0 && problem.symmetric) {
    const differs = short(Math.max(0, sum - least + 1), 1);
    const these = teeth === 1 ? 'this one tooth' : `these ${teeth} teeth`;
    const how =
      differs === '0'
        ? 'Yet x does exactly that'
        : `It differs from that by 1 or more, but x by only ${differs}`;
    return {
      sentence: `A ${holder} crosses the border of the handle H an even number of times, so it cannot cross by ${these} and no other edge. ${how}: a blossom inequality is broken.`,
      formula: `\\sum_{\\text{teeth}} (1 - x) + \\sum_{\\text{others across}} x = ${differs} < 1`,
    };
  }
  const total = short(sum, least);
  const terms = `${plainNumber(crossings[0])} + ${plainNumber(sum - crossings[0])}`;
  const halves =
    split.length > 0 ? ' Ringed cities are split into an arrival and a departure.' : '';
  return {
    sentence: `A tour crosses the borders of a handle H and ${teeth} teeth at least ${least} times: 3 for each tooth, and 1 more to be even. This x crosses only ${total} times, which breaks a ${cut.kind} inequality.${halves}`,
    formula: `\\begin{aligned} x(\\delta H) + \\textstyle\\sum x(\\delta T_j) &= ${terms} \\\\ &< 3 \\cdot ${teeth} + 1 = ${least} \\end{aligned}`,
  };
}

function subtourWords(problem: Problem, { sets, crossings: [crossing] }: ShownCut): Words {
  const set = `S = ${setName(problem, sets[0], 6)}`;
  if (!problem.symmetric) {
    const leaving = short(crossing / 2, 1);
    const fault =
      crossing === 0
        ? `No arc of the solution leaves ${set}`
        : `The arcs that leave ${set} add up to only ${leaving}`;
    return {
      sentence: `${fault}. A tour must leave S at least once, so the LP gets that as a new inequality: a subtour cut.`,
      formula: `x(\\delta^+ S) = ${leaving} < 1`,
    };
  }
  const across = short(crossing, 2);
  const fault =
    crossing === 0
      ? `Nothing joins ${set} to the other cities`
      : `A minimum cut shows that the edges out of ${set} add up to only ${across}`;
  return {
    sentence: `${fault}. A tour must enter S and leave it again, so the LP gets that as a new inequality: a subtour cut.`,
    formula: `x(\\delta S) = ${across} < 2`,
  };
}

export function fixingWords(
  { problem, cutoff }: Pick<Moment, 'problem' | 'cutoff'>,
  fixing: Fixing,
): Words {
  const { closest, forbidden, forced, lower, left } = fixing;
  const noun = problem.symmetric ? 'edge' : 'arc';
  const name = edgeName(problem, closest.edge, !problem.symmetric);
  const rise = Math.abs(closest.reduced);
  const cost = (value: number): string => amount(problem, value);
  const done = [
    forbidden.length > 0 && `forbids ${counted(forbidden.length, noun)}`,
    forced.length > 0 &&
      `forces ${forbidden.length > 0 ? forced.length : counted(forced.length, noun)}`,
  ].filter(Boolean);
  return {
    sentence: `${closest.reduced > 0 ? 'Using' : 'Doing without'} ${name} would add its reduced cost, ${cost(rise)}, to the bound, and leave no room for a better tour. That test ${done.join(' and ')}; ${counted(left, `${noun} is`, `${noun}s are`)} left.`,
    formula: `\\lceil L + |\\bar c| \\rceil = \\lceil ${tex(cost(lower))} + ${tex(cost(rise))} \\rceil \\ge ${tex(cost(cutoff))}`,
  };
}

export const LP_FAILED =
  'The LP solver gave no answer that could be checked. Nothing is lost but time: the node keeps the bound that it has, and is split on a free edge.';
