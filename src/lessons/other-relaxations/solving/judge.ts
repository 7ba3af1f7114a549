/** Edmonds’ algorithm and the recursion for the n-path, by hand. Any tie may go either way. */
import type { OwnJudge } from '../../shared/solving/rulings';
import { ARBORESCENCE_RULES } from './arborescence';
import { WALK_RULES } from './walk';

export default async function judge(): Promise<OwnJudge> {
  return { rules: { ...ARBORESCENCE_RULES, ...WALK_RULES } };
}
