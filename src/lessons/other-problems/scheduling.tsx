import { useState, type ReactNode } from 'react';
import type { Job } from './solving/scheduling';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import { counted, plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Reading } from '../shared/kit/figure';
import { Slider } from '../shared/kit/slider';
import { useAnswer } from '../shared/kit/use-answer';
import tables from '../shared/figures/arcs/table.module.css';
import styles from './problems.module.css';
import { Timeline } from './timeline';

const solver = calculationsOf<typeof Lesson>('other-problems');
const FIELDS = { duration: 'Duration', due: 'Due time', weight: 'Weight' } as const;
const FIELD_NAMES = Object.keys(FIELDS) as (keyof Job)[];

function Headings({ more = [] }: { more?: string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {['Job', ...Object.values(FIELDS), ...more].map((heading) => (
          <th key={heading} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function OrderJobs({ facts: { jobs } }: { facts: Lesson.Facts }): ReactNode {
  const { answer, ruling, submit, draft } = useAnswer([] as number[], (order) =>
    solver.call('judgeOrder', order),
  );
  const add = (job: number): void =>
    submit(answer.length === jobs.length ? [job] : [...answer.filter((one) => one !== job), job]);
  return (
    <div className={styles.stack}>
      <table className={tables.table}>
        <Headings />
        <tbody>
          {jobs.map((job, index) => (
            <tr key={index}>
              <th scope="row">
                <Button onClick={() => add(index)}>Job {index + 1}</Button>
              </th>
              {FIELD_NAMES.map((field) => (
                <td key={field}>{job[field]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Timeline
        name="Your order"
        timetable={ruling ?? { slots: [], cost: 0 }}
        span={jobs.reduce((sum, { duration }) => sum + duration, 0)}
      />
      <div className={styles.row}>
        <Button disabled={answer.length === 0} onClick={() => draft([])}>
          Clear
        </Button>
      </div>
    </div>
  );
}

const typed = ({ duration, due, weight }: Job): Record<keyof Job, string> => ({
  duration: String(duration),
  due: String(due),
  weight: String(weight),
});

function endingOf({ steps, nodes, leavesGap }: Lesson.Solution): string {
  if (nodes === 1) return `The prices alone prove it, in ${counted(steps.length, 'iteration')}.`;
  return leavesGap
    ? `These prices leave a gap. Branching on which job comes next closes it, in ${nodes} nodes.`
    : `The bound is high enough, but it takes branching, and ${nodes} nodes, to find an order that meets it.`;
}

export function OwnJobs({ facts }: { facts: Lesson.Facts }): ReactNode {
  const [rows, setRows] = useState(facts.jobs.map(typed));
  const [wanted, setWanted] = useState(1);
  const result = solver.useResult('solveTable', rows) ?? facts.solution;
  const solution = 'fault' in result ? undefined : result;
  const count = solution?.steps.length ?? 1;
  const place = Math.min(wanted, count);
  const step = solution?.steps[place - 1];
  return (
    <div className={styles.stack} role="group" aria-label="Your own jobs">
      <table className={tables.table}>
        <Headings more={['Price π', 'Runs']} />
        <tbody>
          {rows.map((row, job) => (
            <tr key={job}>
              <th scope="row">{job + 1}</th>
              {FIELD_NAMES.map((field) => (
                <td key={field}>
                  <input
                    aria-label={`${FIELDS[field]} of job ${job + 1}`}
                    inputMode="numeric"
                    autoComplete="off"
                    value={row[field]}
                    onChange={({ target }) =>
                      setRows(rows.with(job, { ...row, [field]: target.value }))
                    }
                  />
                </td>
              ))}
              <td>{plainNumber(step?.multipliers[job] ?? NaN, 1)}</td>
              <td data-fault={Boolean(step?.excess[job])}>
                {plainNumber((step?.excess[job] ?? NaN) + 1)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className={styles.row}>
        <Button
          disabled={rows.length === facts.mostJobs}
          onClick={() => setRows([...rows, typed(facts.jobs[rows.length % facts.jobs.length])])}
        >
          Add a job
        </Button>
        <Button disabled={rows.length === 1} onClick={() => setRows(rows.slice(0, -1))}>
          Remove the last
        </Button>
      </div>
      {'fault' in result && (
        <p role="alert" className={styles.fault}>
          {result.fault}
        </p>
      )}
      {solution && step && (
        <>
          <Timeline name="Cheapest under these prices" timetable={step} />
          <div className={styles.row}>
            <Slider label="Iteration" value={place} range={[1, count]} onChange={setWanted} />
            <Reading name="Bound" tone="lower-bound">
              {plainNumber(step.bound, 1)}
            </Reading>
            <Reading name="Best so far" tone="lower-bound">
              {plainNumber(step.bestBound, 1)}
            </Reading>
          </div>
          <Timeline name="Best order" timetable={solution.optimum} />
          <p aria-live="polite">{endingOf(solution)}</p>
        </>
      )}
    </div>
  );
}
