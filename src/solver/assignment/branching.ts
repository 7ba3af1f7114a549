/** Chooses what to branch on in a solved tableau, and makes the children. */
import type { EdgeId } from '../../problem/edges';
import type { Decision, NodeContext } from '../search/relaxation';
import type { Step, Work } from '../search/step';
import type { AssignmentSettings } from './description';
import { arcPenalty } from './penalties';
import {
  FEW,
  type ArcPenalty,
  type AssignmentEvent,
  type SharedEvent,
  type SubtourRule,
} from './steps';
import { forbidEachEdge, leaveByEachCity } from './subtour-rules';
import type { Subtour } from './subtours';
import type { Tableau } from './tableau';

export interface Branching {
  readonly children: readonly Decision[];
  readonly alternatives?: readonly EdgeId[];
}

export interface ChosenSubtour {
  readonly subtour: Subtour;
  readonly freeArcs: readonly EdgeId[];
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
    { forced: [], forbidden: [chosen.arc], bound: cost + chosen.penalty },
  ];
  return { children, alternatives: context.watching ? zeros : undefined };
}

export function chooseSubtour(
  tableau: Tableau,
  subtours: readonly Subtour[],
  by: AssignmentSettings['subtour'],
  context: NodeContext,
): ChosenSubtour {
  const { size } = tableau;
  const freeArcsOf = (subtour: Subtour): EdgeId[] =>
    subtour
      .filter((city) => !tableau.isForced(city))
      .map((city) => city * size + tableau.hungarian.successor[city]);
  const measure = (subtour: Subtour): number =>
    by === 'shortest'
      ? subtour.length
      : subtour.reduce((free, city) => free + Number(!tableau.isForced(city)), 0);
  const wanted = wantedArc(size, context);
  const named = wanted < 0 ? undefined : subtours.find((one) => freeArcsOf(one).includes(wanted));
  const subtour =
    named ?? subtours.reduce((best, other) => (measure(other) < measure(best) ? other : best));
  const alternatives = context.watching ? subtours.flatMap(freeArcsOf) : undefined;
  return { subtour, freeArcs: freeArcsOf(subtour), byUser: named !== undefined, alternatives };
}

/** With `penalised`, each child starts with its penalty, and the least comes first. */
export function* branchOnSubtour(
  tableau: Tableau,
  { subtour, freeArcs, byUser, alternatives }: ChosenSubtour,
  { rule, penalised, family }: { rule: SubtourRule; penalised: boolean; family: string },
  context: NodeContext,
): Work<Branching> {
  const decisions =
    rule === 'br2' || rule === 'br3'
      ? forbidEachEdge(freeArcs, rule === 'br3')
      : leaveByEachCity(tableau, subtour, freeArcs, rule === 'br5');
  const children = decisions.map((decision, index) => {
    const arc = freeArcs[index];
    if (!penalised) return { arc, decision };
    const { penalty } = arcPenalty(tableau, arc);
    const { forced, forbidden } = decision;
    return {
      arc,
      penalty,
      decision: { forced, forbidden, bound: tableau.hungarian.total + penalty },
    };
  });
  // Two infinite penalties differ by NaN.
  if (penalised) children.sort((one, other) => Number(one.penalty) - Number(other.penalty) || 0);

  if (context.watching) {
    const step = (event: SharedEvent, fine = false): Step => ({ family, ...event, fine });
    const count = children.length;
    yield step({ kind: 'subtour-chosen', rule, subtour, freeArcs: count, byUser });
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
