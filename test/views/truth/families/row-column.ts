import { generate } from '#problem/generators';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { scenarioProblem } from '../../../support/scenarios';
import { GENERAL } from '../claims';
import { isChosen } from '../duals';
import { cyclesOf } from '../oracles';
import { least, most, sum, without } from '../witness';

const method = 'little-reduction';

export const runs = [
  ...[1, 3].map((seed) => ({
    problem: scenarioProblem('few edges', 7, false, seed),
    method,
    detail: 'edge',
    steps: 100,
  })),
  {
    problem: scenarioProblem('equal costs', 4, false, 1),
    method,
    choices: { atNode: { 0: { branchOn: [1, 2] } } },
  },
  ...[
    [0, 3],
    [1, 3],
  ].map((branchOn) => ({
    problem: LITTLE_EXAMPLE,
    method,
    choices: { atNode: { 0: { branchOn } } },
    steps: 9,
  })),
  ...[3, 4].map((count) => ({
    problem: generate('asymmetric', 4, 1),
    method,
    choices: {
      forced: [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ].slice(0, count),
    },
  })),
];

const entry = (at, arc, { offRows, offColumns } = at.state) =>
  at.cost(arc) - offRows[at.ends(arc)[0]] - offColumns[at.ends(arc)[1]];
const cells = (at, test = () => true) =>
  at.edges(
    (from, to) => at.state.rows.includes(from) && at.state.columns.includes(to) && test(from, to),
  );
const leastIn = (at, test) => least(cells(at, test), (arc) => entry(at, arc));
const inLine = (line, city) => (from, to) => (line === 'row' ? from : to) === city;
const linesOf = (at) => at.state[`${at.step.line}s`];
const zeros = (at) => cells(at).filter((arc) => entry(at, arc) === 0);

/** The arcs taken at their own cost, and all that has come off the lines that are left. */
const boundOf = (at) =>
  at.costOf(at.solution) +
  sum(at.state.rows, (row) => at.state.offRows[row]) +
  sum(at.state.columns, (column) => at.state.offColumns[column]);

function penalties(at, arc) {
  const [row, column] = at.ends(arc);
  return [
    leastIn(at, (from, to) => from === row && to !== column),
    leastIn(at, (from, to) => from !== row && to === column),
  ];
}

const largest = (at) => most(zeros(at), (arc) => sum(penalties(at, arc)));
const takenOff = (at, city) =>
  at.state[at.step.line === 'row' ? 'offRows' : 'offColumns'][city] -
  (at.before.state?.[at.step.line === 'row' ? 'offRows' : 'offColumns'][city] ?? 0);
const reducedLines = (at) => linesOf(at).filter((city) => takenOff(at, city) !== 0);
const closes = (at, arc, taken = at.solution) =>
  cyclesOf(at, taken).find(
    (path) => path.length < at.size && at.ends(arc).every((city) => path.includes(city)),
  );

/** The bound of the child that takes the arc, by reducing a copy of the matrix. */
function boundWith(at) {
  const [row, column] = at.ends(at.step.arc);
  const arcs = cells(at, (from, to) => from !== row && to !== column).filter(
    (arc) => !closes(at, arc, [...at.solution, at.step.arc]),
  );
  const leastOf = (end, city, value) =>
    least(
      arcs.filter((arc) => at.ends(arc)[end] === city),
      value,
    );
  const offRow = (from) => leastOf(0, from, (arc) => entry(at, arc));
  const rows = sum(without(at.state.rows, [row]), offRow);
  return (
    boundOf(at) +
    rows +
    sum(without(at.state.columns, [column]), (to) =>
      leastOf(1, to, (arc) => entry(at, arc) - offRow(at.ends(arc)[0])),
    )
  );
}

export function symbolValue(at, symbol) {
  const [, letter, from, to] = /^(p|\\bar c)_\{(\d+),(\d+)\}$/.exec(symbol) ?? [];
  const arc = (from - 1) * at.size + (to - 1);
  if (letter)
    return letter === 'p' ? sum(penalties(at, arc)) : at.isAllowed(arc) ? entry(at, arc) : Infinity;
  return symbol === 'L' && at.step.kind !== 'line-empty' ? boundOf(at) : undefined;
}

