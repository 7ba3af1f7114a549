/** How long each step rule goes on. The papers leave this open, so these numbers are our own. */
import type { StepRule } from './ascent';
import type { SubgradientSettings } from './description';
import {
  HeldKarpRule,
  VolgenantJonkerRule,
  type HeldKarpMove,
  type VolgenantJonkerMove,
} from './step-rules';
import { VolumeRule, type VolumeMove } from './volume-rule';

export type Move = HeldKarpMove | VolgenantJonkerMove | VolumeMove;

/** `root` starts far from the best multipliers; the others start near them. `probe` is for strong branching. */
export type Stage = 'root' | 'root-again' | 'node' | 'probe';

export interface Schedule {
  readonly rule: StepRule<Move>;
  readonly mostIterations: number;
}

/** Picks the value for the length of ascent that is set. */
type ByLength = (brief: number, thorough: number, exhaustive: number) => number;

const PROBE_ITERATIONS = 20;

export function scheduleFor(
  settings: SubgradientSettings,
  stage: Stage,
  vertices: number,
): Schedule {
  const byLength: ByLength = (brief, thorough, exhaustive) =>
    Math.ceil({ brief, thorough, exhaustive }[settings.ascent]);
  const { alpha } = settings;
  const atRoot = stage === 'root' || stage === 'root-again';
  const given = atRoot ? settings.rootIterations : settings.nodeIterations;
  const limited = (automatic: number): number =>
    Math.min(given ?? automatic, stage === 'probe' ? PROBE_ITERATIONS : Infinity);

  switch (settings.stepRule) {
    case 'none':
    case 'held-karp': {
      // Whole clusters drift only while α is large, and a large problem needs long for that.
      const patience = atRoot
        ? byLength(2 + vertices / 12, Math.min(400, 2 + vertices ** 3 / 4000), 5 * vertices)
        : byLength(3, 6, 20);
      // The ascent ends after so many halvings, whatever α it starts with.
      const leastAlpha = alpha / 2 / (atRoot ? byLength(32, 64, 4096) : byLength(8, 16, 128));
      const mostIterations = settings.stepRule === 'none' ? 1 : limited(20 * patience);
      return {
        rule: new HeldKarpRule({ firstAlpha: alpha, patience, leastAlpha }),
        mostIterations,
      };
    }
    case 'volgenant-jonker': {
      const brief = atRoot ? vertices ** 2 / 50 + vertices + 15 : vertices / 4 + 5;
      const steps = limited(Math.min(20_000, byLength(brief, 4 * brief, 16 * brief)));
      return { rule: new VolgenantJonkerRule(Math.max(3, steps), alpha), mostIterations: steps };
    }
    case 'volume': {
      const most = atRoot ? byLength(100 + vertices, 5000, 30_000) : byLength(20, 100, 400);
      const polishes = settings.ascent === 'exhaustive';
      const rule = atRoot
        ? volumeAtRoot(stage === 'root', vertices, byLength, polishes)
        : new VolumeRule({
            firstFactor: 0.15,
            leastFactor: 0.003,
            patience: byLength(3, 3, 10),
            mostShare: 0.25,
          });
      return { rule, mostIterations: limited(most) };
    }
  }
}

function volumeAtRoot(
  afresh: boolean,
  vertices: number,
  byLength: ByLength,
  polishes: boolean,
): VolumeRule {
  const within = (least: number, value: number, most: number): number =>
    Math.min(most, Math.max(least, value));
  return new VolumeRule({
    firstFactor: afresh ? 0.1 : 0.05,
    leastFactor: 1 / byLength(100, within(500, 10 * vertices, 2000), 100_000),
    patience: byLength(4, within(4, vertices / (afresh ? 10 : 15), 10), 30),
    // The more cities, the longer the memory that it takes to see a cluster's drift through the zigzag.
    mostShare: afresh ? within(0.015, 10 / vertices, 0.25) : 0.1,
    polishes,
  });
}
