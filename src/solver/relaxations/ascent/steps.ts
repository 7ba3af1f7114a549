import type { EdgeId } from '#problem/edges';
import type { PricedState } from '../../subgradient/lagrangean/node';
import type { Crossover } from './crossover';
import type { MinimumTrees, Tree } from './minimum-trees';

export const family = 'ascent';

export interface AscentState extends PricedState {
  readonly family: typeof family;
  /** The edges of the other minimum trees, unless they are too many to draw. */
  readonly tied: readonly EdgeId[];
}

/** A direction d, and Δ(π, d): the least rate at which any minimum tree's bound grows along it. */
export interface Heading {
  readonly direction: readonly number[];
  readonly slope: number;
}

export interface Share {
  /** α. */
  readonly weight: number;
  readonly edges: readonly EdgeId[];
}

export type AscentEvent =
  | { readonly kind: 'tree-found'; readonly bound: number }
  | {
      readonly kind: 'out-of-kilter';
      readonly city: number;
      readonly slope: number;
      /** Every city that is. */
      readonly cities: readonly number[];
    }
  | ({ readonly kind: 'direction-tried'; readonly fine: true; readonly round: number } & Heading)
  | ({ readonly kind: 'direction-found'; readonly rounds: number } & Heading)
  | { readonly kind: 'check-begun'; readonly rounds: number; readonly trees: number }
  | ({ readonly kind: 'direction-checked'; readonly fine: true; readonly trees: number } & Heading)
  | ({ readonly kind: 'direction-solved'; readonly trees: number } & Heading)
  | { readonly kind: 'maximum-proved'; readonly lower: number; readonly shares: readonly Share[] }
  | { readonly kind: 'check-failed'; readonly lower: number }
  | ({
      readonly kind: 'crossover';
      readonly direction: readonly number[];
    } & Crossover)
  | ({
      readonly kind: 'moved';
      readonly bound: number;
      readonly previous: number;
    } & Crossover &
      Heading)
  | ({ readonly kind: 'unbounded' } & Heading)
  | {
      readonly kind: 'lifted';
      readonly bound: number;
      readonly previous: number;
      readonly iterations: number;
    }
  | { readonly kind: 'cap-reached'; readonly cap: number; readonly lower: number }
  | { readonly kind: 'in-kilter'; readonly heading?: Heading }
  | { readonly kind: 'tour-searched'; readonly found: boolean }
  | {
      readonly kind: 'edges-removed';
      readonly filters: true;
      readonly removed: readonly EdgeId[];
      readonly lower: number;
    };

export type AscentStep = AscentEvent & {
  readonly family: typeof family;
  readonly state: AscentState;
  /** The ascent step under way, from 1; 0 outside the ascent. */
  readonly iteration: number;
};

/** Where the ascent stands: the minimum trees at π, and the one of them in hand. */
export interface Point {
  readonly trees: MinimumTrees;
  readonly tree: Tree;
  readonly iteration: number;
}

const MOST_TIES_A_CITY = 4;

export function stateAt({ trees, tree }: Point): AscentState {
  const { size, edgeStates } = trees.family;
  const inTree = new Set(tree.edges);
  const others = trees.ties.flat().filter((edge) => !inTree.has(edge));
  return {
    family,
    directed: false,
    edgeStates,
    solution: tree.edges,
    excess: tree.excess,
    multipliers: trees.multipliers,
    tied: others.length > MOST_TIES_A_CITY * size ? [] : others,
  };
}

export function stepAt(point: Point, event: AscentEvent): AscentStep {
  return { ...event, family, iteration: point.iteration, state: stateAt(point) };
}
