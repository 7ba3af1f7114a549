import { endsOf, type EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { arcsOf } from '#solver/relaxations/assignment/subtours';
import { complete } from '#solver/solve';
import { namedBound } from '#solver/bound';
import type { FractionalState } from '#solver/edge-lp/steps';
import type { CutStep } from '#solver/relaxations/subtour-lp/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position } from '#worker/protocol';
import { arcText, faultOfSide, right, wrong, type Ruling } from '../shared/solving/rulings';
import { standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, citiesAt, snapshotsOf, stepsOf } from '../shared/solving/solving';

// prettier-ignore
const TWELVE = citiesAt('Twelve cities', [
  [2, 22], [12, 8], [25, 0], [31, 39], [42, 42], [45, 15],
  [49, 26], [53, 5], [55, 46], [66, 37], [85, 46], [89, 9],
]);

/** With every edge in the LP from the start, and no tour to stop it early. */
const CUTTING: RunSpec = {
  problem: TWELVE,
  method: 'crowder-padberg',
  settings: {
    upperBounding: 'none',
    reduction: false,
    neighbours: TWELVE.size - 1,
    guidedTours: false,
    cuts: 'blossoms',
  },
};

const x = Infinity;
/** Its cheapest 2-matching is two triangles. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 3, 4, 9, 12, 14],
    [3, x, 5, 13, 8, 11],
    [4, 5, x, 15, 12, 10],
    [9, 13, 15, x, 4, 6],
    [12, 8, 12, 4, x, 3],
    [14, 11, 10, 6, 3, x],
  ],
  { name: 'Six cities in two groups' },
);

export interface Round {
  readonly state: FractionalState;
  readonly value: number;
}

export interface Facts {
  readonly twelve: Problem;
  readonly assignment: { readonly arcs: readonly EdgeId[]; readonly cost?: number };
  readonly matching: number;

  /** The LP as it starts, with the subtour cut, and with the blossom too. */
  readonly rounds: readonly Round[];
  readonly handle: readonly number[];
  readonly teeth: readonly EdgeId[];
  readonly blossom: { readonly from: Position; readonly to: Position };
  readonly run: RunSpec;
  readonly homework: Stand;
  readonly homeworkMatching: number;
  readonly homeworkOptimum: number;
}

export async function facts(): Promise<Facts> {
  const cutting = stepsOf<CutStep>(await snapshotsOf(CUTTING));
  const rounds = cutting('lp-solved');
  const [blossom] = cutting('cut-found').filter(({ step }) => step.cut.kind === 'blossom');
  const assignment = solveAssignment(TWELVE.size, TWELVE.costs);

  return {
    twelve: TWELVE,
    assignment: { arcs: arcsOf(assignment?.successor ?? []), cost: assignment?.cost },
    matching: await complete(namedBound(TWELVE, 'two-matching')),

    rounds: rounds.map(({ state, step }) => ({
      state: state as FractionalState,
      value: Math.round(step.objective * 1e3) / 1e3,
    })),
    handle: blossom.step.cut.sets[0],
    teeth: blossom.step.cut.across,
    blossom: { from: blossom.position, to: rounds[rounds.length - 1].position },
    run: CUTTING,
    homework: await standOn(HOMEWORK, 'held-karp'),
    homeworkMatching: await complete(namedBound(HOMEWORK, 'two-matching')),
    homeworkOptimum: (await bestTourOf(HOMEWORK)).cost,
  };
}

function across(
  { solution, values }: FractionalState,
  cities: readonly number[],
): [EdgeId, number][] {
  return Array.from(solution, (edge, index): [EdgeId, number] => [edge, values[index]]).filter(
    ([edge]) => endsOf(TWELVE.size, edge).filter((city) => cities.includes(city)).length === 1,
  );
}

const totalOf = (edges: readonly [EdgeId, number][]): number =>
  Math.round(edges.reduce((sum, [, value]) => sum + value, 0) * 1e3) / 1e3;

export function judgeSubtourCut(state: FractionalState, cities: readonly number[]): Ruling {
  const total = totalOf(across(state, cities));
  return (
    faultOfSide(TWELVE, cities) ??
    (total < 2
      ? right(
          `The shares across that border add up to ${total}. With the rule that they must reach 2, the programme has been solved again.`,
        )
      : wrong(`The shares across that border add up to ${total}, so its rule is obeyed already.`))
  );
}

export function judgeHandle(state: FractionalState, cities: readonly number[]): Ruling {
  const edges = across(state, cities);
  const partial = edges.find(([, value]) => value < 1);
  const fault = faultOfSide(TWELVE, cities);
  if (fault) return fault;
  if (partial)
    return wrong(
      `The edge ${arcText(TWELVE, partial[0])} crosses that border with only ${totalOf([partial])}. Keep its two ends on one side.`,
    );
  return edges.length % 2 === 1
    ? right(`Exactly ${edges.length} whole edges cross that border. No tour could do that.`)
    : wrong(`That border is crossed by ${edges.length} whole edges, as a tour might cross it.`);
}
