import { clamp, type Point } from '../drawing/drawing';
import type { Framing } from './camera';
import { drawNodes } from './draw-nodes';
import { boxOver } from './geometry';
import type { PlacedNode } from './layout';
import type { NodeStyle } from './node-style';
import { roomForBound } from './node-wording';
import { visitsShown, type TreePicture, type TreeState } from './tree-state';

const DOWNWARD: Omit<Framing, 'extent'> = {
  padding: { left: 36, right: 70, top: 24, bottom: 36 },
  readable: [44, 44],
  comfortable: [76, 76],
  roomy: [130, 110],
  closest: [150, 120],
};

const SIDEWAYS: Omit<Framing, 'extent'> = {
  padding: { left: 28, right: 82, top: 19, bottom: 19 },
  readable: [96, 13],
  comfortable: [150, 22],
  roomy: [190, 44],
  closest: [200, 50],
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
    sideways ? [depth, across] : [across, depth];
  // A lone root stands where its caption expects it.
  const extent = boxOver(count > 1 ? placed.map(pointOf) : [[0, 0]]);
  const positions = new Map(
    placed.filter(({ node }) => node < count).map((item) => [item.node, pointOf(item)]),
  );
  const boundWidth = count > 0 ? roomForBound(tree, 0) : 0;
  return {
    ...(sideways ? SIDEWAYS : DOWNWARD),
    extent,
    sideways,
    positions,

    locate: (node) => positions.get(node),
    draw: (shot) =>
      drawNodes(
        tree,
        placed,
        positions,
        shot,
        sideways ? sidewaysStyle(shot.camera.scale, boundWidth) : downwardStyle(shot.camera.scale),
      ),
  };
}

function sidewaysStyle([x, y]: Point, boundWidth: number): NodeStyle {
  const radius = clamp(Math.min(0.43 * y, 0.05 * x + 3, 0.25 * x), 1.2, 13);
  // Where rows are too close for every label, the labeller keeps those that matter most.
  const fontSize = y >= 8.5 && x >= 40 ? clamp(Math.round(Math.min(0.56 * y, x / 11)), 12, 17) : 0;
  const stem = fontSize ? Math.min(radius + boundWidth * fontSize + 13, 0.6 * x) : 0.4 * x;
  return { branches: 'elbow', spacing: y, stem, radius, fontSize, decisions: true };
}

function downwardStyle([x, y]: Point): NodeStyle {
  const radius = clamp(0.22 * Math.min(x, y), 1.2, 13);
  const hasRoom = x >= 22 && y >= 22;
  return {
    branches: hasRoom ? 'bracket' : 'straight',
    spacing: x,
    stem: radius + 0.14 * (y - 2 * radius),
    radius,
    fontSize: hasRoom ? clamp(Math.round(Math.min(x, y) / 6), 12, 17) : 0,
    decisions: y >= 38,
  };
}
