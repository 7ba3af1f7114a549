/** What each cell of a scene holds and means. */
import { FORBIDDEN, FORCED, reversed, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Details } from '../drawing/details';
import { capitalised } from '../graph/describe';
import { amount, cityNameFirst, edgeName } from '../notation';
import type { CellRole, MatrixRim, MatrixScene, Subject } from '../scene';
import { CELL_LOOK_NAMES, CELL_LOOKS, type CellLook } from './cell-looks';

export interface Cells {
  /** The cells that the scene names one by one. */
  readonly listed: ReadonlyMap<EdgeId, readonly CellRole[]>;
  readonly notes: ReadonlyMap<EdgeId, string>;
  /** `Infinity` where there is no edge. */
  valueOf(row: number, column: number): number;
  /** From the bottom up. */
  looksOf(row: number, column: number): CellLook[];
}

/** The rows and columns that a scene has not deleted. */
export function keptLines(
  size: number,
  without: MatrixScene['without'],
): { rows: number[]; columns: number[] } {
  const kept = (deleted: readonly number[] = []): number[] => {
    const gone = new Set(deleted);
    return Array.from({ length: size }, (_, city) => city).filter((city) => !gone.has(city));
  };
  return { rows: kept(without?.rows), columns: kept(without?.columns) };
}

export function cellsOf({ size, costs }: Problem, scene: MatrixScene): Cells {
  const listed = new Map<EdgeId, CellRole[]>();
  const cellsFor = (edge: EdgeId): EdgeId[] =>
    scene.directed ? [edge] : [edge, reversed(size, edge)];
  for (const { edge, role } of scene.cells ?? [])
    for (const cell of cellsFor(edge)) listed.set(cell, [...(listed.get(cell) ?? []), role]);
  const notes = new Map<EdgeId, string>();
  for (const { edge, text } of scene.notes ?? [])
    for (const cell of cellsFor(edge)) notes.set(cell, text);
  const blocks = (scene.blocks ?? []).map(({ rows, columns, role }) => ({
    rows: new Set(rows),
    columns: new Set(columns),
    role,
  }));
  const valueOf = (row: number, column: number): number =>
    costs[row * size + column] === Infinity ? Infinity : scene.value(row, column);
  return {
    listed,
    notes,
    valueOf,
    looksOf(row, column) {
      const cell = row * size + column;
      if (costs[cell] === Infinity) return [];
      const looks = new Set<CellLook>(listed.get(cell));
      for (const { rows, columns, role } of blocks) {
        const mirrored = !scene.directed && rows.has(column) && columns.has(row);
        if (mirrored || (rows.has(row) && columns.has(column))) looks.add(role);
      }
      // Nothing can be added to ∞, or taken off it.
      if (valueOf(row, column) === Infinity)
        for (const look of ['fell', 'rose'] as const) looks.delete(look);
      const state = scene.edgeStates?.[cell];
      if (state === FORCED && !looks.has('fixed')) looks.add('forced');
      if (state === FORBIDDEN && !looks.has('removed')) looks.add('forbidden');
      if (scene.markZeros && state !== FORBIDDEN && Math.abs(valueOf(row, column)) < 1e-9)
        looks.add('zero');
      return CELL_LOOK_NAMES.filter((look) => looks.has(look));
    },
  };
}

export function wordsFor({ legend }: MatrixScene, look: CellLook): string {
  return (
    (look === 'forced' || look === 'forbidden' ? undefined : legend?.[look]) ??
    CELL_LOOKS[look].label
  );
}

export function wordsForNotes({ legend }: MatrixScene): string {
  return legend?.note ?? 'note';
}

export function describeInMatrix(problem: Problem, scene: MatrixScene, subject: Subject): Details {
  const { size, costs } = problem;
  const rims = (row?: number, column?: number): string[] => {
    const term = (rim: MatrixRim | undefined, city?: number): string[] =>
      rim && city !== undefined
        ? [`${rim.symbol}(${city + 1}) = ${amount(problem, rim.values[city])}`]
        : [];
    const terms = new Set([...term(scene.rowRim, row), ...term(scene.columnRim, column)]);
    return terms.size > 0 ? [[...terms].join(', ')] : [];
  };
  if ('city' in subject) {
    const { city, line } = subject;
    return {
      title: cityNameFirst(problem, city),
      lines: [
        ...(line ? [`${capitalised(line)} ${city + 1}`] : []),
        ...rims(line === 'column' ? undefined : city, line === 'row' ? undefined : city),
      ],
    };
  }
  const { edge } = subject;
  const [row, column] = [Math.floor(edge / size), edge % size];
  const title = `${scene.directed ? 'Arc' : 'Edge'} ${edgeName(problem, edge, scene.directed)}`;
  if (costs[edge] === Infinity) return { title, lines: ['Not in the problem'] };
  const cells = cellsOf(problem, scene);
  const own =
    scene.title === 'Costs'
      ? []
      : [`${scene.title}: ${amount(problem, cells.valueOf(row, column))}`];
  const note = cells.notes.get(edge);
  const meanings = cells.looksOf(row, column).map((look) => wordsFor(scene, look));
  return {
    title,
    lines: [
      ...own,
      ...(note === undefined ? [] : [`${capitalised(wordsForNotes(scene))}: ${note}`]),
      `Cost: ${amount(problem, costs[edge])}`,
      ...rims(row, column),
      ...(scene.terms?.(row, column) ?? []),
      ...(scene.notesOn?.(edge) ?? []),
      ...(meanings.length > 0 ? [capitalised(meanings.join(' · '))] : []),
    ],
  };
}
