/** A division of the room among named panes, and where that puts each of them. */
import type { Size } from '#views/controls/use-size';
import { clamp } from '#views/drawing/drawing';

export type Tiling = string | Division;

export interface Division {
  /** What is being divided. It names the handle, and the size that the user gives it. */
  readonly name: string;
  readonly along: 'row' | 'column';
  /** The first part's share of the room, or which part is only a strip. */
  readonly share: number | 'strip first' | 'strip last';
  readonly parts: readonly [Tiling, Tiling];
}

export interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

export interface Seam extends Pick<Division, 'name' | 'along'> {
  /** Of the two parts together. */
  readonly box: Box;
  /** The length of the first part. */
  readonly at: number;
}

export interface Placing {
  readonly boxes: Readonly<Partial<Record<string, Box>>>;
  readonly seams: readonly Seam[];
}

/** The height of a pane's heading, in rem. */
const STRIP = 2;
/** No pane is narrower, in rem. */
const NARROWEST = 7;

const dividing =
  (along: Division['along']) =>
  (name: string, share: Division['share'], first: Tiling, second: Tiling): Division => ({
    name,
    along,
    share,
    parts: [first, second],
  });

export const row = dividing('row');
export const column = dividing('column');

export function keyOf({ name, along }: Seam | Division): string {
  return `${name} in a ${along}`;
}

/** `own` gives the share that the user chose for a division, which goes before the tiling's. */
export function place(
  tiling: Tiling,
  room: Size,
  own: (key: string) => number | undefined = () => undefined,
  rem = 16,
): Placing {
  const boxes: Record<string, Box> = {};
  const seams: Seam[] = [];
  function divide(part: Tiling, box: Box): void {
    if (typeof part === 'string') return void (boxes[part] = box);
    const { name, along, parts } = part;
    const [start, side] =
      along === 'row' ? (['left', 'width'] as const) : (['top', 'height'] as const);
    const length = box[side];
    const least = Math.min((along === 'row' ? NARROWEST : STRIP) * rem, length / 2);
    const share = own(keyOf(part)) ?? part.share;
    const wanted = share === 'strip first' ? 0 : share === 'strip last' ? length : share * length;
    const at = Math.round(clamp(wanted, least, length - least - 1));
    seams.push({ name, along, box, at });
    divide(parts[0], { ...box, [side]: at });
    divide(parts[1], { ...box, [start]: box[start] + at + 1, [side]: length - at - 1 });
  }
  divide(tiling, { left: 0, top: 0, ...room });
  return { boxes, seams };
}
