/** How each meaning of a cell looks: a tint under its number, and a sign that needs no colour. */
import {
  box,
  circle,
  clamp,
  line,
  polygon,
  type Colour,
  type Layer,
  type Point,
  type Shape,
} from '../drawing/drawing';
import type { CellRole } from '../scene';

export type CellLook = CellRole | 'zero' | 'forced' | 'forbidden';

interface Look {
  readonly label: string;
  readonly colour: string;
  readonly tint?: number;
  /** In place of a tint of its colour. */
  readonly fill?: string;
  readonly sign?:
    'box' | 'heavy-box' | 'dotted-box' | 'ring' | 'up' | 'down' | 'slash' | 'disc' | 'underline';
}

/** From the bottom up. The last that a cell has colours its number. */
export const CELL_LOOKS: Readonly<Record<CellLook, Look>> = {
  tour: { label: 'best tour', colour: 'upper-bound', fill: 'tour', sign: 'underline' },
  evidence: { label: 'evidence', colour: 'focus', tint: 0.14 },
  zero: { label: 'zero', colour: 'ink', sign: 'disc' },
  forbidden: { label: 'forbidden', colour: 'admissible', sign: 'slash' },
  solution: { label: 'relaxed solution', colour: 'solution', sign: 'box' },
  forced: { label: 'forced', colour: 'solution', sign: 'heavy-box' },
  left: { label: 'left', colour: 'removed', sign: 'dotted-box' },
  entered: { label: 'entered', colour: 'entered', tint: 0.26, sign: 'ring' },
  rose: { label: 'rose', colour: 'removed', tint: 0.13, sign: 'up' },
  fell: { label: 'fell', colour: 'entered', tint: 0.14, sign: 'down' },
  removed: { label: 'now forbidden', colour: 'removed', tint: 0.13, sign: 'slash' },
  fixed: { label: 'now forced', colour: 'entered', tint: 0.14, sign: 'heavy-box' },
  focus: { label: 'in question', colour: 'focus', tint: 0.26, sign: 'ring' },
};

export const CELL_LOOK_NAMES = Object.keys(CELL_LOOKS) as CellLook[];

export function tintOf(look: CellLook): Colour | undefined {
  const { colour, tint, fill } = CELL_LOOKS[look];
  return tint ? [colour, tint] : fill;
}

export function centredBox([x, y]: Point, width: number, height: number): Shape {
  return box([x - width / 2, y - height / 2], width, height);
}

/** For cells of this size whose middles are at `places`. */
export function signLayer(
  name: CellLook,
  places: readonly Point[],
  width: number,
  height: number,
): Layer {
  const { colour, sign } = CELL_LOOKS[name];
  const weight = clamp(height / 18, 1, 2.2);
  const inset = clamp(height * 0.14, 2, 7);
  const drawn = (ink: Layer['ink'], shapeAt: (at: Point) => Shape): Layer => ({
    name,
    ink,
    shapes: places.map(shapeAt),
  });
  switch (sign) {
    case undefined:
      return { name, ink: {} };
    case 'box':
    case 'heavy-box':
      return drawn({ stroke: colour, width: weight * (sign === 'box' ? 1 : 2.1) }, (at) =>
        centredBox(at, width - inset, height - inset),
      );
    case 'dotted-box':
      return drawn({ stroke: colour, width: weight, dash: [0.01, 2.4 * weight] }, (at) =>
        centredBox(at, width - inset, height - inset),
      );
    case 'ring':
      return drawn({ stroke: colour, width: weight * 1.5 }, (at) =>
        ring(at, width / 2, height / 2),
      );
    case 'disc':
      return drawn({ fill: ['admissible', 0.27] }, (at) =>
        circle(at, Math.min(width, height) * 0.36),
      );
    case 'underline':
      return drawn({ stroke: colour, width: weight * 1.3 }, ([x, y]) =>
        line([x - width * 0.25, y + height * 0.3], [x + width * 0.25, y + height * 0.3]),
      );
    case 'slash': {
      const [across, down] = [Math.min(width * 0.32, height * 0.5), height * 0.26];
      return drawn({ stroke: colour, width: name === 'removed' ? weight : 0.8 }, ([x, y]) =>
        line([x - across, y + down], [x + across, y - down]),
      );
    }
    case 'up':
    case 'down': {
      const reach = clamp(height * 0.11, 2.2, 4.5);
      const way = sign === 'up' ? -reach : reach;
      return drawn({ fill: colour }, (at) => {
        const [x, y] = [
          at[0] + width / 2 - reach - 1.5,
          at[1] + Math.sign(way) * (height / 2 - reach - 1.5),
        ];
        return polygon([
          [x, y + 0.8 * way],
          [x + reach, y - 0.8 * way],
          [x - reach, y - 0.8 * way],
        ]);
      });
    }
  }
}

function ring([x, y]: Point, across: number, down: number): Shape {
  const corners = 32;
  return polygon(
    Array.from({ length: corners }, (_, corner) => {
      const angle = (2 * Math.PI * corner) / corners;
      return [x + across * Math.cos(angle), y + down * Math.sin(angle)];
    }),
  );
}
