/** What each move of Balas and Christofides' procedures did, and why one is refused. */
import type {
  LagrangeanFacts,
  LagrangeanSheet,
} from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { against, wantedTour } from '#views/by-hand/common-words';
import { inNode } from '#views/by-hand/matrix-words';
import type { Wording } from '#views/by-hand/tutor';
import { counted } from '#views/notation';
import { WORDING as ASSIGNMENT } from '../../assignment/by-hand/wording';
import { nameOf, PARTS, SYMBOLS } from './names';

/** By the number of the procedure. */
const NONE_LEFT = [
  '',
  'The admissible arcs lead from every city to every other, so no set is closed.',
  'No subtour that is still without a μ can be covered so that no zero falls.',
  'The admissible graph stays in one piece whichever city is taken out.',
  'The admissible arcs hold no tour, so this bound cannot be met by one.',
];

const ONE_EXISTS = [
  '',
  'There is one: from some city, the admissible arcs do not lead to all the others.',
  'There is one: some subtour that has no μ yet can be covered so that no zero falls.',
  'There is one: some city is the only link between two parts of the admissible graph.',
  'There is one: the admissible arcs do hold a tour.',
];

export const WORDING: Wording<LagrangeanSheet, LagrangeanFacts> = {
  ...ASSIGNMENT,
  proposed({ inequality: { kind, cities, pivot = 0 }, rows, columns }, { say }) {
    const set = say.set(cities);
    const sentences = {
      cutset: `No admissible arc leaves ${set}, yet every tour must. So the arcs out of that set can be given a multiplier λ.`,
      subtour: `The lines through ${say.lines('row', rows)} and ${say.lines('column', columns)} cover each assigned cell of ${set} once, and no zero would fall. So that subtour can be given a multiplier μ.`,
      articulation: `Without ${say.city(pivot)}, no admissible arc joins ${set} to the other cities, yet every tour has such an arc. So those arcs can be given a multiplier ν.`,
    };
    return { part: PARTS[kind], sentence: sentences[kind] };
  },
  'multiplier-set'({ inequality, multiplier, before }, { sheet, say }) {
    const { kind, cities } = inequality;
    const part = PARTS[kind];
    if (multiplier === Infinity)
      return {
        part,
        sentence: `No arc is left to limit ${SYMBOLS[kind]}, so the bound can be raised without end: this node holds no tour.`,
      };
    const amount = say.text(multiplier);
    const gains = sheet.terms.map((term) => term.multiplier);
    const ledger = [gains.reduce((rest, gain) => rest - gain, sheet.total), ...gains];
    const effect =
      kind === 'subtour'
        ? `The entries inside the subtour rise by ${amount}, and each of the ${cities.length} lines takes as much off. The lines add ${cities.length} × ${amount} to the bound, and the inequality takes ${cities.length - 1} × ${amount} back`
        : `Every tour uses one of these arcs, so ${amount} is taken off each of their entries and added to the bound`;
    return {
      part,
      sentence: `With ${SYMBOLS[kind]} = ${amount}, the bound becomes ${say.text(sheet.total)}. ${effect}.`,
      formula: `L = ${say.sum(sheet.terms.length > 8 ? [before, multiplier] : ledger)} = ${say.math(sheet.total)}`,
    };
  },
  'none-left': ({ procedure }) => ({
    part: procedure < 4 ? `procedure ${procedure}` : 'admissible tour',
    sentence: NONE_LEFT[procedure],
  }),
  'admissible-tour'({ tour, cost }, desk) {
    const { sheet, say } = desk;
    return {
      part: 'admissible tour',
      sentence: `The tour ${say.path([...tour, tour[0]])} uses only admissible arcs, and costs ${say.text(cost)}. ${sheet.solved ? `That is the bound, so it is the best tour${inNode(desk)}.` : 'Whether that meets the bound depends on the inequalities.'}`,
    };
  },
  'tightness-tested'({ cost, slacks }, desk) {
    const { sheet, say } = desk;
    const slack = sheet.terms.flatMap(({ multiplier }, place) =>
      slacks[place] > 0 ? [`${say.math(multiplier)} \\cdot ${slacks[place]}`] : [],
    );
    return {
      part: 'admissible tour',
      sentence:
        slack.length === 0
          ? `Every inequality is tight, so the tour costs exactly the bound, ${say.text(cost)}. It is the best tour${inNode(desk)}.`
          : `The tour leaves slack in ${counted(slack.length, 'inequality', 'inequalities')}, so it costs more than L = ${say.text(sheet.total)}. These multipliers do not prove it the best.`,
      formula:
        slack.length > 0
          ? `${[say.math(sheet.total), ...slack].join(' + ')} = ${say.math(cost)}`
          : undefined,
    };
  },
  'arcs-deleted': ({ edges }, desk) => ({
    part: 'delete',
    sentence: `A tour costs at least L = ${desk.say.text(desk.sheet.total)} plus the entry of any of its arcs. So no ${wantedTour(desk)} uses ${edges.length > 1 ? 'any of ' : ''}${desk.say.edges(edges)}.`,
  }),

  'turned-round': ({ named }, { say }) =>
    `An admissible arc does leave your set ${say.set(named)}, but none enters it. So it is the other cities that are closed, which serves as well.`,
  'larger-multiplier': ({ kind, most }, { say }) =>
    `That is valid, though ${SYMBOLS[kind]} could have been as large as ${say.text(most)}.`,
  'better-lines': ({ rows, columns, most }, { say }) =>
    `Your lines are valid. Others would have gained more: ${say.lines('row', rows)} with ${say.lines('column', columns)} admit μ = ${say.text(most)}.`,
  'more-to-delete': ({ count }) => `You could delete ${counted(count, 'more arc')}.`,

  'one-exists': ({ procedure }) => ONE_EXISTS[procedure],
  'no-proper-set': () => 'The set must hold some of the cities, and leave some out.',
  'not-closed': ({ edge, cities = [] }, { say }) =>
    `${say.set(cities)} is not closed: the admissible arc ${say.edge(edge)} leaves it.`,
  'lines-astray': () => 'All the lines must be rows and columns of one subtour’s cities.',
  'cell-covered': ({ edge, times }, { say }) =>
    `The assigned cell ${say.edge(edge)} lies under ${times === 0 ? 'no line' : 'two lines'}. It needs exactly one, to stay at zero.`,
  'zero-would-fall': ({ edge, inside }, { say }) =>
    `The zero at ${say.edge(edge)} would go negative: it lies ${inside ? 'under two lines' : 'on a line, outside the subtour’s own block'}.`,
  'does-not-split': ({ pivot }, { say }) =>
    `Without ${say.city(pivot)}, the admissible arcs still join all the other cities.`,
  'sides-joined': ({ edge, pivot }, { say }) =>
    `The admissible arc ${say.edge(edge)} joins that side to the other cities without ${say.city(pivot)}.`,
  'no-multiplier': () => 'The multiplier must be above 0.',
  'not-admissible': ({ edge, entry }, { say }) =>
    `The arc ${say.edge(edge)} is not admissible: ${entry === Infinity ? 'it is forbidden in this node' : `its reduced cost is ${say.text(entry)}`}.`,
  'wrong-tightness': ({ term, crossings }, { say }) =>
    `Look again at ${nameOf(say, term)}. The tour ${term.kind === 'articulation' ? 'joins its two sides' : 'leaves its set'} ${crossings === 1 ? 'once, so it is tight' : `${crossings} times, so it is slack`}.`,
  'cannot-delete': ({ edge, entry }, desk) =>
    `A tour with ${desk.say.edge(edge)} costs at least ${desk.say.text(desk.sheet.total)} + ${desk.say.text(entry)} = ${desk.say.text(desk.sheet.total + entry)}, ${against(desk, desk.sheet.total + entry)}. So that arc must stay.`,
};
