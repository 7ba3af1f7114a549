import { useState, type ReactNode } from 'react';
import { Segments } from '#views/controls/segments';
import { edgeName } from '#views/notation';
import { decisionWording } from '#views/presenting/search/decision-wording';
import type { GraphScene } from '#views/scene';
import type { Facts, Rule } from './facts';
import { Figure, Picture } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { costSum } from '../shared/kit/naming';
import { Numbers } from '../shared/kit/numbers';
import styles from './children.module.css';

const RULES = { br6: 'BR6', br7: 'BR7', br8: 'BR8' };

/** The children that each rule makes of one 1-tree. Words that name a rule show it. */
export function Children({ facts: { root, splits } }: { facts: Facts }): ReactNode {
  const [chosen, choose] = useState<Rule>('br8');
  const named = useNamed()?.role;
  const rule = named && named in RULES ? (named as Rule) : chosen;
  const { problem, state } = root;
  const parent: GraphScene = {
    directed: false,
    special: state.special,
    edges: state.solution.map((edge) => ({ edge, role: 'solution' })),
    legend: { solution: `the parent’s 1-tree, L = ${state.value}` },
  };
  return (
    <Figure
      wide
      height={21}
      caption="Each child has its own lightest 1-tree, which obeys its forced edges (thick), its forbidden ones (dashed), and all that follows from them."
      controls={<Segments label="Branching rule" value={rule} options={RULES} onChange={choose} />}
    >
      <Picture problem={problem} scene={parent} />
      <ol className={styles.children} aria-label={`The children under ${RULES[rule]}`}>
        {splits[rule].map((child, index) => {
          const edges = [
            ...child.tree.map((edge) => ({ edge, role: 'solution' as const })),
            ...child.forced.map((edge) => ({ edge, role: 'fixed' as const })),
            ...child.forbidden.map((edge) => ({ edge, role: 'removed' as const })),
          ];
          return (
            <li key={index}>
              <div>
                <Picture
                  compact
                  problem={problem}
                  scene={{ directed: false, edges, hideCandidates: true }}
                />
              </div>
              <span>
                <b>Child {index + 1}</b> {decisionWording(problem, child, false, 5)}.
                <br />L = {child.bound} = {costSum(problem, child.tree)}
              </span>
            </li>
          );
        })}
      </ol>
    </Figure>
  );
}

export function Penalties({ facts: { root, penalties } }: { facts: Facts }): ReactNode {
  const edges = penalties.map(({ edge }) => edgeName(root.problem, edge, false));
  return (
    <Numbers
      rows={[
        ['Edge', ...edges],
        ['Penalty', ...penalties.map(({ rise }) => rise)],
      ]}
    />
  );
}
