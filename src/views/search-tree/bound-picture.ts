/** The tree with each node as high as its bound. What reaches the line of U is pruned. */
import { scaleLinear } from 'd3';
import { Labeller } from '../marks/labeller';
import { at, clamp, type Mark, type Point } from '../marks/marks';
import { amount } from '../notation';
import { project, unproject } from './camera';
import { drawNodes } from './draw-nodes';
import type { PlacedNode } from './layout';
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
  const scale = scaleLinear([least, most], [1, 0]);
  const heightOf = (bound: number): number =>
    bound > most ? OFF_SCALE : scale(Math.max(bound, least));
  const count = log.nodeCount(visitsShown(tree));
  const positions = new Map<number, Point>();
  for (const { node, across } of placed) {
    if (node < count) positions.set(node, { x: across, y: heightOf(standingOf(tree, node).bound) });
  }

  function backdrop({ camera, size, bare }: Shot, labeller: Labeller): Mark[] {
    const left = bare ? 0 : AXIS_WIDTH;
    const pixel = (bound: number): number => project(camera, { x: 0, y: heightOf(bound) }).y;
    const rules = (bounds: number[]): string =>
      bounds.map((bound) => `M${at(left, pixel(bound))}H${size.width}`).join('');
    const [top, bottom] = [0, size.height].map((y) =>
      scale.invert(unproject(camera, { x: 0, y }).y),
    );
    const ticks = scaleLinear([Math.max(bottom, least), Math.min(top, most)], [0, 1]).ticks(
      size.height / 45,
    );
    const former = log.improvements
      .filter((visit) => visit < tree.done)
      .map((visit) => log.visits.columns.bestCost[visit])
      .filter((cost) => cost > upper && cost <= most);
    const marks: Mark[] = [
      { path: rules(bare ? [] : ticks), stroke: 'rule' },
      { path: rules(former), stroke: 'upper-bound', dash: [2, 4], opacity: 0.55 },
    ];
    if (upper <= most) {
      const pruning = { left, right: size.width, top: 0, bottom: Math.max(0, pixel(upper)) };
      marks.push({ boxes: [pruning], fill: 'removed', opacity: 0.06 });
      marks.push({ path: rules([upper]), stroke: 'upper-bound', width: 1.8 });
    }
    if (bare) return marks;
    const text = `U = ${amount(problem, upper)}`;
    labeller.place([{ x: 8, y: pixel(upper), text, size: 12, fill: 'upper-bound', bold: true }]);
    const tick = { x: AXIS_WIDTH - 6, size: 11, fill: 'ink-soft', anchor: 'end' } as const;
    if ([...positions.values()].some(({ y }) => y === OFF_SCALE))
      labeller.place([{ ...tick, y: pixel(Infinity), text: 'higher' }]);
    for (const bound of ticks) {
      const label = { ...tick, y: pixel(bound), text: amount(problem, bound) };
      labeller.place([label, { ...label, x: 3, anchor: 'start' }]);
    }
    return marks;
  }

  return {
    extent: { left: 0, right: Math.max(0, placed.length - 1), top: OFF_SCALE, bottom: 1 },
    padding: { left: AXIS_WIDTH + 36, right: 36, top: 14, bottom: 16 },
    readable: { x: 0, y: 0 },
    roomy: { x: 80, y: 900 },
    closest: { x: 90, y: 20_000 },
    positions,
    hasFolds: placed.some(({ fold }) => fold),
    locate: (node) => positions.get(node),
    draw(shot) {
      const { x, y } = shot.camera.scale;
      const radius = clamp(Math.min(0.36 * x, y / 18), shot.bare ? 1.2 : 2, 10);
      const style = { sideways: false, radius, fontSize: x >= 24 ? 11 : 0, decisions: y > 300 };
      const labeller = new Labeller(shot.size);
      const behind = backdrop(shot, labeller);
      const { marks, spots } = drawNodes(tree, placed, positions, shot, style, labeller);
      return { marks: [...behind, ...marks], spots };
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
