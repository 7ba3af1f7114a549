/** The matrix in digits, with its rims. */
import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { clamp, line, textWidth, type Layer, type Point, type Text } from '../drawing/drawing';
import { amount, plainNumber } from '../notation';
import type { MatrixRim, MatrixScene } from '../scene';
import {
  CELL_LOOK_NAMES,
  CELL_LOOKS,
  centredBox,
  signLayer,
  tintOf,
  type CellLook,
} from './cell-looks';
import type { Cells } from './cells';
import { cellPlace, type Axis, type Grid } from './grid';

/** Students add these numbers up, so small type is better than a lost decimal. */
const SMALLEST_WITH_DECIMALS = 9;

/** The numbers with as many decimals as leave them legible in `width`, and the size of their type. */
function fitted(
  problem: Problem,
  values: readonly number[],
  width: number,
  fontSize: number,
): { texts: string[]; size: number; isCut: boolean } {
  const exact = Math.round(Math.log10(problem.scale));
  const rounded = (value: number, decimals: number): string =>
    // A small entry must not pass for a zero.
    value !== 0 && Math.abs(value) > 1e-9 && Math.abs(value / problem.scale) < 0.5 * 10 ** -decimals
      ? '≈0'
      : plainNumber(Number((value / problem.scale).toFixed(decimals)), decimals + 2);
  // Most entries are small whole numbers, for which the general formatter is slow.
  const written = (value: number, decimals: number): string =>
    !Number.isInteger(value)
      ? rounded(value, decimals)
      : problem.scale === 1
        ? String(value).replace('-', '−')
        : amount(problem, value);
  let whole: string[] | undefined;
  for (let decimals = Math.max(exact, 2); ; decimals--) {
    const texts = values.map((value) => written(value, decimals));
    whole ??= texts;
    const size = Math.min(
      fontSize,
      width / (0.45 + Math.max(0, ...new Set(texts.map((text) => textWidth(text, 1))))),
    );
    if (size >= Math.min(SMALLEST_WITH_DECIMALS, 0.9 * fontSize) || decimals <= exact)
      return { texts, size, isCut: whole.some((text, index) => text !== texts[index]) };
  }
}

export function numberLayers(
  problem: Problem,
  scene: MatrixScene,
  cells: Cells,
  grid: Grid,
): { under: Layer[]; over: Layer[]; isCut: boolean } {
  const { rows, columns, fontSize } = grid;
  const [width, height] = [columns.pitch, rows.pitch];
  const shown = rows.cities.flatMap((row) =>
    columns.cities.map((column) => ({
      at: [columns.placeOf(column), rows.placeOf(row)] as unknown as Point,
      onDiagonal: row === column,
      halo: scene.lines?.rows.includes(row) || scene.lines?.columns.includes(column),
      value: cells.valueOf(row, column),
      looks: cells.looksOf(row, column),
    })),
  );
  const placesOf = (look: CellLook): Point[] =>
    shown.filter(({ looks }) => looks.includes(look)).map(({ at }) => at);
  const tints = CELL_LOOK_NAMES.filter(tintOf).map((look): Layer => ({
    name: `${look}-tint`,
    ink: { fill: tintOf(look) },
    shapes: placesOf(look).map((at) => centredBox(at, width, height)),
  }));
  const signs = CELL_LOOK_NAMES.map((look) => signLayer(look, placesOf(look), width, height));

  const { texts, size, isCut } = fitted(
    problem,
    shown.map(({ value }) => value),
    width,
    fontSize,
  );
  const byColour = new Map<string, Text[]>();
  shown.forEach(({ at, onDiagonal, halo, value, looks }, index) => {
    const top = looks.findLast((look) => look !== 'evidence' && look !== 'tour');
    const plain = value === Infinity ? 'admissible' : scene.markZeros ? 'ink-soft' : 'ink';
    const colour = top ? CELL_LOOKS[top].colour : plain;
    const bold = looks.some((look) =>
      ['zero', 'solution', 'entered', 'focus', 'fixed', 'forced'].includes(look),
    );
    if (!byColour.has(colour)) byColour.set(colour, []);
    byColour.get(colour)?.push({ text: onDiagonal ? '·' : texts[index], at, size, bold, halo });
  });
  const numbers = [...byColour].map(([fill, own]) => ({
    name: 'entry',
    ink: { fill },
    texts: own,
  }));
  const rimIsCut = ({ columnRim }: MatrixScene): boolean =>
    columnRim !== undefined &&
    fitted(
      problem,
      columns.cities.map((city) => columnRim.values[city]),
      width,
      fontSize,
    ).isCut;
  return {
    isCut: isCut || rimIsCut(scene),
    under: tints,
    over: [
      ...signs,
      ...numbers,
      noteLayer(problem, cells, grid),
      ...rimLayers(problem, scene, grid),
    ],
  };
}

