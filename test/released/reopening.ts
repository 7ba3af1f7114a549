import { createHash } from 'node:crypto';
import { generate } from '#problem/generators';
import { useMessages } from '#store/messages';
import { restore } from '#store/saved-runs';
import { localStore } from '../support/local-store';

/** Opens a saved run over another, as the page does. `messages` are those left on show. */
export async function reopen(saved) {
  useMessages.setState({ error: undefined, notice: undefined });
  const store = await localStore({ problem: generate('asymmetric', 4, 1), method: 'little' });
  await restore(store, saved);
  const { error, notice } = useMessages.getState();
  const messages = [error?.text, notice?.text, store.getState().failure].filter(Boolean);
  return { now: store.getState, messages };
}

/** The last bits of a bound may change with the order of a sum, and that is not another path. */
const rounded = (value) => Math.round(value * 1e4) / 1e4 + 0;
const boundOrNull = (value) => (Number.isFinite(value) ? rounded(value) : null);

export function digest(rows) {
  const text = JSON.stringify(rows, (_, value) =>
    typeof value === 'number' ? String(rounded(value)) : value,
  );
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

// By name, so that a column added to the log changes no digest.
const NODE_COLUMNS = [
  'parent',
  'createdAt',
  'inherited',
  'forcedCount',
  'forbiddenCount',
  'forcedEdge',
  'forbiddenEdge',
];
const VISIT_COLUMNS = [
  'node',
  'outcome',
  'evaluated',
  'bound',
  'bestCost',
  'lowerBound',
  'iterations',
  'edgesLeft',
  'childCount',
];

/** Of the first `done` visits, and the nodes that they made. */
export function logDigest(log, done = log.visits.length) {
  const lastOf = (kind) => (node) => log.decision(node)[kind].at(-1) ?? -1;
  const derived = { forcedEdge: lastOf('forced'), forbiddenEdge: lastOf('forbidden') };
  const columns = (table, names, length) =>
    names.map((name) =>
      Array.from({ length }, (_, row) => derived[name]?.(row) ?? table.columns[name][row]),
    );
  return digest([
    columns(log.nodes, NODE_COLUMNS, log.nodeCount(done)),
    columns(log.visits, VISIT_COLUMNS, done),
  ]);
}

/** The step on show, its bounds, and the tree so far. */
export function standing({ snapshot, log }) {
  const { position, node, step, nodeBound, lowerBound, upperBound, done } = snapshot;
  return {
    ...position,
    node,
    kind: step.kind,
    bound: boundOrNull(nodeBound),
    lower: boundOrNull(lowerBound),
    upper: boundOrNull(upperBound),
    log: logDigest(log, done),
  };
}

export function resultOf({ snapshot }) {
  const { status, cost, lowerBound } = snapshot.step.summary ?? {};
  return { kind: snapshot.step.kind, status, cost, lowerBound };
}

/** A link counts the steps inside a visit, and the log does not hold those. */
export async function pathOf(now) {
  const steps = async (detail) => {
    const snapshots = await now().query((queries) => queries.following(detail, 150));
    return digest(
      snapshots.map(({ position, step, nodeBound }) => [
        [position.visit, position.step, position.fine],
        step.kind,
        nodeBound,
      ]),
    );
  };
  await now().race('end');
  const { log, snapshot } = now();
  const { status, cost, nodes, iterations, tour } = snapshot.step.summary;
  return {
    status,
    cost,
    nodes,
    iterations,
    tour: digest(tour && [...tour]),
    log: logDigest(log),
    steps: await steps('iteration'),
    fineSteps: await steps('edge'),
  };
}

export const costsDigest = ({ costs, scale }) => digest([scale, ...costs]);
