/** Overruling the method. Each choice starts the run again with it, and returns to the same place. */
import { NONE, OPEN, type NodeLog } from '#problem/node-log';
import type { CityPair } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import type { Choices, NodeChoice } from '#solver/search/choices';
import type { Position, Target } from '#worker/protocol';
import type { RunStore } from './run-store';
import { stamped } from './stamps';

export type WhatIf = 'forced' | 'forbidden';

/** For a steered run, the run that it was made from and where the user stood in that. */
const origins = new WeakMap<RunSpec, { spec: RunSpec; position?: Position }>();

function steer(run: RunStore, choices: Choices, target?: Target): Promise<void> {
  const { spec, snapshot, log, load } = run.getState();
  const steered = { ...spec, choices: stamped(choices, log) };
  origins.set(steered, { spec, position: snapshot?.position });
  return load(steered, target);
}

export function canUndo(spec: RunSpec): boolean {
  return origins.has(spec);
}

export async function undoChoice(run: RunStore): Promise<void> {
  const { spec, load } = run.getState();
  const origin = origins.get(spec);
  if (origin) await load(origin.spec, origin.position);
}

/** The choices that took effect in the first `done` visits. Later ones name nodes of another tree. */
export function choicesWithin(choices: Choices, log: NodeLog, done: number): Choices {
  const count = log.nodeCount(done);
  const applied = (node: number): boolean =>
    node < count && !log.differsFrom(node, choices.madeFor);
  const atNode: Record<number, NodeChoice> = {};
  for (const [key, { branchOn, ...rest }] of Object.entries(choices.atNode ?? {})) {
    const node = Number(key);
    if (!applied(node) || log.lastVisit(node, done) === NONE) continue;
    const kept = branchOn && log.outcome(node, done) !== OPEN ? { ...rest, branchOn } : rest;
    if (Object.keys(kept).length > 0) atNode[node] = kept;
  }
  const next = Object.entries(choices.next ?? {}).filter(
    ([visit, node]) => Number(visit) < done && applied(node),
  );
  return stamped({ ...choices, next: Object.fromEntries(next), atNode }, log);
}

/** Makes `node` the next to be selected, once the visit on show is over. */
export async function takeNext(run: RunStore, node: number): Promise<void> {
  const { snapshot, spec, info, log, seek } = run.getState();
  if (!snapshot) return;
  const done = snapshot.position.visit + 1;
  if (log.visits.length < done) await seek({ visit: done - 1, at: 'end' });
  if (run.getState().spec !== spec || log.visits.length < done) return;
  let visit = done;
  // Under version 2, the newest children are all bounded before any node is selected.
  if (info?.settings.bounding === 'on-creation') {
    for (let child = log.nodeCount(done) - 1; child >= 0; child--, visit++)
      if (log.lastVisit(child, done) !== NONE) break;
  }
  const kept = choicesWithin(spec.choices ?? {}, log, done);
  await steer(run, { ...kept, next: { ...kept.next, [visit]: node } }, { visit, at: 'start' });
}

/** `node` has been branched. It is branched again, on this edge or on the subtour that holds it. */
export function branchOn(run: RunStore, node: number, edge: CityPair): Promise<void> {
  const { spec, log } = run.getState();
  const visit = log.lastVisit(node);
  const kept = choicesWithin(spec.choices ?? {}, log, visit + 1);
  const atNode = { ...kept.atNode, [node]: { ...kept.atNode?.[node], branchOn: edge } };
  return steer(run, { ...kept, atNode }, { visit, at: 'end' });
}

function isSameEdge({ problem }: RunSpec, [from, to]: CityPair, [tail, head]: CityPair): boolean {
  return (from === tail && to === head) || (problem.symmetric && from === head && to === tail);
}

export function whatIfOn(spec: RunSpec, edge: CityPair): WhatIf | undefined {
  return (['forced', 'forbidden'] as const).find((kind) =>
    spec.choices?.[kind]?.some((other) => isSameEdge(spec, edge, other)),
  );
}

/** Why `edge` cannot be a what-if, if it cannot. */
export function whatIfRefusal(spec: RunSpec, edge: CityPair): string | undefined {
  const { size, costs, fixedEdges } = spec.problem;
  if (edge[0] === edge[1]) return 'An edge joins two different cities.';
  if (costs[edge[0] * size + edge[1]] === Infinity) return 'The problem has no such edge.';
  if (fixedEdges.some((fixed) => isSameEdge(spec, edge, fixed)))
    return 'The problem itself fixes this edge.';
  return undefined;
}

/** Forces or forbids `edge` at the root, or with no `kind` frees it. The whole tree is new. */
export function setWhatIf(run: RunStore, edge: CityPair, kind?: WhatIf): Promise<void> {
  const { spec } = run.getState();
  const edgesThatAre = (own: WhatIf): CityPair[] => [
    ...(spec.choices?.[own] ?? []).filter((other) => !isSameEdge(spec, edge, other)),
    ...(own === kind ? [edge] : []),
  ];
  return steer(run, { forced: edgesThatAre('forced'), forbidden: edgesThatAre('forbidden') });
}

export function clearChoices(run: RunStore): Promise<void> {
  return steer(run, {});
}
