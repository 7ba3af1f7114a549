import type { Size } from '../controls/use-size';
import { boxOfText, overlap, type Box, type Mark, type TextMark } from './marks';

/** Places labels first come, first served. One that fits nowhere is left out, so none overlaps. */
export class Labeller {
  private readonly taken: Box[] = [];
  private readonly texts: TextMark[] = [];
  private readonly backings: Box[] = [];

  constructor(private readonly size: Size) {}

  /** The labels, each on a patch of paper that hides any line under it. */
  get marks(): Mark[] {
    return [{ boxes: this.backings, fill: 'paper' }, ...this.texts];
  }

  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Takes the first of `candidates` that is free and in sight. */
  place(candidates: readonly TextMark[]): void {
    for (const candidate of candidates) {
      const tight = boxOfText(candidate);
      const box = { ...tight, left: tight.left - 1.5, right: tight.right + 1.5 };
      const { width, height } = this.size;
      if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) continue;
      if (this.taken.some((other) => overlap(box, other))) continue;
      this.taken.push(box);
      this.backings.push(box);
      this.texts.push(candidate);
      return;
    }
  }
}
