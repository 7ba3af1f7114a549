/** What the four topics on 1-trees share. */
import { costRange } from '#problem/cost-range';
import { FREE } from '#problem/edges';
import { noiseOf, sumOf } from '#solver/by-hand/amounts';
import type { Settings } from '#solver/methods/setting-definitions';
import { judge } from '#solver/relaxations/one-tree/judge/index';
import {
  degreesOf,
  exchangeOf,
  weightOf,
  type TreeFacts,
  type TreeSheet,
} from '#solver/relaxations/one-tree/judge/sheet';
import { Desk } from '../desk';
import type { Graph, Question, Table } from '../exercise';
import type { Posed } from '../topic';
import { BLANK_GRAPH, type Words } from '../words';

export type TreeDesk = Desk<TreeSheet, TreeFacts>;

export function treeDesk({ problem, special }: Posed, changes: Settings, known?: number): TreeDesk {
  const settings = {
    specialCity: special + 1,
    stepRule: 'none',
    startMultipliers: '',
    warmStart: true,
    branching: 'br7',
    filtering: 'none',
    reduction: false,
    selection: 'depth-first',
    ...changes,
  };
  return new Desk(judge, problem, 'held-karp', settings, known);
}

/** From the weights to L. */
export function findBound(desk: TreeDesk): TreeSheet {
  for (const stage of ['weights', 'tree', 'degrees', 'bound'])
    if (desk.sheet.stage === stage && desk.sheet.bound < Infinity) desk.make(stage);
  return desk.sheet;
}

/** Whether another 1-tree is as light. */
export function isTied({ problem }: Posed, sheet: TreeSheet): boolean {
  return sheet.solution.some(
    (edge) =>
      sheet.edgeStates[edge] === FREE && exchangeOf(problem, sheet, edge).rise <= noiseOf(problem),
  );
}

/** Whole multipliers that point uphill. They do not sum to 0, so that L needs its correction. */
export function someMultipliers(posed: Posed): Settings {
  const { problem } = posed;
  const { least, most } = costRange(problem);
  const length = Math.max(1, Math.round((most - least) / 15));
  const { solution } = findBound(treeDesk(posed, {}));
  const multipliers = degreesOf(problem.size, solution).map(
    (degree) => (length * (degree - 2) + Number(degree > 2)) / problem.scale,
  );
  return { startMultipliers: multipliers.join(', ') };
}

export function isWeighted({ multipliers }: TreeSheet): boolean {
  return multipliers.some((own) => own !== 0);
}

export function givenOf(words: Words, sheet: TreeSheet, known?: number): string {
  return [
    `The special city is ${words.labels[sheet.special]}.`,
    isWeighted(sheet) && `The multipliers are π = ${words.amounts(sheet.multipliers)}.`,
    known !== undefined && `A tour of cost U = ${words.amount(known)} is known.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function weightsOf(words: Words, sheet: TreeSheet): Table {
  return words.matrix('Weights', (edge) => ({
    text: words.amount(weightOf(words.problem, sheet, edge)),
    boxed: sheet.solution.includes(edge),
  }));
}

export function graphOf({ solution }: TreeSheet): Graph {
  return { type: 'graph', edges: solution };
}

/** L, with the sum that gives it. */
export function boundOf(words: Words, sheet: TreeSheet): string {
  const { solution, multipliers, value } = sheet;
  const sorted = [...solution].sort((one, other) => one - other);
  const weights = sorted.map((edge) => weightOf(words.problem, sheet, edge));
  const sum = weights.map((weight) => words.term(weight)).join(' + ');
  const correction = isWeighted(sheet) ? ` − 2 × ${words.term(sumOf(multipliers))}` : '';
  return `L = ${sum}${correction} = ${words.amount(value)}`;
}

export function tiesOf(posed: Posed, sheet: TreeSheet): string | undefined {
  return isTied(posed, sheet)
    ? 'Another 1-tree is as light. It gives the same L, but the work that follows from it may differ.'
    : undefined;
}

export const WEIGHT_RULE = 'An edge’s weight is its cost plus the multipliers of its two ends.';

/** The first question of each of these topics. */
export function treeQuestion(posed: Posed, words: Words, sheet: TreeSheet): Question {
  const weighted = isWeighted(sheet);
  return {
    text: weighted
      ? `${WEIGHT_RULE} Fill in the weights, draw a minimum 1-tree under them, and give the lower bound L(π).`
      : 'Draw a minimum 1-tree, and give the lower bound L that it proves.',
    answer: `Its edges are ${words.edges(sheet.solution)}. ${boundOf(words, sheet)}.`,
    value: words.value(sheet.value),
    also: tiesOf(posed, sheet),
    blanks: [...(weighted ? [words.blankMatrix('Weights')] : []), BLANK_GRAPH],
    working: [...(weighted ? [weightsOf(words, sheet)] : []), graphOf(sheet)],
  };
}
