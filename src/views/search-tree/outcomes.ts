/** Each outcome's name, shape and colour. */
import { BRANCHED, INFEASIBLE, OPEN, PRUNED, TOUR } from '../../problem/node-log';
import {
  at,
  boxAround,
  boxPath,
  circlePath,
  diamondPath,
  type PathMark,
  type Point,
} from '../marks/marks';

export interface Look {
  readonly name: string;
  readonly meaning: string;
  readonly colour: string;
  /** How much of its colour fills the shape, from 0 to 1. */
  readonly tint: number;
  /** The colour of a number inside it, if one fits. */
  readonly ink?: string;
  readonly shape: (centre: Point, radius: number) => string;
}

function crossPath({ x, y }: Point, radius: number): string {
  const [arm, half] = [0.5 * radius, 0.2 * radius];
  const corners = [
    [0, -half],
    [arm, -arm - half],
    [arm + half, -arm],
  ];
  const outline: string[] = [];
  for (let turn = 0; turn < 4; turn++) {
    for (const corner of corners) {
      outline.push(at(x + corner[0], y + corner[1]));
      [corner[0], corner[1]] = [-corner[1], corner[0]];
    }
  }
  return `M${outline.join('L')}Z`;
}

export const OUTCOMES: Readonly<Record<number, Look>> = {
  [OPEN]: {
    name: 'open',
    meaning: 'Still to be settled',
    colour: 'accent',
    tint: 0,
    ink: 'accent',
    shape: circlePath,
  },
  [BRANCHED]: {
    name: 'branched',
    meaning: 'Split into smaller subproblems',
    colour: 'solution',
    tint: 1,
    ink: 'paper',
    shape: circlePath,
  },
  [PRUNED]: {
    name: 'pruned',
    meaning: 'Its lower bound shows that it holds no better tour',
    colour: 'removed',
    tint: 0.14,
    ink: 'removed',
    shape: (centre, radius) => boxPath(boxAround(centre, 0.86 * radius)),
  },
  [INFEASIBLE]: {
    name: 'infeasible',
    meaning: 'Its forced and forbidden edges leave no tour of interest',
    colour: 'admissible',
    tint: 1,
    shape: crossPath,
  },
  [TOUR]: {
    name: 'tour',
    meaning: 'Its best tour is known, and was the best so far',
    colour: 'upper-bound',
    tint: 0.35,
    ink: 'ink',
    shape: (centre, radius) => diamondPath(centre, 1.2 * radius),
  },
};

export function foldLook(open: boolean, hasTour: boolean, pointsLeft = false): Look {
  const closed = hasTour ? 'upper-bound' : 'admissible';
  return {
    name: 'folded',
    meaning: 'A subtree, with its number of nodes',
    colour: open ? 'accent' : closed,
    tint: open ? 0 : 0.35,
    shape: ({ x, y }, radius) =>
      pointsLeft
        ? `M${at(x - radius, y)}L${at(x + radius, y - radius)} ${at(x + radius, y + radius)}Z`
        : `M${at(x, y - radius)}L${at(x + radius, y + radius)} ${at(x - radius, y + radius)}Z`,
  };
}

export function shapeMarks(
  { colour, tint, shape }: Look,
  centres: readonly Point[],
  radius: number,
  opacity = 1,
): PathMark[] {
  const path = centres.map((centre) => shape(centre, radius)).join('');
  const outline = { path, stroke: colour, width: radius < 4 ? 1 : 1.3, opacity };
  // A tint cannot be seen in a dot, and would cost two more passes.
  if (tint === 1 || (tint > 0 && radius < 3)) return [{ path, fill: colour, opacity }];
  return [{ path, fill: 'paper' }, { path, fill: colour, opacity: tint * opacity }, outline];
}
