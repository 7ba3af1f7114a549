import { clamp, type Point } from '../marks/marks';
import type { Framing } from './camera';
import { drawNodes } from './draw-nodes';
import type { PlacedNode } from './layout';
import type { NodeStyle } from './node-style';
import { visitsShown, type TreePicture, type TreeState } from './tree-state';

const DOWNWARD: Omit<Framing, 'extent'> = {
  padding: { left: 44, right: 44, top: 24, bottom: 36 },
  readable: { x: 44, y: 44 },
  roomy: { x: 130, y: 96 },
  closest: { x: 150, y: 110 },
};

const SIDEWAYS: Omit<Framing, 'extent'> = {
  padding: { left: 28, right: 64, top: 13, bottom: 14 },
  readable: { x: 78, y: 12.5 },
  roomy: { x: 170, y: 46 },
  closest: { x: 190, y: 50 },
  flushLeft: true,
};

/** `placed` may hold nodes that are still to come: their places are kept free. */
export function tidyPicture(
  tree: TreeState,
  placed: readonly PlacedNode[],
  sideways: boolean,
): TreePicture {
  const count = tree.log.nodeCount(visitsShown(tree));
  const pointOf = ({ across, depth }: PlacedNode): Point =>
    sideways ? { x: depth, y: across } : { x: across, y: depth };
  const extent = { left: 0, right: 0, top: 0, bottom: 0 };
  const positions = new Map<number, Point>();
  for (const item of placed) {
    const { x, y } = pointOf(item);
    // A lone root stands where its caption expects it.
    if (count > 1) {
      extent.left = Math.min(extent.left, x);
      extent.right = Math.max(extent.right, x);
      extent.top = Math.min(extent.top, y);
      extent.bottom = Math.max(extent.bottom, y);
    }
    if (item.node < count) positions.set(item.node, { x, y });
  }
  return {
    ...(sideways ? SIDEWAYS : DOWNWARD),
    extent,
    positions,
    hasFolds: placed.some(({ fold }) => fold),
    locate: (node) => positions.get(node),
    draw: (shot) => drawNodes(tree, placed, positions, shot, styleAt(shot.camera.scale, sideways)),
  };
}

function styleAt({ x, y }: Point, sideways: boolean): NodeStyle {
  const radius = clamp(sideways ? Math.min(0.46 * y, 0.2 * x) : 0.22 * Math.min(x, y), 1.2, 11);
  const hasRoom = sideways ? y >= 9 && x >= 28 : x >= 22 && y >= 22;
  const fontSize = hasRoom ? clamp(Math.round(radius + 3.5), 11, 14) : 0;
  return { sideways, radius, fontSize, decisions: sideways || y >= 38 };
}
