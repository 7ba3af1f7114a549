import { memo, useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { useSize } from '../controls/use-size';
import styles from './ascent-table.module.css';
import { columnsOf, UNPROVED_NOTE, type Column, type Columns } from './columns';
import { skippedBefore, type AscentRow } from './rows';

export type { AscentRow };

export interface AscentTableProps {
  readonly problem: Problem;
  readonly rows: readonly AscentRow[];
  /** The index of the row that is lit, and kept in sight. Later rows are faint. */
  readonly current?: number;
  readonly onPick?: (index: number) => void;
  /** The cities whose columns are lit. */
  readonly litCities?: readonly number[];
  readonly onHoverCity?: (city: number | undefined) => void;
}

const MOST_CITIES_IN_COLUMNS = 30;
/** In pixels, roughly: the multiplier and degree of one city, and all the other columns. */
const WIDTHS = { city: 60, rest: 205 };

/**
 * It scrolls within its parent's height. Where π and d do not fit side by side, each city has one
 * column, with its degree under its multiplier, and the bounds come first.
 */
export function AscentTable(props: AscentTableProps): ReactNode {
  const { problem, rows, current, onPick, litCities = [], onHoverCity } = props;
  const [measure, room] = useSize();
  const table = useRef<HTMLTableElement>(null);
  const columns = columnsOf(problem, rows, MOST_CITIES_IN_COLUMNS);
  const { multipliers, degrees, figures } = columns;
  const cities = multipliers.columns.filter(({ city }) => city !== undefined).length;
  const stacked = cities > 0 && room.width < WIDTHS.rest + cities * WIDTHS.city;
  const parts = partsOf(columns, stacked);

  useEffect(() => reveal(table.current), [current, rows.length, stacked]);

  const numberAt = ({ target }: MouseEvent, name: string): number | undefined => {
    const text = (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    return text ? Number(text) : undefined;
  };
  const pick = (event: MouseEvent): void => {
    const index = numberAt(event, 'row');
    if (index !== undefined) onPick?.(index);
  };
  const groups = stacked
    ? [{ ...multipliers, name: `${multipliers.name}, over ${degrees.name.toLowerCase()}` }]
    : [multipliers, degrees];
  const overFigures = <td colSpan={figures.length} />;
  return (
    <div
      ref={measure}
      className={styles.scroller}
      tabIndex={0}
      role="group"
      aria-label="Iterations"
    >
      <table
        ref={table}
        aria-label="Table of the ascent"
        className={styles.table}
        data-stacked={stacked || undefined}
        data-pickable={onPick && true}
        onClick={pick}
        onMouseOver={(event) => onHoverCity?.(numberAt(event, 'city'))}
        onMouseLeave={() => onHoverCity?.(undefined)}
      >
        <colgroup>
          <col />
        </colgroup>
        {parts.map((part, index) => (
          <colgroup key={index}>
            {part.map(({ city = -1 }, place) => (
              <col key={place} data-lit={litCities.includes(city) || undefined} />
            ))}
          </colgroup>
        ))}
        <thead>
          <tr>
            <td />
            {stacked && overFigures}
            {groups.map(({ name, columns: { length } }) => (
              <th key={name} scope="colgroup" colSpan={length}>
                {name}
              </th>
            ))}
            {!stacked && overFigures}
          </tr>
          <tr>
            <th scope="col" title="the iteration">
              k
            </th>
            {parts.flatMap((part) =>
              part.map(({ name, meaning, city }, place) => (
                <th
                  key={`${meaning} ${place}`}
                  scope="col"
                  title={meaning}
                  data-city={city}
                  data-first={place === 0 || undefined}
                >
                  {name}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Row
              key={index}
              {...{ problem, row, index, columns, stacked }}
              skipped={skippedBefore(rows, index)}
              when={current === undefined ? -1 : Math.sign(index - current)}
              pickable={Boolean(onPick)}
            />
          ))}
        </tbody>
      </table>
      {rows.some(({ unproved }) => unproved) && <p className={styles.foot}>{UNPROVED_NOTE}</p>}
    </div>
  );
}

function partsOf(
  { multipliers, degrees, figures }: Columns,
  stacked: boolean,
): (readonly Column[])[] {
  return stacked ? [figures, multipliers.columns] : [multipliers.columns, degrees.columns, figures];
}

/** Scrolls the table alone: `scrollIntoView` would move the page too. */
function reveal(table: HTMLTableElement | null): void {
  const row = table?.querySelector<HTMLElement>('[aria-current]');
  const scroller = table?.parentElement;
  if (!row || !scroller) return;
  const latest = row.offsetTop - (table.tHead?.offsetHeight ?? 0) - row.offsetHeight;
  const earliest = row.offsetTop + 2 * row.offsetHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(latest, Math.max(earliest, scroller.scrollTop));
}

interface RowProps {
  readonly problem: Problem;
  readonly row: AscentRow;
  readonly index: number;
  readonly columns: Columns;
  readonly stacked: boolean;
  readonly skipped: number;
  /** Before the current row, that row, or after it: −1, 0 or 1. */
  readonly when: number;
  readonly pickable: boolean;
}

/** Rows are made anew at every step, and a long ascent has a thousand. So they are compared by content. */
function looksTheSame(one: RowProps, other: RowProps): boolean {
  const fields = ({ row, columns, ...rest }: RowProps): unknown[] => [
    ...Object.values(rest),
    ...columns.figures.map(({ name }) => name),
    ...Object.entries({ ...row, degrees: Array.from(row.degrees ?? []).join() }).flat(),
  ];
  const [ones, others] = [fields(one), fields(other)];
  return ones.length === others.length && ones.every((field, at) => field === others[at]);
}

const Row = memo(function Row(props: RowProps): ReactNode {
  const { problem, row, index, columns, stacked, skipped, when, pickable } = props;
  const parts = partsOf(columns, stacked);
  const width = parts.flat().length;
  const inTour = row.outDegrees || row.multipliers.length > problem.size ? 1 : 2;
  const degree = (place: number): ReactNode => {
    const column = columns.degrees.columns[place];
    const excess = column.city === undefined ? 0 : (column.value(row) ?? inTour) - inTour;
    return <span data-excess={Math.sign(excess)}>{column.text(row)}</span>;
  };
  const cell = (part: readonly Column[], place: number): ReactNode => {
    if (part === columns.degrees.columns) return degree(place);
    const text = part[place].text(row);
    if (part === columns.figures)
      return place === 0 && row.value === row.best ? <b>{text}</b> : text;
    return stacked ? (
      <>
        <div>{text}</div>
        {degree(place)}
      </>
    ) : (
      text
    );
  };
  const aside = row.heading ?? (skipped > 0 && `${skipped} not shown`);
  return (
    <>
      {aside && (
        <tr className={styles.aside}>
          <td>{row.heading ? '' : '⋮'}</td>
          <td colSpan={width}>{aside}</td>
        </tr>
      )}
      <tr
        data-row={index}
        data-later={when > 0 || undefined}
        aria-current={when === 0 || undefined}
      >
        <th scope="row">
          {pickable ? (
            <button type="button" aria-label={`Go to iteration ${row.iteration}`}>
              {row.iteration}
            </button>
          ) : (
            row.iteration
          )}
        </th>
        {parts.flatMap((part, at) =>
          part.map(({ city }, place) => (
            <td key={`${at} ${place}`} data-city={city} data-first={place === 0 || undefined}>
              {cell(part, place)}
            </td>
          )),
        )}
      </tr>
    </>
  );
}, looksTheSame);
