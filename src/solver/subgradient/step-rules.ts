/** The two classic rules for moving the multipliers (Balas and Toth, (25)–(28)). */
import type { Iterate, StepRule } from './ascent';

export interface HeldKarpMove {
  readonly rule: 'held-karp';
  /** t. */
  readonly length: number;
  readonly alpha: number;
  /** Whether α was halved for this move. */
  readonly halved: boolean;
}

export interface HeldKarpSchedule {
  readonly firstAlpha: number;
  /** α is halved after this many iterations with no new best bound. */
  readonly patience: number;
  /** The ascent ends when α falls below this. */
  readonly leastAlpha: number;
}

type HeldKarpNeeds = 'multipliers' | 'subgradient' | 'value' | 'squares' | 'target' | 'improved';

/** (25)–(26): π ← π + t(d − 2), with t = α(U − L)/Σ(d − 2)². */
export class HeldKarpRule implements StepRule<HeldKarpMove> {
  private alpha: number;
  private length = 0;
  private misses = 0;
  private halved = false;

  constructor(private readonly schedule: HeldKarpSchedule) {
    this.alpha = schedule.firstAlpha;
  }

  move({
    multipliers,
    subgradient,
    value,
    squares,
    target,
    improved,
  }: Pick<Iterate, HeldKarpNeeds>): boolean {
    this.misses = improved ? 0 : this.misses + 1;
    this.halved = this.misses >= this.schedule.patience;
    if (this.halved) {
      this.alpha /= 2;
      this.misses = 0;
    }
    if (this.alpha < this.schedule.leastAlpha) return false;
    const length = (this.alpha * (target - value)) / squares;
    for (let city = 0; city < multipliers.length; city++)
      multipliers[city] += length * subgradient[city];
    this.length = length;
    return true;
  }

  describe(): HeldKarpMove {
    return { rule: 'held-karp', length: this.length, alpha: this.alpha, halved: this.halved };
  }
}

export interface VolgenantJonkerMove {
  readonly rule: 'volgenant-jonker';
  /** t_k, t₁, k and M. */
  readonly length: number;
  readonly firstLength: number;
  readonly index: number;
  readonly steps: number;
}

/**
 * (27)–(28): the lengths fall to 0 in `steps` steps with a constant second difference, and a city
 * whose degree is not 2 moves by a blend of its last two subgradients. t₁ is that of (26).
 */
export class VolgenantJonkerRule implements StepRule<VolgenantJonkerMove> {
  private previous?: Int32Array;
  private firstLength = 0;
  private length = 0;
  private index = 0;

  /** At least 3 steps. */
  constructor(
    private readonly steps: number,
    private readonly alpha: number,
  ) {}

  move({ multipliers, subgradient, value, squares, target }: Iterate): boolean {
    const { steps } = this;
    const index = ++this.index;
    if (index >= steps) return false;
    if (index === 1) this.firstLength = (this.alpha * (target - value)) / squares;
    const previous = (this.previous ??= subgradient.slice());
    const series = index * index - 3 * (steps - 1) * index + steps * (2 * steps - 3);
    this.length = (this.firstLength * series) / (2 * (steps - 1) * (steps - 2));
    for (let city = 0; city < multipliers.length; city++) {
      if (subgradient[city] !== 0)
        multipliers[city] += this.length * (0.6 * subgradient[city] + 0.4 * previous[city]);
    }
    previous.set(subgradient);
    return true;
  }

  describe(): VolgenantJonkerMove {
    const { length, firstLength, index, steps } = this;
    return { rule: 'volgenant-jonker', length, firstLength, index, steps };
  }
}
