import type { ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import type * as Lesson from './facts';
import { Reading } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { Slider } from '../shared/kit/slider';
import { useAnswer } from '../shared/kit/use-answer';
import tables from '../shared/figures/arcs/table.module.css';
import styles from './problems.module.css';

const solver = calculationsOf<typeof Lesson>('other-problems');

export function PriceTasks({
  wages,
  unpriced,
}: Pick<Lesson.Facts, 'wages' | 'unpriced'>): ReactNode {
  const { answer, ruling, submit } = useAnswer(
    wages.map(() => 0),
    (prices) => solver.call('judgePrices', wages, prices),
  );
  const { picks, excess, bound } = ruling ?? unpriced;
  const lit = useNamed()?.role === 'picks';
  return (
    <div className={styles.stack}>
      <table className={tables.table}>
        <thead>
          <tr>
            <th scope="col">Cost + price</th>
            {wages.map((_, task) => (
              <th key={task} scope="col">
                Task {task + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {wages.map((row, worker) => (
            <tr key={worker}>
              <th scope="row">Worker {worker + 1}</th>
              {row.map((wage, task) => (
                <td key={task}>
                  {picks[worker] === task ? (
                    <mark className={styles.pick} data-lit={lit || undefined}>
                      {wage + answer[task]}
                    </mark>
                  ) : (
                    wage + answer[task]
                  )}
                </td>
              ))}
            </tr>
          ))}
          <tr>
            <th scope="row">Chosen by</th>
            {excess.map((extra, task) => (
              <td key={task} data-fault={extra !== 0}>
                {extra + 1}
              </td>
            ))}
          </tr>
        </tbody>
      </table>
      <div className={styles.prices}>
        {answer.map((price, task) => (
          <Slider
            key={task}
            label={`Price of task ${task + 1}`}
            value={price}
            range={[0, 8]}
            onChange={(value) => submit(answer.with(task, value))}
          />
        ))}
      </div>
      <Reading name="Lower bound" tone="lower-bound">
        {bound}
      </Reading>
    </div>
  );
}
