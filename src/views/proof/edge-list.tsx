import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { FORBIDDEN, FORCED, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { NodeState } from '#solver/search/step';
import { Segments } from '../controls/segments';
import { counted, edgeName } from '../notation';
import { findFixedEdges } from './fixed-edges';
import styles from './proof.module.css';

const STATES = { all: undefined, forced: FORCED, forbidden: FORBIDDEN };
const FIRST_SHOWN = 48;

interface EdgeListProps {
  readonly problem: Problem;
  readonly state: Pick<NodeState, 'directed' | 'edgeStates'>;
  readonly heading: string;
  readonly onPick: (edge: EdgeId) => void;
}

/** Every fixed edge, however many, as a list to search. */
export function EdgeList({ problem, state, heading, onPick }: EdgeListProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [kind, setKind] = useState<keyof typeof STATES>('all');
  const [most, setMost] = useState(FIRST_SHOWN);
  const search = useDeferredValue(typed);
  const { edges, count } = useMemo(
    () => findFixedEdges(problem, state, { search, state: STATES[kind], most }),
    [problem, state, search, kind, most],
  );
  if (count === 0 && !typed && !search && kind === 'all') return null;
  const noun = `${kind === 'all' ? 'fixed' : kind} ${state.directed ? 'arc' : 'edge'}`;
  return (
    <>
      <h3>{heading}</h3>
      <div className={styles.row}>
        <input
          type="search"
          className={styles.field}
          aria-label="Search the fixed edges"
          placeholder="A city, or two"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Segments
          label="Which edges"
          value={kind}
          options={{ all: 'All', forced: 'Forced', forbidden: 'Forbidden' }}
          onChange={setKind}
        />
      </div>
      <p className={styles.quiet} aria-live="polite">
        {counted(count, noun)}
        {search.trim() && ' found'}.
      </p>
      <ul className={styles.edges} aria-label="Fixed edges">
        {edges.map((edge) => (
          <li key={edge}>
            <button type="button" className={styles.link} onClick={() => onPick(edge)}>
              {edgeName(problem, edge, state.directed)}
            </button>{' '}
            <span className={styles.quiet}>{state.edgeStates[edge] === FORCED ? 'in' : 'out'}</span>
          </li>
        ))}
      </ul>
      {count > edges.length && (
        <button type="button" className={styles.link} onClick={() => setMost(4 * most)}>
          Show more
        </button>
      )}
    </>
  );
}
