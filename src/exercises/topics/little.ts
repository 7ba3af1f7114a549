/** A search with one largest penalty at every branching. At level 3, the first dive does not end it. */
import { endsOf, FORCED } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { leastBy, upTo } from '#solver/by-hand/amounts';
import { dearestZero, freeZeros, penalty } from '#solver/by-hand/zero-penalties';
import { judge } from '#solver/relaxations/row-column/judge/index';
import type { LittleSheet } from '#solver/relaxations/row-column/judge/sheet';
import { Desk } from '../desk';
import type { Question, Table } from '../exercise';
import { search, searchQuestions, type TreeNode } from '../search';
import type { Topic } from '../topic';
import { blankTable, Words } from '../words';
import { reduce, reductionQuestion } from './matrix-work';

type Node = TreeNode<LittleSheet>;

/** On with the arc just taken, or else back to the least bound. */
function next(open: readonly Node[], last: Node): Node {
  const onward = open.find(
    ({ parent, decision }) => parent === last.number && decision.forced.length > 0,
  );
  return onward ?? leastBy(open, ({ bound }) => bound) ?? open[0];
}

function largestOf({ penalties }: LittleSheet): LittleSheet['penalties'] {
  const largest = Math.max(...penalties.map(({ penalty }) => penalty));
  return penalties.filter(({ penalty }) => penalty === largest);
}

/** Without the rows and columns of the arcs taken, and with each zero's penalty. */
function nodeMatrix(words: Words, node: number, sheet: LittleSheet): Table {
  const bound = sheet.bound < Infinity ? `bound ${words.amount(sheet.total)}` : 'no tour';
  const { head, rows, ...table } = words.matrix(
    `Node ${node + 1}, ${bound}${sheet.penalties.length > 0 ? ' (penalties in brackets)' : ''}`,
    (arc) => {
      const zero = sheet.penalties.find(({ edge }) => edge === arc);
      const text = zero ? `0 (${words.amount(zero.penalty)})` : words.amount(sheet.reduced[arc]);
      return { text, boxed: arc === sheet.arc };
    },
  );
  const taken = sheet.solution
    .filter((arc) => sheet.edgeStates[arc] === FORCED)
    .map((arc) => endsOf(words.problem.size, arc));
  const left = <Item>(row: readonly Item[]): Item[] =>
    row.filter((_, place) => !taken.some(([, to]) => to === place - 1));
  const kept = rows.filter((_, row) => !taken.some(([from]) => from === row));
  return { ...table, head: left(head), rows: kept.map(left) };
}

/** The reduced matrix that a node's bound comes from. A child without an arc needs none until it is opened. */
function sheetOf(problem: Problem, nodes: readonly Node[], node: Node): LittleSheet | undefined {
  const parent = nodes[node.parent]?.visit?.sheet;
  if (node.visit || !parent || node.decision.forced.length === 0) return node.visit?.sheet;
  const scrap = new Desk(judge, problem, 'little-reduction', {});
  scrap.enter(node.number, parent, { ...node.decision, bound: undefined });
  return reduce(scrap);
}

/** Grids for the nodes after the root's two children, by level: enough for any problem that is drawn. */
const LATER_GRIDS = [3, 4, 6];
const OWN_GRIDS = 12;
const ZEROS_A_TABLE = 14;

/** A reduced matrix seldom has more than two zeros a row. */
function penaltyTables({ size }: Problem): Table[] {
  const columns = upTo(ZEROS_A_TABLE).map((zero) => [`${zero + 1}`, 2.2] as const);
  const table = blankTable([['Zero', 3.4], ...columns], ['Arc', 'Penalty']);
  return upTo(Math.ceil((2 * size + 2) / ZEROS_A_TABLE)).map(() => table);
}

/** Whether a tour that starts along `path` costs at most `most`. No cost may be negative. */
function hasTourWithin(problem: Problem, most: number, path = [0]): boolean {
  const { size, costs } = problem;
  const from = path[path.length - 1] * size;
  if (path.length === size) return costs[from] <= most;
  return (
    most >= 0 &&
    upTo(size).some(
      (city) =>
        !path.includes(city) && hasTourWithin(problem, most - costs[from + city], [...path, city]),
    )
  );
}

