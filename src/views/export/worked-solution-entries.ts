/** What a worked solution lists: steps by their numbers, and ascents that stand as one table. */
import type { Table } from '#exercises/exercise';
import { columnsOf, UNPROVED_NOTE } from '../ascent-table/columns';
import type { AscentRow } from '../ascent-table/rows';
import { nodeName } from '../notation';
import type { Depiction } from '../presenting/depiction';

export interface NumberedStep {
  readonly number: number;
  readonly depiction: Depiction;
  /** With one step a node: the steps before it that make up the bound, to be told without pictures. */
  readonly working?: readonly Depiction[];
}

export interface FoldedAscent {
  /** That of the last step that it stands for. */
  readonly number: number;
  readonly heading: string;
  readonly table: Table;
  readonly notes: readonly string[];
}

export type Entry = NumberedStep | FoldedAscent;

/** More would not fit across an upright page. */
const MOST_CITIES_IN_COLUMNS = 10;

/** Whether only the ascent lies between the two steps. A tour found, or an edge fixed, must be told. */
function goesOn({ moment: before }: Depiction, { moment }: Depiction): boolean {
  const [earlier, later] = [before.state?.edgeStates, moment.state?.edgeStates];
  return (
    before.position.visit === moment.position.visit &&
    [before, moment].every(({ step }) => step.family !== 'search') &&
    (earlier === later || Boolean(earlier?.every((state, edge) => state === later?.[edge])))
  );
}

function folded(steps: readonly NumberedStep[], rows: readonly AscentRow[]): FoldedAscent {
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const { problem, node } = first.depiction.moment;
  const { multipliers, degrees, figures } = columnsOf(problem, rows, MOST_CITIES_IN_COLUMNS);
  const columns = [...multipliers.columns, ...degrees.columns, ...figures];
  const byCity = multipliers.columns[0].city !== undefined;
  const head = [
    ...multipliers.columns.map(({ name }) => (byCity ? `π(${name})` : `${name} π`)),
    ...degrees.columns.map(({ name }) => (byCity ? `d(${name})` : `d ${name}`)),
    ...figures.map(({ name }) => name),
  ];
  const numbers = first === last ? first.number : `${first.number}–${last.number}`;
  const meaning = byCity
    ? 'd is a city’s degree'
    : 'the columns of d count the cities whose degree is too high, and too low';
  return {
    number: last.number,
    heading: `${numbers}. ${nodeName(node)} › the ascent`,
    table: {
      type: 'table',
      head: ['Iteration', ...head],
      rows: rows.map((row) => [
        String(row.iteration),
        ...columns.map((column) => column.text(row)),
      ]),
    },
    notes: [
      `Each row’s multipliers π give its bound L; ${meaning}; t is the length of the step to the next row.`,
      ...(rows.some(({ unproved }) => unproved) ? [UNPROVED_NOTE] : []),
    ],
  };
}

/** An ascent keeps its first iteration and its last in full, and its table stands for the steps between. */
function withTable(stretch: readonly NumberedStep[]): Entry[] {
  const { presenter, moment } = stretch[stretch.length - 1].depiction;
  const ordinary = stretch.filter(({ depiction }) => depiction.moment.position.fine === undefined);
  const all =
    presenter.ascentRows?.(
      ordinary.map(({ depiction: { moment: own } }) => ({ ...own.step, state: own.state })),
      moment,
    ) ?? [];
  const placed = all.filter(({ step }) => step !== undefined);
  if (placed.length < 3) return [...stretch];
  const [from, to] = [placed[0], placed[placed.length - 1]].map(({ step = 0 }) =>
    stretch.indexOf(ordinary[step]),
  );
  if (to - from < 2) return [...stretch];
  return [
    ...stretch.slice(0, from + 1),
    folded(stretch.slice(from + 1, to), placed),
    ...stretch.slice(to),
  ];
}

export function withAscentTables(steps: readonly NumberedStep[]): Entry[] {
  const stretches: NumberedStep[][] = [];
  steps.forEach((step, index) => {
    if (index > 0 && goesOn(steps[index - 1].depiction, step.depiction))
      stretches[stretches.length - 1].push(step);
    else stretches.push([step]);
  });
  return stretches.flatMap(withTable);
}
