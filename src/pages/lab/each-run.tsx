import { useState, type ReactNode } from 'react';
import type { Results } from '#store/lab/batch-store';
import { Button } from '#views/controls/button';
import { counted } from '#views/notation';
import type { Job } from '#worker/lab/protocol';
import { resultText } from './compare/comparison';
import { figure } from './experiments/effort';
import { TableBody } from './figures';
import styles from './figures.module.css';
import { contenderOf, labRuns, measureTitle, problemName, type LabRun } from './lab-runs';

const PAGE = 100;

function cellsOf(run: LabRun): string[] {
  const { job, outcome } = run;
  const units = { scale: 'most' in job.problem ? 1 : job.problem.scale };
  const isBound = !outcome.run && outcome.status === 'done';
  return [
    problemName(job),
    measureTitle(run),
    isBound
      ? `Bound ${figure(Number(outcome.bound) / units.scale)}`
      : resultText(units, outcome, contenderOf(run)),
    figure(outcome.run?.nodes),
    figure(1000 * outcome.seconds, 0),
  ];
}

/** The runs behind an experiment's means, so that each can be opened without a pointer too. */
export function EachRun({ jobs, results }: { jobs: readonly Job[]; results: Results }): ReactNode {
  const [shown, setShown] = useState(0);
  const runs = labRuns(jobs, results);
  if (runs.length === 0) return null;
  const table = {
    title: 'Each run',
    columns: ['Problem', 'What was run', 'Result', 'Nodes', 'Time (ms)'],
    labels: 3,
    rows: runs.slice(0, shown).map(cellsOf),
    outcomeAt: (row: number, column: number) => (column === 1 ? runs[row].outcome : undefined),
  };
  return (
    <details
      className={styles.each}
      onToggle={({ currentTarget }) => setShown(currentTarget.open ? PAGE : 0)}
    >
      <summary>Each run, to open in the workbench</summary>
      {shown > 0 && <TableBody table={table} />}
      {shown > 0 && shown < runs.length && (
        <Button small onClick={() => setShown(shown + PAGE)}>
          Show more: {counted(runs.length - shown, 'run')} to go
        </Button>
      )}
    </details>
  );
}
