/**
 * The volume algorithm of Barahona and Anbil. Subgradients zigzag, and on clustered cities the
 * zigzag drowns the slow drift that would move a whole cluster's multipliers. A running average
 * cancels it, and every step starts from the best multipliers so far.
 */
import type { Iterate, StepRule } from './ascent';

export interface VolumeMove {
  readonly rule: 'volume';
  readonly length: number;
  /** f, in t = f(U − best L)/‖v‖². */
  readonly factor: number;
  /** ‖v‖². */
  readonly squares: number;
  /** The newest subgradient's share of the average v. */
  readonly share: number;
}

export interface VolumeSchedule {
  readonly firstFactor: number;
  /** The ascent ends when the factor falls below this. */
  readonly leastFactor: number;
  /** The factor shrinks after this many iterations with no new best bound. */
  readonly patience: number;
  /** The newest subgradient's share lies between a tenth of this and this. */
  readonly mostShare: number;
  /** Whether it goes round once more with a short memory, which comes closer to the top. */
  readonly polishes?: boolean;
}

const GROWTH = 1.1;
const SHRINKAGE = 0.66;
const MOST_FACTOR = 2;
const POLISHING_SHARE = 0.15;

export class VolumeRule implements StepRule<VolumeMove> {
  private average?: Float64Array;
  private factor: number;
  private mostShare: number;
  private polishing = false;
  private misses = 0;
  private length = 0;
  private squares = 0;
  private share = 1;

  constructor(private readonly schedule: VolumeSchedule) {
    this.factor = schedule.firstFactor;
    this.mostShare = schedule.mostShare;
  }

  move(at: Iterate): boolean {
    const { multipliers, bestMultipliers, subgradient } = at;

    const isFirst = !this.average;
    const average = (this.average ??= new Float64Array(subgradient.length));
    let agreement = 0;
    for (let city = 0; city < average.length; city++)
      agreement += average[city] * subgradient[city];

    if (!this.adaptFactor(at.improved, agreement)) return false;
    const { mostShare } = this;

    // The share that makes the new average shortest.
    const apart = this.squares - 2 * agreement + at.squares;
    const ideal = apart > 0 ? (this.squares - agreement) / apart : mostShare;
    const share = isFirst ? 1 : Math.min(mostShare, Math.max(mostShare / 10, ideal));
    let squares = 0;
    for (let city = 0; city < average.length; city++) {
      average[city] += share * (subgradient[city] - average[city]);
      squares += average[city] * average[city];
    }
    if (squares < 1e-12) return false;
    const length = (this.factor * (at.target - at.best)) / squares;
    for (let city = 0; city < average.length; city++)
      multipliers[city] = bestMultipliers[city] + length * average[city];
    this.share = share;
    this.squares = squares;
    this.length = length;
    return true;
  }

  /** False once it is spent. */
  private adaptFactor(improved: boolean, agreement: number): boolean {
    const { patience, firstFactor, leastFactor, polishes } = this.schedule;
    if (improved) {
      this.misses = 0;
      if (agreement > 0) this.factor = Math.min(MOST_FACTOR, this.factor * GROWTH);
    } else if (++this.misses >= patience) {
      this.misses = 0;
      this.factor *= SHRINKAGE;
    }
    if (this.factor >= leastFactor) return true;
    if (this.polishing || !polishes) return false;
    this.polishing = true;
    this.factor = firstFactor;
    this.mostShare = POLISHING_SHARE;
    return true;
  }

  describe(): VolumeMove {
    const { length, factor, squares, share } = this;
    return { rule: 'volume', length, factor, squares, share };
  }
}
