/** A search with plain 1-trees that finds a better tour than the known one, and prunes a node by its bound. */
import { FREE } from '#problem/edges';
import { degreesOf, touches } from '#solver/relaxations/one-tree/judge/sheet';
import { search, searchQuestions } from '../search';
import type { Topic } from '../topic';
import { Words } from '../words';
import { findBound, givenOf, treeDesk, treeQuestion } from './one-tree-work';

/** The fewest and most nodes, by level. */
const NODES = [
  [3, 5],
  [5, 7],
  [6, 9],
];

const RULES = {
  br7: 'take its dearest 1-tree edge that is not forced. The first child is without that edge, and the second with it (BR7).',
  br8: 'take its two dearest 1-tree edges that are not forced, the dearer as e and the other as f. The children are: with both; with e and without f; without e (BR8). Leave out the first if the city has a forced edge already.',
};

export const branching: Topic = (posed) => {
  const { problem, level, upperBound } = posed;
  const { size, costs } = problem;
  const option = level === 3 ? 'br8' : 'br7';
  const desk = treeDesk(posed, { branching: option }, upperBound);
  const first = findBound(desk);
  const searched = search(desk, posed, () => {
    findBound(desk);
    while (!desk.isSettled && desk.asks('deductions')) {
      desk.make('deductions');
      findBound(desk);
    }
    if (desk.isSettled) return true;
    const { solution, edgeStates } = desk.sheet;
    const degrees = degreesOf(size, solution);
    const city = degrees.indexOf(Math.max(...degrees));
    const edges = solution
      .filter((edge) => edgeStates[edge] === FREE && touches(size, edge, city))
      .sort((one, other) => costs[other] - costs[one] || one - other);
    desk.make('branch', { option, edges: edges.slice(0, option === 'br8' ? 2 : 1) });
    return true;
  });
  const { nodes } = searched;
  const [fewest, most] = NODES[level - 1];
  return {
    desk,
    suits:
      nodes.length >= fewest &&
      nodes.length <= most &&
      desk.bestTour !== undefined &&
      nodes.some(
        ({ visit, bound }) =>
          visit?.sheet.end === 'pruned' && !visit.sheet.solved && bound < Infinity,
      ),
    write() {
      const words = new Words(problem, false);
      return {
        given: `${givenOf(words, first, upperBound)} Use no multipliers.`,
        task: `Find an optimal tour and prove it, with one 1-tree a node. Branch by ${option.toUpperCase()} at a city of highest degree.`,
        goal: { until: 'proved' },
        questions: [
          treeQuestion(posed, words, first),
          ...searchQuestions(desk, posed, words, searched, {
            text: `Search depth first, with one 1-tree a node. To branch, go to the first city of highest degree, and ${RULES[option]} Before each child’s 1-tree, make the plain deductions: a city with two forced edges loses its others, a city with only two edges left has both forced, and an edge that would close a short cycle of forced edges is removed.`,
            also: 'Other edges to branch on, another order of the nodes, or fewer deductions give another tree. It is a valid proof if each branching covers every tour, and each bound is right.',
            heading: 'Minimum 1-tree',
            workOf: ({ solution }) => words.edges(solution),
          }),
        ],
      };
    },
  };
};
