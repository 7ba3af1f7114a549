/** A 1-tree that is no tour, and in which taking the cheapest edges blindly would go wrong. */
import { listed } from '#formats/phrases';
import { FREE } from '#problem/edges';
import { upTo } from '#solver/by-hand/amounts';
import {
  degreesOf,
  edgesThatAre,
  touches,
  weightOf,
} from '#solver/relaxations/one-tree/judge/sheet';
import type { Question } from '../exercise';
import type { Topic } from '../topic';
import { blankTable, Words } from '../words';
import {
  findBound,
  givenOf,
  isTied,
  someMultipliers,
  treeDesk,
  treeQuestion,
} from './one-tree-work';

export const oneTree: Topic = (posed) => {
  const { problem, level, special } = posed;
  const { size } = problem;
  const desk = treeDesk(posed, level === 3 ? someMultipliers(posed) : {});
  const sheet = findBound(desk);
  const weight = (edge: number): number => weightOf(problem, sheet, edge);
  const inner = edgesThatAre(size, sheet.edgeStates, FREE).filter(
    (edge) => !touches(size, edge, special),
  );
  const heaviest = Math.max(...inner.filter((edge) => sheet.solution.includes(edge)).map(weight));
  const skipsOne = inner.some((edge) => !sheet.solution.includes(edge) && weight(edge) < heaviest);
  return {
    desk,
    suits: skipsOne && !sheet.solved && !isTied(posed, sheet),
    write() {
      const words = new Words(problem, false);
      const degrees = degreesOf(size, sheet.solution);
      const blank = blankTable(
        [['City', 3.4], ...words.labels.map((label) => [label, 1.35] as const)],
        ['Degree'],
      );
      const those = (sign: number): string =>
        listed(
          upTo(size).flatMap((city) => (sign * (degrees[city] - 2) > 0 ? words.city(city) : [])),
        );
      const bound = words.amount(sheet.value);
      const questions: Question[] = [
        treeQuestion(posed, words, sheet),
        {
          text: 'Give the degree of each city in your 1-tree. Is it a tour?',
          answer: `The degrees are (${degrees.join(', ')}). ${sheet.solved ? 'All are 2, so it is a tour.' : `It is no tour: the degree is too high at ${those(1)}, and too low at ${those(-1)}.`}`,
          blanks: [blank],
        },
        {
          text: 'What does L say about the cost of the cheapest tour, and why?',
          answer: `${sheet.solved ? `It costs exactly ${bound}, since this 1-tree is a tour and no tour can cost less` : `It costs at least ${bound}`}: every tour is a 1-tree${level === 3 ? ', and its weight is its cost plus twice the sum of the multipliers' : ''}.`,
          value: words.value(sheet.value),
        },
      ];
      return {
        given: givenOf(words, sheet),
        task: 'Find a minimum 1-tree, its degrees, and the lower bound L.',
        goal: { until: 'one-trees', count: 1 },
        questions,
      };
    },
  };
};
