/** The 1-trees of the mixture as cards, each with its weight. Where not all fit, the heaviest. */
import type { Problem } from '#problem/problem';
import type { Column, Weighted } from '#solver/relaxations/column-generation/steps';
import type { Size } from '../../controls/use-size';
import { box, clamp, type Drawing, type Layer, type Point } from '../../drawing/drawing';
import { drawGraph } from '../../graph/draw-graph';
import { frameOf, type Frame } from '../../graph/frame';
import { counted, plainNumber } from '../../notation';
import { inRole } from '../../presenting/edge-lp/fractional';

/** In pixels: any smaller, and a 1-tree is a smudge. */
const SMALLEST_CARD = { width: 100, height: 78 };
const CARD_SHAPE = 1.35;
const MARGIN = 8;
const GAP = 5;

/** A 1-tree that has no weight is about to join the master. */
type Card = Pick<Weighted, 'column'> & Partial<Weighted>;

/** `newest` is marked, and gets a card of its own if it is still `joining`. */
export function drawBasis(
  problem: Problem,
  basis: readonly Weighted[],
  room: Size,
  newest?: { column: Column; joining: boolean },
): Drawing {
  const type = clamp(room.height / 30, 12, 17);
  const area = { width: room.width - 2 * MARGIN, height: room.height - MARGIN - 1.9 * type };
  // One place is always kept for a joining tree, so that the cards do not shift at every step.
  const { across, down } = gridFor(basis.length + 1, area);
  const isNew = ({ column }: Card): boolean => column.number === newest?.column.number;
  const ranked = basis.toSorted(
    (one, other) => Number(isNew(other)) - Number(isNew(one)) || other.weight - one.weight,
  );
  const hidden = ranked.splice(across * down - 1);
  const cards: Card[] = basis.filter((tree) => ranked.includes(tree));
  if (newest?.joining) cards.push({ column: newest.column });

  const size = {
    width: (area.width + GAP) / across - GAP,
    height: (area.height + GAP) / down - GAP,
  };
  const frame = frameOf(problem, { ...size, height: size.height - 1.4 * type }, { compact: true });
  const layers = cards.flatMap((card, index) => {
    const left = MARGIN + (index % across) * (size.width + GAP);
    const top = MARGIN / 2 + Math.floor(index / across) * (size.height + GAP);
    return [
      ...treeLayers(problem, card.column, frame, [left, top]),
      ...cardLayers(card, isNew(card), [left, top], size, type),
    ];
  });
  const rest = plainNumber(hidden.reduce((sum, { weight }) => sum + weight, 0));
  const text =
    hidden.length > 0
      ? `Not shown: ${counted(hidden.length, 'tree')} with a share of ${rest} in all.`
      : 'The shares add up to 1, and the mixture is x.';
  const note = {
    text,
    at: [MARGIN, room.height - type] as Point,
    size: type,
    anchor: 'start' as const,
  };
  return {
    ...room,
    layers: [...layers, { name: 'note', ink: { fill: 'ink-soft' }, texts: [note] }],
  };
}

/** The grid with the largest cards that holds `count` of them, or as many as will fit. */
function gridFor(count: number, { width, height }: Size): { across: number; down: number } {
  const widest = Math.max(2, Math.floor(width / SMALLEST_CARD.width));
  const tallest = Math.max(1, Math.floor(height / SMALLEST_CARD.height));
  let best = { across: widest, down: tallest, side: 0 };
  for (let across = 2; across <= widest; across++) {
    const down = Math.max(Math.min(2, tallest), Math.ceil(count / across));
    const side = Math.min(width / across, (CARD_SHAPE * height) / down);
    if (down <= tallest && side > best.side) best = { across, down, side };
  }
  return best;
}

function treeLayers(
  problem: Problem,
  { edges }: Column,
  frame: Frame,
  [left, top]: Point,
): readonly Layer[] {
  const scene = {
    directed: false,
    edges: inRole('solution', edges),
    special: 0,
    hideCandidates: true,
  };
  const at = frame.at.map(([x, y]): Point => [x + left, y + top]);
  return drawGraph(problem, scene, { ...frame, at }).layers;
}

/** The border, the caption, and a bar as long as the weight. */
function cardLayers(
  { column, weight }: Card,
  isNew: boolean,
  [left, top]: Point,
  { width, height }: Size,
  size: number,
): Layer[] {
  const y = top + height - 0.75 * size - 3;
  const share = weight === undefined ? 'new' : `× ${plainNumber(weight)}`;
  return [
    {
      name: 'weight-bar',
      ink: { fill: 'lower-bound' },
      shapes: [box([left, top + height - 3], width * (weight ?? 0), 3)],
    },
    {
      name: 'card',
      ink: { stroke: isNew ? 'entered' : 'rule', width: isNew ? 2 : 1 },
      shapes: [box([left, top], width, height)],
    },
    {
      name: 'tree-name',
      ink: { fill: 'ink-soft' },
      texts: [{ text: `tree ${column.number}`, at: [left + 5, y], size, anchor: 'start' }],
    },
    {
      name: 'weight',
      ink: { fill: isNew ? 'entered' : 'ink' },
      texts: [{ text: share, at: [left + width - 5, y], size, anchor: 'end', bold: true }],
    },
  ];
}
