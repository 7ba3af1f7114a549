/** The states of a Balas–Christofides run, and its dual solution at one of them for a reader to move. */

import type { Problem } from '#problem/problem';
import { Tableau } from '#solver/relaxations/assignment/tableau';
import type { RunSpec } from '#solver/prepare';
import { Dual } from '#solver/relaxations/restricted-lagrangean/dual';

import type {
  LagrangeanState,
  LagrangeanStep,
} from '#solver/relaxations/restricted-lagrangean/steps';
import type { Snapshot } from '#worker/protocol';

import { snapshotsOf, stepsOf } from './solving';

export async function rootSteps(run: RunSpec): Promise<ReturnType<typeof stepsOf<LagrangeanStep>>> {
  return stepsOf<LagrangeanStep>((await snapshotsOf(run)).filter(({ node }) => node === 0));
}

export function stateAt({ state }: Snapshot): LagrangeanState {
  return state as LagrangeanState;
}

export function dualAt(problem: Problem, state: LagrangeanState): Dual {
  return new Dual(new Tableau(problem), state);
}

export function reducedCostsAt(problem: Problem, state: LagrangeanState): Float64Array {
  const dual = dualAt(problem, state);
  const reduced = problem.costs.slice();
  dual.reducedCosts.forEach((value, index) => (reduced[dual.arcAt(index)] = value));
  return reduced;
}
