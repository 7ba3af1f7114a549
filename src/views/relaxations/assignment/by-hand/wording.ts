/** What each move of the assignment methods did, and why one is refused. */
import type { AssignmentFacts, AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { inNode, MATRIX_WORDING } from '#views/by-hand/matrix-words';
import type { Wording } from '#views/by-hand/tutor';
import { counted, listOf } from '#views/notation';
import { CHILD_RULES } from './forms';

/** A child is an answer to compare with one's own, so its arcs are named while they fit. */
const MOST_FORBIDDEN_NAMED = 16;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const WORDING: Wording<AssignmentSheet, AssignmentFacts> = {
  ...MATRIX_WORDING,
  'lines-drawn': ({ count }, { problem }) => ({
    part: 'cover',
    sentence: `Every zero is covered by ${counted(count, 'line')}. An assignment of zeros would need a line for each of its ${problem.size} arcs, so the zeros hold none yet.`,
  }),
  'all-lines-needed': (_, { problem }) => ({
    part: 'cover',
    sentence: `No fewer than ${problem.size} lines cover every zero. So the zeros hold a complete assignment.`,
  }),
  'duals-changed': ({ change, count, before }, { problem, sheet, say }) => ({
    part: 'duals',
    sentence: `The u of each uncovered row rises by ${say.text(change)}, and the v of each covered column falls by as much. So uncovered entries fall, those under two lines rise, and Σu + Σv becomes ${say.text(sheet.total)}.`,
    formula: `L = ${say.math(before)} + (${problem.size} - ${count}) \\cdot ${say.math(change)} = ${say.math(sheet.total)}`,
  }),
  'duals-given'(_, desk) {
    const { sheet, say } = desk;
    return {
      part: 'duals',
      sentence: `Under these duals no reduced cost is negative, so every tour${inNode(desk)} costs at least their sum, ${say.text(sheet.total)}.`,
      formula: `L = \\textstyle\\sum u + \\sum v = ${say.sum([total(sheet.rowDuals), total(sheet.columnDuals)])} = ${say.math(sheet.total)}`,
    };
  },
  assigned({ skipped }, desk) {
    const { problem, sheet, say } = desk;
    const { subtours, solution } = sheet;
    const cycles = subtours.map((subtour) => say.path([...subtour, subtour[0]]));
    const shape =
      subtours.length === 1
        ? `It is a single tour, and so the best one${inNode(desk)}.`
        : `It is no tour, but ${subtours.length} subtours: ${listOf(cycles, cycles.length)}.`;
    return {
      part: 'assign',
      sentence: `${skipped ? 'The matrix now has optimal duals. ' : ''}This assignment uses only zeros, so it is a cheapest one, at ${say.text(sheet.total)}. ${shape}`,
      formula: `L = ${say.sum(solution.map((arc) => problem.costs[arc]))} = ${say.math(sheet.total)}`,
    };
  },
  'arc-split': ({ edge, penalty }, { sheet, say }) => ({
    part: 'branch',
    sentence: `One child forces ${say.edge(edge)}. The other forbids it, and starts from the bound ${say.text(sheet.total + penalty)}, since its row and its column must each use another arc.`,
    formula: `L + \\text{penalty} = ${say.sum([sheet.total, penalty])} = ${say.math(sheet.total + penalty)}`,
  }),
  'subtour-chosen': ({ rule, subtour, waiting }, { say }) => ({
    part: 'branch',
    sentence: `No tour holds the whole subtour ${say.path([...subtour, subtour[0]])}. It has ${counted(waiting.length, 'free arc')}, so ${rule.toUpperCase()} makes ${counted(waiting.length, 'child', 'children')}.`,
  }),
  'child-made': ({ index, count, forced, forbidden }, { say }) => ({
    part: 'branch',
    sentence: `Child ${index + 1} of ${count} forbids ${say.edges(forbidden, MOST_FORBIDDEN_NAMED)}${forced.length > 0 ? `, and forces ${say.edges(forced)}` : ''}.`,
  }),

  'fewer-lines': ({ least }) =>
    `That will raise the bound, though ${counted(least, 'line')} would have been enough.`,
  'larger-change': ({ least }, { say }) =>
    `That is valid, though a change of ${say.text(least)} would have made a new zero.`,
  'duals-short': () => 'They are not optimal yet: their zeros hold no complete assignment.',
  'smaller-subtour': ({ subtour }, { say, settings }) =>
    `Any subtour will do, though ${say.set(subtour)} has fewer ${settings.subtour === 'shortest' ? 'cities' : 'free arcs'}.`,

  'zero-uncovered': ({ edge }, { say }) => `No line covers the zero at ${say.edge(edge)}.`,
  'too-many-lines': (_, { problem }) =>
    `Those lines cover every zero, but only fewer than ${problem.size} lines can raise the bound, and here fewer will do.`,
  'no-change': () => 'The change must be above 0.',
  'duals-infeasible': ({ edge, entry }, { say }) =>
    `Under these duals, the reduced cost c − u − v of ${say.edge(edge)} would be ${say.text(entry)}. None may be negative.`,
  'line-twice': ({ line, index, focus = [] }, { say }) =>
    `An assignment has one arc in each ${line}, and this one has ${say.edges(focus)} in ${say.lines(line, [index])}.`,
  'row-unassigned': ({ index }, { say }) =>
    `An assignment has one arc in each row, and this one has none in ${say.lines('row', [index])}.`,
  'dearer-assignment': ({ edge, entry }, { say }) =>
    `That is an assignment, but not a cheapest one.${entry > 0 ? ` It uses ${say.edge(edge)}, whose entry is ${say.text(entry)} and not zero. If the zeros hold no assignment yet, go on with the Hungarian method.` : ''}`,
  'no-subtour': ({ cities = [] }, { say }) =>
    `${say.set(cities)} is not one of the assignment’s subtours. Follow its arcs from one city until you are back there.`,
  'wrong-child': ({ rule, edge, list, missing }, { say }) =>
    `${CHILD_RULES[rule]} So this child ${missing ? 'must also' : 'does not'} ${list === 'forced' ? 'force' : 'forbid'} ${say.edge(edge)}.`,
};
