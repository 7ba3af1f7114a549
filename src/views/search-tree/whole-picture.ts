/** A small tree as a textbook sets it: laid out around its labels, so that each is whole. Units are ems. */
import { hierarchy, tree as tidy } from 'd3';
import type { Size } from '../controls/use-size';
import { textWidth, type Point } from '../drawing/drawing';
import { fittingScale, type Framing } from './camera';
import { drawNodes } from './draw-nodes';
import type { ShownNode } from './folding';
import { boxOver } from './geometry';
import { LINE_HEIGHT } from './label-nodes';
import { childLists, flushLayout, type PlacedNode } from './layout';
import { branchLines, roomForBound, type Brevity } from './node-wording';
import { visitsShown, type TreePicture, type TreeState } from './tree-state';

/** The size of type, in pixels. */
const [LEAST_TYPE, MOST_TYPE] = [11, 17];
const RADIUS = 0.76;
/** From a node's centre to the start of a bound beside it, and to the foot of one under it. */
const [BESIDE, UNDER] = [RADIUS + 0.6, RADIUS + 1.3];
const GAP = 0.5;
/** From whole labels to ever shorter ones. Nobody reads a list of more than eight edges. */
const BREVITIES: readonly Brevity[] = [{ most: 8 }, { most: 8, short: true }, { most: 1 }];

/** Where a parent's bound stands. At the right, the tree grows sideways. */
type Form = 'beside' | 'under' | 'sideways';

interface Measured extends PlacedNode {
  readonly lines: readonly string[];
  readonly labelWidth: number;
  readonly boundWidth: number;
}

interface Setting {
  readonly points: readonly Point[];
  /** How far from each node its branches part. */
  readonly stem: number;
  /** The corners of all that is drawn. */
  readonly corners: readonly Point[];
}

/** The setting with the largest type in `room`, or none if it could not be read. */
export function wholePicture(
  tree: TreeState,
  shown: readonly ShownNode[],
  room: Size,
  prefersSideways: boolean,
): TreePicture | undefined {
  const placed = flushLayout(shown).map((item) => ({
    ...item,
    boundWidth: roomForBound(tree, item.node),
  }));
  const typeOf = (picture: TreePicture): number =>
    Math.min(MOST_TYPE, ...fittingScale(picture, room));
  for (const brevity of BREVITIES) {
    for (const sideways of [prefersSideways, !prefersSideways]) {
      const forms: Form[] = sideways ? ['sideways'] : ['beside', 'under'];
      const best = (sideways ? [Infinity, 4, 2, 1] : [1, 2, 4])
        .flatMap((perLine) => {
          const nodes = placed.map((item): Measured => {
            const parts = branchLines(tree, item.node, brevity, perLine);
            const lines = perLine === Infinity ? [parts.join(', ')] : parts;
            const labelWidth = Math.max(0, ...lines.map((words) => textWidth(words, 1)));
            return { ...item, lines, labelWidth };
          });
          return forms.map((form) => pictureIn(form, tree, nodes));
        })
        .reduce((one, other) => (typeOf(other) > typeOf(one) ? other : one));
      if (typeOf(best) >= LEAST_TYPE) return best;
    }
  }
  return undefined;
}

function pictureIn(form: Form, tree: TreeState, nodes: readonly Measured[]): TreePicture {
  const sideways = form === 'sideways';
  const { points, stem, corners } = sideways ? setSideways(nodes) : setDownward(nodes, form);
  const count = tree.log.nodeCount(visitsShown(tree));
  const positions = new Map(
    nodes.flatMap(({ node }, index) => (node < count ? [[node, points[index]] as const] : [])),
  );
  const decisions = new Map(nodes.map(({ node, lines }) => [node, lines]));
  const framing: Framing = {
    extent: boxOver(corners),
    padding: { left: 6, right: 6, top: 6, bottom: 4 },
    readable: [0, 0],
    comfortable: [0, 0],
    roomy: [sideways ? 22 : 28, 24],
    closest: [34, 30],
  };
  return {
    ...framing,
    sideways,
    inEms: true,
    positions,
    locate: (node) => positions.get(node),
    draw(shot) {
      const [x, y] = shot.camera.scale;
      const fontSize = Math.min(MOST_TYPE, x, y);
      return drawNodes(tree, nodes, positions, shot, {
        branches: sideways ? 'elbow' : 'bracket',
        spacing: 0,
        stem: stem * (sideways ? fontSize : y),
        radius: RADIUS * fontSize,
        fontSize,
        decisions,
        boundsUnder: form === 'under',
      });
    },
  };
}

