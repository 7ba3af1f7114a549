/** Each outcome's name, shape and colour. */
import { BRANCHED, INFEASIBLE, OPEN, PRUNED, TOUR } from '#problem/node-log';
import { circle, polygon, type Ink, type Layer, type Point, type Shape } from '../drawing/drawing';

/** How much of its colour a node has that is still to come. */
export const LATER_STRENGTH = 0.4;

export interface Look {
  readonly name: string;
  readonly meaning: string;
  readonly colour: string;
  /** How much of its colour fills the shape, from 0 to 1. */
  readonly tint: number;
  /** The colour of a number inside it, if one fits. */
  readonly ink?: string;
  readonly shape: (centre: Point, radius: number) => Shape;
}

/** The corners are given for a radius of 1. */
function outline(...corners: Point[]): Look['shape'] {
  return ([x, y], radius) =>
    polygon(corners.map(([right, down]) => [x + right * radius, y + down * radius]));
}

/** The corners, and the same after each quarter turn. */
function fourfold(...corners: Point[]): Point[] {
  const turned = (points: Point[]): Point[] => points.map(([x, y]) => [-y, x]);
  const half = [...corners, ...turned(corners)];
  return [...half, ...turned(turned(half))];
}

export const OUTCOMES: Readonly<Record<number, Look>> = {
  [OPEN]: {
    name: 'open',
    meaning: 'Still to be settled',
    colour: 'accent',
    tint: 0,
    ink: 'accent',
    shape: circle,
  },
  [BRANCHED]: {
    name: 'branched',
    meaning: 'Split into smaller subproblems',
    colour: 'solution',
    tint: 1,
    ink: 'paper',
    shape: circle,
  },
  [PRUNED]: {
    name: 'pruned',
    meaning: 'Its lower bound shows that it holds no better tour',
    colour: 'removed',
    tint: 0.12,
    ink: 'removed',
    shape: outline(...fourfold([0.86, 0.86])),
  },
  [INFEASIBLE]: {
    name: 'infeasible',
    meaning: 'Its forced and forbidden edges leave no tour of interest',
    colour: 'admissible',
    tint: 1,
    shape: outline(...fourfold([0, -0.24], [0.56, -0.8], [0.8, -0.56])),
  },
  [TOUR]: {
    name: 'tour',
    meaning: 'Its best tour is known, and was the best so far',
    colour: 'upper-bound',
    tint: 0.3,
    ink: 'ink',
    shape: outline(...fourfold([0, 1.22])),
  },
};

const POINTING_UP = outline([0, -1], [1, 1], [-1, 1]);
const POINTING_LEFT = outline([-1, 0], [1, -1], [1, 1]);

export function foldLook(open: boolean, hasTour: boolean, pointsLeft = false): Look {
  const closed = hasTour ? 'upper-bound' : 'admissible';
  return {
    name: 'folded',
    meaning: 'A subtree, with its number of nodes',
    colour: open ? 'accent' : closed,
    tint: open ? 0 : 0.3,
    shape: pointsLeft ? POINTING_LEFT : POINTING_UP,
  };
}

export function shapeLayer(
  { name, colour, tint, shape }: Look,
  centres: readonly Point[],
  radius: number,
  strength = 1,
): Layer {
  const full = strength === 1 ? colour : ([colour, strength] as const);
  // An outline cannot be seen on a dot.
  const ink: Ink =
    tint === 1 || radius < 2.5
      ? { fill: full }
      : {
          fill: colour === 'upper-bound' && strength === 1 ? 'tour' : [colour, tint * strength],
          stroke: full,
          width: radius < 4 ? 1 : 1.3,
        };
  return { name, ink, shapes: centres.map((centre) => shape(centre, radius)) };
}
