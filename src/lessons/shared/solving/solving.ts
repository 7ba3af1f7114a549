/** What the lessons ask of the solver, to fill in their numbers and check their answers. */
import { problemFromPoints } from '#problem/metrics';
import type { Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import { prepare, type RunSpec } from '#solver/prepare';
import type { Step } from '#solver/search/step';
import { complete, solve, type Solved } from '#solver/solve';
import type { Detail, Snapshot } from '#worker/protocol';
import { Session } from '#worker/session';

export function solved(spec: RunSpec): Promise<Solved> {
  return solve(spec, { now: () => 0 });
}

export async function bestTourOf(problem: Problem): Promise<{ tour: Tour; cost: number }> {
  const { tour, cost } = await solved({ problem, method: 'fastest' });
  if (!tour || cost === null) throw new Error(`${problem.name} has no tour.`);
  return { tour, cost };
}

/** Every step of a run, as the workbench would show it. */
export async function snapshotsOf(
  spec: RunSpec,
  detail: Detail = 'iteration',
): Promise<Snapshot[]> {
  return complete(new Session(await complete(prepare(spec))).following(detail, Infinity));
}

type OfKind<Own, Kind> = Own extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Own
    : never
  : never;

/** `stepsOf<OneTreeStep>(snapshots)('tree-found')` gives the snapshots of that kind, typed. */
export function stepsOf<Own extends Pick<Step, 'kind'>>(
  snapshots: readonly Snapshot[],
): <Kind extends Own['kind']>(kind: Kind) => (Snapshot & { step: OfKind<Own, Kind> })[] {
  return <Kind>(kind: Kind) =>
    snapshots.filter(
      (snapshot): snapshot is Snapshot & { step: OfKind<Own, Kind> } => snapshot.step.kind === kind,
    );
}

/** Costs are the distances, rounded. */
export function citiesAt(name: string, places: readonly (readonly [number, number])[]): Problem {
  const x = Float64Array.from(places, (place) => place[0]);
  const y = Float64Array.from(places, (place) => place[1]);
  return problemFromPoints({ surface: 'plane', x, y }, 'euclidean', { name });
}

/** Cheapest first. A symmetric problem's tours are listed in one direction only. */
export function everyTour(problem: Problem): { tour: Tour; cost: number }[] {
  const extend = (path: number[]): number[][] =>
    path.length === problem.size
      ? [path]
      : [...Array(problem.size).keys()].flatMap((city) =>
          path.includes(city) ? [] : extend([...path, city]),
        );
  return extend([0])
    .filter((tour) => !problem.symmetric || tour[1] < tour[tour.length - 1])
    .map((tour) => ({ tour, cost: tourCost(problem, tour) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((one, other) => one.cost - other.cost);
}
