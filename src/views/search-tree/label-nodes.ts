/** Bounds beside nodes and decisions on branches, as far as there is room. */
import { INFEASIBLE, TOUR } from '../../problem/node-log';
import type { Labeller } from '../marks/labeller';
import { boxAround, textWidth, type Point, type TextMark } from '../marks/marks';
import { between } from './camera';
import type { DrawnNode, NodeStyle } from './node-style';
import { boundLabel, branchLabels, foldLabel } from './node-wording';
import type { TreeState } from './tree-state';

type Place = Point & Pick<TextMark, 'anchor'>;

export function labelNodes(
  tree: TreeState,
  drawn: readonly DrawnNode[],
  style: NodeStyle,
  labeller: Labeller,
): void {
  for (const { centre } of drawn)
    labeller.reserve(boxAround(centre, style.radius, style.radius - 1));
  const rank = ({ isOnPath, isLater }: DrawnNode): number => Number(isLater) - Number(isOnPath);
  const ordered = [...drawn].sort((one, other) => rank(one) - rank(other));
  const decisions = (): void => {
    if (style.decisions) for (const item of ordered) labeller.place(decisionAt(tree, item, style));
  };
  // Sideways, a decision has only one place to go. Downward, it is the bound that has few.
  if (style.sideways) decisions();
  for (const item of ordered) labeller.place(boundAt(tree, item, style));
  if (!style.sideways) decisions();
}

function decisionAt(tree: TreeState, item: DrawnNode, style: NodeStyle): TextMark[] {
  const { centre, from, isOnPath, isLater } = item;
  const { sideways, radius, fontSize } = style;
  const size = Math.max(10, fontSize - 1);
  const look = { size, fill: isOnPath ? 'accent' : 'ink-soft', opacity: isLater ? 0.6 : 1 };
  const texts = branchLabels(tree, item.node);
  if (!sideways) {
    const places = [0.55, 0.68, 0.4].map((share) => between(from, centre, share));
    return texts.flatMap((text) =>
      places.map((place): TextMark => ({ ...look, ...place, text, anchor: 'middle' })),
    );
  }
  const room = centre.x - from.x - radius - 10;
  return texts.flatMap((text): TextMark[] => {
    const spare = room - textWidth(text, size);
    const x = centre.x - radius - Math.min(11, 3 + spare / 2);
    return spare < 0 ? [] : [{ ...look, x, y: centre.y, text, anchor: 'end' }];
  });
}

function boundAt(tree: TreeState, item: DrawnNode, style: NodeStyle): TextMark[] {
  const { node, centre, bound, outcome, fold, isLeaf, isLater } = item;
  if (bound === -Infinity && !fold) return [];
  const { sideways, radius, fontSize: size } = style;
  const texts = fold
    ? [foldLabel(fold), fold.size.toLocaleString('en-US')]
    : [boundLabel(tree.problem, bound)];
  const isQuiet = fold || outcome === INFEASIBLE;
  const look = {
    size,
    fill: isQuiet ? 'ink-soft' : outcome === TOUR ? 'upper-bound' : 'ink',
    bold: !fold && (node === tree.current || outcome === TOUR),
    opacity: isLater ? 0.6 : 1,
  };
  const { x, y } = centre;
  const gap = radius + (outcome === TOUR ? 6 : 5);
  const rise = radius + 0.5 * size + 2;
  const right: Place = { x: x + gap, y };
  const left: Place = { x: x - gap, y, anchor: 'end' };
  const above: Place = { x, y: y - rise, anchor: 'middle' };
  const below: Place = { x, y: y + rise, anchor: 'middle' };
  const corners = [-1, 1].flatMap((side): Place[] => [
    { x: x - 4, y: y + side * (rise - 2), anchor: 'end' },
    { x: x + 4, y: y + side * (rise - 2) },
  ]);
  const downward = isLeaf ? [below, right, left, above] : [right, left, above];
  const places = sideways ? [right, ...corners] : downward;
  return texts.flatMap((text) => places.map((place) => ({ ...look, ...place, text })));
}
