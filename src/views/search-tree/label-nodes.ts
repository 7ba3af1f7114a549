/** Bounds beside nodes and decisions on branches, as far as there is room. */
import { INFEASIBLE, TOUR } from '#problem/node-log';
import { textWidth, type Colour, type Point } from '../drawing/drawing';
import { amount } from '../notation';
import { between, boxAround, boxOver } from './geometry';
import type { Label, Labeller } from './labeller';
import type { DrawnNode, NodeStyle } from './node-style';
import { branchLabels, foldLabel } from './node-wording';
import type { TreeState } from './tree-state';

/** In ems. */
export const LINE_HEIGHT = 1.12;

type Place = Pick<Label, 'at' | 'anchor'>;

export function labelNodes(
  tree: TreeState,
  drawn: readonly DrawnNode[],
  style: NodeStyle,
  labeller: Labeller,
): void {
  const sideways = style.branches === 'elbow';
  for (const { node, centre, from } of drawn) {
    labeller.reserve(boxAround(centre, style.radius, style.radius - 1));
    const trunk = from[0] + style.stem;
    if (sideways && node > 0)
      labeller.reserve(
        boxOver([
          [trunk, from[1]],
          [trunk + 1, centre[1]],
        ]),
      );
  }
  const rank = ({ isOnPath, isLater }: DrawnNode): number => Number(isLater) - Number(isOnPath);
  const ordered = [...drawn].sort((one, other) => rank(one) - rank(other));
  const decisions = (): void => {
    if (style.decisions) for (const item of ordered) labeller.place(decisionAt(tree, item, style));
  };
  // Sideways, a decision has only one place to go. Downward, it is the bound that has few.
  if (sideways) decisions();
  for (const item of ordered) labeller.place(boundAt(tree, item, style));
  if (!sideways) decisions();
}

function faded(colour: string, { isLater }: DrawnNode): Colour {
  return isLater ? [colour, 0.62] : colour;
}

/** What is forced, and what is forbidden. */
function linesOf(decision: string): string[] {
  return decision.split(/(?<= in), /);
}

function decisionAt(tree: TreeState, item: DrawnNode, style: NodeStyle): (Label | Label[])[] {
  const { node, centre, from } = item;
  const { branches, radius, fontSize, decisions, spacing } = style;
  const whole = typeof decisions === 'object' ? decisions.get(node) : undefined;
  const size = whole ? fontSize : Math.max(12, 0.9 * fontSize);
  const look = { size, fill: faded(item.isOnPath ? 'accent' : 'ink-soft', item) };
  const texts = whole ? [] : branchLabels(tree, node);
  const widthOf = (lines: readonly string[]): number =>
    Math.max(...lines.map((words) => textWidth(words, size)));
  const stacked = (lines: readonly string[], { at: [x, y], anchor }: Place): Label[] =>
    lines.map((text, index) => ({
      ...look,
      text,
      anchor,
      at: [x, y + (index - (lines.length - 1) / 2) * size * (whole ? LINE_HEIGHT : 1)],
    }));
  if (node === 0) return [];
  if (branches === 'straight') {
    const places = [0.55, 0.68, 0.4].map((share) => between(from, centre, share));
    return texts.flatMap((text) => places.map((at) => ({ ...look, at, text })));
  }
  if (branches === 'bracket') {
    const [top, bottom] = [from[1] + style.stem + 2, centre[1] - radius - 2];
    const wordings = texts
      .map((text) => (2 * size <= bottom - top ? linesOf(text) : [text]))
      .filter((lines) => widthOf(lines) <= spacing - 3);
    const at: Point = [centre[0], (top + bottom) / 2];
    return (whole ? [whole] : wordings).map((lines) => stacked(lines, { at }));
  }
  const room = centre[0] - from[0] - style.stem - radius - 8;
  const wordings = texts
    .map((text) => (widthOf([text]) <= room || spacing < 2 * size ? [text] : linesOf(text)))
    .filter((lines) => widthOf(lines) <= room);
  return (whole ? [whole] : wordings).map((lines) => {
    const x = centre[0] - radius - Math.min(12, 3 + (room - widthOf(lines)) / 2);
    return stacked(lines, { at: [x, centre[1]], anchor: 'end' });
  });
}

function boundAt(tree: TreeState, item: DrawnNode, style: NodeStyle): Label[] {
  const { node, bound, outcome, fold, isLeaf } = item;
  if (bound === -Infinity && !fold) return [];
  const { branches, radius, fontSize: size } = style;
  const texts = fold
    ? [foldLabel(fold), fold.size.toLocaleString('en-US')]
    : [amount(tree.problem, bound)];
  const isQuiet = fold || outcome === INFEASIBLE;
  const look = {
    size,
    fill: faded(isQuiet ? 'ink-soft' : outcome === TOUR ? 'upper-bound' : 'ink', item),
    bold: !fold && (node === tree.current || outcome === TOUR),
    halo: branches === 'straight',
  };
  const [x, y] = item.centre;
  const gap = radius + (outcome === TOUR || node === tree.current ? 6 : 4);
  const rise = radius + 0.5 * size + 3;
  const right: Place = { at: [x + gap, y], anchor: 'start' };
  const left: Place = { at: [x - gap, y], anchor: 'end' };
  const above: Place = { at: [x, y - rise] };
  const below: Place = { at: [x, y + rise] };

  const places = {
    elbow: [right, ...(style.spacing >= rise + radius + size / 2 ? [above] : [])],
    bracket:
      isLeaf || (style.boundsUnder && node > 0)
        ? [below, { at: [x, y + rise + size] } satisfies Place]
        : [right, left],
    straight: isLeaf ? [above, right, left, below] : [below, right, left, above],
  }[branches];
  return texts.flatMap((text) => places.map((place) => ({ ...look, ...place, text })));
}
