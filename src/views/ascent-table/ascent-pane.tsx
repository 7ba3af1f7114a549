import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { NodeLog } from '#problem/node-log';
import type { Step } from '#solver/search/step';
import { usePrediction } from '#store/prediction';
import { useRun } from '#store/run-context';
import { Button } from '../controls/button';
import { Pane } from '../controls/pane';
import { download, fileStem } from '../export/download';
import { nodeName } from '../notation';
import { useDepiction } from '../presenting/use-depiction';
import { rowsOf, stepsInSight, visitOfAscent } from './ascent-of-run';
import { AscentTable } from './ascent-table';
import styles from './ascent-table.module.css';
import { ASCENT_FORMATS } from './write-ascent';

/** The table of the ascent of the node on show, linked to the other views of the run in context. */
export default function AscentPane(): ReactNode {
  const depiction = useDepiction();
  const problem = useRun((state) => state.spec.problem);
  const racing = useRun((state) => state.playback === 'racing');
  const seek = useRun((state) => state.seek);
  const litCities = useRun((state) => state.highlight?.cities);
  const setHighlight = useRun((state) => state.setHighlight);
  const predicting = usePrediction((state) => state.enabled);
  const visit = useRun((state) => (racing ? undefined : visitOfAscent(state)));
  const steps = useSteps(
    visit,
    useRun((state) => stepsInSight(state, predicting)),
  );

  const rows = (depiction && steps && rowsOf(steps, depiction)) ?? [];
  const { position, node = 0 } = depiction?.moment ?? {};
  // A fine step leads up to the ordinary step of its number, so it belongs to that one's row.
  const reached = rows.findLastIndex(({ step = -1 }) => step <= (position?.step ?? -1));
  const current = position?.visit === visit ? reached : undefined;
  const whose = node > 0 ? nodeName(node).toLowerCase() : 'the root';
  const pick = (index: number): void => {
    const { step } = rows[index];
    if (visit !== undefined && step !== undefined) void seek({ visit, step });
  };
  const tools = ASCENT_FORMATS.map(({ name, ending, write }) => (
    <Button
      small
      key={name}
      look="quiet"
      icon={Download}
      aria-label={`Save the table as ${name}`}
      disabled={rows.length === 0}
      onClick={() => download(fileStem(problem.name) + ending, write(problem, rows))}
    >
      {name}
    </Button>
  ));
  const note = racing
    ? 'Pause to see the ascent of the node that the search has reached.'
    : visit === undefined
      ? 'The iterations appear here once work on the root begins.'
      : steps && 'This node has no iterations so far.';
  return (
    <Pane
      name="Ascent"
      heading={<h2>Ascent{visit !== undefined && ` at ${whose}`}</h2>}
      tools={tools}
    >
      <div className={styles.filling}>
        {rows.length === 0 ? (
          <p className={styles.note}>{note}</p>
        ) : (
          <AscentTable
            {...{ problem, rows, current, litCities }}
            onPick={pick}
            onHoverCity={(city) =>
              setHighlight(city === undefined ? undefined : { cities: [city] })
            }
          />
        )}
      </div>
    </Pane>
  );
}

interface Fetched {
  readonly log: NodeLog;
  readonly visit: number;
  readonly steps: readonly Step[];
  /** How many were asked for, which may be more than the visit has. */
  readonly count: number;
}

/** Up to `count` steps of a visit. As that grows, only the new ones are fetched. */
function useSteps(visit: number | undefined, count: number): readonly Step[] | undefined {
  const query = useRun((state) => state.query);
  const log = useRun((state) => state.log);
  const [fetched, setFetched] = useState<Fetched>();
  const known = fetched?.log === log && fetched.visit === visit ? fetched : undefined;
  useEffect(() => {
    if (visit === undefined || (known && known.count >= count)) return;
    let isWanted = true;
    const before = known?.steps ?? [];
    void query((queries) => queries.steps(visit, before.length, count)).then(
      (more) => isWanted && more && setFetched({ log, visit, count, steps: [...before, ...more] }),
    );
    return () => void (isWanted = false);
  }, [query, log, visit, count, known]);
  return known?.steps.slice(0, count);
}
