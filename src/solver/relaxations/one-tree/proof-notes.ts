import type { EdgeId, EdgeStates } from '#problem/edges';
import type { Step } from '../../search/step';

interface Ascended {
  readonly multipliers: Float64Array;
  readonly special: number;
}

/** The steps that are made for `NodeContext.proving`, and that nobody watches. */
export type ProofNote =
  | ({ readonly kind: 'climbed' } & Ascended)
  /** A trial of strong branching, with `edge` in the state `wanted`. */
  | ({ readonly kind: 'probed'; readonly edge: EdgeId; readonly wanted: number } & Ascended)
  | { readonly kind: 'narrow-cut'; readonly inside: readonly number[] }
  | { readonly kind: 'no-assignment'; readonly edgeStates: EdgeStates };

export function noted(note: ProofNote): Step {
  return { family: 'proof', ...note };
}
