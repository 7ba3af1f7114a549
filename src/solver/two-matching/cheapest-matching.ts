/**
 * The cheapest 2-matching, as a linear programme. Edmonds showed that the degree equations and the
 * blossom inequalities leave only whole corners, so broken blossoms are added until the solution is
 * whole. Unlike an integer programme, this starts from the parent's basis, and its duals prove it.
 */
import { combCut, type Cut } from '../cutting-planes/cut';
import { isWhole, supportOf } from '../cutting-planes/lp-node';
import type { NodeLp, Optimum } from '../cutting-planes/node-lp';
import { blossoms } from '../cutting-planes/separation/blossoms';
import type { Support } from '../cutting-planes/support';
import type { NodeContext } from '../search/relaxation';
import type { Work } from '../search/step';

/** The last optimum, which is whole unless its bound prunes or rounding hides the last blossom. */
export function* cheapestMatching(
  lp: NodeLp,
  context: NodeContext,
  onBlossoms: (cuts: readonly Cut[], optimum: Optimum, support: Support) => Work<void>,
): Work<Optimum | 'infeasible' | 'failed'> {
  const { network } = lp.subproblem;
  for (;;) {
    const solve = yield* lp.solve();
    context.iterated();
    if (solve.status === 'infeasible' || solve.status === 'failed') return solve.status;
    if (solve.status === 'too-few-edges' || solve.entering.length > 0) {
      lp.addEdges(solve.entering);
      continue;
    }
    context.proves(solve.bound);
    if (isWhole(network, solve.point) || context.prunes(solve.bound)) return solve;

    const support = supportOf(network, solve.point);
    const cuts = new Map<number, Cut>();
    for (const blossom of yield* blossoms(support, 1 - 1e-5)) {
      const cut = combCut(network.vertices, blossom);
      cuts.set(cut.key, cut);
    }
    for (const { key } of lp.cuts) cuts.delete(key);
    if (cuts.size === 0) return solve;
    yield* onBlossoms([...cuts.values()], solve, support);
    lp.addCuts([...cuts.values()]);
  }
}
