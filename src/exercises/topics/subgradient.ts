/** As many steps as the level says, each of whole or half length, that change the 1-tree and raise the bound. */
import { shortened, sumOf, upTo, written } from '#solver/by-hand/amounts';
import { degreesOf, type TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import type { Question } from '../exercise';
import type { Topic } from '../topic';
import { BLANK_GRAPH, blankTable, Words } from '../words';
import * as work from './one-tree-work';

const LONGEST_STEP = 12;
const COUNTS = ['one step', 'two steps', 'three steps'];

interface Step {
  readonly from: TreeSheet;
  readonly to: TreeSheet;
  readonly squares: number;
  readonly length: number;
  readonly isRounded: boolean;
}

export const subgradient: Topic = (posed) => {
  const { problem, level: count, upperBound, own } = posed;
  const alpha = count === 3 ? 2 : 1;
  const desk = work.treeDesk(posed, { stepRule: 'held-karp', alpha }, upperBound);
  const first = work.findBound(desk);
  const steps: Step[] = [];
  while (steps.length < count && !desk.isSettled) {
    const from = desk.sheet;
    const squares = sumOf(
      degreesOf(problem.size, from.solution).map((degree) => (degree - 2) ** 2),
    );
    const exact = (alpha * (upperBound - from.value)) / squares;
    if (!own && !(Number.isInteger(2 * exact) && exact <= LONGEST_STEP)) return undefined;
    const length = shortened(exact);
    desk.make('step', { values: [alpha, ...written(problem, [upperBound, length])] });
    desk.make('multipliers');
    const isRounded = Math.abs(length - exact) > 1e-9;
    steps.push({ from, squares, length, isRounded, to: work.findBound(desk) });
  }
  const { bound, table } = desk.sheet;
  const changes = ({ from, to }: Step): boolean =>
    to.solution.some((edge) => !from.solution.includes(edge));
  return {
    desk,
    suits:
      !desk.isSettled &&
      bound > first.value &&
      steps.every(changes) &&
      ![first, ...steps.map(({ to }) => to)].some((sheet) => work.isTied(posed, sheet)),
    write() {
      const words = new Words(problem, false);
      const stepQuestion = (step: Step | undefined, index: number): Question => ({
        text:
          index === 0
            ? `Take a step of length t = α(U − L)/Σ(d − 2)², which adds t(d − 2) to the multiplier of a city of degree d. ${work.WEIGHT_RULE} Give t, the new multipliers and weights, a minimum 1-tree, and L.${own ? ' Stop as soon as a 1-tree is a tour, or L rounds up to U.' : ''}`
            : 'Take another step from there, with the same α and the latest L.',
        blanks: [words.blankMatrix('Weights'), BLANK_GRAPH],
        answer: 'No step is needed: the bound already proves a tour optimal.',
        ...(step && {
          answer: `t = ${alpha} × (${words.amount(upperBound)} − ${words.term(step.from.value)})/${step.squares} ${step.isRounded ? '≈' : '='} ${words.amount(step.length)}, so π = ${words.amounts(step.to.multipliers)}. The 1-tree has ${words.edges(step.to.solution)}. ${work.boundOf(words, step.to)}.`,
          value: words.value(step.to.value),
          also:
            [
              step.isRounded && 'Rounding t otherwise is valid too, and changes the later figures.',
              work.tiesOf(posed, step.to),
            ]
              .filter(Boolean)
              .join(' ') || undefined,
          working: [work.weightsOf(words, step.to), work.graphOf(step.to)],
        }),
      });
      const blank = blankTable(
        [
          ['1-tree', 2.8],
          ['Multipliers π', 15],
          ['Degrees d', 10],
          ['L', 3.2],
          ['t', 3.2],
        ],
        upTo(count + 1).map((row) => `${row + 1}`),
      );
      const rows = table.map(({ iteration, multipliers, degrees = [], value = 0, length }) => [
        `${iteration}`,
        words.amounts(multipliers),
        `(${degrees.join(', ')})`,
        words.amount(value),
        length === undefined ? '' : words.amount(length),
      ]);
      const least = Math.ceil(bound - 1e-6);
      const rounding =
        least > bound
          ? `, which rounds up to ${words.amount(least)} since no tour’s cost lies in between`
          : '';
      return {
        given: `${work.givenOf(words, first, upperBound)} Start from π = 0, and use α = ${alpha}.`,
        task: `Find L, and then take ${COUNTS[count - 1]} of the subgradient method, with a new L after each.`,
        goal: { until: 'one-trees', count: count + 1 },
        questions: [
          work.treeQuestion(posed, words, first),
          ...upTo(count).map((index) => stepQuestion(steps[index], index)),
          {
            text: 'Collect your work in the table. What do you now know of the cost of the cheapest tour?',
            answer: `The best L is ${words.amount(bound)}${rounding}. So the cheapest tour costs ${desk.isSettled ? `exactly ${words.amount(least)}` : `at least ${words.amount(least)} and at most ${words.amount(upperBound)}`}.`,
            value: words.value(least),
            blanks: [blank],
            working: [{ ...blank, rows }],
          },
        ],
      };
    },
  };
};
