/** A problem's costs, for the top of a paper. */
import type { Table } from '#exercises/exercise';
import { arcId } from '#problem/edges';
import { cityLabel, type Metric, type Problem } from '#problem/problem';
import { amount, counted, edgeName, listOf, plainNumber } from '../notation';
import { figures, inChunks, text, type Section } from './paper';

const MOST_CITIES = { aTable: 24, tables: 72, listed: 300 };
const POINTS = { aTable: 25, tablesAbreast: 3 };

const METRICS: Readonly<Record<Metric, string>> = {
  euclidean: 'the Euclidean distance, rounded',
  ceiling: 'the Euclidean distance, rounded up',
  manhattan: 'the Manhattan distance, rounded',
  maximum: 'the larger difference of the coordinates, rounded',
  att: 'TSPLIB’s ATT distance',
  geo: 'TSPLIB’s GEO distance',
  'great-circle': 'the great-circle distance, rounded',
};

/** What a reader must know beside the table. */
export function costNotes(problem: Problem): string {
  const { size, costs, symmetric, fixedEdges } = problem;
  const isMissing = (cost: number, arc: number): boolean =>
    cost === Infinity && arc % (size + 1) > 0;
  const fixed = fixedEdges.map((ends) => edgeName(problem, arcId(size, ...ends), !symmetric));
  return [
    symmetric ? 'An edge costs the same either way.' : 'An arc leads from its row to its column.',
    costs.some(isMissing) && `∞ means that there is no ${symmetric ? 'edge' : 'arc'}.`,
    fixed.length > 0 && `Every tour must use ${listOf(fixed, 50)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** One table, or the blocks of a large one. */
export function costTables(problem: Problem): Table[] {
  const { size, costs } = problem;
  const label = (city: number): string => cityLabel(problem, city);
  const chunks = inChunks([...Array(size).keys()], MOST_CITIES.aTable);
  return chunks.flatMap((rows, down) =>
    chunks.slice(problem.symmetric ? down : 0).map((columns) => ({
      type: 'table',
      head: ['', ...columns.map(label)],
      rows: rows.map((row) => [
        label(row),
        ...columns.map((column) =>
          row === column ? '·' : amount(problem, costs[row * size + column]),
        ),
      ]),
    })),
  );
}

/** Where a matrix would fill too many pages, the points that the costs come from stand for it. */
export function costSections(problem: Problem): Section[] {
  const { size, costs, points, metric } = problem;
  const heading = 'The costs';
  if (size <= MOST_CITIES.tables)
    return costTables(problem).map((table, index) => ({
      heading,
      blocks: [...(index === 0 ? [text(costNotes(problem))] : []), figures(table)],
    }));
  const isComplete = costs.filter((cost) => cost === Infinity).length === size;
  if (!points || !metric || !isComplete || size > MOST_CITIES.listed) {
    const words = `The costs of ${counted(size, 'city', 'cities')} are too many to print. The TSPLIB export holds them all.`;
    return [{ heading, blocks: [text(words)] }];
  }
  const head = ['City', ...(points.surface === 'globe' ? ['Longitude', 'Latitude'] : ['x', 'y'])];
  const rows = Array.from(points.x, (x, city) => [
    cityLabel(problem, city),
    ...[x, points.y[city]].map((coordinate) => plainNumber(coordinate, 6)),
  ]);
  const tables = inChunks(rows, POINTS.aTable).map((own): Table => ({
    type: 'table',
    head,
    rows: own,
  }));
  return inChunks(tables, POINTS.tablesAbreast).map((some) => ({
    heading,
    blocks: [text(`An edge’s cost is ${METRICS[metric]}. ${costNotes(problem)}`), figures(...some)],
  }));
}
