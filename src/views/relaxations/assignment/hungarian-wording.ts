/** The sentences of solving an assignment problem. */
import { tailOf, headOf } from '#problem/edges';
import { counted, listOf } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { HUNGARIAN } from './listings';
import { capitalised, MOST_NAMED_LINES, termsOf, type At } from './terms';

function at(line: number, ...trail: string[]): Pick<Explanation, 'trail' | 'listing' | 'line'> {
  return { trail: ['assignment', ...trail], listing: HUNGARIAN, line };
}

function openRows({ problem, state }: At): string {
  const open = problem.size - state.solution.length;
  if (open === 0) return 'Every row is now assigned.';
  return `That leaves ${counted(open, 'row')} unassigned.`;
}

export function rowsReduced(moment: At<'rows-reduced'>): Explanation {
  const say = termsOf(moment);
  const { total } = moment.step;
  return {
    ...at(0, 'rows'),
    sentence: `Every city must be left once, which costs at least the least entry of its row. Take that amount, u, off each row: every tour gets cheaper by the same ${say.text(total)}, and no entry is negative.`,
    formula: `\\textstyle\\sum u = ${say.sum(moment.state.rowDuals)} = ${say.math(total)}`,
  };
}

export function columnsReduced(moment: At<'columns-reduced'>): Explanation {
  const say = termsOf(moment);
  const { total } = moment.step;
  const { columnDuals } = moment.state;
  const gain = columnDuals.reduce((sum, dual) => sum + dual, 0);
  const columns = [...columnDuals.keys()].filter((column) => columnDuals[column] > 0);
  const effect =
    gain > 0
      ? `For ${say.lines('column', columns)} that is more than 0, and the bound gains ${say.text(gain)}.`
      : 'Here no column has anything to give.';
  const rest =
    moment.settings.branching === 'br1'
      ? `Little’s method in textbooks would branch now, at ${say.text(total)}; this version first solves the assignment problem.`
      : 'What is left are the reduced costs.';
  return {
    ...at(1, 'columns'),
    sentence: `Every city must be entered once too, so each column gives up its least entry, v. ${effect} ${rest}`,
    formula: `\\bar c_{ij} = c_{ij} - u_i - v_j, \\quad \\textstyle\\sum u + \\sum v = ${say.math(total - gain)} + ${say.math(gain)} = ${say.math(total)}`,
  };
}

export function zerosAssigned(moment: At<'zeros-assigned'>): Explanation {
  const say = termsOf(moment);
  return {
    ...at(2, 'zeros'),
    sentence: `Arcs of reduced cost 0 are called admissible: they add nothing to the bound of ${say.text(moment.step.total)}. Each row takes its first zero in a column that is still open. ${openRows(moment)}`,
    formula: `\\text{assigned: } ${moment.state.solution.length} \\text{ of } ${moment.problem.size}`,
  };
}

export function arcsLost(moment: At<'arcs-lost'>): Explanation {
  const say = termsOf(moment);
  const { lost, total } = moment.step;
  const inequalities =
    moment.settings.relaxation === 'assignment' ? '' : ', as they were before any inequality';
  const rows = lost.map((arc) => tailOf(moment.problem.size, arc));
  return {
    ...at(2, 'from the parent'),
    sentence:
      lost.length === 0
        ? 'The branch forbids no arc of the parent’s assignment, so that assignment and its duals are still optimal here.'
        : `The parent’s assignment loses ${say.arcs(lost)}. Its other arcs and its duals u and v still hold${inequalities}, so only ${rows.length > MOST_NAMED_LINES ? counted(rows.length, 'row') : say.lines('row', rows)} must be assigned anew.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(total)}`,
  };
}

export function labelled(moment: At<'labelled'>): Explanation {
  const { labels, arc } = moment.step;
  const { size } = moment.problem;
  const next = labels.rows[labels.rows.length - 1] + 1;
  return {
    ...at(4, `row ${labels.rows[0] + 1}`, 'labelling'),
    sentence: `Row ${tailOf(size, arc) + 1} has a zero in column ${headOf(size, arc) + 1}, but row ${next} holds that column. Both get a label: if row ${next} can move to another zero, the column comes free.`,
    formula: `${termsOf(moment).cell(arc)} = 0`,
  };
}

