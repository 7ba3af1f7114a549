/** The 1970 ascent by hand: any city that is out of kilter, as far as its first tie. */
import type { Problem } from '#problem/problem';
import { upTo } from '#solver/by-hand/amounts';
import { firstCrossover } from '#solver/relaxations/ascent/crossover';
import { minimumTrees, slopeOf, treeAlong } from '#solver/relaxations/ascent/minimum-trees';
import { judge as oneTree } from '#solver/relaxations/one-tree/judge/index';
import { degreesOf, type TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { begun } from '#solver/relaxations/one-tree/judge/step-rules';
import {
  arcText,
  made,
  refused,
  wrongNumber,
  type OwnJudge,
  type OwnRule,
} from '../../shared/solving/rulings';

export interface KilterSheet extends TreeSheet {
  /** The city whose multiplier is to move, and whether up (1) or down (−1). */
  readonly moving?: { readonly city: number; readonly sign: number };
}

/** What moving the multiplier of `city`, the way that its degree asks, does to the 1-tree that gains least. */
function headingOf(
  { size, costs }: Problem,
  { edgeStates, multipliers, solution }: TreeSheet,
  city: number,
): {
  sign: number;
  slope: number;
  edges: readonly number[];
  tie: ReturnType<typeof firstCrossover>;
} {
  const trees = minimumTrees({ size, costs, salesmen: 1, edgeStates }, [...multipliers]);
  if (!trees) throw new Error('There is no 1-tree.');
  const sign = Math.sign(degreesOf(size, solution)[city] - 2);
  const direction = upTo(size).map((other) => (other === city ? sign : 0));
  const tree = treeAlong(trees, direction);
  const tie = firstCrossover(trees, tree, direction);
  return { sign, slope: slopeOf(tree, direction), edges: tree.edges, tie };
}

const kilter: OwnRule<KilterSheet> = {
  asked: ({ stage, moving }) => stage === 'rest' && !moving,
  model(sheet, { problem }) {
    const city = upTo(problem.size).find((own) => headingOf(problem, sheet, own).slope > 0);
    return city === undefined ? undefined : { cities: [city] };
  },
  judge(sheet, { cities: [city] = [] }, { problem }) {
    const { sign, slope, edges } = headingOf(problem, sheet, city);
    const name = `City ${city + 1}`;
    const cities = [city];
    if (sign === 0) return refused(`${name} has degree 2 in this 1-tree.`, { cities });
    if (slope <= 0) {
      const evidence = edges.filter((edge) => !sheet.solution.includes(edge));
      const others = evidence.map((edge) => arcText(problem, edge)).join(' and ');
      return refused(
        `${name} has degree ${2 + sign * slope} in another 1-tree that is just as light, with ${others}. So moving its multiplier gains nothing.`,
        { cities, evidence },
      );
    }
    return made(
      { ...sheet, moving: { city, sign } },
      `${name} has too ${sign > 0 ? 'many' : 'few'} edges in every lightest 1-tree.`,
      { cities },
    );
  },
};

const distance: OwnRule<KilterSheet> = {
  asked: ({ moving }) => moving !== undefined,
  model(sheet, { problem }) {
    const tie = sheet.moving && headingOf(problem, sheet, sheet.moving.city).tie;
    return tie && { values: [tie.distance] };
  },
  judge(sheet, { values }, { problem }) {
    const city = sheet.moving?.city ?? 0;
    const { sign, slope, tie } = headingOf(problem, sheet, city);
    if (!tie) throw new Error(`${problem.name} has no tour.`);
    const help =
      sign > 0
        ? 'For each of its edges in the 1-tree, find the lightest replacement that avoids this city. ε is the least of the differences.'
        : 'For each edge that it lacks, find the heaviest edge elsewhere that could leave for it: on its cycle, or at city 1 for an edge to city 1. ε is the least of the differences.';
    const multipliers = sheet.multipliers.with(city, sheet.multipliers[city] + sign * tie.distance);
    return (
      wrongNumber(values?.[0], tie.distance, help) ??
      made(
        { ...begun(problem, sheet, multipliers), moving: undefined },
        `After a move of ${tie.distance}, the edge ${arcText(problem, tie.entering)} ties with ${arcText(problem, tie.leaving)}. Up to there L rises by ${slope} for each unit.`,
      )
    );
  },
};

export default async function judge(): Promise<OwnJudge> {
  const { weights, tree, bound } = oneTree.rules;
  return { rules: { weights, tree, bound, kilter, distance } };
}
