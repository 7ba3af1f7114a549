/** Chooses what to branch on in a solved tableau, and makes the children. */
import type { EdgeId } from '#problem/edges';
import { INFEASIBLE, type Closed, type Decision, type NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import type { AssignmentSettings } from './description';
import { arcPenalty } from './penalties';
import {
  FEW,
  type ArcPenalty,
  type AssignmentEvent,
  type SharedEvent,
  type SubtourRule,
} from './steps';
import { forbidEachEdge } from '../../search/subtour-rules';
import { leaveByEachCity } from './subtour-rules';
import type { Subtour } from './subtours';
import type { Tableau } from './tableau';

export interface Branching {
  readonly children: readonly Decision[];
  readonly alternatives?: readonly EdgeId[];
}

export interface ChosenSubtour {
  readonly subtour: Subtour;
  readonly freeArcs: readonly EdgeId[];
  readonly essential: readonly EdgeId[];
  readonly byUser: boolean;
  readonly alternatives?: readonly EdgeId[];
}

/** BR1: the free zero that would cost most to do without is forced, or forbidden. */
export function* branchOnArc(tableau: Tableau, context: NodeContext): Work<Branching> {
  const { size, hungarian } = tableau;
  const zeros = freeZeros(tableau);
  // Only a row's or a column's single zero has a penalty, so at most 2n are worked out.
  const inRow = new Array<number>(size).fill(0);
  const inColumn = new Array<number>(size).fill(0);
  for (const arc of zeros) {
    inRow[Math.floor(arc / size)]++;
    inColumn[arc % size]++;
  }
  const penalties = zeros.map((arc) =>
    inRow[Math.floor(arc / size)] > 1 && inColumn[arc % size] > 1
      ? 0
      : arcPenalty(tableau, arc).penalty,
  );
  const largest = penalties.reduce((most, penalty) => Math.max(most, penalty));
  const best = zeros.filter((_, index) => penalties[index] === largest);
  const wanted = wantedArc(size, context);
  const byUser = zeros.includes(wanted);
  const chosen: ArcPenalty = arcPenalty(tableau, byUser ? wanted : best[0]);
  const cost = hungarian.total;
  if (context.watching) {
    const event: AssignmentEvent = { kind: 'arc-chosen', ...chosen, cost, best, byUser };
    yield { family: 'assignment', ...event };
  }
  const children = [
    { forced: [chosen.arc], forbidden: [] },
    { forced: [], forbidden: [chosen.arc], bound: cost + chosen.penalty, penalty: chosen.penalty },
  ];
  return { children, alternatives: context.watching ? zeros : undefined };
}

/** An arc that `isEssential` to every better tour is as good as forced. */
export function chooseSubtour(
  tableau: Tableau,
  subtours: readonly Subtour[],
  by: AssignmentSettings['subtour'],
  context: NodeContext,
  isEssential: (arc: EdgeId) => boolean = () => false,
): ChosenSubtour {
  const { size } = tableau;
  const wanted = wantedArc(size, context);
  const options = subtours.map((subtour) => {
    const freeArcs: EdgeId[] = [];
    const essential: EdgeId[] = [];
    for (const city of subtour) {
      const arc = city * size + tableau.hungarian.successor[city];
      if (!tableau.isForced(city)) (isEssential(arc) ? essential : freeArcs).push(arc);
    }
    return { subtour, freeArcs, essential, byUser: freeArcs.includes(wanted) };
  });
  const measure = ({ subtour, freeArcs, byUser }: ChosenSubtour): number =>
    byUser ? -1 : (by === 'shortest' ? subtour : freeArcs).length;
  const chosen = options.reduce((best, other) => (measure(other) < measure(best) ? other : best));
  if (!context.watching) return chosen;
  return { ...chosen, alternatives: options.flatMap(({ freeArcs }) => freeArcs) };
}

/** Tells of the arcs that their penalties make essential. If the subtour has no other, the node closes. */
export function* skipChildren(
  tableau: Tableau,
  { subtour, freeArcs, essential }: ChosenSubtour,
  context: NodeContext,
): Work<Closed | undefined> {
  if (essential.length === 0) return undefined;
  const cost = tableau.hungarian.total;
  const skipped = essential
    .map((arc) => arcPenalty(tableau, arc))
    .sort((one, other) => one.penalty - other.penalty || 0);
  const kept = freeArcs.length;
  if (context.watching) {
    const event: AssignmentEvent = { kind: 'children-skipped', cost, subtour, skipped, kept };
    yield { family: 'assignment', ...event };
  }
  if (kept > 0) return undefined;
  const bound = cost + skipped[0].penalty;
  return bound === Infinity ? INFEASIBLE : { outcome: 'pruned', bound };
}

export interface SubtourBranching {
  readonly rule: SubtourRule;
  readonly family: string;
  /** If given, each child starts at `lower` plus the penalty of its arc, and the least comes first. */
  readonly penalties?: { readonly lower: number; readonly of: (arc: EdgeId) => number };
}

export function* branchOnSubtour(
  tableau: Tableau,
  { subtour, freeArcs, essential, byUser, alternatives }: ChosenSubtour,
  { rule, family, penalties }: SubtourBranching,
  context: NodeContext,
): Work<Branching> {
  const decisions =
    rule === 'br2' || rule === 'br3'
      ? forbidEachEdge(freeArcs, rule === 'br3')
      : leaveByEachCity(tableau, subtour, freeArcs, rule === 'br5');
  const children = decisions.map(({ forced: earlier, forbidden }, index) => {
    const arc = freeArcs[index];
    const forced = essential.length > 0 ? [...essential, ...earlier] : earlier;
    if (!penalties) return { arc, decision: { forced, forbidden } };
    const penalty = penalties.of(arc);
    return {
      arc,
      penalty,
      decision: { forced, forbidden, bound: penalties.lower + penalty, penalty },
    };
  });
  // Two infinite penalties differ by NaN.
  if (penalties) children.sort((one, other) => Number(one.penalty) - Number(other.penalty) || 0);

  if (context.watching) {
    const step = (event: SharedEvent, fine = false): Step => ({ family, ...event, fine });
    const count = children.length;
    yield step({ kind: 'subtour-chosen', rule, subtour, freeArcs, essential, byUser });
    for (const [index, child] of children.entries()) {
      if (count <= FEW || context.fine)
        yield step({ kind: 'child-described', rule, subtour, index, count, ...child }, count > FEW);
    }
  }
  return { children: children.map(({ decision }) => decision), alternatives };
}

function freeZeros(tableau: Tableau): EdgeId[] {
  const { size, hungarian } = tableau;
  const zeros: EdgeId[] = [];
  for (let from = 0; from < size; from++) {
    if (tableau.isForced(from)) continue;
    for (let to = 0; to < size; to++)
      if (hungarian.reducedCost(from, to) === 0) zeros.push(from * size + to);
  }
  return zeros;
}

function wantedArc(size: number, { choice: { branchOn } }: NodeContext): EdgeId {
  return branchOn ? branchOn[0] * size + branchOn[1] : -1;
}
