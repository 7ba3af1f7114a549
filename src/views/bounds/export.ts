import type { Problem } from '#problem/problem';
import type { Size } from '../controls/use-size';
import type { Drawing } from '../drawing/drawing';
import { amount } from '../notation';
import type { Chart } from './charts';
import { drawChart } from './draw-chart';

export function drawBounds(
  chart: Chart,
  problem: Problem,
  size: Size = { width: 720, height: 360 },
): Drawing {
  return { ...size, layers: drawChart(chart, (value) => amount(problem, value), size).layers };
}
