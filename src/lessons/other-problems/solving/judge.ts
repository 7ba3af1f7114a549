/** Tolls for several salesmen, by hand: any lightest p-tree, and any multipliers. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { noiseOf, sumOf } from '#solver/by-hand/amounts';
import { DEPOT, minimumTrees, type MinimumTrees } from '#solver/relaxations/ascent/minimum-trees';
import { judge as oneTree } from '#solver/relaxations/one-tree/judge/index';
import {
  cycleOf,
  touches,
  weightOf,
  type TreeSheet,
} from '#solver/relaxations/one-tree/judge/sheet';
import {
  arcText,
  made,
  noteOnRepeats,
  refused,
  wrongNumber,
  type OwnJudge,
  type OwnRule,
} from '../../shared/solving/rulings';

export interface FleetSheet extends TreeSheet {
  readonly salesmen: number;
}

function lightest({ size, costs }: Problem, sheet: FleetSheet): MinimumTrees {
  const { salesmen, edgeStates, multipliers } = sheet;
  const trees = minimumTrees({ size, costs, salesmen, edgeStates }, [...multipliers]);
  if (!trees) throw new Error(`There is no ${salesmen}-tree.`);
  return trees;
}

const forest: OwnRule<FleetSheet> = {
  asked: ({ stage }) => stage === 'tree',
  model: (sheet, { problem }) => ({ edges: lightest(problem, sheet).tree.edges }),
  judge(sheet, { edges = [] }, { problem }) {
    const { size } = problem;
    const { salesmen } = sheet;
    const solution = [...new Set(edges)];
    const atDepot = (edge: EdgeId): boolean => touches(size, edge, DEPOT);
    const [spokes, rest] = [solution.filter(atDepot), solution.filter((edge) => !atDepot(edge))];
    if (spokes.length !== 2 * salesmen)
      return refused(
        `The depot needs ${2 * salesmen} edges, and has ${spokes.length}.${noteOnRepeats(edges.filter(atDepot))}`,
      );
    const closing = rest.find((edge, place) => cycleOf(size, DEPOT, rest.slice(0, place), edge));
    if (closing !== undefined)
      return refused(`${arcText(problem, closing)} closes a cycle away from the depot.`, {
        focus: [closing],
      });
    if (rest.length !== size - 1 - salesmen)
      return refused(
        `${salesmen} separate trees on ${size - 1} cities have ${size - 1 - salesmen} edges, not ${rest.length}.`,
      );
    const best = lightest(problem, sheet).tree.edges;
    const weigh = (own: readonly EdgeId[]): number =>
      sumOf(own.map((edge) => weightOf(problem, sheet, edge)));
    if (weigh(solution) > weigh(best) + noiseOf(problem)) {
      const where =
        weigh(spokes) > weigh(best.filter(atDepot)) ? 'at the depot' : 'away from the depot';
      return refused(`That is a p-tree, but lighter edges can be had ${where}.`);
    }
    return made({ ...sheet, solution, stage: 'bound' }, 'No p-tree is lighter.');
  },
};

const value: OwnRule<FleetSheet> = {
  asked: ({ stage }) => stage === 'bound',
  model: (sheet, { problem }) => ({ values: [lightest(problem, sheet).bound] }),
  judge(sheet, { values }, { problem }) {
    const { bound } = lightest(problem, sheet);
    const help = `Add up the weights. Then take off the depot’s π ${2 * sheet.salesmen} times, and every other π twice.`;
    const ends = sheet.solution.flatMap((edge) => endsOf(problem.size, edge));
    const isRoutes = ends.every(
      (city) => city === DEPOT || ends.filter((end) => end === city).length === 2,
    );
    const next = {
      ...sheet,
      stage: 'rest',
      value: bound,
      bound: Math.max(sheet.bound, bound),
    } as const;
    return (
      wrongNumber(values?.[0], bound, help) ??
      made(
        next,
        `No routes cost less than ${Number(bound.toFixed(6))}.${isRoutes ? ' This p-tree is a set of routes itself.' : ''}`,
      )
    );
  },
};

export default async function judge(): Promise<OwnJudge> {
  const { weights, 'own-multipliers': tolls } = oneTree.rules;
  return { rules: { weights, forest, value, 'own-multipliers': tolls } };
}
