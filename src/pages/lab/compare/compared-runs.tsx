import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { writeFragment } from '#formats/saved-run/link';
import { NodeLog, type LogIncrement } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import type { Batch } from '#store/lab/batch-store';
import { BoundsFigure } from '#views/bounds/bounds-figure';
import { comparisonChart } from '#views/bounds/charts';
import { drawBounds } from '#views/bounds/export';
import { useSize } from '#views/controls/use-size';
import { counted } from '#views/notation';
import { drawSearchTree } from '#views/search-tree/export';
import { TreeFigure } from '#views/search-tree/tree-figure';
import { TreeLegend } from '#views/search-tree/tree-legend';
import type { Outcome, RunFigures } from '#worker/lab/protocol';
import { Figure, OpenButton, SvgButton, TableFigure } from '../figures';
import styles from '../figures.module.css';
import { runOf, workbenchRun } from '../lab-runs';
import type { Contender, Setup } from '../lab-state';
import { comparisonTable, contenderName, letterOf } from './comparison';

const COLOURS = ['lower-bound', 'removed', 'entered', 'focus'];

/** Each log is rebuilt once, however often other results arrive. */
const LOGS = new WeakMap<LogIncrement, NodeLog>();

function logOf(outcome: Outcome | undefined): NodeLog | undefined {
  const rows = outcome?.run?.log;
  if (!rows || rows.visits.node.length === 0) return undefined;
  if (!LOGS.has(rows)) {
    const log = new NodeLog();
    log.extend(rows);
    LOGS.set(rows, log);
  }
  return LOGS.get(rows);
}

/** The tree also shows the nodes that were closed, or left open, without being bounded. */
function nodesText({ nodes, created }: RunFigures): string {
  const all = counted(created, 'node');
  return nodes < created ? `${all}, ${nodes.toLocaleString('en-US')} bounded` : all;
}

interface RunProps {
  readonly problem: Problem;
  readonly contender: Contender;
  readonly index: number;
  readonly outcome: Outcome | undefined;
}

/** A true link where one can hold the problem, so that it can go to a tab of its own. */
function WorkbenchLink({ index, outcome }: RunProps): ReactNode {
  const [fragment, setFragment] = useState<string>();
  const run = useMemo(() => runOf(outcome), [outcome]);
  useEffect(() => {
    if (run) void writeFragment(workbenchRun(run)).then(setFragment);
    return () => setFragment(undefined);
  }, [run]);
  if (!run) return null;
  const text = `Open ${letterOf(index)} in the workbench`;
  return fragment ? (
    <a href={location.pathname + fragment}>{text}</a>
  ) : (
    <OpenButton run={run}>{text}</OpenButton>
  );
}

function Tree(props: RunProps & { logs: readonly NodeLog[]; running: boolean }): ReactNode {
  const { problem, contender, index, outcome, logs, running } = props;
  const [ref, size] = useSize();
  const name = contenderName(contender, index);
  const log = logOf(outcome);
  const tree = log && {
    log,
    done: log.visits.length,
    problem,
    directed: Boolean(outcome?.run?.directed),
  };
  const absent = outcome
    ? (outcome.note ?? 'Stopped before the root.')
    : running
      ? 'Running…'
      : 'Cancelled.';
  const tools = tree && (
    <SvgButton
      title={name}
      draw={() => drawSearchTree(tree.log, tree.done, problem, tree.directed)}
    />
  );
  return (
    <Figure title={name} tools={tools}>
      <div ref={ref} className={styles.tree}>
        {!tree && <p className={styles.absent}>{absent}</p>}
        {tree && size.width > 0 && (
          <TreeFigure {...tree} size={size} scaleWith={logs} label={`Tree of ${name}`} />
        )}
      </div>
      <p className={styles.caption}>
        <span>
          {outcome?.run && nodesText(outcome.run)}
          {outcome?.status === 'stopped' && ', at the limit'}
        </span>
        <WorkbenchLink {...props} />
      </p>
    </Figure>
  );
}

export function ComparedRuns({
  setup,
  results,
  status,
}: Batch<Setup> & { setup: Setup }): ReactNode {
  const { problem, contenders } = setup;
  const [ref, size] = useSize();
  const { logs, chart } = useMemo(() => {
    const runs = contenders.flatMap((_, index) => {
      const log = logOf(results[index]?.[0]);
      return log ? [{ log, name: `Run ${letterOf(index)}`, colour: COLOURS[index] }] : [];
    });
    return { logs: runs.map(({ log }) => log), chart: comparisonChart(runs) };
  }, [contenders, results]);
  const title = 'Closing the gap';
  return (
    <>
      <TableFigure table={comparisonTable(problem, contenders, results)} />
      <div className={styles.trees}>
        {contenders.map((contender, index) => (
          <Tree
            key={index}
            {...{ problem, contender, index, logs }}
            outcome={results[index]?.[0]}
            running={status === 'running'}
          />
        ))}
      </div>
      <TreeLegend folds />
      <Figure
        title={title}
        tools={
          logs.length > 0 && <SvgButton title={title} draw={() => drawBounds(chart, problem)} />
        }
      >
        <div ref={ref} className={styles.bounds}>
          {logs.length > 0 && size.width > 0 && (
            <BoundsFigure chart={chart} problem={problem} size={size} />
          )}
        </div>
        <p className={styles.note}>
          Solid: the least bound of any open node. Dashed: the best tour.
        </p>
      </Figure>
    </>
  );
}
