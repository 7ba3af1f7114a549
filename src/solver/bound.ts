import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type { NamedBound } from './methods/description';
import { RELAXATIONS } from './methods/methods';
import { load } from './prepare';
import type { Run } from './search/run';
import type { Work } from './search/step';
import { findFirstTour } from './search/visit';
import { NO_TOUR, VisitContext } from './search/visit-context';
import type { Settings } from './methods/setting-definitions';
import { symmetricOnly } from './methods/settings';

export const BOUNDS: readonly NamedBound[] = RELAXATIONS.flatMap(({ id, bounds }) =>
  bounds.map((bound) => ({
    ...bound,
    settings: { upperBounding: 'none', ...bound.settings, relaxation: id },
  })),
);

/** A tour only guides the step lengths here: the work goes on until the bound itself reaches it. */
class ExactContext extends VisitContext {
  constructor(private readonly exactRun: Run) {
    super(exactRun, NO_TOUR);
  }

  override prunes(bound: number): boolean {
    return bound >= this.upperBound - this.exactRun.tolerance;
  }
}

/** The named relaxation of the whole problem, in scaled units, unrounded; `Infinity` if it has no solution. */
export function* namedBound(
  problem: Problem,
  id: string,
  onCaveat?: (caveat: string) => void,
  onStart?: (context: VisitContext) => void,
): Work<number> {
  const ids = (bounds: readonly NamedBound[]): string => bounds.map((bound) => bound.id).join(', ');
  const named = BOUNDS.find((bound) => bound.id === id);
  if (!named)
    throw new InputError(`There is no relaxation "${id}". The relaxations are ${ids(BOUNDS)}.`);
  if (!problem.symmetric && symmetricOnly(named.settings)) {
    const others = ids(BOUNDS.filter(({ settings }) => !symmetricOnly(settings)));
    throw new InputError(
      `The relaxation ${id} needs symmetric costs, and this problem's are asymmetric. Relaxations that apply: ${others}.`,
    );
  }
  return yield* rootBound(problem, named.settings, onCaveat, onStart);
}

/** The bound at the root under `settings`, which name a relaxation, before any reduction. */
export function* rootBound(
  problem: Problem,
  settings: Settings,
  onCaveat?: (caveat: string) => void,
  onStart?: (context: VisitContext) => void,
): Work<number> {
  const { run } = yield* load(problem, settings);
  const context = new ExactContext(run);
  onStart?.(context);
  yield* findFirstTour(run, context);
  const result = yield* run.relaxation.bound(undefined, run.root, context);
  if (result.outcome === 'open' && result.caveat) onCaveat?.(result.caveat);
  return Math.min(Math.max(result.bound, context.proved), context.upperBound);
}
