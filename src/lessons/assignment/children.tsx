import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import { Segments } from '#views/controls/segments';
import { edgeName } from '#views/notation';
import type { GraphScene } from '#views/scene';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useAnswer } from '../shared/kit/use-answer';
import tables from '../shared/figures/arcs/table.module.css';
import styles from './children.module.css';

const solver = calculationsOf<typeof Lesson>('assignment');
const HOMES = ['in no child', 'in one', 'in several'];
const RULES = { br1: 'BR1', br2: 'BR2', br3: 'BR3', br4: 'BR4', br5: 'BR5' };

function stateOf(
  { forced, forbidden }: Lesson.Child,
  arc: EdgeId,
): 'forced' | 'forbidden' | 'free' {
  return forced.includes(arc) ? 'forced' : forbidden.includes(arc) ? 'forbidden' : 'free';
}

/** Free, forced, forbidden, and round again. */
function turned(child: Lesson.Child, arc: EdgeId): Lesson.Child {
  const listed = (arcs: readonly EdgeId[], after: string): EdgeId[] =>
    stateOf(child, arc) === after ? [...arcs, arc] : arcs.filter((other) => other !== arc);
  return { forced: listed(child.forced, 'free'), forbidden: listed(child.forbidden, 'forced') };
}

export function DesignChildren({ facts }: { facts: Lesson.Facts }): ReactNode {
  const { problem, subtour, rules, states } = facts;
  const { answer, submit } = useAnswer<readonly Lesson.Child[], Lesson.Sorted>(
    rules.br2.children,
    (children) => solver.call('judgeChildren', subtour.arcs, children),
  );
  const homes = solver.useResult('judgeChildren', subtour.arcs, answer)?.homes ?? [];
  const kinds = homes.map((count) => Math.min(count, 2));
  const scene: GraphScene = {
    directed: true,
    hideCandidates: true,
    edges: states.solved.solution.map((edge) => ({ edge, role: 'solution' })),
    regions: [{ cities: subtour.cities, role: 'set' }],
    legend: { solution: 'assignment', set: 'the subtour to break' },
  };
  const controls = (
    <>
      <div className={styles.tours} aria-hidden>
        {kinds.map((kind, tour) => (
          <i key={tour} className={styles.dot} data-homes={kind} />
        ))}
      </div>
      {HOMES.map((words, kind) => (
        <span key={kind}>
          <i className={styles.dot} data-homes={kind} />{' '}
          <Reading name={`Tours ${words}`}>{kinds.filter((own) => own === kind).length}</Reading>
        </span>
      ))}
    </>
  );
  return (
    <Figure wide height={15} controls={controls}>
      <Picture problem={problem} scene={scene} />
      <div className={tables.cell}>
        <table className={tables.table}>
          <thead>
            <tr>
              <td />
              {subtour.arcs.map((arc) => (
                <th key={arc} scope="col">
                  {edgeName(problem, arc, true)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {answer.map((child, index) => (
              <tr key={index}>
                <th scope="row">Child {index + 1}</th>
                {subtour.arcs.map((arc) => (
                  <td key={arc} className={styles.choice} data-state={stateOf(child, arc)}>
                    <Button
                      aria-label={`Child ${index + 1}, ${edgeName(problem, arc, true)}: ${stateOf(child, arc)}`}
                      onClick={() => submit(answer.with(index, turned(child, arc)))}
                    >
                      {stateOf(child, arc)}
                    </Button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Figure>
  );
}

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
