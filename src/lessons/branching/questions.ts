import type { MovesProps } from '../shared/kit/moves';
import type { Stand } from '../shared/solving/stands';
import type { Facts } from './facts';

/** A branching move with no choice of rule. */
function byRule(at: Stand, rule: string): MovesProps {
  const ways = { chosen: rule, all: { [rule]: rule.toUpperCase() } };
  return { at, ask: 'branch', given: { option: rule }, telling: { forms: { branch: { ways } } } };
}

export const byBr6 = ({ root }: Facts): MovesProps => byRule(root, 'br6');
export const byBr7 = ({ root }: Facts): MovesProps => byRule(root, 'br7');
