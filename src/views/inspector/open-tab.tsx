import { useCallback, useState, type ReactNode } from 'react';
import { useInspector } from '#store/inspector';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Queries } from '#worker/protocol';
import { Button } from '../controls/button';
import { amount, counted, nodeName } from '../notation';
import { branchLabels, branchWording } from '../search-tree/node-wording';
import { highlightOf, standingOf, type TreeState } from '../search-tree/tree-state';
import { TakeNextButton } from '../steering/take-next-button';
import styles from './inspector.module.css';

const PAGE = 50;

/** The open nodes, in the order in which the selection rule will take them. */
export function OpenTab({ tree }: { tree: TreeState }): ReactNode {
  const { log, done, problem } = tree;
  const { select } = useInspector();
  const setHighlight = useRun((state) => state.setHighlight);
  const [count, setCount] = useState(PAGE);
  const open = useAnswer(
    useCallback((queries: Queries) => queries.openNodes(done, count), [done, count]),
  );
  if (!open) return null;
  if (open.total === 0) return <p className={styles.quiet}>No node is open.</p>;
  return (
    <>
      <table className={styles.table}>
        <caption>{counted(open.total, 'open node')}, in the order in which they are due</caption>
        <thead>
          <tr>
            <th scope="col">Node</th>
            <th scope="col">Decision</th>
            <th scope="col">Bound</th>
            <th scope="col">Depth</th>
            <td />
          </tr>
        </thead>
        <tbody
          onPointerLeave={() => setHighlight(undefined)}
          onBlur={() => setHighlight(undefined)}
        >
          {open.nodes.map((node) => {
            const light = (): void => setHighlight(highlightOf(tree, node));
            return (
              <tr key={node} onPointerEnter={light} onFocus={light}>
                <th scope="row">
                  <button
                    type="button"
                    className={styles.link}
                    aria-label={nodeName(node)}
                    onClick={() => void select(node)}
                  >
                    {node + 1}
                  </button>
                </th>
                <td title={branchWording(tree, node, 40)}>
                  {branchLabels(tree, node)[0] ?? 'the root'}
                </td>
                <td>{amount(problem, standingOf(tree, node).bound)}</td>
                <td>{log.nodes.columns.depth[node]}</td>
                <td>
                  <TakeNextButton node={node} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {open.total > count && (
        <Button small onClick={() => setCount(2 * count)}>
          List more
        </Button>
      )}
    </>
  );
}
