/**
 * A directed relaxation of a symmetric problem cannot say "this edge, in either direction". So the
 * search first branches on the direction of each such edge, and only then hands over.
 */
import { FORBIDDEN, FORCED, reversed, type EdgeId } from '#problem/edges';
import type { Decision, Relaxation } from './relaxation';
import type { NodeState } from './step';

interface Unoriented {
  readonly decided: Decision;
  readonly waiting: readonly EdgeId[];
  readonly bound: number;
  /** Absent when the relaxed solution was a tour that skips a fixed edge. */
  readonly relaxed?: unknown;
}

type Node = Unoriented | { readonly inner: unknown };

export function orientingFixedEdges(size: number, inner: Relaxation): Relaxation<Node> {
  const bothWays = (edges: readonly EdgeId[]): EdgeId[] =>
    edges.flatMap((edge) => [edge, reversed(size, edge)]);

  function descend(parent: Unoriented | undefined, decision: Decision): Omit<Unoriented, 'bound'> {
    if (!parent) {
      const decided = { forced: [], forbidden: bothWays(decision.forbidden) };
      return { decided, waiting: decision.forced };
    }
    const forced = [...parent.decided.forced, ...decision.forced];
    return { decided: { ...parent.decided, forced }, waiting: parent.waiting.slice(1) };
  }

  function bareState({ decided }: Unoriented): NodeState {
    const edgeStates = new Uint8Array(size * size);
    for (const arc of decided.forbidden) edgeStates[arc] = FORBIDDEN;
    for (const arc of decided.forced) edgeStates[arc] = FORCED;
    return { family: 'search', directed: true, edgeStates, solution: [] };
  }

  return {
    directed: true,
    admits: inner.admits?.bind(inner),
    adapt: inner.adapt?.bind(inner),

    *bound(parent, decision, context) {
      if (parent && 'inner' in parent) {
        const result = yield* inner.bound(parent.inner, decision, context);
        return result.outcome === 'open' ? { ...result, node: { inner: result.node } } : result;
      }
      const node = descend(parent, decision);
      const result = yield* inner.bound(undefined, node.decided, context);
      const { bound } = result;
      if (result.outcome === 'open') {
        const relaxed = result.node;
        return {
          ...result,
          node: node.waiting.length ? { ...node, bound, relaxed } : { inner: relaxed },
        };
      }
      if (context.prunes(bound) || node.waiting.length === 0) return result;
      return { outcome: 'open', bound, node: { ...node, bound } };
    },

    *expand(node, context) {
      if ('inner' in node) {
        const result = yield* inner.expand(node.inner, context);
        return result.outcome === 'branched' ? { ...result, node: { inner: result.node } } : result;
      }
      const children = bothWays([node.waiting[0]]).map((arc) => ({ forced: [arc], forbidden: [] }));
      return { outcome: 'branched', bound: node.bound, node, children };
    },

    show(node) {
      if ('inner' in node) return inner.show(node.inner);
      return node.relaxed === undefined ? bareState(node) : inner.show(node.relaxed);
    },

    measure(node) {
      const relaxed = 'inner' in node ? node.inner : node.relaxed;
      return relaxed === undefined
        ? { bytes: 0, edgesLeft: size * (size - 1) }
        : inner.measure(relaxed);
    },
  };
}
