/** The sentences of solving an assignment problem. */
import { FORCED, headOf, tailOf, type EdgeId } from '#problem/edges';
import { counted, listOf } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { againstUpper, noRoom } from '../../presenting/pruning';
import { HUNGARIAN } from './listings';
import { allCities, capitalised, MOST_NAMED_LINES, termsOf, type At } from './terms';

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
    sentence: `Every city must be left once, which costs at least the least entry of its row. Take that amount, u, off each row. Every tour loses the same ${say.text(total)} and no entry is negative, so that is a first bound.`,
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
      : 'Here every column has a zero already, so nothing changes.';
  const rest =
    moment.settings.branching === 'br1'
      ? `Little’s method in textbooks would branch now, at ${say.text(total)}; this version first solves the assignment problem.`
      : 'What is left are the reduced costs.';
  return {
    ...at(1, 'columns'),
    sentence: `Every city must be entered once too, so take the least entry, v, off each column. ${effect} ${rest}`,
    formula: `\\bar c_{ij} = c_{ij} - u_i - v_j, \\quad \\textstyle\\sum u + \\sum v = ${say.math(total - gain)} + ${say.math(gain)} = ${say.math(total)}`,
  };
}

export function zerosAssigned(moment: At<'zeros-assigned'>): Explanation {
  const say = termsOf(moment);
  return {
    ...at(2, 'zeros'),
    sentence: `Arcs of reduced cost 0 are called admissible: they add nothing to the bound of ${say.text(moment.step.total)}. Each row takes its first zero in a column that is still free. ${openRows(moment)}`,
    formula: `\\text{assigned: } ${moment.state.solution.length} \\text{ of } ${moment.problem.size}`,
  };
}

export function arcsLost(moment: At<'arcs-lost'>): Explanation {
  const say = termsOf(moment);
  const { lost, total } = moment.step;
  const hadMultipliers = moment.settings.relaxation !== 'assignment';
  const rows = lost.map((arc) => tailOf(moment.problem.size, arc));
  return {
    ...at(2, 'from the parent'),
    sentence:
      lost.length === 0
        ? `The branch rules out no arc of the parent’s assignment, so that assignment is still the cheapest here, at ${say.text(total)}.`
        : `The parent’s assignment loses ${lossesOf(moment)}. Its other arcs and its duals u and v can stay, so only ${rows.length > MOST_NAMED_LINES ? counted(rows.length, 'row') : say.lines('row', rows)} must be assigned anew. The duals add up to ${say.text(total)}.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(total)}`,
    details: hadMultipliers
      ? ['A child starts from its parent’s assignment problem, without the multipliers λ, μ and ν.']
      : [],
  };
}

/** The lost arcs, each with its cause. */
function lossesOf(moment: At<'arcs-lost'>): string {
  const { problem, step, state, decisions } = moment;
  const { size } = problem;
  const forbidden = new Set(decisions.at(-1)?.forbidden);
  const isForced = (from: number, to: number): boolean =>
    state.edgeStates[from * size + to] === FORCED;
  const causeOf = (arc: EdgeId): string => {
    if (forbidden.has(arc)) return 'which the branch forbids';
    const [from, to] = [tailOf(size, arc), headOf(size, arc)];
    return allCities(size).some((city) => isForced(from, city) || isForced(city, to))
      ? 'which must make way for a forced arc'
      : 'which would close a subtour with the forced arcs';
  };
  const causes = step.lost.map(causeOf);
  return [...new Set(causes)]
    .map(
      (cause) =>
        `${termsOf(moment).arcs(step.lost.filter((_, index) => causes[index] === cause))}, ${cause}`,
    )
    .join(', and ');
}

export function labelled(moment: At<'labelled'>): Explanation {
  const { labels, arc } = moment.step;
  const { size } = moment.problem;
  const next = labels.rows[labels.rows.length - 1] + 1;
  return {
    ...at(4, `row ${labels.rows[0] + 1}`, 'labelling'),
    sentence: `Row ${tailOf(size, arc) + 1} has a zero in column ${headOf(size, arc) + 1}, but row ${next} is assigned to that column. The column and that row are both labelled: if row ${next} can move to another zero, the column comes free.`,
    formula: `${termsOf(moment).cell(arc)} = 0`,
  };
}

export function labellingStuck(moment: At<'labelling-stuck'>): Explanation {
  const say = termsOf(moment);
  const { labels, arc, change } = moment.step;
  const stuck =
    labels.columns.length === 0
      ? `Row ${labels.rows[0] + 1} has no zero left to take.`
      : `${capitalised(say.lines('row', labels.rows))} have zeros only in ${say.lines('column', labels.columns)}, which is one column too few.`;
  const who =
    labels.columns.length === 0
      ? 'Its cheapest arc'
      : 'One of these rows must take another column, and the cheapest arc for that';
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
      : `, and v falls by as much on ${say.lines('column', labels.columns)}, so that the zeros there stay zeros`;
  return {
    ...at(5, `row ${labels.rows[0] + 1}`, 'dual change'),
    sentence: `So u rises by ${say.text(change)} on ${say.lines('row', labels.rows)}${columns}. The arc ${say.arc(arc)} becomes admissible, and the sum of the duals rises to ${say.text(total)}.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(total - change)} + ${say.math(change)} = ${say.math(total)}`,
  };
}

export function augmented(moment: At<'augmented'>): Explanation {
  const say = termsOf(moment);
  const { row, entered, left, total } = moment.step;
  const how =
    left.length === 0
      ? `Row ${row + 1} has a zero in a free column, and takes it: ${say.arcs(entered)}.`
      : `A path of zeros leads from row ${row + 1} to a free column. Along it, ${say.arcs(entered)} take the place of ${say.arcs(left)}.`;
  return {
    ...at(7, `row ${row + 1}`, 'augmentation'),
    sentence: `${how} ${openRows(moment)} The duals add up to ${say.text(total)}.`,
    formula: `\\text{assigned: } ${moment.state.solution.length} \\text{ of } ${moment.problem.size}`,
  };
}

export function noAssignment(moment: At<'no-assignment'>): Explanation {
  const say = termsOf(moment);
  const { rows, columns } = moment.step.labels;
  const cause =
    columns.length === 0
      ? `No allowed arc leaves ${say.city(rows[0])}.`
      : `${capitalised(say.lines('row', rows))} have allowed arcs only in ${say.lines('column', columns)}, which is one column too few.`;
  return {
    ...at(6, 'infeasible'),
    sentence: `${cause} So there is no assignment here, let alone a tour.`,
    formula: 'L(\\mathrm{AP}) = \\infty',
  };
}

export function stoppedEarly(moment: At<'stopped-early'>): Explanation {
  const say = termsOf(moment);
  const { step } = moment;
  return {
    ...at(6, 'early stop'),
    sentence: `The sum of the duals is a lower bound at every stage, and it is now ${say.text(step.total)}. ${noRoom(moment, step.total)} Finishing the assignment could not lower it, so the work stops here.`,
    formula: `\\textstyle\\sum u + \\sum v = ${say.math(step.total)} ${againstUpper(moment)}`,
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
      ? `. Of these, ${pairs} just go from one city to another and back, which is common when costs are symmetric`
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
    formula: `L(\\mathrm{AP}) = \\textstyle\\sum u + \\sum v = ${say.math(rows)} + ${say.term(cost - rows)} = ${say.math(cost)}`,
  };
}
