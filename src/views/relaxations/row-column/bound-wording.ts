/** The sentences of a node's own matrix: what its branch changes, the reductions, and the tour. */
import { endsOf } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import { listOf } from '../../notation';
import type { Explanation, Listing } from '../../presenting/presenter';
import { capitalised, MOST_NAMED_LINES, termsOf } from '../assignment/terms';
import { linesChanged, type At } from './terms';

const BOUNDING: Listing = {
  title: 'Little’s bound',
  lines: [
    'without an arc: strike it out',
    'with an arc: delete its row and column;',
    '  strike out the arc that closes its path',
    'take each row’s least entry off the row',
    'take each column’s least entry off the column',
    'L ← L + all that was taken off',
    'if the matrix is 2 × 2: complete the tour',
  ],
};

function at(line: number, trail: string): Pick<Explanation, 'trail' | 'listing' | 'line'> {
  return { trail: ['bounding', trail], listing: BOUNDING, line };
}

/** "2→1→4", with the middle of a long path left out. */
function pathName(problem: Problem, path: readonly number[]): string {
  const labels = path.map((city) => cityLabel(problem, city));
  const most = problem.names ? 4 : 8;
  return (labels.length > most ? [labels[0], labels[1], '…', labels.at(-1)] : labels).join('→');
}

export function arcsStruck(moment: At<'arcs-struck'>): Explanation {
  const say = termsOf(moment);
  const { arcs } = moment.step;
  return {
    ...at(0, 'striking out'),
    sentence:
      arcs.length === 1
        ? `The tours of this node do without ${say.arc(arcs[0])}, so its entry is struck out: from now on it counts as ∞. The matrix keeps all its rows and columns.`
        : `The tours of this node do without ${say.arcs(arcs)}, so those entries are struck out: from now on they count as ∞.`,
    formula: arcs.length === 1 ? `${say.cell(arcs[0])} \\leftarrow \\infty` : undefined,
  };
}

export function arcTaken(moment: At<'arc-taken'>): Explanation {
  const say = termsOf(moment);
  const { arc, entry } = moment.step;
  const { rows, lower } = moment.state;
  const [from, to] = endsOf(moment.problem.size, arc);
  const paid = entry === 0 ? '' : ` Its entry, ${say.text(entry)}, goes on the bound.`;
  // Until the matrix has been reduced, the sum need not be a bound.
  const sum = moment.step.proves === undefined ? '\\text{so far}' : 'L';
  return {
    ...at(1, 'taking the arc'),
    sentence: `With ${say.arc(arc)} taken, no other arc can leave ${say.city(from)} or enter ${say.city(to)}. So row ${from + 1} and column ${to + 1} are deleted, and ${rows.length > 0 ? `the matrix is now ${rows.length} × ${rows.length}` : 'nothing is left'}.${paid}`,
    formula: `${sum} = ${say.math(lower - entry)} + ${say.term(entry)} = ${say.math(lower)}`,
  };
}

export function closingArcStruck(moment: At<'closing-arc-struck'>): Explanation {
  const say = termsOf(moment);
  const { problem } = moment;
  const { closing, already } = moment.step;
  const { path, arc } = closing;
  const made =
    path.length > 2
      ? `The arcs taken form the path ${pathName(problem, path)}. Going back by`
      : `After ${pathName(problem, path)}, going straight back by`;
  return {
    ...at(2, 'no subtour'),
    sentence: `${made} ${say.arc(arc)} would close a subtour of ${path.length} cities, and a tour must visit all ${problem.size}. ${already ? 'That entry is ∞ already, so there is nothing to strike out.' : `So ${say.arc(arc)} is struck out.`}`,
    formula: `${say.cell(arc)} ${already ? '=' : '\\leftarrow'} \\infty`,
  };
}

export function linesReduced(moment: At<'lines-reduced'>): Explanation {
  const say = termsOf(moment);
  const { line, amounts, total, fromCosts } = moment.step;
  const { lower, rows } = moment.state;
  const changed = linesChanged(amounts);
  const isFirst = fromCosts && line === 'row';
  const terms = (isFirst ? rows : changed).map((city) => amounts[city]);
  const before = lower - total;
  const sum = say.sum([...(isFirst && before === 0 ? [] : [before]), ...terms]);
  return {
    ...at(line === 'row' ? 3 : 4, `${line}s`),
    sentence: fromCosts ? firstReduction(moment, changed) : laterReduction(moment, changed),
    formula:
      changed.length > 0 && sum.includes('+')
        ? `L = ${sum} = ${say.math(lower)}`
        : `L = ${say.math(lower)}`,
  };
}

function firstReduction(moment: At<'lines-reduced'>, changed: readonly number[]): string {
  const say = termsOf(moment);
  const { line, total } = moment.step;
  const lower = say.text(moment.state.lower);
  if (line === 'row')
    return `A tour leaves every city once, so it pays at least the least entry of every row. Take that entry off the whole row: every tour ${total > 0 ? `gets cheaper by the same ${say.text(total)}` : 'changes in cost by the same amount'}, and the best tour is still the best.`;
  const effect =
    changed.length > 0
      ? `so each column gives up its least entry too: ${say.text(total)} in all`
      : 'but every column has a zero already';
  return `A tour also enters every city once, ${effect}. No entry is negative, so no tour here costs less than ${lower}. Little’s bound stops here; the assignment bound would go on, and can be higher.`;
}

function laterReduction(moment: At<'lines-reduced'>, changed: readonly number[]): string {
  const say = termsOf(moment);
  const { line, amounts, total } = moment.step;
  const gives =
    changed.length === 0
      ? `Every ${line} still has a zero, so nothing comes off the ${line}s.`
      : changed.length === 1
        ? `${capitalised(say.lines(line, changed))} has no zero left. Its least entry, ${say.text(total)}, comes off the ${line} and goes on the bound.`
        : `${capitalised(say.lines(line, changed))} have no zero left. Their least entries${
            changed.length > MOST_NAMED_LINES
              ? ''
              : `, ${listOf(
                  changed.map((city) => say.text(amounts[city])),
                  MOST_NAMED_LINES,
                )},`
          } come off them and go on the bound.`;
  return line === 'row'
    ? gives
    : `${gives} The matrix is reduced again, and the bound is ${say.text(moment.state.lower)}, as worked out at the branching.`;
}

export function lineEmpty(moment: At<'line-empty'>): Explanation {
  const say = termsOf(moment);
  const { line, city } = moment.step;
  return {
    ...at(line === 'row' ? 3 : 4, `${line}s`),
    sentence: `Every entry of ${line} ${city + 1} is ∞. No arc is left by which to ${line === 'row' ? 'leave' : 'enter'} ${say.city(city)}, so there is no tour here.`,
    formula: 'L = \\infty',
  };
}

export function tourCompleted(moment: At<'tour-completed'>): Explanation {
  const say = termsOf(moment);
  const { arcs } = moment.step;
  const { lower } = moment.state;
  const rest = [
    'The arcs taken visit every city already, and close the tour.',
    `Only ${say.arcs(arcs)} is left. Its entry is 0, and it closes the tour.`,
    `A 2 × 2 matrix leaves no choice: only ${say.arcs(arcs)} join the two paths into a tour. Both entries are 0.`,
  ][arcs.length];
  return {
    ...at(6, 'the tour'),
    sentence: `${rest} So the tour costs exactly the bound, ${say.text(lower)}.`,
    formula: `\\text{cost} = ${['L', ...arcs.map(say.cell)].join(' + ')} = ${say.math(lower)}`,
  };
}
