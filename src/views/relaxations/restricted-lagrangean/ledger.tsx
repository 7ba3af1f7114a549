import { useEffect, useRef, type ReactNode } from 'react';
import { FORBIDDEN } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Term } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { useRun } from '#store/run-context';
import type { Highlight } from '#store/run-store';
import { counted } from '../../notation';
import { termsOf } from '../assignment/terms';
import styles from './ledger.module.css';
import {
  blocksOf,
  KINDS,
  rimAccount,
  shorterSide,
  shortName,
  stateShown,
  type Shown,
} from './terms';

const MOST_ROWS = 100;
const MOST_IN_SUM = 10;
/** With more cities, an inequality lights its set alone and not its arcs. */
const MOST_CITIES_WITH_ARCS = 30;

/** The bound, term by term. */
export function Ledger({ moment }: { moment: Shown }): ReactNode {
  const { problem } = moment;
  const state = stateShown(moment);
  const { terms, trial, assignmentCost, bound } = state;
  const say = termsOf(moment);
  const setHighlight = useRun((run) => run.setHighlight);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [terms.length]);

  const account = rimAccount(problem, state);
  const first = Math.max(0, terms.length - MOST_ROWS);
  const parts =
    terms.length > MOST_IN_SUM
      ? [`${say.text(bound - assignmentCost)} from ${counted(terms.length, 'term')}`]
      : terms.map(({ multiplier }) => say.text(multiplier));
  return (
    <div className={styles.ledger} role="group" aria-label="Ledger of the bound">
      <p className={styles.sum}>
        <i>L</i> = {[say.text(assignmentCost), ...parts].join(' + ')}
        {terms.length > 0 && (
          <>
            {' '}
            = <strong>{say.text(bound)}</strong>
          </>
        )}
      </p>
      <ul ref={list} className={styles.rows}>
        <Row
          amount={say.text(assignmentCost)}
          words="assignment"
          title="The cost of the assignment"
          light={(on) => setHighlight(on ? { edges: state.solution } : undefined)}
        />
        {terms.slice(first).map((term, index) => (
          <Row
            key={first + index}
            amount={`${KINDS[term.kind].symbol} = ${say.text(term.multiplier)}`}
            words={shortName(problem, term).replaceAll(', ', problem.names ? ', ' : ',')}
            title={`The ${KINDS[term.kind].noun} ${shortName(problem, term)}`}
            slack={trial?.slacks[first + index]}
            light={(on) => setHighlight(on ? highlightOf(problem, state, term) : undefined)}
          />
        ))}
      </ul>
      {account && <p className={styles.account}>{account}</p>}
    </div>
  );
}

interface RowProps {
  readonly amount: string;
  readonly words: string;
  readonly title: string;
  readonly slack?: number;
  readonly light: (on: boolean) => void;
}

function Row({ amount, words, title, slack, light }: RowProps): ReactNode {
  // A row that goes while it is lit gets no pointer or focus event.
  const putOut = useRef<() => void>(undefined);
  useEffect(() => () => putOut.current?.(), []);
  const on = (): void => {
    putOut.current = () => light(false);
    light(true);
  };
  const off = (): void => {
    putOut.current = undefined;
    light(false);
  };
  return (
    <li>
      <button
        type="button"
        className={styles.row}
        title={title}
        onPointerEnter={on}
        onPointerLeave={off}
        onFocus={on}
        onBlur={off}
        onClick={on}
      >
        <b>{amount}</b> <span className={styles.words}>{words}</span>{' '}
        {slack !== undefined && (
          <span className={slack > 0 ? styles.slack : styles.tight}>
            {slack > 0 ? 'slack' : 'tight'}
          </span>
        )}
      </button>
    </li>
  );
}

function highlightOf({ size }: Problem, { edgeStates }: LagrangeanState, term: Term): Highlight {
  const { cities } = shorterSide(size, term);
  if (size > MOST_CITIES_WITH_ARCS) return { cities };
  const edges = blocksOf(size, term)
    .flatMap(({ rows, columns }) =>
      rows.flatMap((row) => columns.map((column) => row * size + column)),
    )
    .filter((arc) => edgeStates[arc] !== FORBIDDEN);
  return { cities, edges };
}
