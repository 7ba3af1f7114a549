import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import { SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { OneTreeState, OneTreeStep } from '#solver/relaxations/one-tree/steps';
import type { RunSpec } from '#solver/prepare';
import type { Position } from '#worker/protocol';
import {
  landscape,
  oneTreeOf,
  treeAt,
  type Landscape,
  type Place,
} from '../shared/solving/landscape';
import { bestTourOf, snapshotsOf, stepsOf } from '../shared/solving/solving';

const GIVEN_BOUND = 25;
const RUN: RunSpec = {
  problem: SUBGRADIENT_EXAMPLE,
  method: 'held-karp',
  settings: { upperBound: GIVEN_BOUND, upperBounding: 'none' },
};
const MOST_STEPS = 12;
const RULES = {
  'held-karp': 'Held–Karp',
  'volgenant-jonker': 'Volgenant–Jonker',
  volume: 'Volume',
};

export interface Race {
  readonly problem: Problem;
  readonly first: PlainOneTree;
  readonly optimum: number;
  /** For each rule, the best bound after each 1-tree at the root. */
  readonly rules: readonly { readonly name: string; readonly bests: readonly number[] }[];
}

export interface Facts {
  readonly run: RunSpec;
  readonly first: PlainOneTree;
  readonly givenBound: number;
  readonly alpha: number;
  readonly squares: number;
  readonly length: number;
  readonly multipliers: readonly number[];
  readonly second: number;
  readonly secondAt: Position;
  readonly map: Landscape;
  readonly mostSteps: number;
  readonly raceSize: number;
  readonly raceRun: RunSpec;
}

const RACE_SIZE = 40;
const racing = (kind: 'uniform' | 'clusters'): Problem => generate(kind, RACE_SIZE, 3);

export async function facts(): Promise<Facts> {
  const steps = stepsOf<OneTreeStep>(await snapshotsOf(RUN));
  const [{ step, state }] = steps('multipliers-updated');
  const [, second] = steps('tree-found');
  if (step.move.rule !== 'held-karp')
    throw new Error('The example follows the rule of Held and Karp.');
  return {
    run: RUN,
    first: oneTreeOf(SUBGRADIENT_EXAMPLE),
    givenBound: GIVEN_BOUND,
    alpha: step.move.alpha,
    squares: step.squares,
    length: step.move.length,
    multipliers: [...(state as OneTreeState).multipliers],
    second: second.step.value,
    secondAt: second.position,
    map: await landscape(),
    mostSteps: MOST_STEPS,
    raceSize: RACE_SIZE,
    raceRun: { problem: racing('clusters'), method: 'held-karp' },
  };
}

export interface Path {
  readonly alpha: number;
  readonly places: readonly Place[];
  readonly bounds: readonly number[];
  readonly endsInTour: boolean;
}

/** Rule (26) on the map's two multipliers, with α held fixed where the solver would halve it. */
export function pathWith(alpha: number, upperBound: number): Path {
  const places: Place[] = [];
  const bounds: number[] = [];
  for (let place: Place = [0, 0]; ;) {
    const { bound, excess, slope } = treeAt(place);
    places.push(place);
    bounds.push(bound);
    const squares = slope[0] ** 2 + slope[1] ** 2;
    if (squares === 0 || places.length > MOST_STEPS)
      return { alpha, places, bounds, endsInTour: excess.every((value) => value === 0) };
    const length = (alpha * (upperBound - bound)) / squares;
    place = [place[0] + length * slope[0], place[1] + length * slope[1]];
  }
}

export async function race(kind: 'uniform' | 'clusters'): Promise<Race> {
  const problem = racing(kind);
  const rules = [];
  for (const [stepRule, name] of Object.entries(RULES)) {
    const snapshots = await snapshotsOf({
      problem,
      method: 'held-karp',
      settings: { stepRule, ascent: 'thorough', nodeLimit: 1 },
    });
    let best = -Infinity;
    const trees = stepsOf<OneTreeStep>(snapshots)('tree-found');
    rules.push({ name, bests: trees.map(({ step }) => (best = Math.max(best, step.value))) });
  }
  return { problem, first: oneTreeOf(problem), optimum: (await bestTourOf(problem)).cost, rules };
}
