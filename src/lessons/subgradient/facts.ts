import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import { SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import type { PlainOneTree } from '#solver/relaxations/one-tree/one-tree';
import type { OneTreeStep } from '#solver/relaxations/one-tree/steps';
import { namedBound } from '#solver/bound';
import { complete } from '#solver/solve';
import type { RunSpec } from '#solver/prepare';

import {
  landscape,
  oneTreeOf,
  treeAt,
  type Landscape,
  type Place,
} from '../shared/solving/landscape';
import { HOMEWORK } from '../shared/solving/problems';
import { after, standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, snapshotsOf, stepsOf } from '../shared/solving/solving';

const GIVEN_BOUND = 25;
const MOST_STEPS = 4;
const RULES = {
  'held-karp': 'Held–Karp',
  'volgenant-jonker': 'Volgenant–Jonker',
  volume: 'Volume',
};

export interface Race {
  readonly problem: Problem;
  readonly first: PlainOneTree;
  readonly optimum: number;
  readonly heldKarpBound: number;
  /** For each rule, the best bound after each 1-tree at the root. */
  readonly rules: readonly { readonly name: string; readonly bests: readonly number[] }[];
}

export interface Facts {
  readonly problem: Problem;
  readonly first: PlainOneTree;
  readonly givenBound: number;
  /** With the first L known, and then with the step's length too. */
  readonly bounded: Stand;
  readonly stepping: Stand;
  readonly homework: Stand;
  readonly map: Landscape;
  readonly mostSteps: number;
  readonly raceSize: number;
  readonly raceRun: RunSpec;
}

const RACE_SIZE = 40;
const racing = (kind: 'uniform' | 'clusters'): Problem => generate(kind, RACE_SIZE, 3);

export async function facts(): Promise<Facts> {
  const first = oneTreeOf(SUBGRADIENT_EXAMPLE);
  const blank = await standOn(SUBGRADIENT_EXAMPLE, 'held-karp', { upperBound: GIVEN_BOUND });
  const bounded = await after(blank, { kind: 'tree', edges: [...first.edges] }, 'bound');
  return {
    problem: SUBGRADIENT_EXAMPLE,
    first,
    givenBound: GIVEN_BOUND,
    bounded,
    stepping: await after(bounded, 'step'),
    homework: await standOn(HOMEWORK, 'held-karp', { upperBound: 125, alpha: 1 }),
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
  /** Whether the last bound, rounded up, has reached U. */
  readonly proves: boolean;
}

/** Rule (26) on the map's two multipliers, with α held fixed where the solver would halve it. */
export function pathWith(alpha: number, upperBound: number): Path {
  const places: Place[] = [];
  const bounds: number[] = [];
  for (let place: Place = [0, 0]; ;) {
    const { bound, slope } = treeAt(place);
    places.push(place);
    bounds.push(bound);
    const squares = slope[0] ** 2 + slope[1] ** 2;
    const proves = Math.ceil(bound - 1e-6) >= upperBound;
    if (proves || squares === 0 || places.length > MOST_STEPS)
      return { alpha, places, bounds, proves };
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
  return {
    problem,
    first: oneTreeOf(problem),
    optimum: (await bestTourOf(problem)).cost,
    // The longest ascent gives every digit that is shown, and spares the page the LP solver.
    heldKarpBound: await complete(namedBound(problem, 'held-karp')),
    rules,
  };
}
