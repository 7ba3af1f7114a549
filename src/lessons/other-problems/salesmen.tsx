import { useState, type ReactNode } from 'react';
import { tourEdges } from '#problem/tour';
import { calculationsOf } from '../shared/calculations';
import { Segments } from '#views/controls/segments';
import type { GraphScene } from '#views/scene';
import type * as Lesson from './facts';
import { CostMatrix } from '../shared/kit/costs';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useAnswer } from '../shared/kit/use-answer';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';
import { TollSliders } from '../shared/figures/multipliers/toll-sliders';

import styles from './problems.module.css';

const solver = calculationsOf<typeof Lesson>('other-problems');

function sceneOf(edges: Iterable<number>, name: string): GraphScene {
  return {
    directed: false,
    special: 0,
    hideCandidates: true,
    edges: [...edges].map((edge) => ({ edge, role: 'solution' })),
    legend: { solution: name, special: 'depot' },
  };
}

export function Fleets({ facts: { problem, fleets, fleet } }: { facts: Lesson.Facts }): ReactNode {
  const [count, setCount] = useState(String(fleet.salesmen));
  const { salesmen, tree, tour, optimum } = fleets[Number(count) - 1];
  const options = Object.fromEntries(fleets.map((one) => [one.salesmen, `p = ${one.salesmen}`]));
  const controls = (
    <>
      <Segments label="Salesmen" value={count} options={options} onChange={setCount} />
      <Reading name="Best routes" tone="upper-bound">
        {optimum}
      </Reading>
      <Reading name={`Cheapest ${salesmen}-tree`} tone="lower-bound">
        {tree.bound}
      </Reading>
    </>
  );
  return (
    <Figure wide height={15} controls={controls}>
      <Picture
        problem={problem}
        scene={sceneOf(tourEdges(problem.size, tour, false), 'best routes')}
      />
      <Picture
        problem={problem}
        scene={{ ...sceneOf(tree.edges, `cheapest ${salesmen}-tree`), excess: tree.excess }}
      />
    </Figure>
  );
}

export function FleetTolls({ facts: { problem, fleet } }: { facts: Lesson.Facts }): ReactNode {
  const { answer, ruling, submit } = useAnswer(Array<number>(problem.size).fill(0), (tolls) =>
    solver.call('judgeTolls', fleet.optimum, tolls),
  );
  const tree = ruling ?? fleet.tree;
  const controls = (
    <>
      <div className={styles.tolls}>
        <TollSliders multipliers={answer} range={[-8, 8]} onChange={submit} />
      </div>
      <Reading name="Lower bound" tone="lower-bound">
        {tree.bound}
      </Reading>
    </>
  );
  const scene = {
    ...oneTreeScene(problem, tree, answer),
    ...sceneOf(tree.edges, `lightest ${fleet.salesmen}-tree`),
  };
  return (
    <Figure wide height={18} controls={controls}>
      <Picture problem={problem} scene={scene} />
      <CostMatrix problem={problem} />
    </Figure>
  );
}
