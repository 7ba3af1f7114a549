import type { Size } from '../controls/use-size';
import { textWidth, type Colour, type Layer, type Text } from '../drawing/drawing';
import { boxShape, groups, overlap, type Box } from './geometry';

export interface Label extends Text {
  readonly fill: Colour;
}

export function boxOfText({ at: [x, y], text, size, anchor }: Text): Box {
  const width = textWidth(text, size);
  const left = x - width * (anchor === 'start' ? 0 : anchor === 'end' ? 1 : 0.5);
  return { left: left - 1, right: left + width + 1, top: y - 0.44 * size, bottom: y + 0.44 * size };
}

export function textLayers(name: string, labels: readonly Label[]): Layer[] {
  return groups(labels, ({ fill }) => String(fill)).map((texts) => ({
    name,
    ink: { fill: texts[0].fill },
    texts,
  }));
}

/** Places labels first come, first served. One that fits nowhere is left out, so none overlaps. */
export class Labeller {
  private readonly taken: Box[] = [];
  private readonly labels: Label[] = [];

  constructor(private readonly size: Size) {}

  /** The labels, each on a patch of paper that hides any line under it. */
  get layers(): Layer[] {
    const shapes = this.labels
      .filter(({ halo }) => !halo)
      .map(boxOfText)
      .map((box) =>
        boxShape({
          ...box,
          left: box.left - 2,
          right: box.right + 1,
          top: box.top - 1.5,
          bottom: box.bottom + 1.5,
        }),
      );
    return [
      { name: 'patches', ink: { fill: 'paper' }, shapes },
      ...textLayers('labels', this.labels),
    ];
  }

  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Takes the first of `candidates` that is free and in sight. A candidate may have several lines. */
  place(candidates: readonly (Label | readonly Label[])[]): void {
    const lines = candidates
      .map((candidate) => [candidate].flat())
      .find((own) => own.every((label) => this.fits(label)));
    for (const label of lines ?? []) {
      this.taken.push(boxOfText(label));
      this.labels.push(label);
    }
  }

  private fits(label: Label): boolean {
    const box = boxOfText(label);
    const { width, height } = this.size;
    if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) return false;
    return !this.taken.some((other) => overlap(box, other));
  }
}