export const little: Topic = (posed) => {
  const { problem, level, own } = posed;
  const desk = new Desk(judge, problem, 'little-reduction', {
    selection: 'mixed',
    reduction: false,
  });
  const reduced = reduce(desk);
  // Few problems call for backtracking, and this tells most of the others far sooner than their search.
  if (
    level === 3 &&
    !own &&
    hasTourWithin(problem, reduced.total + penalty(reduced, dearestZero(reduced)))
  )
    return undefined;
  let tied = false;
  const work = (): boolean => {
    reduce(desk);
    if (!desk.isSettled && desk.asks('finish')) desk.make('finish');
    if (desk.isSettled) return true;
    desk.make('penalties');
    const largest = largestOf(desk.sheet);
    tied ||= largest.length > 1;
    desk.make('arc', { edges: [largest[0].edge] });
    desk.make('strike');
    desk.make('children');
    return !tied;
  };
  const searched = search(desk, posed, work, next);
  const { nodes } = searched;
  const dive = 2 * problem.size - 3;
  const visits = nodes.filter(({ visit }) => visit).length;
  return {
    desk,
    suits:
      searched.fits &&
      desk.upperBound > reduced.total &&
      (level === 3 ? nodes.length > dive : visits === problem.size - 1),
    write() {
      const words = new Words(problem, true);
      const root = nodes[0].visit?.sheet ?? reduced;
      const penaltiesOf = (penalties: LittleSheet['penalties']): string =>
        penalties
          .map(({ edge, penalty }) => `${words.edge(edge)}: ${words.amount(penalty)}`)
          .join(', ');
      const { arc, struck = -1 } = root;
      const branching: Question = {
        text: 'The penalty of a zero is the least other entry of its row, plus that of its column. Give every penalty, and branch on the zero with the largest. Which arc must the child with it strike out? Bound both children.',
        answer:
          arc === undefined
            ? 'Only two rows are left, so the tour can be completed at once.'
            : `The penalties are ${penaltiesOf(root.penalties)}. Branch on ${words.edge(arc)}. With it, ${words.edge(struck)} is struck out, and the bound is ${words.amount(nodes[1].decision.bound ?? 0)}. Without it, the bound is ${words.amount(nodes[2].decision.bound ?? 0)}.`,
        also:
          largestOf(root).length > 1
            ? 'Several zeros share the largest penalty, and any of them will do.'
            : undefined,
        blanks: [
          ...penaltyTables(problem),
          words.blankMatrix('The child with the arc'),
          words.blankMatrix('The child without it'),
        ],
      };
      const [tree, result] = searchQuestions(desk, posed, words, searched, {
        text: 'Go on in the same way. Take the child with the arc while it may hold a better tour, and otherwise the open node of least bound. When two rows are left, complete the tour. You may not need every grid.',
        also: `${tied ? 'Penalties tie in this search, and the key takes the first such zero, row by row. ' : ''}Any zero to branch on, and any order of the nodes, gives a valid proof with another tree.`,
        heading: 'Largest penalty, or the last arcs',
        workOf: (sheet) =>
          sheet.solved ? words.edges(freeZeros(sheet)) : penaltiesOf(largestOf(sheet)),
      });
      const matrices = nodes.flatMap((node) => {
        const sheet = sheetOf(problem, nodes, node);
        return sheet ? nodeMatrix(words, node.number, sheet) : [];
      });
      const later = Math.max(own ? OWN_GRIDS : LATER_GRIDS[level - 1], matrices.length - 2);
      const grids = upTo(later).map(() => words.blankMatrix('Node'));
      return {
        given: '',
        task: 'Find an optimal tour and prove it, by Little’s method. Reduce rows first, and branch on the largest penalty.',
        goal: { until: 'proved' },
        questions: [
          reductionQuestion(words, reduced),
          { ...branching, working: matrices.slice(0, 1) },
          {
            ...tree,
            blanks: [...grids, ...(tree.blanks ?? [])],
            working: [...matrices.slice(1), ...(tree.working ?? [])],
          },
          result,
        ],
      };
    },
  };
};