/** Where each level stands, given the room that a node needs between its parent and itself. */
function levelsOf(nodes: readonly Measured[], need: (item: Measured) => number): number[] {
  const levels = [0];
  for (let depth = 1; nodes.some((item) => item.depth === depth); depth++)
    levels.push(
      levels[depth - 1] + Math.max(...nodes.filter((item) => item.depth === depth).map(need)),
    );
  return levels;
}

function setDownward(nodes: readonly Measured[], form: Form): Setting {
  const stem = (form === 'under' ? UNDER : RADIUS) + 0.45;
  const levels = levelsOf(nodes, ({ lines }) => stem + lines.length * LINE_HEIGHT + 0.6 + RADIUS);
  const reaches = nodes.map(({ labelWidth, boundWidth, isLeaf, depth }) => {
    const isBeside = !isLeaf && (form === 'beside' || depth === 0);
    const left = Math.max(RADIUS + 0.2, labelWidth / 2, isBeside ? 0 : boundWidth / 2);
    return { left, right: Math.max(left, isBeside ? BESIDE + boundWidth : 0) };
  });
  const children = childLists(nodes);
  // Where branches part above the foot of a bound, a leaf has an unseen twin that keeps them off its own.
  const root = hierarchy({ index: 0, isTwin: false }, ({ index, isTwin }) =>
    form === 'beside' && nodes[index].isLeaf && !isTwin
      ? [{ index, isTwin: true }]
      : children[index].map((child) => ({ index: child, isTwin: false })),
  );
  const points = new Array<Point>(nodes.length);
  tidy<typeof root.data>()
    .nodeSize([1, 1])
    .separation((...pair) => {
      const [first, second] = pair.map(({ data }) => data.index).sort((one, other) => one - other);
      return reaches[first].right + GAP + reaches[second].left;
    })(root)
    .each(({ data, x, depth }) => {
      if (!data.isTwin) points[data.index] = [x, levels[depth]];
    });
  const corners = points.flatMap(([x, y], index): Point[] => [
    [x - reaches[index].left, y - RADIUS],
    [x + reaches[index].right, y + UNDER],
  ]);
  return { points, stem, corners };
}

function setSideways(nodes: readonly Measured[]): Setting {
  const stem = BESIDE + Math.max(...nodes.map(({ boundWidth }) => boundWidth)) + GAP;
  const levels = levelsOf(nodes, ({ labelWidth }) => stem + labelWidth + 1.2 + RADIUS);
  const heights: number[] = [];
  for (const { across, lines } of nodes)
    heights[across] = Math.max(heights[across] ?? 2 * RADIUS, lines.length * LINE_HEIGHT);
  const rows = [0];
  for (let row = 1; row < heights.length; row++)
    rows.push(rows[row - 1] + (heights[row - 1] + heights[row]) / 2 + 0.3);
  const points = nodes.map(({ depth, across }): Point => [levels[depth], rows[across]]);
  const corners = nodes.flatMap(({ depth, across, boundWidth }): Point[] => [
    [levels[depth] - RADIUS, rows[across] - heights[across] / 2],
    [levels[depth] + BESIDE + boundWidth, rows[across] + heights[across] / 2],
  ]);
  return { points, stem, corners };
}
