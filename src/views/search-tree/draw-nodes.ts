/** Draws nodes and their branches, wherever a layout has put them. */
import { NONE, TOUR } from '../../problem/node-log';
import { Labeller } from '../marks/labeller';
import { at, boxAround, circlePath, overlap, type Mark, type Point } from '../marks/marks';
import { project } from './camera';
import { labelNodes } from './label-nodes';
import type { PlacedNode } from './layout';
import { foldLook, OUTCOMES, shapeMarks, type Look } from './outcomes';
import type { DrawnNode, NodeStyle } from './node-style';
import { foundTour } from './subtrees';
import { standingOf, type Drawing, type Shot, type TreeState } from './tree-state';

export const LATER_OPACITY = 0.38;
const MOST_LABELLED = 320;

export function drawNodes(
  tree: TreeState,
  placed: readonly PlacedNode[],
  positions: ReadonlyMap<number, Point>,
  { camera, size, bare, positions: gliding }: Shot,
  style: NodeStyle,
  labeller = new Labeller(size),
): Drawing {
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
  const drawn = placed.flatMap((item, index): DrawnNode[] => {
    const centre = centres[index];
    if (!centre) return [];
    const from = centres[item.parent] ?? centre;
    const span = {
      left: Math.min(from.x, centre.x),
      right: Math.max(from.x, centre.x),
      top: Math.min(from.y, centre.y),
      bottom: Math.max(from.y, centre.y),
    };
    if (!overlap(span, window)) return [];
    const standing = standingOf(tree, item.node);
    return [{ ...item, ...standing, centre, from, isOnPath: onPath.has(item.node) }];
  });
  const inSight = drawn.filter(({ centre }) => overlap(boxAround(centre, 0), window));
  const labelled = !bare && style.fontSize > 0 && inSight.length <= MOST_LABELLED;
  if (labelled) labelNodes(tree, inSight, style, labeller);
  return {
    marks: [
      ...branchMarks(tree, drawn, style),
      ...labeller.marks,
      ...haloMarks(tree, inSight, radius),
      ...nodeMarks(inSight, style),
      ...(labelled ? numberMarks(inSight, radius) : []),
    ],
    spots: inSight.map(({ node, fold, centre }) => ({ node, fold, ...boxAround(centre, radius) })),
  };
}

function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const byKey = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return [...byKey.values()];
}

function branchMarks({ log }: TreeState, drawn: DrawnNode[], style: NodeStyle): Mark[] {
  const { forcedCount } = log.nodes.columns;
  const isClose = style.radius >= 4;
  // As in the graph, dashes mean forbidden.
  const isDashed = ({ node }: DrawnNode): boolean => isClose && forcedCount[node] === 0;
  const branches = drawn.filter(({ parent }) => parent !== NONE);
  return groups(branches, (item) => `${item.isOnPath} ${item.isLater} ${isDashed(item)}`)
    .sort(([one], [other]) => Number(one.isOnPath) - Number(other.isOnPath))
    .map((group) => ({
      path: group.map((item) => (style.sideways ? elbow(item) : straight(item))).join(''),
      stroke: group[0].isOnPath ? 'accent' : 'admissible',
      width: group[0].isOnPath ? 1.8 : 1,
      dash: isDashed(group[0]) ? [4, 2.5] : undefined,
      opacity: (group[0].isLater ? LATER_OPACITY : 1) * (isClose || group[0].isOnPath ? 1 : 0.7),
    }));
}

function straight({ from, centre }: DrawnNode): string {
  return `M${at(from.x, from.y)}L${at(centre.x, centre.y)}`;
}

function elbow({ from, centre }: DrawnNode): string {
  const drop = centre.y - from.y;
  const bend = Math.min(7, Math.abs(drop), (centre.x - from.x) / 2);
  const corner = `${at(from.x, centre.y - Math.sign(drop) * bend)}Q${at(from.x, centre.y)} ${at(from.x + bend, centre.y)}`;
  return `M${at(from.x, from.y)}L${corner}L${at(centre.x, centre.y)}`;
}

function haloMarks(tree: TreeState, drawn: DrawnNode[], radius: number): Mark[] {
  const rings = (test: (item: DrawnNode) => boolean, margin: number): string =>
    drawn
      .filter(test)
      .map(({ centre }) => circlePath(centre, radius + margin))
      .join('');
  const gaveTour = ({ node, outcome, done, fold }: DrawnNode): boolean =>
    !fold && outcome !== TOUR && foundTour(tree.log, node, done);
  const isPicked = ({ node }: DrawnNode): boolean =>
    node === tree.selected && node !== tree.current;
  return [
    { path: rings(({ node }) => node === tree.current, 5), fill: 'lit', opacity: 0.45 },
    { path: rings(gaveTour, 2.8), fill: 'tour', stroke: 'upper-bound', width: 0.8 },
    { path: rings(isPicked, 4), stroke: 'accent', width: 1.8 },
    {
      path: rings(({ node }) => node === tree.pinned, 5),
      stroke: 'focus',
      width: 1.8,
      dash: [3, 2],
    },
  ].filter(({ path }) => path);
}

function nodeMarks(drawn: DrawnNode[], { radius, sideways }: NodeStyle): Mark[] {
  const lookOf = ({ fold, outcome }: DrawnNode): Look =>
    fold ? foldLook(fold.open > 0, fold.hasTour, sideways) : OUTCOMES[outcome];
  const keyOf = ({ fold, outcome, isLater }: DrawnNode): string =>
    `${isLater} ${fold ? `${fold.open > 0} ${fold.hasTour}` : outcome}`;
  return groups(drawn, keyOf).flatMap((group) => {
    const [look, centres] = [lookOf(group[0]), group.map(({ centre }) => centre)];
    if (!group[0].isLater) return shapeMarks(look, centres, radius);
    const blank = shapeMarks({ ...look, colour: 'paper', tint: 1 }, centres, radius);
    return [...blank, ...shapeMarks(look, centres, radius, LATER_OPACITY)];
  });
}

function numberMarks(drawn: DrawnNode[], radius: number): Mark[] {
  return drawn.flatMap(({ node, centre, outcome, fold, isLater }): Mark[] => {
    const text = String(node + 1);
    const size = Math.min(radius * 1.36, (radius * 3.1) / text.length, 14);
    const fill = OUTCOMES[outcome].ink;
    if (fold || !fill || size < 8.5) return [];
    const opacity = isLater && fill !== 'paper' ? 0.6 : 1;
    return [{ ...centre, text, size, fill, anchor: 'middle', bold: true, opacity }];
  });
}
