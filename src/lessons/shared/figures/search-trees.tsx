import { useMemo, type ReactNode } from 'react';
import { NodeLog } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import { useSize } from '#views/controls/use-size';
import { counted } from '#views/notation';
import { TreeFigure, type TreeFigureProps } from '#views/search-tree/tree-figure';
import { TreeLegend } from '#views/search-tree/tree-legend';
import type { WholeSearch } from '../solving/whole-search';
import { Figure } from '../kit/figure';
import { useNamed } from '../kit/lighting';
import styles from './search-trees.module.css';

interface SearchTreesProps {
  readonly problem: Problem;
  readonly searches: readonly WholeSearch[];
  readonly directed?: boolean;
  /** Shows each as it was after this many visits. */
  readonly done?: number;
  readonly children?: ReactNode;
}

/** Search trees side by side, at one scale. Words light one by giving its name as their `role`. */
export function SearchTrees({
  problem,
  searches,
  directed = false,
  done = Infinity,
  children,
}: SearchTreesProps): ReactNode {
  const logs = useMemo(
    () =>
      searches.map((search) => {
        const log = new NodeLog();
        log.extend(search.log);
        return log;
      }),
    [searches],
  );
  return (
    <Figure
      wide
      height={20}
      controls={
        <>
          {children}
          <TreeLegend />
        </>
      }
    >
      {logs.map((log, index) => (
        <Titled
          key={searches[index].name}
          label={searches[index].name}
          {...{ problem, directed, log }}
          done={Math.min(done, log.visits.length)}
          scaleWith={logs}
        />
      ))}
    </Figure>
  );
}

function Titled(tree: Omit<TreeFigureProps, 'size'>): ReactNode {
  const [measure, size] = useSize();
  const lit = useNamed()?.role === tree.label;
  return (
    <div className={styles.titled} data-named={lit || undefined}>
      <p>
        <b>{tree.label}</b> {counted(tree.log.nodeCount(tree.done), 'node')}
      </p>
      <div ref={measure}>{size.width > 0 && <TreeFigure {...tree} size={size} />}</div>
    </div>
  );
}
