/**
 * The cheapest 2-matching, as a linear programme. Edmonds showed that the degree equations and the
 * blossom inequalities leave only whole corners, so broken blossoms are added until the solution is
 * whole. Unlike an integer programme, this starts from the parent's basis, and its duals prove it.
 */
import { combCut, violation, type Comb, type Cut } from '../../edge-lp/cut';
import { isWhole, supportOf } from '../../edge-lp/lp-node';
import type { NodeLp, Optimum } from '../../edge-lp/node-lp';
import { blossoms, blossomsOn } from '../../edge-lp/blossoms';
import type { Support } from '../../edge-lp/support';
import type { NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';

/** The first LP has this many edges at each city. */
export const NEIGHBOURS = 6;

const BROKEN = 1 - 1e-5;

/**
 * The last optimum, which is whole unless its bound prunes or rounding hides the last blossom.
 * `context` is left out where the LP's costs are not the problem's own.
 */
export function* cheapestMatching(
  lp: NodeLp,
  context?: NodeContext,
  onBlossoms?: (cuts: readonly Cut[], optimum: Optimum, support: Support) => Work<void>,
): Work<Optimum | 'infeasible' | 'failed'> {
  const { network } = lp.subproblem;
  for (;;) {
    const solve = yield* lp.solve();
    context?.iterated();
    if (solve.status === 'infeasible' || solve.status === 'failed') return solve.status;
    if (solve.status === 'too-few-edges' || solve.entering.length > 0) {
      lp.addEdges(solve.entering);
      continue;
    }
    context?.proves(solve.bound);
    if (isWhole(network, solve.point) || context?.prunes(solve.bound)) return solve;

    const support = supportOf(network, solve.point);
    const cuts = new Map<number, Cut>();
    const tight = lp.cuts
      .filter((cut) => violation(support, cut) > -1e-6)
      .map(({ sets }) => sets[0]);
    for (const found of yield* blossoms(support, BROKEN)) {
      const blossom = grown(support, found, tight);
      const cut = combCut(network.vertices, blossom);
      cuts.set(cut.key, cut);
    }
    for (const { key } of lp.cuts) cuts.delete(key);
    if (cuts.size === 0) return solve;
    if (onBlossoms) yield* onBlossoms([...cuts.values()], solve, support);
    lp.tidy();
    lp.addCuts([...cuts.values()]);
  }
}

/**
 * Lets the handle swallow the tight handles that it meets, while the blossom stays broken. Nested
 * handles are what Edmonds' own algorithm builds, and they take far fewer rounds than crossing ones.
 */
function grown(support: Support, blossom: Comb, tight: readonly (readonly number[])[]): Comb {
  let best = blossom;
  let members = new Set(best.handle);
  for (const handle of tight.toReversed()) {
    const added = handle.filter((vertex) => !members.has(vertex));
    if (added.length === 0 || added.length === handle.length) continue;
    const [larger] = blossomsOn(support, [[...members, ...added]], BROKEN);
    if (larger) [best, members] = [larger, new Set(larger.handle)];
  }
  return best;
}
