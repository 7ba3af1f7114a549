import { clsx } from 'clsx';
import { Download, Link, Play, Square } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Batch } from '#store/lab/batch-store';
import { Button } from '#views/controls/button';
import { Popover } from '#views/controls/popover';
import { CopyField } from '#views/export/copy-field';
import { csvOf } from '#views/export/csv';
import { download } from '#views/export/download';
import { counted } from '#views/notation';
import { writeLabLink } from './lab-link';
import { BATCHES, LIMITS, startBatch, useLab, type Form, type Setup } from './lab-state';
import styles from './lab.module.css';
import { NumberField } from './number-field';
import { RECORD_COLUMNS, runRecords } from './run-records';

function progressText({ status, jobs, results }: Batch<Setup>): string {
  if (status === 'idle') return '';
  const outcomes = results.flatMap((own) => own ?? []);
  const planned = counted(jobs.flatMap(({ measures }) => measures).length, 'run');
  const having = (wanted: string, words: string): string => {
    const { length } = outcomes.filter((outcome) => outcome.status === wanted);
    return length > 0 ? `, ${length} ${words}` : '';
  };
  const sofar = `${outcomes.length.toLocaleString('en-US')} of ${planned}`;
  const count = {
    running: sofar,
    cancelled: `Cancelled after ${sofar}`,
    finished: `Finished: ${planned}`,
  };
  return count[status] + having('stopped', 'at the limit') + having('failed', 'failed');
}

function SharedLink({ form }: { form: Form }): ReactNode {
  const [link, setLink] = useState<string | null>();
  useEffect(() => {
    void writeLabLink(form).then((own) => setLink(own ? new URL(own, location.href).href : null));
  }, [form]);
  if (link === null) return <p>A link cannot hold these problems. Send their files, or the CSV.</p>;
  return link && <CopyField label="Link that runs this again" text={link} />;
}

/** Starts, follows and cancels the batch of the view on show. `children` are that view's own fields. */
export function RunBar({ children }: { children?: ReactNode }): ReactNode {
  const form = useLab();
  const batch = useStore(BATCHES[form.view]);
  const { status, jobs, results, done } = batch;
  const running = status === 'running';
  const save = (): void =>
    download(`${form.view}-runs.csv`, csvOf(RECORD_COLUMNS, runRecords(jobs, results)), 'text/csv');
  return (
    <div className={clsx(styles.row, styles.bar)}>
      {children}
      <NumberField
        label="Time limit (s)"
        {...LIMITS}
        value={form.limit}
        onChange={(limit) => useLab.setState({ limit })}
      />
      <Button
        look={running ? 'plain' : 'primary'}
        className={styles.run}
        icon={running ? Square : Play}
        onClick={running ? batch.cancel : () => startBatch()}
      >
        {running ? 'Cancel' : 'Run'}
      </Button>
      <div className={styles.progress}>
        {running && <progress aria-label="Progress" value={done} max={jobs.length} />}
        <p>
          <span aria-hidden>{running && progressText(batch)}</span>
          <span aria-live="polite">{!running && progressText(batch)}</span>
        </p>
        <Popover
          label="Link"
          trigger={
            <Button small look="quiet" icon={Link}>
              Share
            </Button>
          }
        >
          <div className={styles.link}>
            <SharedLink form={batch.setup ?? form} />
          </div>
        </Popover>
        <Button small look="quiet" icon={Download} disabled={done === 0} onClick={save}>
          All runs as CSV
        </Button>
      </div>
    </div>
  );
}
