/** Draws nodes and their branches, wherever a layout has put them. */
import { NONE, TOUR } from '#problem/node-log';
import { circle, line, type Ink, type Layer, type Point, type Shape } from '../drawing/drawing';
import { project } from './camera';
import { boxAround, boxOver, groups, overlap } from './geometry';
import { labelNodes } from './label-nodes';
import { Labeller, textLayers, type Label } from './labeller';
import type { PlacedNode } from './layout';
import type { DrawnNode, NodeStyle } from './node-style';
import { foldLook, LATER_STRENGTH, OUTCOMES, shapeLayer } from './outcomes';
import { foundTour } from './subtrees';
import { standingOf, type Shot, type TreeDrawing, type TreeState } from './tree-state';

/** Labels are placed by comparing each with all the others. */
const MOST_LABELLED = 600;
/** The sine and 1 − cosine along a quarter circle. */
const CORNER = [0, 1, 2, 3, 4].map((step) => [
  Math.sin((step * Math.PI) / 8),
  1 - Math.cos((step * Math.PI) / 8),
]);

export function drawNodes(
  tree: TreeState,
  placed: readonly PlacedNode[],
  positions: ReadonlyMap<number, Point>,
  { camera, size, bare, positions: gliding }: Shot,
  style: NodeStyle,
  labeller = new Labeller(size),
): TreeDrawing {
  const { log, selected = tree.current ?? NONE } = tree;
  const { radius } = style;
  const onPath = new Set(positions.has(selected) ? log.path(selected) : []);
  const window = {
    left: -radius,
    top: -radius,
    right: size.width + radius,
    bottom: size.height + radius,
  };
  const centres = placed.map(({ node }) => {
    const position = positions.get(node);
    return position && project(camera, gliding?.get(node) ?? position);
  });
  const drawn: DrawnNode[] = [];
  placed.forEach(({ node, parent, fold, isLeaf }, index) => {
    const centre = centres[index];
    const from = parent === NONE ? centre : centres[parent];
    if (!centre || !from || !overlap(boxOver([from, centre]), window)) return;
    const { outcome, bound, isLater, done } = standingOf(tree, node);
    drawn.push({
      node,
      fold,
      isLeaf,
      outcome,
      bound,
      isLater,
      done,
      centre,
      from,
      isOnPath: onPath.has(node),
    });
  });
  const inSight = drawn.filter(({ centre }) => overlap(boxAround(centre, 0), window));
  const labelled = !bare && style.fontSize > 0 && inSight.length <= MOST_LABELLED;
  if (labelled) labelNodes(tree, inSight, style, labeller);
  return {
    layers: [
      ...branchLayers(tree, drawn, style),
      ...labeller.layers,
      ...haloLayers(tree, inSight, radius),
      ...nodeLayers(inSight, style),
      ...(labelled ? numberLayers(inSight, radius) : []),
    ],
    spots: inSight.map(({ node, fold, centre }) => ({ node, fold, ...boxAround(centre, radius) })),
  };
}

function branchLayers({ log }: TreeState, drawn: DrawnNode[], style: NodeStyle): Layer[] {
  const { forcedCount } = log.nodes.columns;
  const isClose = style.radius >= 4;
  // As in the graph, dashes mean forbidden.
  const isDashed = ({ node }: DrawnNode): boolean => isClose && forcedCount[node] === 0;
  const branches = drawn.filter(({ node }) => node > 0);
  return groups(branches, (item) => `${item.isOnPath} ${item.isLater} ${isDashed(item)}`)
    .sort(([one], [other]) => Number(one.isOnPath) - Number(other.isOnPath))
    .map((group) => {
      const { isOnPath, isLater } = group[0];
      const strength = (isLater ? LATER_STRENGTH : 1) * (isClose || isOnPath ? 1 : 0.7);
      return {
        name: 'branches',
        ink: {
          stroke: [isOnPath ? 'accent' : 'admissible', strength],
          width: isOnPath ? 1.8 : 1,
          dash: isDashed(group[0]) ? [3.5, 3.5] : undefined,
        },
        shapes: group.map((item) => branchShape(item, style, isClose)),
      };
    });
}

function branchShape(item: DrawnNode, style: NodeStyle, isRounded: boolean): Shape {
  const { from, centre } = item;
  const [[left, top], [x, y]] = [from, centre];
  if (style.branches === 'straight') return line(from, centre);
  if (style.branches === 'bracket') {
    const bar = top + style.stem;
    const bend = Math.min(7, Math.abs(x - left));
    const corner = CORNER.map(([along, down]): Point => [
      x - Math.sign(x - left) * bend * (1 - along),
      bar + down * bend,
    ]);
    return line(from, [left, bar], ...corner, centre);
  }
  const trunk = left + style.stem;
  if (!isRounded || y === top) return line(from, [trunk, top], [trunk, y], centre);
  const bend = Math.min(6, y - top, (x - trunk) / 2);
  const corner = CORNER.map(([down, right]): Point => [
    trunk + right * bend,
    y - bend * (1 - down),
  ]);
  return line(from, [trunk, top], ...corner, centre);
}

function haloLayers(tree: TreeState, drawn: DrawnNode[], radius: number): Layer[] {
  const rings = (
    name: string,
    margin: number,
    ink: Ink,
    test: (item: DrawnNode) => boolean,
  ): Layer => ({
    name,
    ink,
    shapes: drawn.filter(test).map(({ centre }) => circle(centre, radius + margin)),
  });
  const { log, current, selected, pinned } = tree;
  return [
    rings('current', 4.5, { fill: 'lit', opacity: 0.45 }, ({ node }) => node === current),
    rings(
      'gave a tour',
      2.8,
      { fill: 'tour', stroke: 'upper-bound', width: 0.8 },
      ({ node, outcome, done, fold }) => !fold && outcome !== TOUR && foundTour(log, node, done),
    ),
    rings(
      'selected',
      3.5,
      { stroke: 'accent', width: 1.8 },
      ({ node }) => node === selected && node !== current,
    ),
    rings(
      'pinned',
      4.5,
      { stroke: 'focus', width: 1.8, dash: [2, 3.5] },
      ({ node }) => node === pinned,
    ),
  ];
}

function nodeLayers(drawn: DrawnNode[], { radius, branches }: NodeStyle): Layer[] {
  const keyOf = ({ fold, outcome, isLater }: DrawnNode): string =>
    `${isLater} ${fold ? `${fold.open > 0} ${fold.hasTour}` : outcome}`;
  return groups(drawn, keyOf).map((group) => {
    const { fold, outcome, isLater } = group[0];
    const look = fold
      ? foldLook(fold.open > 0, fold.hasTour, branches === 'elbow')
      : OUTCOMES[outcome];
    return shapeLayer(
      look,
      group.map(({ centre }) => centre),
      radius,
      isLater ? LATER_STRENGTH : 1,
    );
  });
}

function numberLayers(drawn: DrawnNode[], radius: number): Layer[] {
  const numbers = drawn.flatMap(({ node, centre, outcome, fold, isLater }): Label[] => {
    const text = String(node + 1);
    const size = Math.min(radius * 1.4, (radius * 2.9) / text.length, radius * 0.6 + 7);
    const ink = OUTCOMES[outcome].ink;
    if (fold || !ink || size < 8.5) return [];
    return [
      { at: centre, text, size, bold: true, fill: isLater && ink !== 'paper' ? [ink, 0.65] : ink },
    ];
  });
  return textLayers('numbers', numbers);
}