export const claims = {
  'arcs-struck': {
    'do without {edges}, so': (at, arcs) => !arcs.some(at.isAllowed) && [at.step.arcs],
  },
  'arc-taken': {
    'With {edge} taken, no other arc can leave {city} or enter {city}\\. So {city} and {city} are deleted':
      (at, arc) => at.solution.includes(arc) && [arc, ...at.ends(arc), ...at.ends(arc)],
    'is now {count} × {count}': (at) => [
      at.size - at.solution.length,
      at.size - at.solution.length,
    ],
    'Its entry, {amount}': (at) => [entry(at, at.step.arc)],
  },
  'closing-arc-struck': {
    '(path|After) {walk}(?!→)': (at, path) =>
      without(at.arcsOf(path).slice(0, -1), at.solution).length === 0,
    '{edge} would close a subtour of {count} cities, .* all {count}': (at, arc) => [
      arc,
      closes(at, arc).length,
      at.size,
    ],
    'So {edge} is struck out': (at, arc) => at.before.isAllowed(arc) && !at.isAllowed(arc),
    'is ∞ already': (at) => !at.before.isAllowed(at.step.closing.arc),
  },
  'lines-reduced': {
    always: (at) => linesOf(at).every((city) => leastIn(at, inLine(at.step.line, city)) === 0),
    'leaves every city .* every row|enters every city|gives up its least entry|every tour (gets|changes)':
      GENERAL,
    '(by the same|too:) {amount}': (at) => [sum(linesOf(at), (city) => takenOff(at, city))],
    '[Ee]very (row|column) (still )?has a zero': (at) => reducedLines(at).length === 0,
    'No entry is negative, so no tour here costs less than {amount}': (at) =>
      at.bestTourPasses((cost) => cost >= boundOf(at)) && [boundOf(at)],
    '{set} (has|have) no zero left\\. (Its|Their) least entr(y|ies)(, {amounts},)?': (at) => [
      reducedLines(at),
      reducedLines(at).map((city) => takenOff(at, city)),
    ],
    'the bound is {amount}, as worked out': (at) => boundOf(at) === at.inherited && [boundOf(at)],
  },
  'line-empty': {
    'Every entry of {city} is ∞\\. No arc .* {city}, so there is no tour': (at, city) =>
      cells(at, inLine(at.step.line, city)).length === 0 && [city, city],
  },
  'tour-completed': {
    'visit every city already': (at) => at.before.solution.length === at.size,
    '(2 × 2 matrix leaves no choice: only|Only) {edges} .* (is|are) 0': (at, arcs) =>
      arcs.every((arc) => entry(at, arc) === 0) && [cells(at)],
    'exactly the bound, {amount}': (at) => cyclesOf(at).length === 1 && [at.costOf(at.solution)],
  },
  'dear-arcs-struck': {
    'costs {amount} plus .* no entry of {amount} or more\\. That strikes out {count} arcs?, here and in every':
      (at) => [
        boundOf(at),
        at.cutoff - boundOf(at),
        cells(at.before).filter((arc) => at.prunes(boundOf(at) + entry(at, arc))).length,
      ],
  },
  'penalty-found': {
    'zero at {edge} is the only entry left in {city}\\. No tour': (at, arc) =>
      penalties(at, arc).includes(Infinity),
    'without {edge} must leave {city} .* at least {amount}, and enter {city} .* at least {amount}\\. .* is {amount}'(
      at,
      arc,
    ) {
      const [inRow, inColumn] = penalties(at, arc);
      return [arc, at.ends(arc)[0], inRow, at.ends(arc)[1], inColumn, inRow + inColumn];
    },
  },
  'penalties-found': {
    'the least that doing without .* its column': (at) =>
      String(at.state.zeros.map(({ arc, penalty }) => [arc, penalty])) ===
      String(zeros(at).map((arc) => [arc, sum(penalties(at, arc))])),
  },
  'arc-chosen': {
    '{edge} has the largest penalty, {amount}': (at, arc) =>
      sum(penalties(at, arc)) === largest(at) && [arc, largest(at)],
    'ties with {edges}': (at) => [
      zeros(at).filter(
        (arc) => arc !== at.step.zero.arc && sum(penalties(at, arc)) === largest(at),
      ),
    ],
    '{edge}(, with penalty {amount},)? is your choice': (at, arc) =>
      isChosen(at, [arc]) && [arc, sum(penalties(at, arc))],
    'No zero has a larger penalty than its {amount}': (at) => [largest(at)],
    'though {edge} has a larger': (at, arc) =>
      sum(penalties(at, arc)) > sum(penalties(at, at.step.zero.arc)),
  },
  'without-bounded': {
    'does without {edge}': (at) => [at.step.zero.arc],
    'leave {city} with no entry, .* no tour': (at) =>
      penalties(at, at.step.zero.arc).includes(Infinity),
    'take {amount} off {city} and {amount} off {city}, .* bound is {amount}'(at) {
      const { arc } = at.step.zero;
      const [inRow, inColumn] = penalties(at, arc);
      return [inRow, at.ends(arc)[0], inColumn, at.ends(arc)[1], boundOf(at) + inRow + inColumn];
    },
  },
  'with-bounded': {
    'takes {edge}\\. It loses {city} and {city}': (at, arc) => [at.step.arc, ...at.ends(arc)],
    'may not use {edge}': (at, arc) => Boolean(closes(at, arc, [...at.solution, at.step.arc])),
    'with no entry, .* no tour': (at) => !(boundWith(at) < Infinity),
    '(Every row .* stays at|takes off {amount}, so its bound is) {amount}': (at) => [
      boundWith(at) - boundOf(at),
      boundWith(at),
    ],
  },
};
