import type { Problem } from '../../problem/problem';
import type { Palette } from '../controls/use-palette';
import type { Size } from '../controls/use-size';
import { svgDocument } from '../marks/svg';
import { amount } from '../notation';
import type { Chart } from './charts';
import { drawChart } from './draw-chart';

export function boundsSvg(
  chart: Chart,
  problem: Problem,
  palette: Palette,
  size: Size = { width: 720, height: 360 },
): string {
  const { marks } = drawChart(chart, (value) => amount(problem, value), size);
  return svgDocument(`Bounds on ${problem.name}`, marks, size, palette);
}
