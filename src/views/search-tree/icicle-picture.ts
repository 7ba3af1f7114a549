/** Every node at once: each is a bar as wide as its subtree is large, with its children below it. */
import { BRANCHED, NONE, TOUR } from '#problem/node-log';
import {
  clamp,
  textWidth,
  type Layer,
  type Point,
  type Shape,
  type Text,
} from '../drawing/drawing';
import { amount } from '../notation';
import { project } from './camera';
import { boxShape, type Box } from './geometry';
import { branchLabels } from './node-wording';
import { LATER_STRENGTH, OUTCOMES } from './outcomes';
import { childrenOf, subtreesAt } from './subtrees';
import {
  standingOf,
  visitsShown,
  type Shot,
  type Spot,
  type TreeDrawing,
  type TreePicture,
  type TreeState,
} from './tree-state';

/** A subtree narrower than this many pixels is one bar, as long as the subtree is deep. */
const FINEST = 3;
const BRANCHED_STRENGTH = 0.17;

export function iciclePicture(tree: TreeState): TreePicture {
  const { log } = tree;
  const done = visitsShown(tree);
  const count = log.nodeCount(done);
  const levels = count > 0 ? subtreesAt(log, done).height[0] + 1 : 1;

  /** In units: the root is as wide as there are nodes. */
  function cellOf(node: number): Box | undefined {
    if (node < 0 || node >= count) return undefined;
    const { size } = subtreesAt(log, done);
    const path = log.path(node);
    let [left, width] = [0, count];
    for (let depth = 1; depth < path.length; depth++) {
      const unit = width / (size[path[depth - 1]] - 1);
      const { first } = childrenOf(log, path[depth - 1], done);
      for (let sibling = first; sibling < path[depth]; sibling++) left += unit * size[sibling];
      width = unit * size[path[depth]];
    }
    return { left, right: left + width, top: path.length - 1, bottom: path.length };
  }

  function outline(node: number | undefined, stroke: string, { camera, size }: Shot): Layer[] {
    const cell = cellOf(node ?? NONE);
    if (!cell) return [];
    const [start, top] = project(camera, [cell.left, cell.top]);
    const [end, bottom] = project(camera, [cell.right, cell.bottom]);
    const [left, right] = [start - 1, end].map((x) => clamp(x, -9, size.width + 9));
    return [
      {
        name: 'outline',
        ink: { stroke, width: 2 },
        shapes: [boxShape({ left, right, top: top - 1, bottom })],
      },
    ];
  }

  return {
    extent: { left: 0, right: Math.max(count, 1), top: 0, bottom: levels },
    padding: { left: 14, right: 14, top: 6, bottom: 10 },
    readable: [0, 0],
    comfortable: [0, 0],
    roomy: [2000, 34],
    closest: [Math.max(120, 4000 / count), 34],
    positions: new Map(),

    locate(node): Point | undefined {
      const cell = cellOf(node);
      return cell && [(cell.left + cell.right) / 2, cell.top + 0.5];
    },
    draw(shot) {
      const { layers, spots } = drawCells(tree, count, shot);
      layers.push(
        ...outline(tree.pinned, 'focus', shot),
        ...outline(tree.selected ?? tree.current, 'accent', shot),
      );
      return { layers, spots };
    },
  };
}

function drawCells(
  tree: TreeState,
  count: number,
  { camera, size: pane, bare }: Shot,
): TreeDrawing {
  const { log } = tree;
  const done = visitsShown(tree);
  const { size, open, height, hasTour } = subtreesAt(log, done);
  const [[unitWidth, rowHeight], [originX, originY]] = [camera.scale, camera.origin];
  const layers = new Map<string, Layer & { shapes: Shape[] }>();
  const texts: Text[] = [];
  const spots: Spot[] = [];
  const rowGap = rowHeight >= 5 ? 1 : 0;
  const stack = count > 0 ? [{ node: 0, left: originX, width: count * unitWidth }] : [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, left, width } = next;
    const top = originY + log.nodes.columns.depth[node] * rowHeight;
    if (left > pane.width || left + width < 0 || top > pane.height) continue;
    const isWhole = width < FINEST && size[node] > 1;
    if (!isWhole) {
      const { first, end } = childrenOf(log, node, done);
      const unit = width / (size[node] - 1);
      for (let child = first, start = left; child < end; start += unit * size[child++])
        stack.push({ node: child, left: start, width: unit * size[child] });
    }
    const spot = {
      node,
      left: Math.max(left, -2),
      right: Math.min(left + width - (width >= 6 ? 1 : 0), pane.width + 2),
      top,
      bottom: top + rowHeight * (isWhole ? height[node] + 1 : 1) - rowGap,
    };
    // A leaf far thinner than a pixel would leave no trace.
    if (spot.bottom < 0 || (width < 0.1 && !hasTour[node])) continue;
    const { outcome, bound, isLater } = standingOf(tree, node);
    const showsTour = width < FINEST && hasTour[node] === 1;
    const wholeColour = open[node] ? 'accent' : 'removed';
    const ownColour = outcome === TOUR ? 'tour' : OUTCOMES[outcome].colour;
    const fill = showsTour ? 'upper-bound' : isWhole ? wholeColour : ownColour;
    const tint = outcome === BRANCHED && !isWhole ? BRANCHED_STRENGTH : 0.38;
    const strength = showsTour || outcome === TOUR ? 1 : tint;
    const share = strength * (isLater ? LATER_STRENGTH : 1);
    const shape = boxShape(showsTour ? { ...spot, right: spot.left + 2 } : spot);
    if (!layers.get(fill + share)?.shapes.push(shape))
      layers.set(fill + share, { name: 'cells', ink: { fill: [fill, share] }, shapes: [shape] });
    spots.push(spot);
    if (!bare && rowHeight >= 13 && width >= 24)
      texts.push(...cellLabel(tree, spot, outcome, bound));
  }
  return { layers: [...layers.values(), { name: 'labels', ink: { fill: 'ink' }, texts }], spots };
}

function cellLabel(tree: TreeState, spot: Spot, outcome: number, bound: number): Text[] {
  const { node, left, right, top, bottom } = spot;
  const figure = bound === -Infinity ? '' : amount(tree.problem, bound);
  const decision = branchLabels(tree, node)[0] ?? 'root';
  const wordings = [[decision, figure, OUTCOMES[outcome].name], [decision, figure], [figure]];
  const text = wordings
    .map((parts) => parts.filter(Boolean).join(' · '))
    .find((wording) => textWidth(wording, 11) < right - left - 4);
  return text ? [{ at: [(left + right) / 2, (top + bottom) / 2], text, size: 11 }] : [];
}
