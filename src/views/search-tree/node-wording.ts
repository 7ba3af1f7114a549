import { endsOf, type EdgeId } from '#problem/edges';
import { BRANCHED, INFEASIBLE, NONE, OPEN, PRUNED, TOUR } from '#problem/node-log';
import { cityLabel } from '#problem/problem';
import { textWidth } from '../drawing/drawing';
import { amount, counted, edgeName, nodeName } from '../notation';
import { wanted, withRounding } from '../presenting/pruning';
import { decisionInFull } from '../presenting/search/decision-wording';
import type { Fold } from './folding';
import { OUTCOMES } from './outcomes';
import { foundTour } from './subtrees';
import { standingOf, visitsShown, type TreeState } from './tree-state';

const SHORT_NAME = 3;
const NO_BOUND = { upperBound: Infinity, cutoff: Infinity };

/** Beyond this many, a tooltip gives the first edges of a kind and counts the rest. */
const MOST_IN_TOOLTIP = 12;
/** A label names up to this many edges of a kind, if it has the room. */
const MOST_IN_LABEL = 3;

/** The decision on the branch to `node` as a clause, such as "forces 2–3 and forbids 4–5". */
export function branchWording(tree: TreeState, node: number, most = Infinity): string {
  if (node === 0) return '';
  return decisionInFull(tree.problem, tree.log.decision(node), tree.directed, most);
}

export interface Brevity {
  /** More edges of a kind than this are only counted. */
  readonly most: number;
  /** Whether cities go by their first letters. */
  readonly short?: boolean;
}

function nameOf({ problem, directed }: TreeState, edge: EdgeId, short?: boolean): string {
  if (!short || !problem.names) return edgeName(problem, edge, directed);
  return endsOf(problem.size, edge)
    .map((city) => [...cityLabel(problem, city)].slice(0, SHORT_NAME).join(''))
    .join(directed ? '→' : '–');
}

function partsOf({ log }: TreeState, node: number): { edges: EdgeId[]; word: string }[] {
  if (node === 0) return [];
  const { forced, forbidden } = log.decision(node);
  return [
    { edges: [...forced], word: 'in' },
    { edges: [...forbidden], word: 'out' },
  ].filter(({ edges }) => edges.length > 0);
}

/** The same as the lines of a label, such as "2–3, 3–6 in" and "4–5 out". */
export function branchLines(
  tree: TreeState,
  node: number,
  { most, short }: Brevity,
  perLine = Infinity,
): string[] {
  return partsOf(tree, node).flatMap(({ edges, word }) => {
    if (edges.length > most)
      return [`${counted(edges.length, tree.directed ? 'arc' : 'edge')} ${word}`];
    const names = edges.map((edge) => nameOf(tree, edge, short));
    const lines: string[] = [];
    while (names.length > 0) lines.push(`${names.splice(0, perLine).join(', ')} ${word}`);
    return lines;
  });
}

/** The label on one line: first with its edges, then ever shorter. */
export function branchLabels(tree: TreeState, node: number): string[] {
  const parts = partsOf(tree, node);
  const last = parts.findLast(({ edges }) => edges.length === 1) ?? parts.at(-1);
  if (!last) return [];
  const labels = [{ most: MOST_IN_LABEL }, { most: 1 }, { most: 1, short: true }].map((brevity) =>
    branchLines(tree, node, brevity).join(', '),
  );
  if (parts.length > 1 || last.edges.length > 1)
    labels.push(`${nameOf(tree, last.edges[last.edges.length - 1], true)} ${last.word}…`);
  if (tree.problem.names) labels.push(`… ${last.word}`);
  return [...new Set(labels)];
}

/** In ems. It is at least that of the root's, so that the layout holds still while a bound rises. */
export function roomForBound(tree: TreeState, node: number): number {
  const isMade = node < tree.log.nodeCount(visitsShown(tree));
  const bounds = [0, isMade ? node : 0].map((own) => standingOf(tree, own).bound);
  return Math.max(...bounds.map((bound) => textWidth(amount(tree.problem, bound), 1)));
}

export function foldLabel({ size, open }: Fold): string {
  return `${counted(size, 'node')}${open > 0 ? `, ${open.toLocaleString('en-US')} open` : ''}`;
}

/** What a node is, for a tooltip or a screen reader: its name, then a few facts. */
export function nodeFacts(tree: TreeState, node: number, fold?: Fold): string[] {
  const { outcome, bound, isLater, done } = standingOf(tree, node);
  const facts = [
    nodeName(node),
    node === 0 ? 'the root' : branchWording(tree, node, MOST_IN_TOOLTIP),
    OUTCOMES[outcome].name,
    Number.isFinite(bound) && `bound ${amount(tree.problem, bound)}`,
    outcome !== TOUR && foundTour(tree.log, node, done) && 'found a better tour',
    fold && `folded: ${foldLabel(fold)}`,
    isLater && 'later in the run',
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

/** Why `node` was branched, pruned or infeasible. */
export function verdict(tree: TreeState, node: number, given = NO_BOUND): string {
  const { log, problem } = tree;
  const { outcome, bound, done } = standingOf(tree, node);
  const visit = log.lastVisit(node, done);
  const { bestCost, childCount, evaluated } = log.visits.columns;
  const best = visit === NONE ? Infinity : bestCost[visit];
  const upper = Math.min(best, given.upperBound);
  const [lower, limit] = [amount(problem, bound), amount(problem, upper)];
  const sought = wanted({ problem, upperBound: upper, cutoff: Math.min(best, given.cutoff) });
  switch (outcome) {
    case BRANCHED: {
      const why =
        upper === Infinity
          ? `no tour was known yet to compare its bound, ${lower}, with`
          : `its bound, ${lower}, left room for ${sought}`;
      return `Branched into ${counted(childCount[visit], 'child', 'children')}, because ${why}.`;
    }
    case PRUNED: {
      const source = evaluated[log.firstVisit(node)] ? 'its bound' : 'the bound that it inherited';
      return `Pruned, because ${source} was ${withRounding(problem, bound)}. That left no room for ${sought}.`;
    }
    case INFEASIBLE:
      return `Infeasible, because its forced and forbidden edges do not allow ${sought}.`;
    case TOUR:
      return `Closed, because it gave a tour of cost ${limit} that meets its own bound.`;
    default:
      if (bound === -Infinity) return 'Open, and without a bound so far.';
      return `${node === tree.current ? 'Being worked on' : 'Open, and waiting for its turn'}: its lower bound is ${lower}.`;
  }
}

/** What to say while the tree is only its root. */
export function rootCaption(tree: TreeState): string {
  const outcome = tree.log.nodes.length > 0 ? tree.log.outcome(0, tree.done) : undefined;
  if (outcome === INFEASIBLE)
    return 'The root holds no tour of interest, so there was nothing to split.';
  if (outcome === PRUNED || outcome === TOUR)
    return 'The root’s lower bound reached the upper bound U, so the proof needed no branching.';
  const { forcedCount, forbiddenCount } = tree.log.nodes.columns;
  const given = forcedCount[0] + forbiddenCount[0] > 0 ? ' that obeys what is given' : '';
  return `The root holds every tour${given}. If its lower bound stops short of the best tour’s cost, it is split into smaller subproblems, and a tree grows here.`;
}

/** For a pane that is only a strip. */
export function treeInBrief(tree: TreeState): string {
  const count = tree.log.nodeCount(visitsShown(tree));
  if (count > 1) return counted(count, 'node');
  const isOpen = count === 0 || standingOf(tree, 0).outcome === OPEN;
  return isOpen ? 'Only the root so far' : 'No branching needed';
}
