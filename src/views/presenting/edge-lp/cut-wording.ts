/** Why a tour obeys a cut and x does not, and why an edge can be fixed. */
import type { Problem } from '#problem/problem';
import type { Fixing, ShownCut } from '#solver/edge-lp/steps';
import {
  aligned,
  amount,
  counted,
  edgeName,
  plainNumber,
  roundedUp,
  setName,
  tex,
} from '../../notation';
import type { Explanation, Moment } from '../presenter';
import { againstUpper, ceiling, noRoom } from '../pruning';
import { edgesListed } from '../search/decision-wording';

export type Words = Pick<Explanation, 'sentence' | 'formula' | 'details'>;

/** Enough decimals to tell a slightly broken cut from a tight one. */
function short(value: number, of: number): string {
  return plainNumber(value, of - value < 0.006 ? 6 : 2);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function cutWords(problem: Problem, cut: ShownCut, holder = 'tour'): Words {
  if (cut.kind === 'subtour') return subtourWords(problem, cut);
  const { sets, crossings, least, split } = cut;
  const teeth = sets.length - 1;
  const all = sum(crossings);
  if (cut.weights) return starWords(problem, cut, cut.weights);
  if (cut.dominoes) return dominoWords(problem, cut, cut.dominoes);
  if (cut.kind === 'blossom' && split.length === 0 && problem.symmetric) {
    const differs = short(Math.max(0, all - least + 1), 1);
    const these = teeth === 1 ? 'the one tooth' : `the ${teeth} teeth`;
    const how =
      differs === '0'
        ? 'Yet x does exactly that'
        : `It must differ from that pattern by at least one whole edge, but x differs by only ${differs}`;
    return {
      sentence: `A ${holder} crosses the border of the handle an even number of times, so it cannot cross by ${these} and by no other edge. ${how}, and so breaks a blossom inequality.`,
      formula: `\\sum_{\\text{teeth}} (1 - x) + \\sum_{\\text{others across}} x = ${differs} < 1`,
    };
  }
  const total = short(all, least);
  const terms = `${plainNumber(crossings[0])} + ${plainNumber(all - crossings[0])}`;
  const halves =
    split.length > 0 ? ' Ringed cities are split into an arrival and a departure.' : '';
  return {
    sentence: `A tour crosses the borders of the handle and its ${teeth} teeth at least ${least} times in all: 3 times for each tooth, and once more because the total must be even. For this x the crossings add up to only ${total}, which breaks a ${cut.kind} inequality.${halves}`,
    formula: aligned(
      `\\text{handle} + \\text{teeth} &= ${terms} = ${total}`,
      `&< 3 \\cdot ${teeth} + 1 = ${least}`,
    ),
  };
}

const MOST_SETS_LISTED = 20;
const MOST_CITIES_LISTED = 60;
const MOST_TERMS = 3;

/** Sets that overlap are hard to tell apart in a picture, so their cities are listed too. */
function spelledOut(lines: readonly string[]): readonly string[] {
  return lines.length <= MOST_SETS_LISTED ? lines : [];
}

function whole(problem: Problem, cities: readonly number[]): string {
  return setName(problem, cities, MOST_CITIES_LISTED);
}

function starWords(
  problem: Problem,
  { sets, crossings, least }: ShownCut,
  weights: readonly number[],
): Words {
  const teeth = weights.length;
  const handles = crossings.length - teeth;
  const onHandles = sum(crossings.slice(0, handles));
  const onTeeth = sum(weights.map((weight, tooth) => weight * crossings[handles + tooth]));
  const total = short(onHandles + onTeeth, least);
  const counts = teeth <= MOST_TERMS ? `(${weights.join(' + ')})` : sum(weights);
  const onTooth = (weight: number, tooth: number): string =>
    `Tooth ${tooth + 1} counts ${counted(weight, 'time')}: ${whole(problem, sets[handles + tooth])}.`;
  const onHandle = (cities: readonly number[], index: number): string => {
    if (index === 0) return `Handle 1: ${whole(problem, cities)}.`;
    const added = cities.filter((city) => !sets[index - 1].includes(city));
    return `Handle ${index + 1} adds ${whole(problem, added)}.`;
  };
  return {
    sentence: `These ${handles} nested handles share ${teeth} teeth. A tour that visits each tooth once crosses the tooth’s border twice, and each handle’s border at least ${teeth + 1} times. One more visit adds 2 crossings to a tooth, and can save 2 on all handles that split it in one place. So a tooth counts as often as the most handles that do. A tour’s crossings total at least ${least}. For this x it is only ${total}, which breaks a star inequality.`,
    formula: aligned(
      `\\text{handles} + \\text{teeth} &= ${plainNumber(onHandles)} + ${plainNumber(onTeeth)} = ${total}`,
      `&< ${handles} \\cdot ${teeth + 1} + 2 \\cdot ${counts} = ${least}`,
    ),
    details: [
      ...spelledOut(weights.map(onTooth)),
      ...spelledOut(sets.slice(0, handles).map(onHandle)),
    ],
  };
}

function dominoWords(
  problem: Problem,
  { sets, crossings, least }: ShownCut,
  { halves, onLines, onOdd }: NonNullable<ShownCut['dominoes']>,
): Words {
  const count = crossings.length - 1;
  const borders = sum(crossings.slice(1));
  const total = short(borders + onLines + onOdd, least);
  const terms = [borders, onLines, onOdd].map((term) => plainNumber(term)).join(' + ');
  return {
    sentence: `Each of these ${count} dominoes is a set of cities in two halves. A tour crosses a domino’s border and the line between its halves at least 3 times in all. Add the odd edges, which cross an odd number of lines, taking the handle’s border as one. A tour crosses any border an even number of times, so its total is even, and so at least ${least}. For this x it is only ${total}, which breaks a domino-parity inequality.`,
    formula: aligned(
      `\\text{borders} + \\text{lines} + \\text{odd} &= ${terms}`,
      `&= ${total} < 3 \\cdot ${count} + 1 = ${least}`,
    ),
    details: spelledOut(
      sets.map((cities, index) =>
        index === 0
          ? `Handle: ${whole(problem, cities)}.`
          : `Domino ${index}: ${whole(problem, halves[2 * index - 2])} and ${whole(problem, halves[2 * index - 1])}.`,
      ),
    ),
  };
}

function subtourWords(problem: Problem, { sets, crossings: [crossing] }: ShownCut): Words {
  const set = `S = ${setName(problem, sets[0], 6)}`;
  if (!problem.symmetric) {
    const leaving = short(crossing / 2, 1);
    const fault =
      crossing === 0
        ? `No arc of the solution leaves ${set}`
        : `The values x on the arcs that leave ${set} add up to only ${leaving}`;
    return {
      sentence: `${fault}. A tour must leave S at least once, so the LP gets that as a new inequality: a subtour cut.`,
      formula: `\\textstyle\\sum_{i \\in S,\\ j \\notin S} x_{ij} = ${leaving} < 1`,
    };
  }
  const across = short(crossing, 2);
  const fault =
    crossing === 0
      ? `Nothing joins ${set} to the other cities`
      : `A minimum cut shows that the values x on the edges out of ${set} add up to only ${across}`;
  return {
    sentence: `${fault}. A tour must enter S and leave it again, so the LP gets that as a new inequality: a subtour cut.`,
    formula: `\\textstyle\\sum_{i \\in S,\\ j \\notin S} x_{ij} = ${across} < 2`,
  };
}

export function fixingWords(moment: Moment, fixing: Fixing): Words {
  const { problem } = moment;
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
  const change =
    closest.reduced > 0
      ? `Using ${name} would add its reduced cost, ${cost(rise)},`
      : `The reduced cost of ${name} is negative, so doing without it would add ${cost(rise)}`;
  return {
    sentence: `${change} to the bound, making ${cost(lower + rise)}. ${noRoom(moment, lower + rise)} This test ${done.join(' and ')}, and ${counted(left, `${noun} is`, `${noun}s are`)} left.`,
    formula: aligned(
      `${ceiling(problem, 'L + |\\bar c|')} &= ${ceiling(problem, `${tex(cost(lower))} + ${tex(cost(rise))}`)}`,
      `&= ${tex(cost(roundedUp(lower + rise)))} ${againstUpper(moment)}`,
    ),
    details: [
      ...edgesListed('Forbidden', problem, forbidden, !problem.symmetric),
      ...edgesListed('Forced', problem, forced, !problem.symmetric),
    ],
  };
}

export const LP_FAILED =
  'The LP solver gave no answer that could be checked. Nothing is lost but time: the node keeps the bound that it has, and is split on a free edge.';