export const NOTE_INK = { fill: 'focus' } as const;

/** Each note stands like an exponent, above and to the right of a one-digit entry. */
function noteLayer({ size: cities }: Problem, { notes }: Cells, grid: Grid): Layer {
  const { rows, columns, fontSize } = grid;
  const size = Math.max(9, 0.62 * fontSize);
  // A long note moves towards its own entry, to keep clear of the next.
  const across = (text: string): number =>
    clamp(columns.pitch / 2 - textWidth(text, size), 0.3 * fontSize, 0.55 * fontSize);
  const up = Math.min(0.55 * fontSize, 0.3 * rows.pitch);
  const texts = [...notes].flatMap(([cell, text]) =>
    cellPlace(grid, ...endsOf(cities, cell)).map(([x, y]): Text => ({
      text,
      at: [x + across(text), y - up],
      size,
      anchor: 'start',
      bold: true,
      halo: true,
    })),
  );
  return { name: 'note', ink: NOTE_INK, texts };
}

function rimLayers(
  problem: Problem,
  { rowRim, columnRim }: MatrixScene,
  { rows, columns, fontSize, rimWidth }: Grid,
): Layer[] {
  const draw = (
    rim: MatrixRim,
    axis: Axis,
    width: number,
    at: (along: number) => Point,
    symbolAt: Point,
    rule: [Point, Point],
  ): Layer[] => {
    const { texts, size } = fitted(
      problem,
      axis.cities.map((city) => rim.values[city]),
      width,
      fontSize,
    );
    const entries = axis.cities.map((city, index) => ({
      text: texts[index],
      at: at(axis.placeOf(city) ?? 0),
      size,
      bold: Boolean(rim.changed?.includes(city)),
    }));
    const lit = entries
      .filter(({ bold }) => bold)
      .map((entry) => centredBox(entry.at, width - 3, rows.pitch - 3));
    return [
      { name: 'rim-changed', ink: { fill: ['lower-bound', 0.16] }, shapes: lit },
      { name: 'rim-rule', ink: { stroke: 'rule-strong', width: 1 }, shapes: [line(...rule)] },
      {
        name: 'rim',
        ink: { fill: 'lower-bound' },
        texts: [{ text: rim.symbol, at: symbolAt, size: fontSize, bold: true }, ...entries],
      },
    ];
  };
  const [x, y] = [columns.end + rimWidth / 2, rows.end + rows.pitch / 2];
  return [
    ...(rowRim
      ? draw(
          rowRim,
          rows,
          rimWidth,
          (along) => [x, along],
          [x, rows.start - rows.pitch / 2],
          [
            [columns.end, rows.start],
            [columns.end, rows.end],
          ],
        )
      : []),
    ...(columnRim
      ? draw(
          columnRim,
          columns,
          columns.pitch,
          (along) => [along, y],
          [columns.start - 0.75 * fontSize, y],
          [
            [columns.start, rows.end],
            [columns.end, rows.end],
          ],
        )
      : []),
  ];
}
