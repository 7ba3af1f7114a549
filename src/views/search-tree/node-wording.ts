import { endsOf, type EdgeId } from '#problem/edges';
import { BRANCHED, INFEASIBLE, NONE, PRUNED, TOUR } from '#problem/node-log';
import { cityLabel, type Problem } from '#problem/problem';
import { amount, counted, edgeName, nodeName } from '../notation';
import type { Fold } from './folding';
import { OUTCOMES } from './outcomes';
import { foundTour } from './subtrees';
import { standingOf, type TreeState } from './tree-state';

const SHORT_NAME = 3;

/** The decision on the branch to `node`, such as "2–3 out": in full first, then ever shorter. */
export function branchLabels({ log, problem, directed }: TreeState, node: number): string[] {
  if (node === 0) return [];
  const { forcedCount, forcedEdge, forbiddenCount, forbiddenEdge } = log.nodes.columns;
  const parts = [
    { count: forcedCount[node], edge: forcedEdge[node], word: 'in' },
    { count: forbiddenCount[node], edge: forbiddenEdge[node], word: 'out' },
  ].filter(({ count }) => count > 0);
  const named = parts.findLast(({ count }) => count === 1);
  const full = (edge: EdgeId): string => edgeName(problem, edge, directed);
  const short = (edge: EdgeId): string =>
    endsOf(problem.size, edge)
      .map((city) => [...cityLabel(problem, city)].slice(0, SHORT_NAME).join(''))
      .join(directed ? '→' : '–');
  const kind = directed ? 'arcs' : 'edges';
  const wording = (name: typeof full, noun: string): string[] =>
    parts.map(({ count, edge, word }) => `${count === 1 ? name(edge) : count + noun} ${word}`);
  // A bare count would pass for a city.
  const labels = [wording(full, ` ${kind}`), wording(full, '×')];
  if (problem.names) labels.push(wording(short, '×'));
  if (named && parts.length > 1)
    labels.push([`${(problem.names ? short : full)(named.edge)} ${named.word}…`]);
  if (named && problem.names) labels.push([`… ${named.word}`]);
  return [...new Set(labels.map((words) => words.join(', ')))];
}

/** Pruning turns on the whole number above a bound, so this never rounds to a whole number. */
export function boundLabel(problem: Problem, bound: number): string {
  const roundedDown = (steps: number): string =>
    amount(problem, Math.floor(bound * steps + 1e-6) / steps);
  const whole = roundedDown(1);
  if (!(bound - Math.floor(bound + 1e-6) > 1e-6)) return whole;
  const labels = (Math.abs(bound) < 100 ? [100] : [10, 100]).map(roundedDown);
  return labels.find((label) => label !== whole) ?? `${whole}+`;
}

export function foldLabel({ size, open }: Fold): string {
  return `${counted(size, 'node')}${open > 0 ? `, ${open.toLocaleString('en-US')} open` : ''}`;
}

/** What a node is, for a tooltip or a screen reader: its name, then a few facts. */
export function nodeFacts(tree: TreeState, node: number, fold?: Fold): string[] {
  const { outcome, bound, isLater, done } = standingOf(tree, node);
  const facts = [
    nodeName(node),
    node === 0 ? 'the root' : branchLabels(tree, node)[0],
    OUTCOMES[outcome].name,
    Number.isFinite(bound) && `bound ${amount(tree.problem, bound)}`,
    outcome !== TOUR && foundTour(tree.log, node, done) && 'found a better tour',
    fold && `folded: ${foldLabel(fold)}`,
    isLater && 'later in the run',
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

/** Why `node` was branched, pruned or infeasible. `givenBound` is the user's, in scaled units. */
export function verdict(tree: TreeState, node: number, givenBound = Infinity): string {
  const { log, problem } = tree;
  const { outcome, bound, done } = standingOf(tree, node);
  const visit = log.lastVisit(node, done);
  const { bestCost, childCount, evaluated } = log.visits.columns;
  const best = visit === NONE ? Infinity : bestCost[visit];
  const upper = Math.min(best, givenBound);
  const [lower, limit] = [amount(problem, bound), amount(problem, upper)];
  const wanted = best <= givenBound ? `cheaper than U = ${limit}` : `within U = ${limit}`;
  switch (outcome) {
    case BRANCHED: {
      const why =
        upper === Infinity
          ? `no tour was known yet to compare its bound, ${lower}, with`
          : `its bound, ${lower}, left room for a tour ${wanted}`;
      return `Branched into ${counted(childCount[visit], 'child', 'children')}, because ${why}.`;
    }
    case PRUNED: {
      const whole = Math.ceil(bound - 1e-6);
      const rounding = whole - bound > 1e-6 ? `, which rounds up to ${amount(problem, whole)}` : '';
      const source = evaluated[log.firstVisit(node)] ? 'its bound' : 'the bound that it inherited';
      return `Pruned, because ${source}, ${lower}${rounding}, left no room for a tour ${wanted}.`;
    }
    case INFEASIBLE:
      return `Infeasible, because its forced and forbidden edges leave no tour${upper < Infinity ? ` ${wanted}` : ''}.`;
    case TOUR:
      return `Closed, because it gave a tour of cost ${limit} that meets its own bound.`;
    default:
      if (bound === -Infinity) return 'Open, and without a bound so far.';
      return `${node === tree.current ? 'Being worked on' : 'Open, and waiting for its turn'}: no tour in it costs less than ${lower}.`;
  }
}

/** What to say while the tree is only its root. */
export function rootCaption(tree: TreeState): string {
  const outcome = tree.log.nodes.length > 0 ? tree.log.outcome(0, tree.done) : undefined;
  if (outcome === INFEASIBLE)
    return 'The root holds no tour of interest, so there was nothing to split.';
  if (outcome === PRUNED || outcome === TOUR)
    return 'The root’s lower bound reached the upper bound U, so the proof needed no branching.';
  return 'The root holds every tour. If its lower bound stops short of the best tour’s cost, it is split into smaller subproblems, and a tree grows here.';
}
