import type { ReactNode } from 'react';
import type { SearchStep } from '#solver/search/search-steps';
import { useRun } from '#store/run-context';
import { boundsOnShow, standingFigures } from '../bounds/standing';
import { gapOf, resultHeadline } from '../presenting/search/result-wording';
import styles from './transport.module.css';

/** The two bounds and their gap; at the end, the result. */
export function Standing(): ReactNode {
  const { problem, choices } = useRun((state) => state.spec);
  const snapshot = useRun((state) => state.snapshot);
  const settings = useRun((state) => state.info?.settings);
  // A race's picture lags behind the search.
  const ahead = useRun((state) => (state.playback === 'racing' ? state.progress : undefined));
  const step = snapshot?.step as SearchStep | undefined;
  const summary = step?.family === 'search' && step.kind === 'finished' ? step.summary : undefined;
  const lower = (ahead ?? (snapshot && boundsOnShow(snapshot)))?.lowerBound ?? -Infinity;
  const upper = Math.min(ahead?.bestCost ?? Infinity, snapshot?.upperBound ?? Infinity);
  const whatIfs = (choices?.forced?.length ?? 0) + (choices?.forbidden?.length ?? 0);
  const [lowerText, upperText] = standingFigures(problem, lower, upper);

  return (
    <div className={styles.standing}>
      <div role="status" className={styles.result} data-status={summary?.status}>
        {summary && resultHeadline(problem, summary, settings ?? {}, whatIfs > 0)}
        {summary && whatIfs > 0 && <small> (given your what-if{whatIfs > 1 && 's'})</small>}
      </div>
      {!summary && (
        <dl>
          <div className={styles.lower}>
            <dt>
              lower<span> bound</span>
            </dt>
            <dd>{lowerText}</dd>
          </div>
          <div className={styles.upper}>
            <dt>
              upper<span> bound</span>
            </dt>
            <dd>{upperText}</dd>
          </div>
          <div>
            <dt>gap</dt>
            <dd>{gapOf(lower, upper) ?? '–'}</dd>
          </div>
        </dl>
      )}
    </div>
  );
}
