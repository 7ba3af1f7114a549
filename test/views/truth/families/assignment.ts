import { generate } from '#problem/generators';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL } from '../claims';
import {
  arcPenalty,
  assignmentClaims,
  cheapest,
  dualValue,
  isChosen,
  reducedCost,
  zeros,
} from '../duals';
import { cyclesOf } from '../oracles';
import { noTour } from '../runs';
import { least, most, sum, without } from '../witness';

export { symbolValue } from '../duals';

const patching = { patching: 'at-every-node', reduction: true };
const sparse = (seed) => scenarioProblem('few edges', 8, false, seed);

export const runs = [
  ...[generate('asymmetric', 9, 3), generate('symmetric', 9, 2), sparse(4)].map((problem) => ({
    problem,
    method: 'carpaneto-toth',
    settings: { skipChildren: true, upperBounding: 'local-search' },
  })),
  { problem: generate('symmetric', 9, 2), method: 'smith-srinivasan-thompson', settings: patching },
  { problem: scenarioProblem('clusters', 9, false, 1), method: 'smith-srinivasan-thompson' },
  ...[sparse(1), sparse(3), noTour(false, 2)].map((problem) => ({
    problem,
    method: 'smith-srinivasan-thompson',
    steps: 50,
  })),
  {
    problem: scenarioProblem('few edges', 6, true, 434),
    method: 'bellmore-malone',
    settings: { penalty: true },
    choices: { forced: [[1, 2]], forbidden: [[0, 3]] },
    steps: 70,
  },
  {
    problem: sparse(1),
    method: 'little',
    choices: { forbidden: [1, 2, 3, 4, 5, 6, 7].map((to) => [0, to]) },
    steps: 20,
  },
  ...['little', 'eastman'].flatMap((method) =>
    [
      [0, 8],
      [1, 2],
      [3, 6],
    ].map((branchOn) => ({
      problem: generate('symmetric', 9, 2),
      method,
      choices: { atNode: { 0: { branchOn } } },
      steps: 22,
    })),
  ),
];

const total = (at) => [dualValue(at.state)];
const changed = (at, duals) =>
  at.cities.filter((city) => at.state[duals][city] !== at.previous.state[duals][city]);
const isFeasible = (at) => at.edges().every((arc) => reducedCost(at, arc) >= 0);
const rowsAssigned = (at) => at.solution.map((arc) => at.ends(arc)[0]);
const columnsOf = (at, arcs) => [...new Set(arcs.map((arc) => at.ends(arc)[1]))];
const inRows = (at) => (from) => at.step.labels.rows.includes(from);
const crossing = (at, cities) => [
  cheapest(at, (from, to) => cities.includes(from) && !cities.includes(to)),
  cheapest(at, (from, to) => !cities.includes(from) && cities.includes(to)),
];
const penaltyOf = (at, cities) => sum(crossing(at, cities));

export const shared = {
  'Every row is now assigned': (at) => at.solution.length === at.size,
  'That leaves {count} rows? unassigned': (at) => [at.size - at.solution.length],
  'The duals add up to {amount}': total,
};

const freeArcs = (at) =>
  at.solution.filter((arc) => at.step.subtour.includes(at.ends(arc)[0]) && at.isFree(arc));
const tooDear = (at) =>
  freeArcs(at).filter((arc) => at.prunes(dualValue(at.state) + sum(arcPenalty(at, arc))));

