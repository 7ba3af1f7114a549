/** The columns of the table of an ascent, which the page, CSV and LaTeX share. */
import { cityLabel, type Problem } from '#problem/problem';
import { amount, plainNumber } from '../notation';
import type { AscentRow } from './rows';

export interface Column {
  readonly name: string;
  /** What the name stands for. */
  readonly meaning: string;
  readonly city?: number;
  /** In the user's units, unrounded. */
  value(row: AscentRow): number | undefined;
  text(row: AscentRow): string;
}

export interface ColumnGroup {
  readonly name: string;
  readonly columns: readonly Column[];
}

export interface Columns {
  readonly multipliers: ColumnGroup;
  readonly degrees: ColumnGroup;
  /** L, the best L, and the step. */
  readonly figures: readonly Column[];
}

type Read = (row: AscentRow) => number | undefined;
type Cells = Pick<Column, 'value' | 'text'>;

function cells(read: Read, write: (value: number) => string, scale = 1): Cells {
  return {
    value(row) {
      const value = read(row);
      return value === undefined ? undefined : value / scale;
    },
    text(row) {
      const value = read(row);
      return value === undefined ? '' : write(value);
    },
  };
}

function amounts(problem: Problem, read: Read): Cells {
  return cells(read, (value) => amount(problem, value), problem.scale);
}

/** Beyond `most` multipliers, a few figures about them stand for the columns of the cities. */
export function columnsOf(problem: Problem, rows: readonly AscentRow[], most = Infinity): Columns {
  const count = rows[0]?.multipliers.length ?? problem.size;
  const split = count > problem.size;
  const outward = rows[0]?.outDegrees ?? false;
  const degreeName = split ? 'Arcs' : outward ? 'Out-degree' : 'Degree';
  const [multipliers, degrees] =
    count > most
      ? summaries(problem, split || outward ? 1 : 2)
      : byCity(problem, count, degreeName.toLowerCase());
  return {
    multipliers: { name: 'Multiplier π', columns: multipliers },
    degrees: {
      name:
        count > most
          ? split
            ? 'Sides with arcs'
            : `Cities of ${degreeName.toLowerCase()}`
          : `${degreeName} d`,
      columns: degrees,
    },
    figures: figuresOf(problem, rows),
  };
}

function byCity(problem: Problem, count: number, degreeName: string): [Column[], Column[]] {
  const { size } = problem;
  const headings = Array.from({ length: count }, (_, vertex) => {
    const city = vertex % size;
    const side = count === size ? '' : vertex < size ? ' in' : ' out';
    return { city, name: cityLabel(problem, city) + side };
  });
  return [
    headings.map((heading, vertex) => ({
      ...heading,
      meaning: `multiplier of ${heading.name}`,
      ...amounts(problem, ({ multipliers }) => multipliers[vertex]),
    })),
    headings.map((heading, vertex) => ({
      ...heading,
      meaning: `${degreeName} of ${heading.name}`,
      ...cells(({ degrees }) => degrees?.[vertex], plainNumber),
    })),
  ];
}

function summaries(problem: Problem, inTour: number): [Column[], Column[]] {
  const extreme = (pick: (...values: number[]) => number): Cells =>
    amounts(problem, ({ multipliers }) => pick(...Array.from(multipliers)));
  const wrong = (sign: number): Cells =>
    cells(
      ({ degrees }) =>
        degrees && Array.from(degrees).filter((degree) => sign * (degree - inTour) > 0).length,
      plainNumber,
    );
  return [
    [
      { name: 'least', meaning: 'the least multiplier', ...extreme(Math.min) },
      { name: 'greatest', meaning: 'the greatest multiplier', ...extreme(Math.max) },
    ],
    [
      { name: `> ${inTour}`, meaning: 'how many are too high', ...wrong(1) },
      { name: `< ${inTour}`, meaning: 'how many are too low', ...wrong(-1) },
    ],
  ];
}

function figuresOf(problem: Problem, rows: readonly AscentRow[]): Column[] {
  const has = (field: keyof AscentRow): boolean => rows.some((row) => row[field] !== undefined);
  const value = amounts(problem, (row) => row.value);
  const alpha: Column = {
    name: 'α',
    meaning: 'the factor in the step length',
    ...cells(
      (row) => row.alpha,
      (own) => plainNumber(own, 5),
    ),
  };
  const factor: Column = {
    name: 'f',
    meaning: 'the volume algorithm’s factor in the step length',
    ...cells((row) => row.factor, plainNumber),
  };
  return [
    {
      name: 'L',
      meaning: 'the bound that these multipliers give',
      value: value.value,
      text: (row) => (row.unproved ? `(${value.text(row)})` : value.text(row)),
    },
    { name: 'best L', meaning: 'the best bound so far', ...amounts(problem, (row) => row.best) },
    ...(has('alpha') || !has('length') ? [alpha] : []),
    ...(has('factor') ? [factor] : []),
    {
      name: 't',
      meaning: 'the length of the step to the next multipliers',
      ...amounts(problem, (row) => row.length),
    },
  ];
}

export const UNPROVED_NOTE = 'A value in brackets is no bound: it uses candidate edges only.';
