import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { MAX_SEED } from '#problem/generators';
import type { Problem } from '#problem/problem';
import { Button } from '#views/controls/button';
import { Segments } from '#views/controls/segments';
import { counted, listOf } from '#views/notation';
import { EachRun } from './each-run';
import { EXPERIMENTS, type ExperimentId } from './experiments';
import { ReportView } from './figures';
import { BATCHES, useLab } from './lab-state';
import styles from './lab.module.css';
import { NumberField } from './number-field';
import { ProblemFiles } from './problem-files';
import { RunBar } from './run-bar';

const SCOPES = { quick: 'Quick', full: 'The paper’s size' };

function addFiles(added: readonly Problem[]): void {
  const files = [...useLab.getState().files, ...added];
  useLab.setState({ files: files.sort((one, other) => one.size - other.size) });
}

function OwnFiles(): ReactNode {
  const files = useLab((form) => form.files);
  return (
    <div className={styles.row}>
      <ProblemFiles
        multiple
        label="Add TSPLIB files"
        refuse={({ symmetric }) =>
          symmetric
            ? undefined
            : 'Its costs are asymmetric, and this experiment needs symmetric ones.'
        }
        onOpen={addFiles}
      />
      <p className={styles.remark}>
        {files.length > 0
          ? `${counted(files.length, 'file')}: ${listOf(
              files.map(({ name }) => name),
              6,
            )}`
          : 'Or drop them here. Without files, random points of the paper’s sizes are used.'}
      </p>
      {files.length > 0 && (
        <Button look="quiet" onClick={() => useLab.setState({ files: [] })}>
          Use random points
        </Button>
      )}
    </div>
  );
}

/** Before it is run, its charts and tables hold the published figures alone. */
export function ExperimentView({ id }: { id: ExperimentId }): ReactNode {
  const experiment = EXPERIMENTS[id];
  const form = useLab();
  // Results can arrive faster than charts are drawn.
  const { setup = form, jobs, results } = useDeferredValue(useStore(BATCHES[id]));
  const trials = useMemo(() => experiment.trials(setup), [experiment, setup]);
  const report = useMemo(
    () => experiment.report(trials.map((trial, index) => ({ ...trial, outcomes: results[index] }))),
    [experiment, trials, results],
  );
  return (
    <>
      {experiment.takesFiles && <OwnFiles />}
      <RunBar>
        {!(experiment.takesFiles && form.files.length > 0) && (
          <>
            <Segments
              label="Size"
              value={form.scope}
              options={SCOPES}
              onChange={(scope) => useLab.setState({ scope })}
            />
            <NumberField
              label="Seed"
              integer
              least={0}
              most={MAX_SEED}
              value={form.seed}
              onChange={(seed) => useLab.setState({ seed })}
            />
          </>
        )}
      </RunBar>
      <ReportView report={report} />
      <EachRun jobs={jobs} results={results} />
    </>
  );
}
