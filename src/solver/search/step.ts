import type { EdgeId, EdgeStates } from '#problem/edges';

/**
 * Enough to draw a node at one moment. Each relaxation extends it with its multipliers, duals and
 * the like. Steps share these arrays, so nothing in a state may change once it has been yielded.
 */
export interface NodeState {
  /** The relaxation whose drawing understands the rest. */
  readonly family: string;
  /** Whether its edge IDs are arcs. */
  readonly directed: boolean;
  readonly edgeStates: EdgeStates;
  /** The edges of the relaxed solution. */
  readonly solution: readonly EdgeId[] | Int32Array;
}

/** Something that happened, as plain data: no colours, sentences or delays. */
export interface Step {
  /** The relaxation whose wording understands the rest, or `search`. */
  readonly family: string;
  readonly kind: string;
  /** Left out, the picture stays that of the last step that was not fine. */
  readonly state?: NodeState;
  /** A part of the next ordinary step, such as one edge of Prim's algorithm. */
  readonly fine?: boolean;
  /** A lower bound reached at this step: a point on the node's chart. Never on a fine step. */
  readonly bound?: number;
  /** A lower bound that this step proves on the way, and that is no point on the chart. */
  readonly proves?: number;
  /** Its number within its ascent. An ascent may leave iterations untold. */
  readonly iteration?: number;
  /** The iterations of the visit before that ascent, if there were any. The worker fills it in. */
  readonly earlier?: number;
  /** Marks filtering and reduction, so that a node can be shown before it. */
  readonly filters?: boolean;
}

/**
 * A computation that can be suspended. It yields a step when someone is watching; `undefined`, at
 * least every few milliseconds, to let its driver look at the clock; and a promise to wait for code
 * that is still loading.
 */
export type Work<Result> = Generator<Step | Promise<unknown> | undefined, Result, undefined>;

/** Code that a `Work` waits for the first time only. After a failure, the next use tries again. */
export function onDemand<Code extends object>(fetch: () => Promise<Code>): () => Work<Code> {
  let loaded: Code | undefined;
  let loading: Promise<unknown> | undefined;
  return function* () {
    while (!loaded) {
      yield (loading ??= fetch()
        .then((code) => (loaded = code))
        .finally(() => (loading = undefined)));
    }
    return loaded;
  };
}
