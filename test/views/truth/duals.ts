/** The claims that the families with a matrix of reduced costs share. */
import { FORBIDDEN, FORCED } from '#problem/edges';
import { GENERAL } from './claims';
import { cheapestAssignment, cyclesOf } from './oracles';
import { least, MOST_ENUMERATED, sum, without } from './witness';

/** Whether the arc counts in an inequality of Balas and Christofides. */
export function counts({ kind, cities, pivot }, from, to) {
  const [leaves, enters] = [cities.includes(from), cities.includes(to)];
  if (kind === 'articulation') return leaves !== enters && from !== pivot && to !== pivot;
  return leaves && enters === (kind === 'subtour');
}

/** From the raw costs. */
export function reducedCost(
  at,
  arc,
  { rowDuals, columnDuals, terms = [] } = at.step.lowered ?? at.state,
) {
  const [from, to] = at.ends(arc);
  const charges = sum(terms, (term) =>
    counts(term, from, to) ? (term.kind === 'subtour' ? 1 : -1) * term.multiplier : 0,
  );
  return at.cost(arc) - rowDuals[from] - columnDuals[to] + charges;
}

export function dualValue({ rowDuals, columnDuals, terms = [] }) {
  return (
    sum(rowDuals) +
    sum(columnDuals) +
    sum(
      terms,
      ({ kind, cities, multiplier }) => multiplier * (kind === 'subtour' ? 1 - cities.length : 1),
    )
  );
}

export const cheapest = (at, test) => least(at.edges(test), (arc) => reducedCost(at, arc));
export const zeros = (at, test) => at.edges(test).filter((arc) => reducedCost(at, arc) === 0);

export function arcPenalty(at, arc) {
  const [row, column] = at.ends(arc);
  return [
    cheapest(at, (from, to) => from === row && to !== column),
    cheapest(at, (from, to) => from !== row && to === column),
  ];
}

export function symbolValue(at, symbol) {
  const [, from, to] = /^\\bar c_\{(\d+),(\d+)\}$/.exec(symbol) ?? [];
  if (from) return reducedCost(at, (from - 1) * at.size + (to - 1));
  return symbol === '\\sum u + \\sum v' ? dualValue({ ...at.state, terms: [] }) : undefined;
}

export const isChosen = (at, arcs) =>
  arcs.some((arc) => String(at.ends(arc)) === String(at.spec.choices.atNode[at.node].branchOn));

const arcsIn = (at, cities) => at.solution.filter((arc) => cities.includes(at.ends(arc)[0]));

/** The cheapest assignment at these costs, or nothing if the problem is too large to try. */
export const cheapestExchange = (at, cost) =>
  at.size > MOST_ENUMERATED ? undefined : cheapestAssignment({ ...at, cost });

function isEssential(at, arc) {
  const { exchanges } = at.settings;
  if (!(exchanges === 'always' || (exchanges === 'automatic' && at.size > 15)))
    return at.prunes(dualValue(at.state) + sum(arcPenalty(at, arc)));
  const avoiding = (other) => (other === arc ? Infinity : reducedCost(at, other));
  return at.prunes(dualValue(at.state) + cheapestExchange(at, avoiding));
}

const fixesArcs = ({ state, settings }) =>
  state.terms ? settings.reduction : settings.skipChildren;
const freeIn = (at, cities) =>
  arcsIn(at, cities).filter((arc) => at.isFree(arc) && !(fixesArcs(at) && isEssential(at, arc)));

function earlierChildren(at) {
  return at.previous.step.kind === 'child-described'
    ? [...earlierChildren(at.previous), at.previous.step.decision]
    : [];
}

