import { useEffect, useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Figure, Picture } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { useReport } from '../shared/kit/task';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';
import { TollSliders } from '../shared/figures/multipliers/toll-sliders';
import styles from '../shared/figures/multipliers/tolls.module.css';

const solver = calculationsOf<typeof Lesson>('multipliers');

export function Tolls({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { problem, plain, bestTours, optimum } = facts;
  const [chosen, choose] = useState<number[]>(Array(problem.size).fill(0));
  const tree = solver.useResult('treeUnder', chosen);
  const { bound, multipliers } = tree ?? { ...plain, multipliers: chosen };
  const untouched = multipliers.every((toll) => toll === 0);
  const report = useReport();
  useEffect(() => {
    if (untouched) report(undefined);
    else if (bound > plain.bound)
      report({
        right: true,
        why:
          bound < optimum
            ? `The bound is up from ${plain.bound} to ${bound}. How high can you get it?`
            : `The bound has reached the best tour’s cost, ${optimum}. That proves the tour optimal.`,
      });
    else
      report({
        right: false,
        why: `The bound is ${bound}, no better than before. Which city has too many edges, and which too few?`,
      });
  }, [bound, untouched, plain, optimum, report]);

  const tolls = 2 * multipliers.reduce((sum, toll) => sum + toll);
  const lit = useNamed()?.role;
  const row = (name: string, value: number, role: string): ReactNode => (
    <tr key={name} data-role={role} data-lit={lit === role || undefined}>
      <th scope="row">{name}</th>
      <td>{plainNumber(value + tolls)}</td>
      <td>{plainNumber(tolls)}</td>
      <td>{plainNumber(value)}</td>
    </tr>
  );
  return (
    <Figure
      wide
      controls={
        <div className={styles.sliders}>
          <TollSliders multipliers={chosen} range={[-15, 15]} onChange={choose} />
        </div>
      }
    >
      <Picture problem={problem} scene={oneTreeScene(problem, tree ?? plain, multipliers)} />
      <div className={styles.ledger}>
        <table>
          <thead>
            <tr>
              <td />
              <th scope="col">weight</th>
              <th scope="col">2Σπ</th>
              <th scope="col">difference</th>
            </tr>
          </thead>
          <tbody>
            {row('Lightest 1-tree', bound, 'bound')}
            {bestTours.map(({ tour, cost }) =>
              row(`Tour ${tour.map((city) => city + 1).join('–')}`, cost, 'tours'),
            )}
          </tbody>
        </table>
        <p>
          For a tour, the difference is its cost. For the lightest 1-tree, it is the lower bound.
        </p>
      </div>
    </Figure>
  );
}
