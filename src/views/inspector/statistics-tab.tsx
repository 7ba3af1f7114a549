import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useRun, useRunStore } from '#store/run-context';
import { BoundsFigure } from '../bounds/bounds-figure';
import { givenBoundOf } from '../bounds/charts';
import { useSize } from '../controls/use-size';
import { counted, plainNumber } from '../notation';
import { OUTCOMES } from '../search-tree/outcomes';
import { Swatch } from '../search-tree/tree-legend';
import { visitsShown, type TreeState } from '../search-tree/tree-state';
import styles from './inspector.module.css';
import { depthBands, gapChart, statisticsOf } from './statistics';

const MOST_ROWS = 16;
/** Counting takes a pass over the whole log, so during a race it is done only this often. */
const RECOUNT_MILLISECONDS = 500;

const percentage = (value: number): string => `${plainNumber(Number(value.toPrecision(2)))}%`;
const sum = (counts: readonly number[]): number => counts.reduce((one, other) => one + other, 0);

export function StatisticsTab({ tree, racing }: { tree: TreeState; racing: boolean }): ReactNode {
  const { log, problem, directed } = tree;
  const run = useRunStore();
  const givenBound = useRun(givenBoundOf);
  const [ref, { width }] = useSize();
  const [sampled, setSampled] = useState(tree.done);
  useEffect(() => {
    if (!racing) return;
    const sample = (): void => setSampled(run.getState().snapshot?.done ?? 0);
    sample();
    const timer = setInterval(sample, RECOUNT_MILLISECONDS);
    return () => clearInterval(timer);
  }, [racing, run]);
  const done = racing ? Math.min(sampled, tree.done) : visitsShown(tree);
  const { nodes, iterations, byOutcome, byDepth } = useMemo(
    () => statisticsOf(log, done),
    [log, done],
  );
  const gap = useMemo(() => gapChart(log, done, givenBound), [log, done, givenBound]);
  const bands = depthBands(byDepth, MOST_ROWS);
  const widest = Math.max(...bands.map(({ counts }) => sum(counts)));

  return (
    <div ref={ref}>
      <p>
        <b>{counted(nodes, 'node')}</b> made, to depth {Math.max(0, byDepth.length - 1)}, in{' '}
        {counted(iterations, 'iteration')}.
      </p>
      <ul className={styles.counts} aria-label="Nodes by outcome">
        {byOutcome.map((count, outcome) => (
          <li key={outcome}>
            <Swatch look={OUTCOMES[outcome]} />
            {count.toLocaleString('en-US')} {OUTCOMES[outcome].name}
          </li>
        ))}
      </ul>
      <table className={styles.table} aria-label="Nodes by depth">
        <thead>
          <tr>
            <th scope="col">Depth</th>
            <th scope="col" colSpan={2}>
              Nodes
            </th>
            <th scope="col">Mean {directed ? 'arcs' : 'edges'} left</th>
          </tr>
        </thead>
        <tbody>
          {bands.map(({ name, counts, edgesLeft, measured }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{sum(counts).toLocaleString('en-US')}</td>
              <td className={styles.barCell}>
                <Bar counts={counts} widest={widest} />
              </td>
              <td>
                {measured > 0 ? Math.round(edgesLeft / measured).toLocaleString('en-US') : '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {gap && width > 0 && (
        <>
          <h3>The gap, as the run goes on</h3>
          <BoundsFigure
            chart={gap}
            problem={problem}
            size={{ width, height: 120 }}
            format={percentage}
          />
        </>
      )}
    </div>
  );
}

function Bar({ counts, widest }: { counts: readonly number[]; widest: number }): ReactNode {
  const wording = counts
    .flatMap((count, outcome) => (count > 0 ? [`${count} ${OUTCOMES[outcome].name}`] : []))
    .join(', ');
  return (
    <div className={styles.bar} role="img" aria-label={wording} title={wording}>
      {counts.map((count, outcome) => (
        <span
          key={outcome}
          style={{
            width: `${(100 * count) / widest}%`,
            background: `var(--${OUTCOMES[outcome].colour})`,
          }}
        />
      ))}
    </div>
  );
}
