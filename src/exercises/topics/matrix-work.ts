/** What the three topics on reduced matrices share. */
import { sumOf, upTo } from '#solver/by-hand/amounts';
import type { Answer } from '#solver/by-hand/judge';
import type { MatrixSheet } from '#solver/by-hand/matrix-sheet';
import type { AssignmentSheet } from '#solver/relaxations/assignment/judge/index';
import type { Desk } from '../desk';
import type { Graph, Question, Table } from '../exercise';
import { roomy, type Words } from '../words';

/** Rows, and then columns. */
export function reduce<Own extends MatrixSheet, Facts>(desk: Desk<Own, Facts>): Own {
  for (const kind of ['rows', 'columns'])
    if (desk.sheet.bound < Infinity && desk.asks(kind)) desk.make(kind);
  return desk.sheet;
}

/** One round of the Hungarian method. */
export interface Round<Own> {
  readonly before: Own;
  readonly lines: Answer;
  readonly after: Own;
}

/** From a reduced matrix to a cheapest assignment. */
export function assign<Own extends AssignmentSheet, Facts>(desk: Desk<Own, Facts>): Round<Own>[] {
  const rounds: Round<Own>[] = [];
  while (desk.sheet.bound < Infinity && desk.sheet.subtours.length === 0) {
    const [before, lines] = [desk.sheet, desk.model('lines')];
    if (isComplete(desk, lines)) desk.make('assignment');
    else {
      desk.make('lines', lines);
      desk.make('change');
      rounds.push({ before, lines, after: desk.sheet });
    }
  }
  return rounds;
}

/** Whether the fewest lines that cover the zeros show that the zeros hold an assignment. */
export function isComplete(
  { problem }: Pick<Desk, 'problem'>,
  { rows = [], columns = [] }: Answer,
): boolean {
  return rows.length + columns.length === problem.size;
}

/** Whether the zeros hold another assignment: some rows could then pass their columns round. */
export function isTied({ solution, reduced }: AssignmentSheet): boolean {
  const size = solution.length;
  const couldTake = (row: number, other: number): boolean =>
    row !== other && reduced[row * size + (solution[other] % size)] === 0;
  let rows = upTo(size);
  for (let round = 0; round < size; round++)
    rows = rows.filter((row, _, left) => left.some((other) => couldTake(row, other)));
  return rows.length > 0;
}

interface Marks {
  readonly boxed?: readonly number[];
  readonly lines?: Answer;
}

export function matrixOf(
  words: Words,
  caption: string,
  sheet: MatrixSheet,
  { boxed, lines }: Marks = {},
): Table {
  const { size } = words.problem;
  return words.matrix(caption, (arc) => ({
    text: words.amount(sheet.reduced[arc]),
    boxed: boxed?.includes(arc),
    shaded: lines?.rows?.includes(Math.floor(arc / size)) || lines?.columns?.includes(arc % size),
  }));
}

function withRims(table: Table, rows: readonly string[], columns: readonly string[]): Table {
  return {
    ...table,
    rims: true,
    head: [...table.head, 'u'],
    rows: [...table.rows.map((row, city) => [...row, rows[city]]), ['v', ...columns, '·']],
  };
}

/** The first question of each of these topics. */
export function reductionQuestion(words: Words, sheet: MatrixSheet): Question {
  const { rowDuals, columnDuals, total } = sheet;
  const texts = (duals: readonly number[]): string[] => duals.map((dual) => words.amount(dual));
  const empty = rowDuals.map(() => '');
  return {
    text: 'Take the least entry u off each row, and then the least entry v off each column. Give the reduced matrix, and the lower bound that it proves.',
    answer: `u = ${words.amounts(rowDuals)} and v = ${words.amounts(columnDuals)}, so the bound is ${words.amount(sumOf(rowDuals))} + ${words.term(sumOf(columnDuals))} = ${words.amount(total)}.`,
    value: words.value(total),
    also: 'Columns first gives a valid bound too, but perhaps another, and the work that follows differs.',
    blanks: [roomy(withRims(words.blankMatrix('Reduced costs'), empty, empty))],
    working: [
      withRims(matrixOf(words, 'Reduced costs', sheet), texts(rowDuals), texts(columnDuals)),
    ],
  };
}

/** The rounds in words, the assignment and its subtours, with their matrices. */
export function assignmentAnswer(
  words: Words,
  rounds: readonly Round<AssignmentSheet>[],
  sheet: AssignmentSheet,
  graph: Graph = { type: 'graph', edges: sheet.solution },
): Omit<Question, 'text'> {
  const { size } = words.problem;
  const told = rounds.map(({ before, lines, after }) => {
    const count = (lines.rows?.length ?? 0) + (lines.columns?.length ?? 0);
    const change = (after.total - before.total) / (size - count);
    return `Cover ${words.lines(lines)}: the least uncovered entry is ${words.amount(change)}, and the bound rises to ${words.amount(after.total)}.`;
  });
  const cycles = sheet.subtours.map((subtour) => words.cycle(subtour));
  const shape = sheet.solved
    ? `It is the tour ${cycles[0]}.`
    : `It is no tour: its subtours are ${cycles.join('; ')}.`;
  return {
    answer: [
      ...told,
      `The assignment is ${words.edges(sheet.solution)}, and costs ${words.amount(sheet.total)}.`,
      shape,
    ].join(' '),
    value: words.value(sheet.total),
    also:
      [
        rounds.length > 0 &&
          'Other lines that cover every zero are valid, and may give other matrices, but the same cost.',
        isTied(sheet) && 'Another assignment is as cheap, and may have other subtours.',
      ]
        .filter(Boolean)
        .join(' ') || undefined,
    working: [
      ...rounds.map(({ before, lines }, index) =>
        matrixOf(words, `Lines of round ${index + 1}`, before, { lines }),
      ),
      matrixOf(words, 'The assignment', sheet, { boxed: sheet.solution }),
      graph,
    ],
  };
}
