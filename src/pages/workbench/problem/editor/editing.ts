/** What the parts of the editor share. */
import type { CityPair, Points, Problem } from '#problem/problem';

export type Selection = { readonly city: number } | { readonly edge: CityPair };

export interface Editing {
  readonly problem: Problem;
  /** The problem with the places at which it is drawn, which an edit in the picture keeps. */
  readonly drawn: Problem & { readonly points: Points };
  readonly selection?: Selection;
  /** From 0, if the method has a special city. */
  readonly special?: number;
  /** Whether a cost is set for both directions. */
  readonly bothWays: boolean;
  select(selection: Selection | undefined): void;
  /** Runs an edit, and shows the `InputError` that it may throw. */
  attempt(edit: () => void | Promise<void>): void;
}

export function costText({ size, costs, scale }: Problem, from: number, to: number): string {
  const cost = costs[from * size + to];
  return cost === Infinity ? '' : String(cost / scale);
}
