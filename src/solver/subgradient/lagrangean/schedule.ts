import type { Iterate } from '../ascent';
import { scheduleFor, type Schedule } from '../schedules';
import { HeldKarpRule } from '../step-rules';
import { readSettings, type Settings } from '../../methods/setting-definitions';
import { LAGRANGEAN_SETTINGS } from './description';

const FINISH = { firstAlpha: 2, patience: 30, leastAlpha: 2 ** -30 };

/**
 * The schedules of the 1-tree ascent. The volume algorithm creeps towards the maximum, so an
 * exhaustive ascent of the root ends with plain subgradient steps, which settle the last digits.
 */
export function scheduleOf(settings: Settings, atRoot: boolean, size: number): Schedule {
  const own = readSettings(LAGRANGEAN_SETTINGS, settings);
  const schedule = scheduleFor(own, atRoot ? 'root' : 'node', size);
  if (!atRoot || own.ascent !== 'exhaustive' || own.stepRule !== 'volume') return schedule;
  const rules = [schedule.rule, new HeldKarpRule(FINISH)];
  const move = (at: Iterate): boolean => {
    while (rules.length > 0 && !rules[0].move(at)) rules.shift();
    return rules.length > 0;
  };
  return { ...schedule, rule: { move, describe: () => rules[0].describe() } };
}
