import { endsOf, type EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { arcsOf } from '#solver/relaxations/assignment/subtours';
import { complete } from '#solver/solve';
import { namedBound } from '#solver/bound';
import type { FractionalState } from '#solver/edge-lp/steps';
import { loadHighs } from '#solver/highs/load';
import type { RunSpec } from '#solver/prepare';

import { arcText, faultOfSide, right, wrong, type Ruling } from '../shared/solving/rulings';
import { after, inLesson, standOn, type Stand } from '../shared/solving/stands';
import { citiesAt } from '../shared/solving/solving';
import type { CutSheet } from './solving/judge';
import { brokenBlossom, brokenSubtourCut, optimumUnder, valueOf } from './solving/programme';

// prettier-ignore
const TWELVE = citiesAt('Twelve cities', [
  [2, 22], [12, 8], [25, 0], [31, 39], [42, 42], [45, 15],
  [49, 26], [53, 5], [55, 46], [66, 37], [85, 46], [89, 9],
]);

const x = Infinity;
/** It needs one subtour cut, and then one blossom. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 2, 6, 9, 18, 18, 10],
    [2, x, 4, 19, 14, 15, 13],
    [6, 4, x, 17, 8, 9, 13],
    [9, 19, 17, x, 3, 18, 6],
    [18, 14, 8, 3, x, 6, 14],
    [18, 15, 9, 18, 6, x, 2],
    [10, 13, 13, 6, 14, 2, x],
  ],
  { name: 'Seven cities to cut by hand' },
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

  readonly run: RunSpec;
  readonly homework: Stand;
  /** The same with its 2-matching, and that bound. */
  readonly matched: Stand;
}

export async function facts(): Promise<Facts> {
  const { size, costs } = TWELVE;
  const highs = await complete(loadHighs());
  const first = optimumUnder(highs, TWELVE, []);
  const subtour = brokenSubtourCut(size, first);
  const second = subtour && optimumUnder(highs, TWELVE, [subtour]);
  const blossom = second && brokenBlossom(size, second);
  if (!subtour || !second || !blossom?.teeth) throw new Error(`${TWELVE.name} needs no blossom.`);
  const edgeStates = new Uint8Array(size * size);
  const rounds = [first, second, optimumUnder(highs, TWELVE, [subtour, blossom])].map((shares) => ({
    state: { family: 'subtour-lp', directed: false, edgeStates, ...shares },
    value: valueOf(TWELVE, shares),
  }));
  const homework = await inLesson<CutSheet>(
    'cutting-planes',
    await standOn(HOMEWORK, 'held-karp'),
    {
      asked: 'matching',
      values: [],
      cuts: [],
    },
  );
  const assignment = solveAssignment(size, costs);
  return {
    twelve: TWELVE,
    assignment: { arcs: arcsOf(assignment?.successor ?? []), cost: assignment?.cost },
    matching: await complete(namedBound(TWELVE, 'two-matching')),
    rounds,
    handle: blossom.cities,
    teeth: blossom.teeth,
    run: { problem: TWELVE, method: 'crowder-padberg', settings: { upperBounding: 'none' } },
    homework,
    matched: await after(homework, 'matching', 'value'),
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
