import { endsOf, headOf, tailOf, type EdgeId } from '#problem/edges';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourCost } from '#problem/tour';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { arcsOf } from '#solver/relaxations/assignment/subtours';
import { complete } from '#solver/solve';
import { namedBound } from '#solver/bound';
import type { FractionalState } from '#solver/edge-lp/steps';
import type { CutStep } from '#solver/relaxations/subtour-lp/steps';
import type { PathState, PathStep } from '#solver/relaxations/n-path/steps';
import type { ArborescenceStep } from '#solver/relaxations/one-arborescence/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position, Snapshot } from '#worker/protocol';
import {
  arcText,
  faultOfSide,
  right,
  setText,
  wrong,
  type Ruling,
} from '../shared/solving/rulings';
import { bestTourOf, citiesAt, snapshotsOf, stepsOf } from '../shared/solving/solving';

const x = Infinity;
const FIVE = problemFromMatrix(
  [
    [x, 8, 13, 11, 11],
    [1, x, 10, 12, 8],
    [3, 2, x, 6, 14],
    [3, 15, 12, x, 15],
    [4, 10, 5, 11, x],
  ],
  { name: 'Five cities, one-way costs' },
);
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

export interface Round {
  readonly state: FractionalState;
  readonly value: number;
}

export interface Facts {
  readonly five: Problem;
  readonly optimum: number;
  readonly arborescence: {
    /** Each city's cheapest arc in, and the cycle among them that city 1 cannot reach. */
    readonly greedy: readonly EdgeId[];
    readonly cycle: readonly number[];
    readonly arcs: readonly EdgeId[];
    readonly cost: number;
  };
  readonly walk: { readonly cities: readonly number[]; readonly cost: number };
  readonly states: { readonly run: RunSpec; readonly from: Position; readonly to: Position };
  readonly twelve: Problem;
  readonly assignment: { readonly arcs: readonly EdgeId[]; readonly cost?: number };
  readonly matching: number;

  /** The LP as it starts, with the subtour cut, and with the blossom too. */
  readonly rounds: readonly Round[];
  readonly handle: readonly number[];
  readonly teeth: readonly EdgeId[];
  readonly blossom: { readonly from: Position; readonly to: Position };
  readonly run: RunSpec;
}

const firstOnly = (method: string, settings = {}): RunSpec => ({
  problem: FIVE,
  method,
  settings: { upperBounding: 'none', nodeLimit: 1, ...settings },
});

export async function facts(): Promise<Facts> {
  const edmonds = stepsOf<ArborescenceStep>(
    await snapshotsOf(firstOnly('one-arborescence'), 'edge'),
  );
  const [tree] = edmonds('solution-found');
  const walking = firstOnly('n-path', { barReturns: false });
  const recursion = stepsOf<PathStep>(await snapshotsOf(walking, 'edge'));
  const [walk] = recursion('solution-found');
  const cutting = stepsOf<CutStep>(await snapshotsOf(CUTTING));
  const rounds = cutting('lp-solved');
  const [blossom] = cutting('cut-found').filter(({ step }) => step.cut.kind === 'blossom');
  const assignment = solveAssignment(TWELVE.size, TWELVE.costs);
  const arcsAt = ({ state }: Snapshot): EdgeId[] => [...(state?.solution ?? [])];
  return {
    five: FIVE,
    optimum: (await bestTourOf(FIVE)).cost,
    arborescence: {
      greedy: [...arcsAt(edmonds('arcs-chosen')[0]), edmonds('root-entered')[0].step.arc],
      cycle: edmonds('cycle-contracted')[0].step.cities,
      arcs: arcsAt(tree),
      cost: tree.step.bound,
    },
    walk: { cities: (walk.state as PathState).walk, cost: walk.step.bound },
    states: { run: walking, from: recursion('position-filled')[0].position, to: walk.position },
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
  };
}

/** `arcs` has one into each city. */
export function judgeArborescence(least: number, arcs: readonly EdgeId[]): Ruling {
  const { size, costs } = FIVE;
  const reached = new Set([0]);
  for (const city of reached)
    for (const arc of arcs) if (tailOf(size, arc) === city) reached.add(headOf(size, arc));
  const stranded = [...Array(size).keys()].filter((city) => !reached.has(city));
  const cost = arcs.reduce((sum, arc) => sum + costs[arc], 0);
  if (stranded.length > 0) return wrong(`City 1 cannot reach ${setText(stranded)} by these arcs.`);
  return cost === least
    ? right(`No 1-arborescence costs less than ${least}, and so no tour does.`)
    : wrong(
        `That is a 1-arborescence of cost ${cost}, but there is a cheaper one. A new arc also saves the cost of the one that it displaces.`,
      );
}

/** `walk` starts at city 1, and returns there by itself after its last position. */
export function judgeWalk(optimum: number, walk: readonly number[]): Ruling {
  if (walk.length < FIVE.size) return { why: `That is ${walk.length} of the ${FIVE.size} stops.` };
  const cost = tourCost(FIVE, walk);
  const missed = [...Array(FIVE.size).keys()].filter((city) => !walk.includes(city));
  return cost < optimum
    ? right(
        `That walk costs only ${cost}, because it never visits ${missed.length > 1 ? setText(missed) : `city ${missed[0] + 1}`}.`,
      )
    : wrong(`That walk costs ${cost}. Try going through a city with cheap arcs twice.`);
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
