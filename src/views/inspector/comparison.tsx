import { useMemo, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { NONE } from '#problem/node-log';
import { givenBoundOf } from '#solver/search/description';
import { useRun } from '#store/run-context';
import type { Snapshot } from '#worker/protocol';
import { Dialog } from '../controls/dialog';
import { GraphFigure } from '../graph/graph-figure';
import { nodeName } from '../notation';
import { edgeList } from '../presenting/search/decision-wording';
import { useDepictionOf } from '../presenting/use-depiction';
import { branchWording, verdict } from '../search-tree/node-wording';
import { visitsShown, type TreeState } from '../search-tree/tree-state';
import styles from './inspector.module.css';
import { nodeFigures } from './node-report';
import { useNodeSnapshot } from './use-node-snapshots';

interface ComparisonProps {
  readonly tree: TreeState;
  readonly nodes: readonly [number, number];
  readonly onClose: () => void;
}

/** Two nodes side by side: where their paths part, their figures, and how their solutions differ. */
export default function Comparison({ tree: shown, nodes, onClose }: ComparisonProps): ReactNode {
  const { log, problem } = shown;
  // Both are told as they ended, though one may come after the step on show.
  const ends = nodes.map(
    (node) => Math.max(log.lastVisit(node), log.nodes.columns.createdAt[node]) + 1,
  );
  const done = Math.max(visitsShown(shown), ...ends);
  const tree = { ...shown, done, later: undefined };
  const settings = useRun((state) => state.info?.settings);
  const given = givenBoundOf(settings ?? {}, problem.scale);
  const snapshots = [useNodeSnapshot(tree, nodes[0]), useNodeSnapshot(tree, nodes[1])];
  const paths = nodes.map((node) => log.path(node));
  const shared = paths[0].filter((node, depth) => node === paths[1][depth]);
  const columns = nodes.map((node, side): Record<string, string | undefined> => {
    const own = paths[side].slice(shared.length).map((step) => branchWording(tree, step, 12));
    const state = snapshots[side]?.state;
    const only = state && edgesOnlyIn(snapshots[side], snapshots[1 - side]);
    return {
      Outcome: verdict(tree, node, given),
      [`Decisions below node ${shared[shared.length - 1] + 1}`]: own.join('; ') || 'none',
      ...nodeFigures(tree, node, given.upperBound),
      'Only in its solution': only && (edgeList(problem, only, state.directed, 12) || 'nothing'),
    };
  });
  const headings = [...new Set(columns.flatMap(Object.keys))].filter((heading) =>
    columns.some((column) => column[heading]),
  );
  return (
    <Dialog title={`Nodes ${nodes[0] + 1} and ${nodes[1] + 1}`} width="62rem" onClose={onClose}>
      <table className={styles.comparison}>
        <thead>
          <tr>
            <td />
            <th scope="col">{nodeName(nodes[0])}, pinned</th>
            <th scope="col">{nodeName(nodes[1])}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Solution</th>
            {nodes.map((node, side) => (
              <td key={side}>
                <NodePicture node={node} snapshot={snapshots[side]} other={snapshots[1 - side]} />
              </td>
            ))}
          </tr>
          {headings.map((heading) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {columns.map((column, side) => (
                <td key={side}>{column[heading] ?? '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}

interface NodePictureProps {
  readonly node: number;
  readonly snapshot?: Snapshot;
  readonly other?: Snapshot;
}

function NodePicture({ node, snapshot, other }: NodePictureProps): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const isWorkedOn = useRun(({ log }) => log.firstVisit(node) !== NONE) || snapshot;
  const graph = useDepictionOf(snapshot)?.graph;
  const scene = useMemo(() => {
    if (!graph) return undefined;
    const own = (edgesOnlyIn(snapshot, other) ?? []).map((edge) => ({
      edge,
      role: 'focus' as const,
    }));
    const edges = [...graph.edges.filter(({ role }) => role !== 'focus'), ...own];
    return { ...graph, edges, legend: { ...graph.legend, focus: 'only here' } };
  }, [graph, snapshot, other]);
  return (
    <div className={styles.picture}>
      {scene && <GraphFigure problem={problem} scene={scene} label={nodeName(node)} />}
      {!isWorkedOn && 'It has not been worked on yet.'}
    </div>
  );
}

function edgesOnlyIn(one: Snapshot | undefined, other: Snapshot | undefined): EdgeId[] | undefined {
  if (!one?.state || !other?.state) return undefined;
  const theirs = new Set(other.state.solution);
  return [...one.state.solution].filter((edge) => !theirs.has(edge));
}
