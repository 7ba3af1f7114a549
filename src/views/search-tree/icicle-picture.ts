/** Every node at once: each is a bar as wide as its subtree is large, with its children below it. */
import { BRANCHED, NONE } from '../../problem/node-log';
import { boxPath, clamp, textWidth, type Box, type Mark, type Point } from '../marks/marks';
import { project } from './camera';
import { LATER_OPACITY } from './draw-nodes';
import { boundLabel, branchLabels } from './node-wording';
import { OUTCOMES } from './outcomes';
import { childrenOf, subtreesAt } from './subtrees';
import {
  standingOf,
  visitsShown,
  type Drawing,
  type Shot,
  type Spot,
  type TreePicture,
  type TreeState,
} from './tree-state';

/** A subtree narrower than this many pixels is one bar, as long as the subtree is deep. */
const FINEST = 3;
const BRANCHED_OPACITY = 0.3;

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

  function outline(node: number | undefined, stroke: string, { camera, size }: Shot): Mark[] {
    const cell = cellOf(node ?? NONE);
    if (!cell) return [];
    const start = project(camera, { x: cell.left, y: cell.top });
    const end = project(camera, { x: cell.right, y: cell.bottom });
    const [left, right] = [start.x - 1, end.x + 1].map((x) => clamp(x, -9, size.width + 9));
    return [{ path: boxPath({ left, right, top: start.y - 1, bottom: end.y }), stroke, width: 2 }];
  }

  return {
    extent: { left: 0, right: Math.max(count, 1), top: 0, bottom: levels },
    padding: { left: 14, right: 14, top: 6, bottom: 10 },
    readable: { x: 0, y: 0 },
    roomy: { x: 2000, y: 34 },
    closest: { x: Math.max(120, 4000 / count), y: 34 },
    positions: new Map(),
    hasFolds: false,
    locate(node): Point | undefined {
      const cell = cellOf(node);
      return cell && { x: (cell.left + cell.right) / 2, y: cell.top + 0.5 };
    },
    draw(shot) {
      const { marks, spots } = drawCells(tree, count, shot);
      marks.push(...outline(tree.pinned, 'focus', shot));
      marks.push(...outline(tree.selected ?? tree.current, 'accent', shot));
      return { marks, spots };
    },
  };
}

function drawCells(tree: TreeState, count: number, { camera, size: pane, bare }: Shot): Drawing {
  const { log } = tree;
  const done = visitsShown(tree);
  const { size, open, height, hasTour } = subtreesAt(log, done);
  const { scale, origin } = camera;
  const layers = new Map<string, { boxes: Box[]; fill: string; opacity: number }>();
  const texts: Mark[] = [];
  const spots: Spot[] = [];
  const rowGap = scale.y >= 5 ? 1 : 0;
  const stack = count > 0 ? [{ node: 0, left: origin.x, width: count * scale.x }] : [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, left, width } = next;
    const top = origin.y + log.nodes.columns.depth[node] * scale.y;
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
      bottom: top + scale.y * (isWhole ? height[node] + 1 : 1) - rowGap,
    };
    // A leaf far thinner than a pixel would leave no trace.
    if (spot.bottom < 0 || (width < 0.1 && !hasTour[node])) continue;
    const { outcome, bound, isLater } = standingOf(tree, node);
    const showsTour = width < FINEST && hasTour[node] === 1;
    const wholeColour = open[node] ? 'accent' : 'removed';
    const fill = showsTour ? 'upper-bound' : isWhole ? wholeColour : OUTCOMES[outcome].colour;
    const strength = showsTour ? 1 : outcome === BRANCHED ? BRANCHED_OPACITY : 0.55;
    const opacity = strength * (isLater ? LATER_OPACITY : 1);
    const key = fill + opacity;
    const box = showsTour ? { ...spot, right: spot.left + 2 } : spot;
    if (!layers.get(key)?.boxes.push(box)) layers.set(key, { boxes: [box], fill, opacity });
    spots.push(spot);
    if (!bare && scale.y >= 13 && width >= 24) texts.push(...cellLabel(tree, spot, outcome, bound));
  }
  return { marks: [...layers.values(), ...texts], spots };
}

function cellLabel(tree: TreeState, spot: Spot, outcome: number, bound: number): Mark[] {
  const { node, left, right, top, bottom } = spot;
  const figure = bound === -Infinity ? '' : boundLabel(tree.problem, bound);
  const decision = branchLabels(tree, node)[0] ?? 'root';
  const wordings = [[decision, figure, OUTCOMES[outcome].name], [decision, figure], [figure]];
  const text = wordings
    .map((parts) => parts.filter(Boolean).join(' · '))
    .find((wording) => textWidth(wording, 11) < right - left - 4);
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return text ? [{ ...centre, text, size: 11, fill: 'ink', anchor: 'middle' }] : [];
}
