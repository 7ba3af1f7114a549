/** How long each step rule goes on. The papers leave this open, so these numbers are our own. */
import type { StepRule } from './ascent';
import type { OneTreeSettings } from './description';
import { HeldKarpRule, VolgenantJonkerRule } from './step-rules';
import type { Move } from './steps';
import { VolumeRule } from './volume-rule';

/** `root` starts far from the best multipliers; the others start near them. `probe` is for strong branching. */
export type Stage = 'root' | 'root-again' | 'node' | 'probe';

export interface Schedule {
  readonly rule: StepRule<Move>;
  readonly mostIterations: number;
}

const T = (globalThis as unknown as { T?: Record<string, number> }).T ?? {};
const LENGTHS = { brief: 0, thorough: 1, exhaustive: 2 };

export function scheduleFor(settings: OneTreeSettings, stage: Stage, vertices: number): Schedule {
  const byLength = (...values: [number, number, number]): number =>
    Math.ceil(values[LENGTHS[settings.ascent]]);
  const atRoot = stage === 'root' || stage === 'root-again';
  const given = atRoot ? settings.rootIterations : settings.nodeIterations;
  const limited = (automatic: number): number =>
    stage === 'probe' ? Math.min(given ?? automatic, T.pi ?? 25) : (given ?? automatic);

  switch (settings.stepRule) {
    case 'none':
    case 'held-karp': {
      const patience = atRoot
        ? byLength(2 + vertices / 12, Math.min(400, 2 + vertices ** 3 / 4000), 5 * vertices)
        : byLength(T.hb ?? 3, T.hn ?? 6, 20);
      const leastAlpha =
        1 / (atRoot ? byLength(32, 64, 4096) : byLength(T.hc ?? 8, T.ha ?? 16, 128));
      const most = settings.stepRule === 'none' ? 1 : limited((T.hm ?? 20) * patience);
      return { rule: new HeldKarpRule({ patience, leastAlpha }), mostIterations: most };
    }
    case 'volgenant-jonker': {
      const brief = atRoot ? vertices ** 2 / 50 + vertices + 15 : vertices / 4 + 5;
      const steps = limited(Math.min(20_000, byLength(brief, 4 * brief, 16 * brief)));
      return { rule: new VolgenantJonkerRule(Math.max(3, steps)), mostIterations: steps };
    }
    case 'volume': {
      const rule = new VolumeRule(
        atRoot
          ? {
              firstFactor: stage === 'root' ? 0.1 : (T.af ?? 0.1),
              leastFactor: 1 / byLength(100, T.rl ?? 2000, T.xl ?? 100_000),
              patience: byLength(4, T.rp ?? 10, T.xp ?? 30),
              mostShare:
                stage === 'root' ? Math.min(0.1, Math.max(0.015, (T.rs ?? 10) / vertices)) : 0.1,
              polishes: settings.ascent === 'exhaustive',
            }
          : {
              firstFactor: T.nf ?? 0.12,
              leastFactor: T.nl ?? 0.003,
              patience: byLength(3, T.np ?? 3, 10),
              mostShare: T.ns ?? 0.25,
            },
      );
      const most = atRoot
        ? byLength(100 + vertices, T.ri ?? 5000, 30_000)
        : byLength(20, T.ni ?? 100, 400);
      return { rule, mostIterations: limited(most) };
    }
  }
}