export function labellingStuck(moment: At<'labelling-stuck'>): Explanation {
  const say = termsOf(moment);
  const { labels, arc, change } = moment.step;
  const stuck =
    labels.columns.length === 0
      ? `Row ${labels.rows[0] + 1} has no zero left to take.`
      : `${capitalised(say.lines('row', labels.rows))} have zeros only in ${say.lines('column', labels.columns)}: one column too few.`;
  const who =
    labels.columns.length === 0
      ? 'Its cheapest arc'
      : 'One of them must go elsewhere, and the cheapest way';
  return {
    ...at(5, `row ${labels.rows[0] + 1}`, 'stuck'),
    sentence: `${stuck} ${who} is ${say.arc(arc)}, at a reduced cost of ${say.text(change)}.`,
    formula: `\\delta = ${say.cell(arc)} = ${say.math(change)}`,
  };
}

export function dualsChanged(moment: At<'duals-changed'>): Explanation {
  const say = termsOf(moment);
  const { labels, arc, change, total } = moment.step;
  const columns =
    labels.columns.length === 0
      ? ''
      : `, and v falls as much on ${say.lines('column', labels.columns)}, which keeps their zeros`;
  return {
    ...at(5, `row ${labels.rows[0] + 1}`, 'dual change'),
    sentence: `So u rises by ${say.text(change)} on ${say.lines('row', labels.rows)}${columns}. The arc ${say.arc(arc)} becomes admissible, and the bound gains ${say.text(change)}.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(total - change)} + ${say.math(change)} = ${say.math(total)}`,
  };
}

export function augmented(moment: At<'augmented'>): Explanation {
  const say = termsOf(moment);
  const { row, entered, left } = moment.step;
  const how =
    left.length === 0
      ? `Row ${row + 1} has a zero in an open column, and takes it: ${say.arcs(entered)}.`
      : `A path of zeros leads from row ${row + 1} to an open column. Along it, ${say.arcs(entered)} take the place of ${say.arcs(left)}.`;
  return {
    ...at(7, `row ${row + 1}`, 'augmentation'),
    sentence: `${how} ${openRows(moment)}`,
    formula: `\\text{assigned: } ${moment.state.solution.length} \\text{ of } ${moment.problem.size}`,
  };
}

export function noAssignment(moment: At<'no-assignment'>): Explanation {
  const say = termsOf(moment);
  const { rows, columns } = moment.step.labels;
  const cause =
    columns.length === 0
      ? `No allowed arc leaves ${say.city(rows[0])}.`
      : `${capitalised(say.lines('row', rows))} have allowed arcs only in ${say.lines('column', columns)}: one column too few.`;
  return {
    ...at(6, 'infeasible'),
    sentence: `${cause} So there is no assignment here, let alone a tour.`,
    formula: 'v(\\mathrm{AP}) = \\infty',
  };
}

export function stoppedEarly(moment: At<'stopped-early'>): Explanation {
  const say = termsOf(moment);
  const { upperBound, cutoff, step } = moment;
  return {
    ...at(6, 'early stop'),
    sentence: `The duals are a lower bound at every stage, and at ${say.text(step.total)} they have ${step.total > upperBound ? 'passed' : 'reached'} U = ${say.text(upperBound)}. Finishing the assignment could not lower them, so the work stops here.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(step.total)} ${cutoff === upperBound ? '\\ge' : '>'} U = ${say.math(upperBound)}`,
  };
}

export function solved(moment: At<'solved'>): Explanation {
  const say = termsOf(moment);
  const { cost } = moment.step;
  const { subtours, rowDuals } = moment.state;
  const rows = rowDuals.reduce((sum, dual) => sum + dual, 0);
  const pairs = subtours.filter((subtour) => subtour.length === 2).length;
  const named = subtours.length <= 3 && moment.problem.size <= 12 && !moment.problem.names;
  const detail =
    moment.problem.symmetric && pairs > 1
      ? `; ${pairs === subtours.length ? 'all' : pairs} just go there and back, as symmetric costs invite`
      : named
        ? `: ${listOf(subtours.map(say.set))}`
        : '';
  const shape =
    subtours.length === 1
      ? 'It runs through all the cities in one cycle.'
      : `But it falls into ${subtours.length} subtours${detail}.`;
  return {
    ...at(8, 'solved'),
    sentence: `An assignment gives each city its own successor, as a tour does. The cheapest costs ${say.text(cost)}, so no tour here costs less. ${shape}`,
    formula: `v(\\mathrm{AP}) = \\textstyle\\sum u + \\sum v = ${say.math(rows)} + ${say.term(cost - rows)} = ${say.math(cost)}`,
  };
}
