/** A place in a run, with enough of what led to it to tell whether another release finds the same. */
import type { Place } from '#formats/saved-run/schema';
import { mixed, setDigest } from '#problem/digest';
import { NONE, type NodeLog } from '#problem/node-log';
import type { Snapshot } from '#worker/protocol';

/** By the number of visits taken in. A race is saved as it goes, so each visit is read only once. */
const pathDigests = new WeakMap<NodeLog, number[]>();

/** Blind to the last bits of a sum. The offset keeps round numbers off the edge between two values. */
const coarse = (bound: number): number => Math.floor(1000 * bound + 1 / Math.PI);

/** A digest is kept after every so many visits, and not after each of a million. */
const STRIDE = 256;

function pathDigest(log: NodeLog, visits: number): number | undefined {
  const kept = pathDigests.get(log) ?? [0];
  pathDigests.set(log, kept);
  const { node, outcome, bestCost, iterations, childCount } = log.visits.columns;
  const { subproblem } = log.nodes.columns;
  if (visits > log.visits.length) return undefined;
  const start = Math.min(Math.floor(visits / STRIDE), kept.length - 1);
  let digest = kept[start];
  for (let visit = start * STRIDE; visit < visits; visit++) {
    const worked = mixed(digest, node[visit] === NONE ? 0 : subproblem[node[visit]]);
    const found = mixed(mixed(worked, outcome[visit]), bestCost[visit]);
    digest = mixed(mixed(found, iterations[visit]), childCount[visit]);
    if (visit + 1 === kept.length * STRIDE) kept.push(digest);
  }
  return digest;
}

/** The subproblem, its bounds so far, and the solution and the tour in the picture. */
function stepDigest(snapshot: Snapshot, log: NodeLog): number {
  const { node, position, series, upperBound, state, bestTour = [] } = snapshot;
  const earlier = series.bounds.filter((_, index) => series.steps[index] < position.step);
  return [
    node === NONE ? 0 : log.nodes.columns.subproblem[node],
    upperBound,
    setDigest(state?.solution ?? []),
    ...bestTour,
    earlier.reduce((digest, bound) => mixed(digest, coarse(bound)), 0),
  ].reduce(mixed, 0);
}

export function placeOf(snapshot: Snapshot, log: NodeLog): Place {
  const { position, node, step, nodeBound } = snapshot;
  return {
    ...position,
    node,
    kind: step.kind,
    bound: Number.isFinite(nodeBound) ? nodeBound : undefined,
    path: pathDigest(log, position.visit),
    shown: stepDigest(snapshot, log),
  };
}

/** Whether the search has made the visits that it had made before `saved`, as far as that tells. */
export function isSamePath(saved: Place, log: NodeLog): boolean {
  return saved.path === undefined || saved.path === pathDigest(log, saved.visit);
}

export function isSamePlace(saved: Place, found: Place): boolean {
  const [one, other] = [saved.bound ?? 0, found.bound ?? 0];
  return (
    (['visit', 'step', 'fine', 'node', 'kind'] as const).every(
      (field) => saved[field] === found[field],
    ) &&
    (['path', 'shown'] as const).every(
      (field) => (saved[field] ?? found[field]) === found[field],
    ) &&
    Math.abs(one - other) <= 1e-6 * (1 + Math.abs(one))
  );
}
