/** The sheet's pictures, with the answer so far, or with what a refusal points at. */
import { arcId } from '#problem/edges';
import type { Finding } from '#solver/by-hand/judge';
import type { GraphScene, MatrixScene } from '../scene';
import { listed, type Draft } from './draft';
import { graphWith, marksFor, matrixWith } from './presenter';
import type { Desk, Form, Tutor } from './tutor';

const LEGEND = { entered: 'your answer', line: 'your lines' };

export function picturesOf(
  tutor: Tutor,
  desk: Desk,
  form: Form,
  draft: Draft,
  refusal?: Finding,
): { graph: GraphScene; matrix: MatrixScene; isBlank: boolean } {
  const { size, costs } = desk.problem;
  const [edges, forced, cities, rows, columns] = (
    ['edges', 'forced', 'cities', 'rows', 'columns'] as const
  ).map((of) => listed(form, draft, desk, of));
  const isWalked = form.drawn === 'path' || form.drawn === 'walk';
  const walk = !isWalked ? [] : cities.length === size ? [...cities, cities[0]] : cities;
  const path = walk.slice(1).map((city, place) => arcId(size, walk[place], city));
  // What is refused takes the look of the refusal.
  const own = [...edges, ...forced, ...path]
    .filter((edge) => costs[edge] < Infinity && !refusal?.focus?.includes(edge))
    .map((edge) => ({
      edge,
      role: refusal && !refusal.focus?.length ? ('focus' as const) : ('entered' as const),
    }));
  const labelled = form.drawn === 'labels';
  const hasLines = rows.length + columns.length > 0;
  const lines = {
    rows: labelled ? [...Array(size).keys()].filter((row) => !rows.includes(row)) : rows,
    columns,
  };
  const [graph, matrix] = [tutor.graph(desk), tutor.matrix(desk)];
  const marks = refusal
    ? marksFor(tutor, desk, graph, refusal)
    : labelled && hasLines
      ? { rows, columns }
      : cities.length > 0
        ? { cities }
        : {};
  const legend = {
    ...(own.length > 0 && LEGEND),
    ...(form.edgesAre && { entered: form.edgesAre }),
    ...(!refusal && { 'focus-city': 'your answer', marked: labelled ? 'labelled' : 'your answer' }),
  };
  return {
    graph: graphWith({ ...graph, edges: [...graph.edges, ...own] }, marks, legend),
    matrix: matrixWith(
      { ...matrix, cells: [...(matrix.cells ?? []), ...own], ...(hasLines && { lines }) },
      marks,
      legend,
    ),
    isBlank: !refusal && !hasLines && own.length + cities.length === 0,
  };
}
