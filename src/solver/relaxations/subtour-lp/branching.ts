/** Every tour has a fractional edge either in or out, and the LP's solution has it neither way. */
import { arcId, edgeId } from '#problem/edges';
import { loadHighs } from '../../highs/load';
import type { Branched, Decision, NodeContext } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { CutSettings } from './description';
import { anyFreeEdge, inOrOut, type LpNode } from '../../edge-lp/lp-node';
import { NodeLp, type Probe } from '../../edge-lp/node-lp';
import type { Subproblem } from '../../edge-lp/pricing';
import { family, type BranchEvent, type CutStep, type Trial } from './steps';
import { candidatesOf, type Candidate } from '../../edge-lp/candidates';

const PIVOTS_A_TRIAL = 40;

type Branching = Pick<Branched<unknown>, 'children' | 'alternatives'>;

/** Nothing if no edge is free. */
export function* branch(
  node: LpNode,
  subproblem: Subproblem,
  settings: CutSettings,
  context: NodeContext,
): Work<Branching | undefined> {
  const { network } = subproblem;
  const candidates = candidatesOf(node.point, subproblem);
  const alternatives = candidates.map(({ edge }) => edge);
  const { branchOn } = context.choice;
  const wanted = branchOn && (network.directed ? arcId : edgeId)(network.size, ...branchOn);
  const chosen = candidates.find(({ edge }) => edge === wanted);
  const lower = node.bound;
  // Of two edges that are equally undecided, the dearer moves the bound more.
  const stake = ({ edge, value }: Candidate): number =>
    Math.min(value, 1 - value) * (network.cost(edge) - network.range.least + 1);

  if (!chosen && settings.branching === 'strong' && candidates.length > 1) {
    const tried = candidates
      .toSorted((one, other) => stake(other) - stake(one))
      .slice(0, settings.trials);
    const { best, trials, children } = yield* strongest(node, subproblem, tried, context);
    yield* tell(context, { kind: 'edge-chosen', ...best, reason: 'strong', trials, lower });
    return { children, alternatives };
  }
  const taken = chosen ?? candidates.at(0);
  const edge = taken?.edge ?? anyFreeEdge(subproblem, node.point);
  if (edge === undefined) return undefined;
  const reason = chosen ? 'chosen' : taken ? 'nearest-half' : 'unsettled';
  yield* tell(context, {
    kind: 'edge-chosen',
    edge,
    value: taken?.value ?? 1,
    reason,
    trials: [],
    lower,
  });
  return { children: inOrOut(edge), alternatives };
}

/** Strong branching: a few dual simplex pivots each way, and the best product of the two rises. */
function* strongest(
  node: LpNode,
  subproblem: Subproblem,
  candidates: readonly Candidate[],
  context: NodeContext,
): Work<{ best: Candidate; trials: Trial[]; children: Decision[] }> {
  const gap = context.cutoff - node.bound;
  const floor = 1e-6 * Math.max(1, Math.abs(node.bound));
  const rise = ({ objective }: Probe): number =>
    Math.max(Math.min(objective - node.bound, gap, Number.MAX_SAFE_INTEGER), floor);
  const lp = new NodeLp(yield* loadHighs(), subproblem);
  try {
    lp.load(node.formulation);
    const trials: Trial[] = [];
    let best = { score: -Infinity, candidate: candidates[0], probes: [] as Probe[] };
    for (const candidate of candidates) {
      const probes = ([1, 0] as const).map((value) =>
        lp.probe(candidate.edge, value, PIVOTS_A_TRIAL),
      );
      const [inside, outside] = probes.map(({ objective }) => Math.max(objective, node.bound));
      const trial = { ...candidate, with: inside, without: outside };
      trials.push(trial);
      if (context.fine)
        yield* tell(context, { kind: 'edge-tried', trial, lower: node.bound }, true);
      yield;
      const score = rise(probes[0]) * rise(probes[1]);
      if (score > best.score) best = { score, candidate, probes };
      // Both children reach the upper bound, which no other edge can better.
      if (score >= gap * gap) break;
    }
    const children = inOrOut(best.candidate.edge).map((child, index) => ({
      ...child,
      bound: Math.max(node.bound, best.probes[index]?.bound() ?? -Infinity),
    }));
    return { best: best.candidate, trials, children };
  } finally {
    lp.dispose();
  }
}

function* tell({ watching }: NodeContext, event: BranchEvent, fine = false): Work<void> {
  const step: CutStep = { family, ...event, fine };
  if (watching) yield step;
}
