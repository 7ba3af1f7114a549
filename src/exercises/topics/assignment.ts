/** An assignment that reduction alone does not give, that is the only cheapest one, and that is no tour. */
import { FREE } from '#problem/edges';
import { leastBy } from '#solver/by-hand/amounts';
import { judge } from '#solver/relaxations/assignment/judge/index';
import { Desk } from '../desk';
import type { Question } from '../exercise';
import { branchName, search, searchQuestions } from '../search';
import type { Topic } from '../topic';
import { BLANK_GRAPH, blankTable, Words } from '../words';
import { assign, assignmentAnswer, isTied, reduce, reductionQuestion } from './matrix-work';

const SETTINGS = {
  branching: 'br3',
  subtour: 'shortest',
  reduction: false,
  selection: 'depth-first',
};
const MOST_ROUNDS = [1, 2, 1];
const GOALS = ['assigned', 'branched', 'proved'] as const;
const TASKS = [
  'Find a cheapest assignment by the Hungarian method.',
  'Find a cheapest assignment by the Hungarian method, and break a shortest subtour by BR3.',
  'Find an optimal tour and prove it: bound each node by its assignment, and branch by BR3.',
];
const BR3 =
  'take the shortest subtour (of several, the one with the earliest city), and go round its free arcs from its earliest city. Each child is without one arc, and with those before it (BR3).';

export const assignment: Topic = (posed) => {
  const { problem, level, own } = posed;
  const desk = new Desk(judge, problem, 'smith-srinivasan-thompson', {
    ...SETTINGS,
    penalty: false,
  });
  const reduced = reduce(desk);
  const rounds = assign(desk);
  const root = desk.sheet;
  const suits =
    rounds.length >= 1 && rounds.length <= MOST_ROUNDS[level - 1] && !root.solved && !isTied(root);
  if (!suits && !own) return undefined;

  function branch(): void {
    if (desk.isSettled) return;
    const { subtours, solution, edgeStates } = desk.sheet;
    const cities = leastBy(subtours, (own) => own.length * problem.size + Math.min(...own)) ?? [];
    desk.make('subtour', { option: 'br3', cities });
    const arcs = cities.map((city) => solution[city]).filter((arc) => edgeStates[arc] === FREE);
    arcs.forEach((arc, index) =>
      desk.make('child', { edges: [arc], forced: arcs.slice(0, index) }),
    );
  }
  if (level === 2) branch();
  const { end } = desk.sheet;
  const searched =
    level === 3 &&
    search(desk, posed, () => {
      reduce(desk);
      const isPlain =
        assign(desk).length <= 1 && (desk.sheet.bound === Infinity || !isTied(desk.sheet));
      branch();
      return isPlain;
    });
  return {
    desk,
    suits: suits && (!searched || (searched.fits && searched.nodes.length <= 6)),
    write() {
      const words = new Words(problem, true);
      const children = typeof end === 'object' ? end : [];
      const questions: Question[] = [
        reductionQuestion(words, reduced),
        {
          text: 'Finish the Hungarian method: while fewer lines than cities cover every zero, change the matrix by its least uncovered entry. Give a cheapest assignment and its cost, and draw it. Is it a tour? You may not need every grid.',
          ...assignmentAnswer(words, rounds, root),
          blanks: [...['', ''].map((caption) => words.blankMatrix(caption)), BLANK_GRAPH],
        },
      ];
      if (level === 2)
        questions.push({
          text: `If it is no tour, ${BR3} List the children. You may not need every row.`,
          answer:
            children
              .map((child, index) => `Child ${index + 1} is ${branchName(words, child)}.`)
              .join(' ') || 'It is a tour, so there is nothing to branch on.',
          also: 'Any subtour, with its arcs in any order, gives a valid branching.',
          blanks: [
            blankTable(
              [
                ['Child', 2.6],
                ['With', 10],
                ['Without', 6],
              ],
              Array.from({ length: Math.floor(problem.size / 2) }, (_, row) => `${row + 1}`),
            ),
          ],
        });
      if (searched)
        questions.push(
          ...searchQuestions(desk, posed, words, searched, {
            text: `Search depth first, and bound each node by its cheapest assignment, going on from its parent’s matrix. To branch, ${BR3} In a child, strike out the arc that would close a path of forced arcs too early.`,
            also: 'Another subtour, another order of its arcs, or another order of the nodes gives another tree, which is as valid.',
            heading: 'Cycles of the assignment',
            workOf: ({ subtours }) => subtours.map((subtour) => words.cycle(subtour)).join('; '),
          }),
        );
      return { given: '', task: TASKS[level - 1], goal: { until: GOALS[level - 1] }, questions };
    },
  };
};