export const claims = {
  ...assignmentClaims,
  'children-skipped': {
    'Without {edge}, an arc of the subtour {set}': (at, arc) => [
      arc,
      cyclesOf(at).find((cities) => cities.includes(at.ends(arc)[0])),
    ],
    'row needs .* at least {amount}, and .* at least {amount}\\. The bound would be {amount}'(at) {
      const parts = arcPenalty(at, at.step.skipped[0].arc);
      return [...parts, dualValue(at.state) + sum(parts)];
    },
    'its {word:row|column} would have no arc left': (at, line) =>
      arcPenalty(at, at.step.skipped[0].arc)[Number(line === 'column')] === Infinity,
    'leaves no room for': (at) => tooDear(at).includes(at.step.skipped[0].arc),
    'Nor can we do without (any of )?{edges}': (at) => [
      without(tooDear(at), [at.step.skipped[0].arc]),
    ],
    'needs {count} child(ren)? fewer': (at) => [tooDear(at).length],
    'cannot be broken': (at) => tooDear(at).length === freeArcs(at).length,
  },
  'rows-reduced': {
    'Every city .* least entry of its row': (at) =>
      at.cities.every((row) => [0, Infinity].includes(cheapest(at, (from) => from === row))),
    'Every tour loses the same {amount} and no entry is negative': (at) =>
      isFeasible(at) && total(at),
  },
  'columns-reduced': {
    'Every city .* least entry': (at) =>
      at.cities.every((column) => [0, Infinity].includes(cheapest(at, (_, to) => to === column))),
    'For {set} that is more than 0, and the bound gains {amount}': (at) => [
      changed(at, 'columnDuals'),
      sum(at.state.columnDuals),
    ],
    'every column has a zero already': (at) =>
      at.cities.every((column) => zeros(at.previous, (_, to) => to === column).length > 0),
    'would branch now, at {amount}': total,
  },
  'zeros-assigned': {
    'reduced cost 0 .* bound of {amount}': (at) =>
      without(at.solution, zeros(at)).length === 0 && total(at),
  },
  'arcs-lost': {
    'rules out no arc .* still the cheapest here, at {amount}': (at) =>
      at.before.solution.every(at.isAllowed) && isFeasible(at) && [at.costOf(at.solution)],
    '{edges}, which the branch forbids': (at) => [
      at.before.solution.filter((arc) => at.decisions.at(-1).forbidden.includes(arc)),
    ],
    '{edges}, which must make way for a forced arc': (at, arcs) =>
      arcs.every((arc) =>
        at
          .edges()
          .some(
            (other) =>
              at.isForced(other) && [0, 1].some((end) => at.ends(other)[end] === at.ends(arc)[end]),
          ),
      ),
    '{edges}, which would close a subtour': (at, arcs) =>
      arcs.every((arc) =>
        cyclesOf(at, at.edges().filter(at.isForced)).some(
          (path) => path.length < at.size && at.ends(arc).every((city) => path.includes(city)),
        ),
      ),
    'so only ({set}|{count} rows) must': (at) =>
      isFeasible(at) && [without(at.cities, rowsAssigned(at)), at.size - at.solution.length],
  },
  labelled: {
    '{city} has a zero in {city}, but {city} is assigned .* if {city} can': (
      at,
      row,
      column,
      holder,
    ) =>
      reducedCost(at, row * at.size + column) === 0 &&
      at.solution.includes(holder * at.size + column) && [row, column, holder, holder],
  },
  'labelling-stuck': {
    '{city} has no zero left': (at, row) => zeros(at, (from) => from === row).length === 0,
    '{set} have zeros only in {set}, which is one column too few'(at) {
      const columns = columnsOf(at, zeros(at, inRows(at)));
      return columns.length === at.step.labels.rows.length - 1 && [at.step.labels.rows, columns];
    },
    'cheapest arc (for that )?is {edge}, at a reduced cost of {amount}'(at, arc) {
      const best = cheapest(
        at,
        (from, to) => inRows(at)(from) && !at.step.labels.columns.includes(to),
      );
      return reducedCost(at, arc) === best && [arc, best];
    },
  },
  'duals-changed': {
    'u rises by {amount} on {set}': (at) => [
      most(at.cities, (row) => at.state.rowDuals[row] - at.previous.state.rowDuals[row]),
      changed(at, 'rowDuals'),
    ],
    'v falls by as much on {set}': (at) => [changed(at, 'columnDuals')],
    '{edge} becomes admissible, .* rises to {amount}': (at, arc) =>
      isFeasible(at) && reducedCost(at, arc) === 0 && [arc, dualValue(at.state)],
  },
  augmented: {
    always: (at) => without(at.solution, zeros(at)).length === 0,
    '{city} (has a zero in|to) a free column': (at) =>
      without(rowsAssigned(at), rowsAssigned(at.before)),
    '(takes it:|Along it,) {edges}': (at) => [without(at.solution, at.before.solution)],
    'the place of {edges}': (at) => [without(at.before.solution, at.solution)],
  },
  'no-assignment': {
    'No allowed arc leaves {city}': (at, city) => at.edges((from) => from === city).length === 0,
    '{set} have allowed arcs only in {set}': (at) => [
      at.step.labels.rows,
      columnsOf(at, at.edges(inRows(at))),
    ],
    'no assignment here': (at) =>
      columnsOf(at, at.edges(inRows(at))).length < at.step.labels.rows.length,
  },
  'stopped-early': {
    'at every stage, and it is now {amount}': (at) => isFeasible(at) && total(at),
  },
  'penalty-added': {
    'must leave {set}': (at) => [at.step.subtour],
    'no allowed arc {word:leaves|enters} it, so there is no tour': (at, way) =>
      crossing(at, at.step.subtour)[Number(way === 'enters')] === Infinity,
    'for every subtour, so there is no penalty': (at) =>
      cyclesOf(at).every((cities) => penaltyOf(at, cities) === 0),
    'cheapest way out, {edge}, adds {amount}; the cheapest way in, {edge}, adds {amount}'(
      at,
      out,
      _,
      into,
    ) {
      const [leaving, entering] = crossing(at, at.step.subtour);
      return (
        reducedCost(at, out) === leaving &&
        reducedCost(at, into) === entering && [out, leaving, into, entering]
      );
    },
    'no other subtour has a larger': (at) =>
      penaltyOf(at, at.step.subtour) === most(cyclesOf(at), (cities) => penaltyOf(at, cities)),
  },
  patched: {
    'Swapping {edges} for {edges} .* It {word:saves|adds} {amount}, and no other'(
      at,
      left,
      entered,
    ) {
      const before = [...without(at.step.arcs, entered), ...left];
      const [one, other] = left.map((arc) =>
        cyclesOf(at, before).find((cities) => cities.includes(at.ends(arc)[0])),
      );
      const changes = before
        .filter((arc) => one.includes(at.ends(arc)[0]))
        .flatMap((first) =>
          before
            .filter((arc) => other.includes(at.ends(arc)[0]))
            .map((second) => {
              const swapped = [
                [first, second],
                [second, first],
              ].map(([tail, head]) => at.ends(tail)[0] * at.size + at.ends(head)[1]);
              return swapped.every(at.isAllowed)
                ? at.costOf(swapped) - at.costOf([first, second])
                : Infinity;
            }),
        );
      const change = at.costOf(entered) - at.costOf(left);
      return (
        change === least(changes) && [
          left,
          entered,
          change < 0 ? 'saves' : 'adds',
          Math.abs(change),
        ]
      );
    },
    'leaves {count} subtours': (at) => [cyclesOf(at, at.step.arcs).length],
    'but it costs {amount}': (at) =>
      at.prunes(at.costOf(at.step.arcs)) && [at.costOf(at.step.arcs)],
  },
  'arc-chosen': {
    'Without {edge}, its {word:row|column} would have no arc': (at, arc, line) =>
      arcPenalty(at, arc)[Number(line === 'column')] === Infinity,
    'Without {edge}, .* at least {amount}, and .* at least {amount}\\. Their sum, {amount}': (
      at,
      arc,
    ) => [arc, ...arcPenalty(at, arc), sum(arcPenalty(at, arc))],
    'No free zero has a larger penalty': (at) =>
      sum(arcPenalty(at, at.step.arc)) ===
      most(zeros(at).filter(at.isFree), (arc) => sum(arcPenalty(at, arc))),
    'your choice': (at) => isChosen(at, [at.step.arc]),
    'likeliest to be pruned': GENERAL,
  },
};
