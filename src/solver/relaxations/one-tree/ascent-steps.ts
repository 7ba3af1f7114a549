import type { Work } from '../../search/step';
import type { AscentObserver, Iterate, StepRule } from '../../subgradient/ascent';
import { idsOf } from './graph';
import type { Narrator } from './narrator';
import type { OneTreeFinder, TreeAlgorithm } from './one-tree';
import type { Move } from '../../subgradient/schedules';
import type { Purpose } from './steps';
import { treeSteps } from './tree-steps';

export interface Telling {
  readonly purpose: Purpose;
  readonly algorithm: TreeAlgorithm;
  /** The iterations of this ascent before this stretch of it, and their best value. */
  readonly before: number;
  readonly best: number;
  /** Every step of a node is kept, so past this many iterations only each tenth is told, then each hundredth. */
  readonly toldInFull: number;
}

/** Two steps an iteration: the 1-tree, and the move that it suggests. */
export class AscentSteps implements AscentObserver {
  private best: number;
  private told = false;

  constructor(
    private readonly narrator: Narrator,
    private readonly finder: OneTreeFinder,
    private readonly rule: StepRule<Move>,
    private readonly telling: Telling,
  ) {
    this.best = telling.best;
  }

  *evaluated(at: Iterate, last: boolean): Work<void> {
    const { narrator, finder } = this;
    const { purpose, algorithm, before, toldInFull } = this.telling;
    const { value, subgradient } = at;
    const iteration = before + at.iteration;
    const previousBest = this.best;
    this.best = Math.max(previousBest, value);
    const stride = iteration <= toldInFull ? 1 : iteration <= 10 * toldInFull ? 10 : 100;
    const followsOn = this.told;
    this.told = last || purpose === 'pricing' || iteration % stride === 0;
    if (!this.told) return;

    const { subgraph, special, edges } = finder;
    const multipliers = at.multipliers.every(
      (own, index) => own === narrator.state.multipliers[index],
    )
      ? narrator.state.multipliers
      : at.multipliers.slice();
    if (purpose !== 'candidates') narrator.tableOf(subgraph);
    if (narrator.fine)
      yield* treeSteps(narrator, { subgraph, special, multipliers, edges }, algorithm);
    let penalty = 0;
    for (let vertex = 0; vertex < multipliers.length; vertex++)
      penalty += multipliers[vertex] * subgradient[vertex];
    const previous = narrator.state.excess && narrator.state.solution;
    const bound = purpose === 'candidates' ? undefined : value;
    yield narrator.step(
      {
        kind: 'tree-found',
        purpose,
        iteration,
        value,
        previousBest,
        penalty,
        previous,
        followsOn,
        bound,
      },
      { solution: idsOf(subgraph.graph, edges), excess: subgradient.slice(), multipliers },
    );
  }

  *moved({ iteration, multipliers, value, best, target, squares }: Iterate): Work<void> {
    if (!this.told) return;
    const { purpose, before } = this.telling;
    yield this.narrator.step(
      {
        kind: 'multipliers-updated',
        purpose,
        iteration: before + iteration,
        move: this.rule.describe(),
        previous: this.narrator.state.multipliers,
        value,
        best,
        target,
        squares,
      },
      { multipliers: multipliers.slice() },
    );
  }
}
