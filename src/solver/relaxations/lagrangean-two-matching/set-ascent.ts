/** One node's subgradient ascent on the multipliers of its sets, by step rule (26). */
import { tourCost } from '#problem/tour';
import { cyclesOf, isWhole, type LpNode } from '../../edge-lp/lp-node';
import { Network } from '../../edge-lp/network';
import type { NodeLp, Point } from '../../edge-lp/node-lp';
import { price, type Subproblem } from '../../edge-lp/pricing';
import { INFEASIBLE, type Closed, type NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import { gridFor, snap } from '../../subgradient/multiplier-grid';
import { HeldKarpRule } from '../../subgradient/step-rules';
import { targetFor } from '../../subgradient/target';
import { cheapestMatching } from '../two-matching/index';
import type { Narrator } from './narrator';
import { pricedProblem, setsOf, withBrokenSets, type Term } from './terms';

/** The cheapest 2-matching under some multipliers, with L(λ) and what proves it. */
export interface Priced extends Pick<LpNode, 'point' | 'bound' | 'proof'> {
  readonly terms: readonly Term[];
}

/** How many 2-matchings are searched together for sets that none of them leaves. */
const MEMORY = 8;
/** α is halved after this share of the iterations has passed with no new best bound. */
const PATIENCE = 1 / 20;
const LEAST_ALPHA = 1 / 256;

export class SetAscent {
  private readonly rule: HeldKarpRule;
  private readonly target: (best: number) => number;
  /** The newest first. */
  private recent: Point[] = [];

  constructor(
    private readonly lp: NodeLp,
    private readonly subproblem: Subproblem,
    private readonly mostIterations: number,
    private readonly narrator: Narrator,
    private readonly context: NodeContext,
  ) {
    const { size, range } = subproblem.network;
    const patience = Math.max(2, Math.round(PATIENCE * mostIterations));
    this.rule = new HeldKarpRule({ firstAlpha: 2, patience, leastAlpha: LEAST_ALPHA });
    this.target = targetFor(context, size, range);
  }

  /** The best 2-matching met, or nothing if the LP solver failed at once. */
  *run(start: readonly Term[]): Work<Priced | Closed | undefined> {
    const { context, narrator } = this;
    const { size, range } = this.subproblem.network;
    let best: Priced | undefined;
    let terms: readonly Term[] | undefined = start;
    let iteration = 0;
    while (terms) {
      const found: Priced | 'infeasible' | 'failed' = yield* this.evaluate(terms);
      if (found === 'infeasible') {
        yield narrator.unsolved('no-matching');
        return INFEASIBLE;
      }
      if (found === 'failed') break;
      const { bound } = found;
      const previousBest = best?.bound ?? -Infinity;
      if (!best || bound > previousBest) best = found;
      context.proves(bound);
      const closed = yield* this.examine(found, ++iteration, previousBest);
      if (closed) return closed;
      if (bound > size * range.most + 1) {
        yield narrator.ceilingPassed(iteration, found);
        return INFEASIBLE;
      }
      if (iteration === this.mostIterations) break;
      terms = yield* this.moved(found, best, iteration);
    }
    if (!best) yield narrator.unsolved('lp-failed');
    else if (iteration > 1) yield narrator.ended(iteration, best, !terms);
    return best;
  }

  private *evaluate(terms: readonly Term[]): Work<Priced | 'infeasible' | 'failed'> {
    const { lp, subproblem, context } = this;
    const { network } = subproblem;
    lp.reprice(new Network(pricedProblem(network.problem, terms)));
    const optimum = yield* cheapestMatching(lp);
    context.iterated();
    if (typeof optimum === 'string') return optimum;
    if (!isWhole(network, optimum.point)) return 'failed';
    // The LP's duals and the λ together are duals for the problem's own costs, which `price` checks.
    const cuts = [...lp.cuts, ...terms.map(({ cut }) => cut)];
    const duals = Float64Array.from([...optimum.duals, ...terms.map((term) => term.multiplier)]);
    const { bound } = price(subproblem, cuts, duals);
    return { point: optimum.point, bound, proof: { cuts, duals, bound }, terms };
  }

  /** A tour closes the node only if it costs no more than L(λ): if it crosses each priced border twice. */
  private *examine(
    found: Priced,
    iteration: number,
    previousBest: number,
  ): Work<Closed | undefined> {
    const { context, narrator } = this;
    const { network } = this.subproblem;
    const { point, bound } = found;
    const cycles = cyclesOf(network, point);
    const cost = cycles.length === 1 ? tourCost(network.problem, cycles[0]) : Infinity;
    const isNews = cost < context.cutoff || context.prunes(bound);
    yield narrator.found(iteration, found, previousBest, isNews);
    const kept = cost < Infinity && (yield* context.offerTour(cycles[0], 'relaxation'));
    if (!context.prunes(bound)) return undefined;
    return kept ? { outcome: 'tour', bound: cost } : { outcome: 'pruned', bound };
  }

  /** λ ← max(0, λ + t(2 − crossings)). Nothing once the steps have become too short to matter. */
  private *moved(found: Priced, best: Priced, iteration: number): Work<Term[] | undefined> {
    const { network } = this.subproblem;
    const { point, bound } = found;
    this.recent = [point, ...this.recent.slice(0, MEMORY - 1)];
    const terms = withBrokenSets(network, found.terms, this.recent);
    const sets = setsOf(network, point, terms);
    const subgradient = Int32Array.from(sets, ({ crossings }) => 2 - crossings);
    const squares = subgradient.reduce((sum, slope) => sum + slope * slope, 0);
    const multipliers = Float64Array.from(terms, ({ multiplier }) => multiplier);
    const target = this.target(best.bound);
    const at = {
      multipliers,
      subgradient,
      value: bound,
      squares,
      target,
      improved: found === best,
    };
    if (squares === 0 || !this.rule.move(at)) return undefined;
    snap(multipliers, gridFor(network.range, network.size));
    const stepped = terms.map((term, index) => ({
      ...term,
      multiplier: Math.max(0, multipliers[index]),
    }));
    const numbers = { move: this.rule.describe(), target, lower: bound, squares };
    yield this.narrator.moved(iteration, point, stepped, numbers);
    return stepped.filter(({ multiplier }) => multiplier > 0);
  }
}
