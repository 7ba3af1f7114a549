import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { Segments } from '#views/controls/segments';
import type { GraphScene } from '#views/scene';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import styles from './five-rules.module.css';

const solver = calculationsOf<typeof Lesson>('subtours');
const RULES = { br1: 'BR1', br2: 'BR2', br3: 'BR3', br4: 'BR4', br5: 'BR5' };

export function FiveRules({
  facts: { problem, rules, sample },
}: {
  facts: Lesson.Facts;
}): ReactNode {
  const [rule, setRule] = useState<Lesson.Rule>('br3');
  const { children, shared } = rules[rule];
  const nodes = solver.useResult('nodesForSample', rule);
  const sceneOf = ({ forced, forbidden }: Lesson.Child): GraphScene => ({
    directed: true,
    hideCandidates: true,
    weight: undefined,
    edges: [
      ...forced.map((edge) => ({ edge, role: 'fixed' as const })),
      ...forbidden.map((edge) => ({ edge, role: 'removed' as const })),
    ],
    legend: { fixed: 'forced', removed: 'forbidden' },
  });
  const controls = (
    <>
      <Segments label="Rule" value={rule} options={RULES} onChange={setRule} />
      <Reading name="Tours in several children">{shared}</Reading>
      <Reading name={`Nodes for ${sample.count} problems of ${sample.size} cities`}>
        {nodes}
      </Reading>
    </>
  );
  return (
    <Figure wide height={15} controls={controls}>
      {children.map((child, index) => (
        <div key={index} className={styles.child}>
          <b>
            Child {index + 1}: {child.tours} tours
          </b>
          <Picture problem={problem} scene={sceneOf(child)} label={`Child ${index + 1}`} />
        </div>
      ))}
    </Figure>
  );
}
