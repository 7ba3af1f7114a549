import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';
import { TollSliders } from '../shared/figures/multipliers/toll-sliders';
import styles from '../shared/figures/multipliers/tolls.module.css';

const solver = calculationsOf<typeof Lesson>('gap');

export function TryTolls({ facts: { problem, optimum } }: { facts: Lesson.Facts }): ReactNode {
  const [chosen, choose] = useState<number[]>(Array(problem.size).fill(0));
  const tree = solver.useResult('treeUnder', chosen);
  const controls = (
    <>
      <div className={styles.sliders}>
        <TollSliders multipliers={chosen} range={[-2, 2]} step={0.25} onChange={choose} />
      </div>
      <Reading name="Lower bound" tone="lower-bound">
        {plainNumber(tree?.bound ?? NaN)}
      </Reading>
      <Reading name="Best tour" tone="upper-bound">
        {optimum}
      </Reading>
    </>
  );
  return (
    <Figure height={19} controls={controls}>
      {tree && <Picture problem={problem} scene={oneTreeScene(problem, tree, tree.multipliers)} />}
    </Figure>
  );
}
