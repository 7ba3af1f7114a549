/** Bounds beside nodes and decisions on branches, as far as there is room. */
import { INFEASIBLE, TOUR } from '#problem/node-log';
import { textWidth, type Colour } from '../drawing/drawing';
import { amount } from '../notation';
import { between, boxAround, boxOver } from './geometry';
import type { Label, Labeller } from './labeller';
import type { DrawnNode, NodeStyle } from './node-style';
import { branchLabels, foldLabel } from './node-wording';
import type { TreeState } from './tree-state';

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
  const { centre, from } = item;
  const { branches, radius, fontSize } = style;
  const size = Math.max(12, 0.9 * fontSize);
  const look = { size, fill: faded(item.isOnPath ? 'accent' : 'ink-soft', item) };
  const texts = branchLabels(tree, item.node);
  if (branches === 'bracket') {
    const [top, bottom] = [from[1] + style.stem + 3, centre[1] - radius - 1];
    return texts.flatMap((text) => {
      const parts = linesOf(text);
      const lines = parts.length * size * 1.1 <= bottom - top ? parts : [text];
      if (lines.some((words) => textWidth(words, size) > style.spacing - 3)) return [];
      const height = (index: number): number =>
        (top + bottom) / 2 + (index - (lines.length - 1) / 2) * size * 1.1;
      return [
        lines.map((words, index): Label => ({
          ...look,
          at: [centre[0], height(index)],
          text: words,
        })),
      ];
    });
  }
  if (branches === 'straight') {
    const places = [0.55, 0.68, 0.4].map((share) => between(from, centre, share));
    return texts.flatMap((text) => places.map((at) => ({ ...look, at, text })));
  }
  const room = centre[0] - from[0] - style.stem - radius - 8;
  return texts.flatMap((text): Label[][] => {
    const fits = (words: string): boolean => textWidth(words, size) <= room;
    const lines = fits(text) || style.spacing < 2 * size ? [text] : linesOf(text);
    if (!lines.every(fits)) return [];
    const spare = room - Math.max(...lines.map((words) => textWidth(words, size)));
    const x = centre[0] - radius - Math.min(12, 3 + spare / 2);
    const height = (index: number): number => centre[1] + (index - (lines.length - 1) / 2) * size;
    return [
      lines.map((words, index) => ({
        ...look,
        at: [x, height(index)],
        text: words,
        anchor: 'end',
      })),
    ];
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
    bracket: isLeaf ? [below, { at: [x, y + rise + size] } satisfies Place] : [right, left],
    straight: isLeaf ? [above, right, left, below] : [below, right, left, above],
  }[branches];
  return texts.flatMap((text) => places.map((place) => ({ ...look, ...place, text })));
}
