/** The judge between two visits: which node is next, and whether the proof is done. */
import type { Finding, Given, Plain, Refused } from './judge';

export interface OpenNode {
  readonly node: number;
  readonly bound: number;
}

export interface SelectionFacts {
  taken: OpenNode;
  proved: { open: number };
  'least-is-other': OpenNode;
  'not-open': Plain;
  'not-proved': OpenNode;
}

export type SelectionRuling =
  | { readonly finding: Finding<SelectionFacts>; readonly remark?: Finding<SelectionFacts> }
  | Refused<SelectionFacts>;

/** Any open node may be next. `choice` is a node, or the claim that none needs more work. */
export function judgeSelection(
  open: readonly OpenNode[],
  choice: number | 'proved',
  { prunes, settings }: Pick<Given, 'prunes' | 'settings'>,
): SelectionRuling {
  const [least] = [...open].sort((one, other) => one.bound - other.bound || 0);
  if (choice === 'proved') {
    return least && !prunes(least.bound)
      ? { refusal: { code: 'not-proved', ...least } }
      : { finding: { code: 'proved', open: open.length } };
  }
  const taken = open.find(({ node }) => node === choice);
  if (!taken) return { refusal: { code: 'not-open' } };
  const departs = settings.selection === 'best-first' && taken.bound > least.bound;
  return {
    finding: { code: 'taken', ...taken },
    remark: departs ? { code: 'least-is-other', ...least } : undefined,
  };
}
