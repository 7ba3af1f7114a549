/** BR1 on any free zero; BR2 to BR5 on any subtour, with its arcs in any order. */
import { endsOf, FORBIDDEN, FORCED, FREE, type EdgeId } from '#problem/edges';
import { amountsOf, leastBy, upTo, written } from '#solver/by-hand/amounts';
import type { Finding, Given, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE } from '#solver/by-hand/referee';
import {
  dearestZero,
  largerPenalty,
  notAFreeZero,
  penalty,
  wrongPenalty,
} from '#solver/by-hand/zero-penalties';
import type { Decision } from '#solver/search/relaxation';
import type { SubtourRule } from '../steps';
import type { Subtour } from '../subtours';
import type { AssignmentFacts, AssignmentSheet, Breaking } from './sheet';

type OwnRule = Rule<AssignmentSheet, AssignmentFacts>;

export function isAssigned({ subtours, breaking }: AssignmentSheet): boolean {
  return subtours.length > 0 && !breaking;
}

export const arc: OwnRule = {
  needsRoom: true,
  asked: isAssigned,
  model(sheet, { problem }) {
    const edge = dearestZero(sheet);
    return { edges: [edge], values: written(problem, [penalty(sheet, edge)]) };
  },
  judge(sheet, answer, { problem }) {
    const [typed] = amountsOf(problem, answer, 1) ?? [];
    if (typed === undefined || answer.edges?.length !== 1) return INCOMPLETE;
    const [edge] = answer.edges;
    const refused = notAFreeZero(sheet, edge) ?? wrongPenalty(sheet, edge, typed);
    if (refused) return refused;
    const rise = penalty(sheet, edge);
    const end = [
      { forced: [edge], forbidden: [] },
      { forced: [], forbidden: [edge], bound: sheet.total + rise },
    ];
    return {
      sheet: { ...sheet, end },
      finding: { code: 'arc-split', edge, penalty: rise, focus: [edge] },
      remark: largerPenalty(sheet, edge),
    };
  },
};

function freeArcsOf({ solution, edgeStates }: AssignmentSheet, subtour: Subtour): EdgeId[] {
  return subtour.map((city) => solution[city]).filter((own) => edgeStates[own] === FREE);
}

function smallestSubtour(sheet: AssignmentSheet, given: Given): Subtour {
  return leastBy(sheet.subtours, (own) => sizeOf(sheet, own, given)) ?? [];
}

function sizeOf(sheet: AssignmentSheet, subtour: Subtour, { settings }: Given): number {
  return (settings.subtour === 'shortest' ? subtour : freeArcsOf(sheet, subtour)).length;
}

function isSubtourRule(option: unknown): option is SubtourRule {
  return ['br2', 'br3', 'br4', 'br5'].includes(String(option));
}

/** One of its cities names a subtour as well as all of them do. */
export const subtour: OwnRule = {
  needsRoom: true,
  asked: isAssigned,
  model: (sheet, given, wanted = String(given.settings.branching)) => ({
    option: isSubtourRule(wanted) ? wanted : 'br3',
    cities: smallestSubtour(sheet, given),
  }),
  judge(sheet, { option: rule, cities = [] }, given) {
    if (!isSubtourRule(rule) || cities.length === 0) return INCOMPLETE;
    const count = new Set(cities).size;
    const chosen = sheet.subtours.find(
      (own) => cities.every((city) => own.includes(city)) && [1, own.length].includes(count),
    );
    if (!chosen) return { refusal: { code: 'no-subtour', cities } };
    const waiting = freeArcsOf(sheet, chosen);
    const breaking = { rule, subtour: chosen, done: [], waiting, children: [] };
    const smallest = smallestSubtour(sheet, given);
    const isLarger = sizeOf(sheet, chosen, given) > sizeOf(sheet, smallest, given);
    return {
      sheet: { ...sheet, breaking },
      finding: { code: 'subtour-chosen', ...breaking, focus: waiting },
      remark: isLarger ? { code: 'smaller-subtour', subtour: smallest } : undefined,
    };
  },
};

/** The next child, if it is the first to do without `own`. */
function childFor(size: number, sheet: AssignmentSheet, breaking: Breaking, own: EdgeId): Decision {
  const { rule, subtour: cities, done } = breaking;
  if (rule === 'br2' || rule === 'br3')
    return { forced: rule === 'br3' ? done : [], forbidden: [own] };
  const from = (assigned: EdgeId, inside: boolean): EdgeId[] =>
    upTo(size)
      .filter((to) => cities.includes(to) === inside)
      .map((to) => endsOf(size, assigned)[0] * size + to)
      .filter((other) => other !== own && sheet.edgeStates[other] !== FORBIDDEN);
  const exits = rule === 'br5' ? done.flatMap((earlier) => from(earlier, false)) : [];
  // The search tree labels a branch with its last arc.
  return { forced: [], forbidden: [...exits, ...from(own, true), own] };
}

/** The answer's `edges` are the arcs that the child forbids. What the node has fixed may be repeated. */
export const child: OwnRule = {
  asked: ({ breaking }) => breaking !== undefined,
  model(sheet, { problem }) {
    if (!sheet.breaking) return undefined;
    const { forced, forbidden } = childFor(
      problem.size,
      sheet,
      sheet.breaking,
      sheet.breaking.waiting[0],
    );
    return { edges: forbidden, forced };
  },
  judge(sheet, { edges = [], forced = [] }, { problem }) {
    const { breaking, edgeStates } = sheet;
    if (!breaking || edges.length === 0) return INCOMPLETE;
    const { rule, waiting, done } = breaking;
    const named = {
      forbidden: edges.filter((own) => edgeStates[own] !== FORBIDDEN),
      forced: forced.filter((own) => edgeStates[own] !== FORCED),
    };
    const options = waiting.map((own) => {
      const decision = childFor(problem.size, sheet, breaking, own);
      const faults = (['forbidden', 'forced'] as const).flatMap((list) => {
        const fault = (edge: EdgeId, missing: boolean): Finding<AssignmentFacts> => ({
          code: 'wrong-child',
          rule,
          edge,
          list,
          missing,
          focus: [edge],
        });
        return [
          ...named[list]
            .filter((edge) => !decision[list].includes(edge))
            .map((edge) => fault(edge, false)),
          ...decision[list]
            .filter((edge) => !named[list].includes(edge))
            .map((edge) => fault(edge, true)),
        ];
      });
      return { own, decision, faults };
    });
    const { own, decision, faults } =
      leastBy(options, (option) => option.faults.length) ?? options[0];
    if (faults.length > 0) return { refusal: faults[0] };
    const children = [...breaking.children, decision];
    const rest = waiting.filter((other) => other !== own);
    const count = done.length + waiting.length;
    return {
      sheet: {
        ...sheet,
        breaking: { ...breaking, done: [...done, own], waiting: rest, children },
        end: rest.length === 0 ? children : undefined,
      },
      finding: { code: 'child-made', ...decision, index: done.length, count },
    };
  },
};
