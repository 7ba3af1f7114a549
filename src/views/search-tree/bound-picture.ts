/** The tree with each node as high as its bound. What reaches the line of U is pruned. */
import { scaleLinear } from 'd3';
import { box, clamp, line, type Layer, type Point, type Shape } from '../drawing/drawing';
import { amount } from '../notation';
import { project, unproject } from './camera';
import { drawNodes } from './draw-nodes';
import { Labeller, type Label } from './labeller';
import type { PlacedNode } from './layout';
import type { NodeStyle } from './node-style';
import { standingOf, visitsShown, type Shot, type TreePicture, type TreeState } from './tree-state';

const AXIS_WIDTH = 52;
/** The scale stops this many gaps above the root, so that a few huge bounds do not flatten the rest. */
const MOST_GAPS = 2;
/** Heights run from 1 at the root to 0. What is off the scale stands in a row above that. */
const OFF_SCALE = -0.1;

export function boundPicture(
  tree: TreeState,
  placed: readonly PlacedNode[],
  horizon: number,
): TreePicture {
  const { log, problem } = tree;
  const upper = tree.upperBound ?? log.bestCostBefore(tree.done);
  const [least, most] = rangeOf(tree, placed, horizon, upper);
  // Costs are whole numbers, so against a tour in hand a bound above U − 1 is enough.
  const prunesAbove =
    upper - Number(log.improvements.some((visit) => log.visits.columns.bestCost[visit] === upper));
  const scale = scaleLinear([least, most], [1, 0]);
  const heightOf = (bound: number): number =>
    bound > most ? OFF_SCALE : scale(Math.max(bound, least));
  const count = log.nodeCount(visitsShown(tree));
  const positions = new Map<number, Point>();
  for (const { node, across } of placed) {
    if (node < count) positions.set(node, [across, heightOf(standingOf(tree, node).bound)]);
  }

  function backdrop({ camera, size, bare }: Shot, labeller: Labeller): Layer[] {
    const left = bare ? 0 : AXIS_WIDTH;
    const pixel = (bound: number): number => project(camera, [0, heightOf(bound)])[1];
    const rule = (bound: number): Shape => line([left, pixel(bound)], [size.width, pixel(bound)]);
    const [top, bottom] = [0, size.height].map((y) => scale.invert(unproject(camera, [0, y])[1]));
    const ticks = scaleLinear([Math.max(bottom, least), Math.min(top, most)], [0, 1]).ticks(
      size.height / 45,
    );
    const former = log.improvements
      .filter((visit) => visit < tree.done)
      .map((visit) => log.visits.columns.bestCost[visit])
      .filter((cost) => cost > upper && cost <= most);
    const layers: Layer[] = [
      { name: 'grid', ink: { stroke: 'rule' }, shapes: bare ? [] : ticks.map(rule) },
      {
        name: 'former U',
        ink: { stroke: ['upper-bound', 0.6], dash: [2, 5] },
        shapes: former.map(rule),
      },
    ];
    if (upper <= most) {
      const pruning = box([left, 0], size.width - left, Math.max(0, pixel(prunesAbove)));
      layers.unshift({ name: 'above U', ink: { fill: ['removed', 0.06] }, shapes: [pruning] });
      layers.push({ name: 'U', ink: { stroke: 'upper-bound', width: 1.8 }, shapes: [rule(upper)] });
    }
    if (bare) return layers;
    const label = (bound: number, text: string): Label => ({
      at: [8, pixel(bound)],
      text,
      size: 12,
      fill: 'ink-soft',
      anchor: 'start',
    });
    labeller.place([
      {
        ...label(upper, `U = ${amount(problem, upper)}`),
        size: 12,
        fill: 'upper-bound',
        bold: true,
      },
    ]);
    if ([...positions.values()].some(([, y]) => y === OFF_SCALE))
      labeller.place([label(Infinity, 'higher')]);
    for (const bound of ticks) labeller.place([label(bound, amount(problem, bound))]);
    if (upper <= most && pixel(prunesAbove) - pixel(upper) >= 12) {
      const at: Point = [size.width - 40, pixel(prunesAbove) - 7];
      labeller.place([
        { at, text: 'rounds up to U', size: 12, fill: 'removed', anchor: 'end', halo: true },
      ]);
    }
    return layers;
  }

  return {
    extent: { left: 0, right: Math.max(0, placed.length - 1), top: OFF_SCALE, bottom: 1 },
    padding: { left: AXIS_WIDTH + 36, right: 48, top: 14, bottom: 16 },
    readable: [0, 0],
    comfortable: [0, 0],
    roomy: [80, 900],
    closest: [90, 20_000],
    positions,

    locate: (node) => positions.get(node),
    draw(shot) {
      const [x, y] = shot.camera.scale;
      const radius = clamp(Math.min(0.36 * x, y / 18), shot.bare ? 1.2 : 2, 10);
      const style: NodeStyle = {
        branches: 'straight',
        spacing: x,
        stem: 0,
        radius,
        fontSize: x >= 24 ? 12 : 0,
        decisions: y > 300,
      };
      const labeller = new Labeller(shot.size);
      const behind = backdrop(shot, labeller);
      const { layers, spots } = drawNodes(tree, placed, positions, shot, style, labeller);
      return { layers: [...behind, ...layers], spots };
    },
  };
}

/** Taken over the whole of what is laid out, so that the scale holds still while U drops. */
function rangeOf(
  tree: TreeState,
  placed: readonly PlacedNode[],
  horizon: number,
  upper: number,
): [number, number] {
  const { log } = tree;
  const bounds = placed.map(({ node }) => log.bound(node, horizon));
  const tours = log.improvements
    .filter((visit) => visit < horizon)
    .map((visit) => log.visits.columns.bestCost[visit]);
  const rootSoFar = placed.length > 0 ? standingOf(tree, 0).bound : NaN;
  const known = [...bounds, ...tours, upper, rootSoFar].filter(Number.isFinite);
  if (known.length === 0) return [0, 1];
  const least = Math.min(...known);
  const gap = Math.min(upper, ...tours) - least;
  const most = Math.min(Math.max(...known), least + MOST_GAPS * Math.max(gap, 1));
  return [least, most > least ? most : least + 1];
}
