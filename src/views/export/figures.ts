/** The graph and the matrix laid out for paper, whatever the size of the window. */
import type { Problem } from '#problem/problem';
import { arrangementOf } from '#store/arrangements';
import type { Size } from '../controls/use-size';
import { clamp, type Drawing } from '../drawing/drawing';
import { drawGraph } from '../graph/draw-graph';
import { frameOf } from '../graph/frame';
import { coastlinesOf } from '../graph/use-coastlines';
import { keptLines } from '../matrix/cells';
import { drawMatrix } from '../matrix/draw-matrix';
import { gridOf, roomForNumbers } from '../matrix/grid';
import type { GraphScene, MatrixScene } from '../scene';

const MOST_CITIES_IN_DIGITS = 40;

/** One frame for any number of steps, in about the shape that the cities take. */
export async function graphDrawer(problem: Problem): Promise<(scene: GraphScene) => Drawing> {
  const options = { points: arrangementOf(problem), fitTo: arrangementOf(problem) };
  const width = problem.size <= 12 ? 460 : problem.size <= 150 ? 800 : 1200;
  const heights = frameOf(problem, { width, height: 0.75 * width }, options).at.map(([, y]) => y);
  const room: Size = {
    width,
    height: Math.round(clamp(Math.max(...heights) - Math.min(...heights) + 80, 200, 0.7 * width)),
  };
  const frame = frameOf(problem, room, options);
  const land = await coastlinesOf(frame);
  return (scene) => drawGraph(problem, scene, frame, land);
}

export function matrixForPaper(problem: Problem, scene: MatrixScene): Drawing {
  const { rows, columns } = keptLines(problem.size, scene.without);
  const size = Math.max(rows.length, columns.length);
  const room =
    size <= MOST_CITIES_IN_DIGITS ? roomForNumbers(problem, size) : { width: 640, height: 640 };
  return drawMatrix(problem, scene, gridOf(problem, room, 'heat', [0, 0], scene.without));
}
