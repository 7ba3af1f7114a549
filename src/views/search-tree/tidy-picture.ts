import { clamp, type Point } from '../drawing/drawing';
import type { Framing } from './camera';
import { drawNodes } from './draw-nodes';
import { boxOver } from './geometry';
import type { PlacedNode } from './layout';
import type { NodeStyle } from './node-style';
import { visitsShown, type TreePicture, type TreeState } from './tree-state';

const DOWNWARD: Omit<Framing, 'extent'> = {
  padding: { left: 36, right: 58, top: 24, bottom: 36 },
  readable: [44, 44],
  comfortable: [76, 76],
  roomy: [130, 110],
  closest: [150, 120],
};

const SIDEWAYS: Omit<Framing, 'extent'> = {
  padding: { left: 28, right: 64, top: 13, bottom: 14 },
  readable: [78, 12.5],
  comfortable: [128, 18],
  roomy: [180, 46],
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
  return {
    ...(sideways ? SIDEWAYS : DOWNWARD),
    extent,
    positions,

    locate: (node) => positions.get(node),
    draw: (shot) => drawNodes(tree, placed, positions, shot, styleAt(shot.camera.scale, sideways)),
  };
}

function styleAt([x, y]: Point, sideways: boolean): NodeStyle {
  const radius = clamp(sideways ? Math.min(0.46 * y, 0.2 * x) : 0.22 * Math.min(x, y), 1.2, 13);
  const hasRoom = sideways ? y >= 8.5 && x >= 28 : x >= 22 && y >= 22;
  const fitting = sideways ? Math.min(0.75 * y, x / 10) : Math.min(x / 6, y / 6);
  // Rows that are very close get small print rather than none.
  const fontSize = hasRoom ? Math.min(clamp(Math.round(fitting), 12, 17), 1.12 * y) : 0;
  const downward = hasRoom ? 'bracket' : 'straight';
  return {
    branches: sideways ? 'elbow' : downward,
    spacing: sideways ? y : x,
    radius,
    fontSize,
    decisions: sideways || y >= 38,
  };
}
