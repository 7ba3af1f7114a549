/** What each accepted move of the Held–Karp bound did. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Exchange, TreeFacts, TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { COMMON_WORDING, wantedTour } from '#views/by-hand/common-words';
import type { Desk, Wording } from '#views/by-hand/tutor';
import { counted, listOf, plainNumber, tex } from '#views/notation';
import { degreesIn, weightIn } from './drawing';
import { REFUSALS } from './refusals';
import { consequence } from './consequence';

type At = Desk<TreeSheet>;

const MOST_SPELLED_OUT = 8;

function multipliersFormula({ sheet, say }: At): string | undefined {
  const { multipliers } = sheet;
  return multipliers.length <= MOST_SPELLED_OUT
    ? `\\pi = (${Array.from(multipliers, say.math).join(',\\, ')})`
    : undefined;
}

function costName({ inTree }: Exchange): string {
  return inTree ? 'replacement cost' : 'marginal cost';
}

function branchSentence({ rule, edges, city = 0 }: TreeFacts['branch-made'], desk: At): string {
  const { say, sheet } = desk;
  const [first, second] = edges.map(say.edge);
  const crowded = `${say.cityFirst(city)} has degree ${degreesIn(desk)[city]}.`;
  if (rule === 'br7')
    return `${crowded} BR7 makes two children: one forbids ${first}, and the other forces it.`;
  if (rule === 'br6')
    return `BR6 goes through ${say.edges(edges, edges.length)}. Each child forces the edges before its own, and forbids that one. The last child forces ${edges.length > 1 ? 'them all' : 'it'}, which gives ${say.city(city)} two forced edges.`;
  const rest = `one forces ${first} and forbids ${second}, and one forbids ${first}`;
  return sheet.end?.length === 3
    ? `${crowded} BR8 makes three children: one forces both ${first} and ${second}, ${rest}.`
    : `${crowded} It has a forced edge already, so no tour has both of these, and BR8 makes two children: ${rest}.`;
}

export const WORDING: Wording<TreeSheet, TreeFacts> = {
  ...COMMON_WORDING,
  ...REFUSALS,
  'weights-found'({ edge }, desk) {
    const { problem, sheet, say } = desk;
    const ends = endsOf(problem.size, edge);
    const parts = [problem.costs[edge], ...ends.map((city) => sheet.multipliers[city])];
    return {
      part: 'weights',
      sentence: `Each edge now weighs its cost plus the multipliers of its two cities, as ${say.edge(edge)} shows. That adds the same amount, 2Σπ, to every tour.`,
      formula: `w_{${say.index(edge)}} = c_{${say.index(edge)}} + ${ends.map((city) => `\\pi_{${say.subscript(city)}}`).join(' + ')} = ${say.sum(parts)} = ${say.math(weightIn(desk, edge))}`,
    };
  },
  'edges-taken': ({ edges, left }, { say, sheet }) => ({
    part: '1-tree',
    sentence: `The 1-tree takes ${say.edges(edges)}. ${left > 0 ? `It needs ${counted(left, 'more edge')}.` : `It is complete: a tree on the other cities, and two edges at ${say.city(sheet.special)}. No 1-tree in this node is lighter.`}`,
  }),
  'degrees-counted'(_, desk) {
    const degrees = degreesIn(desk);
    const wrong = [...degrees.keys()].filter((city) => degrees[city] !== 2);
    return {
      part: 'bound',
      sentence:
        wrong.length === 0
          ? 'Every city has degree 2, so this 1-tree is a tour.'
          : `A tour would give every city degree 2. Here ${listOf(wrong.map(desk.say.city), 6)} do not have it.`,
      formula: `d = (${degrees.join(',\\, ')})`,
    };
  },
  'bound-found'({ weight, previous }, desk) {
    const { sheet, say } = desk;
    const sum = sheet.multipliers.reduce((total, own) => total + own, 0);
    const moved = sheet.multipliers.some((own) => own !== 0);
    const standing = sheet.solved
      ? ' The 1-tree is itself a tour, so it is the best one in this node.'
      : previous === -Infinity
        ? ''
        : sheet.value > previous + 1e-6
          ? ` That is the best of this ascent so far, up from ${say.text(previous)}.`
          : ` The best L of this ascent stays ${say.text(previous)}: a step need not raise the bound.`;
    return {
      part: 'bound',
      sentence: `Every tour is a 1-tree, and the lightest 1-tree ${moved ? `weighs ${say.text(weight)}. With 2Σπ taken off again, no` : `costs ${say.text(weight)}. So no`} tour in this node costs less than ${say.text(sheet.value)}.${standing}`,
      formula: moved
        ? `L = \\textstyle\\sum w - 2 \\sum \\pi = ${say.math(weight)} - 2 \\cdot ${say.term(sum)} = ${say.math(sheet.value)}`
        : `L = ${say.sum(sheet.solution.map((edge: EdgeId) => weightIn(desk, edge)))} = ${say.math(sheet.value)}`,
    };
  },
  'length-found'({ alpha, target, squares }, { sheet, say }) {
    const exact = (alpha * (target - sheet.value)) / squares;
    return {
      part: 'step',
      sentence: `The step aims at U = ${say.text(target)} with α = ${plainNumber(alpha, 4)}, and its length is t = ${say.text(sheet.length)}.`,
      formula: `t = \\frac{\\alpha (U - L)}{\\sum (d_i - 2)^2} = \\frac{${tex(plainNumber(alpha, 4))}\\,(${say.math(target)} - ${say.term(sheet.value)})}{${squares}} = ${say.math(exact)}`,
    };
  },
  'length-chosen': (_, { sheet, say }) => ({
    part: 'step',
    sentence: `The step has a length of your own choosing, t = ${say.text(sheet.length)}. Any length leads to a valid bound.`,
  }),
  'multipliers-moved': ({ length }, desk) => ({
    part: 'multipliers',
    sentence: `Each multiplier moves by ${desk.say.text(length)} times its city’s degree less 2. Edges at a crowded city get heavier, and those at a city with one edge get lighter.`,
    formula: multipliersFormula(desk),
  }),
  'multipliers-chosen': (_, desk) => ({
    part: 'multipliers',
    sentence:
      desk.sheet.bound === Infinity
        ? 'The edges that have been fixed leave no 1-tree, whatever the multipliers are.'
        : 'These multipliers are your own. Whatever they are, they add the same amount to every tour, and so they give a bound.',
    formula: multipliersFormula(desk),
  }),
  'back-to-best': (_, desk) => ({
    part: 'bound',
    sentence: `The ascent ends, and goes back to its best multipliers, whose 1-tree gives L = ${desk.say.text(desk.sheet.value)}.`,
    formula: multipliersFormula(desk),
  }),
  'exchange-found'(exchange, desk) {
    const { edge, partner, inTree, rise } = exchange;
    const { say } = desk;
    const cost = `its ${costName(exchange)} is ${say.text(rise)}`;
    if (partner === undefined)
      return {
        part: 'filter',
        sentence: `No free edge can ${inTree ? 'replace' : 'make room for'} ${say.edge(edge)}, so ${cost}.`,
      };
    const [entering, leaving] = inTree ? [partner, edge] : [edge, partner];
    return {
      part: 'filter',
      sentence: inTree
        ? `The lightest edge that can replace ${say.edge(edge)} is ${say.edge(partner)}, so ${cost}.`
        : `The heaviest edge that can make room for ${say.edge(edge)} is ${say.edge(partner)}, so the marginal cost of ${say.edge(edge)} is ${say.text(rise)}.`,
      formula: `w_{${say.index(entering)}} - w_{${say.index(leaving)}} = ${say.math(weightIn(desk, entering))} - ${say.term(weightIn(desk, leaving))} = ${say.math(rise)}`,
    };
  },
  'edge-settled'(settled, desk) {
    const outcomes: Readonly<Record<string, string>> = {
      remove: `No ${wantedTour(desk)} has that edge, so it is removed.`,
      force: `Every ${wantedTour(desk)} has that edge, so it is forced.`,
      keep: 'The edge stays free.',
    };
    return {
      part: 'filter',
      sentence: `${consequence(settled, desk)} ${outcomes[settled.verdict]}`,
    };
  },
  'deductions-made'({ forced, forbidden }, { say, sheet }) {
    const made = [
      forced.length > 0 && `forces ${say.edges(forced)}`,
      forbidden.length > 0 && `forbids ${say.edges(forbidden)}`,
    ].filter(Boolean);
    const then =
      sheet.stage === 'rest' ? 'The 1-tree still stands.' : 'So the 1-tree must be found again.';
    return {
      part: 'filter',
      sentence: `In a tour each city has exactly two edges, and no path closes early. ${sheet.bound === Infinity ? 'The edges that are left cannot manage that.' : `That ${made.join(', and ')}. ${then}`}`,
    };
  },
  'branch-made': (made, desk) => ({ part: 'branch', sentence: branchSentence(made, desk) }),

  'trees-tie': () =>
    'Several 1-trees are equally light here, and the picture shows one. If yours is another, undo and build it, since the degrees will differ.',
  'bold-alpha': () =>
    'The usual rule keeps α at 2 or less. Any α gives a valid bound, but a larger one tends to overshoot.',
  'could-fix': ({ inTree }) =>
    `That is safe, though it could have been ${inTree ? 'forced' : 'removed'}.`,
  'sharper-exchange': (exchange, { say }) =>
    `Counting the edges removed or forced since this 1-tree was built, it would even be ${say.text(exchange.rise)}.`,
  'dearer-edge': ({ edge }, { say }) =>
    `That is a valid split, though BR7 would take the dearer ${say.edge(edge)}.`,
  'other-order': ({ edge, other }, { say }) =>
    `Any order gives a valid split, though BR6 would put ${say.edge(other)} before ${say.edge(edge)}, since its penalty is larger.`,
  'cut-short': ({ edge }, { say }) =>
    `The edges that you listed after ${say.edge(edge)} are not needed.`,
};