/** Tried by enumeration: no tour obeys this child and an earlier one. */
const isDisjoint = (at) =>
  earlierChildren(at).every((other) => {
    const edgeStates = at.state.edgeStates.slice();
    const [forced, forbidden] = ['forced', 'forbidden'].map((kind) => [
      ...other[kind],
      ...at.step.decision[kind],
    ]);
    for (const arc of forced) edgeStates[arc] = FORCED;
    for (const arc of forbidden) edgeStates[arc] = FORBIDDEN;
    return (
      forced.some((arc) => forbidden.includes(arc)) ||
      at.bestTourPasses((cost) => cost === Infinity, { ...at.state, edgeStates })
    );
  });

export const assignmentClaims = {
  solved: {
    'The cheapest costs {amount}, so no tour': (at) =>
      (at.size > MOST_ENUMERATED || cheapestAssignment(at) === at.costOf(at.solution)) && [
        at.costOf(at.solution),
      ],
    'in one cycle': (at) => cyclesOf(at).length === 1,
    'into {count} subtours': (at) => [cyclesOf(at).length],
    'Of these, {count} just go': (at) => [cyclesOf(at).filter(({ length }) => length === 2).length],
    '{set}': (at, cities) => cyclesOf(at).some((cycle) => String(cycle) === String(cities)),
  },
  reduced: {
    'at least {amount} plus .* no arc whose reduced cost is {amount} or more\\. That removes {count} arcs?, here and in every'(
      at,
    ) {
      const gap = at.cutoff - dualValue(at.state);
      const dear = at.before.edges().filter((arc) => reducedCost(at, arc) >= gap);
      return (
        String(dear) === String(without(at.before.edges(), at.edges())) && [
          dualValue(at.state),
          gap,
          dear.length,
        ]
      );
    },
  },
  'subtour-chosen': {
    'No subtour has fewer {word:cities|free arcs} than S = {set}'(at, measure) {
      const size = (cities) => (measure === 'cities' ? cities : freeIn(at, cities)).length;
      return size(at.step.subtour) === least(cyclesOf(at), size) && [measure, at.step.subtour];
    },
    'S = {set} is your choice': (at) =>
      isChosen(at, arcsIn(at, at.step.subtour)) && [at.step.subtour],
    'Doing without (any of )?{edges} would leave no room': (at) => [
      arcsIn(at, at.step.subtour).filter((arc) => at.isFree(arc) && isEssential(at, arc)),
    ],
    'there are no children': (at) => freeIn(at, at.step.subtour).length === 0,
    'must do without {edges}, and there is a single': (at) => [freeIn(at, at.step.subtour)],
    '(No tour holds all|In a tour some city) .* makes {count} children': (at) => [
      freeIn(at, at.step.subtour).length,
    ],
  },
  'child-described': {
    '^Child {count}': (at) => [earlierChildren(at).length + 1],
    'forces {edges}': ({ step }) => [step.decision.forced],
    'forbids {edges}|by forbidding {edges}': ({ step }) => [
      step.decision.forbidden,
      step.decision.forbidden,
    ],
    'which breaks {set}': ({ step }) => [step.subtour],
    'leave S at {city}': ({ step, ...at }, city) =>
      at.ends(step.arc)[0] === city &&
      step.subtour.every(
        (to) =>
          !at.isAllowed(city * at.size + to) ||
          step.decision.forbidden.includes(city * at.size + to),
      ),
    'forbids every arc out of S from {set}': (at, cities) =>
      at
        .edges((from, to) => cities.includes(from) && !at.step.subtour.includes(to))
        .every((arc) => at.step.decision.forbidden.includes(arc)),
    'shares? no tour': isDisjoint,
    'one forces an arc that the other forbids': ({ step: { decision: own }, previous }) =>
      earlierChildren({ previous }).every(
        (other) =>
          own.forced.some((arc) => other.forbidden.includes(arc)) ||
          other.forced.some((arc) => own.forbidden.includes(arc)),
      ),
    'holds all of this node’s tours that do without': GENERAL,
    'penalty for doing without {edge} is {amount}': (at, arc) => [arc, sum(arcPenalty(at, arc))],
  },
};
