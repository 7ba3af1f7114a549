import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { arcId, edgeId, endsOf, type EdgeId } from '#problem/edges';
import { cityLabel } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import { useArrangement } from '#store/arrangements';
import { useRun } from '#store/run-context';
import { whatIfOn, whatIfRefusal } from '#store/steering';
import { Select } from '../controls/select';
import { GraphFigure } from '../graph/graph-figure';
import { amount, edgeName, nodeName } from '../notation';
import { ask, useAsking } from './asking';
import { EdgeList } from './edge-list';
import { tourInWords } from './phrases';
import styles from './proof.module.css';
import { useProofAnswer } from './questions';
import { comparisonScene } from './scenes';
import { StoryStep } from './story-step';
import { alternativeInWords, edgeInWords, goesAgainst, ONLY_CHEAPER } from './story-wording';
import { alternativeSpec, useAlternative, type Alternative } from './use-alternative';

export function WhyEdge(): ReactNode {
  const spec = useRun((state) => state.spec);
  const settings = useRun((state) => state.info?.settings);
  const summary = useRun((state) => state.progress?.summary);
  // The question is about the step at which it was asked, even if the run plays on behind it.
  const [snapshot] = useState(useRun((state) => state.snapshot));
  const chosen = useAsking((state) => state.edge);
  const [first, setFirst] = useState<number>();
  const { problem } = spec;
  const { size, symmetric } = problem;
  const edge = chosen === undefined || !symmetric ? chosen : edgeId(size, ...endsOf(size, chosen));
  const at = snapshot?.step.kind === 'searching' ? undefined : snapshot?.position;
  const isResult = snapshot?.step.kind === 'finished';
  const state = useProofAnswer('state', at && [at]);
  const stories = useProofAnswer('edge', at && chosen !== undefined ? [chosen, at] : undefined);

  const optimal = isResult && summary?.status === 'optimal' ? summary : undefined;
  const uses =
    edge === undefined || !tourEdges(size, optimal?.tour ?? [], !symmetric).includes(edge);
  const wanted = useMemo(() => {
    if (!optimal || !settings || edge === undefined) return undefined;
    const ends = endsOf(size, edge);
    const isSettled = whatIfRefusal(spec, ends) ?? whatIfOn(spec, ends);
    return isSettled ? undefined : alternativeSpec(spec, settings, edge, uses);
  }, [optimal, settings, spec, size, edge, uses]);
  const alternative = useAlternative(wanted);
  const other = alternative.progress?.summary?.tour ?? undefined;

  const scene = useMemo(
    () =>
      comparisonScene(problem, {
        best: snapshot?.bestTour,
        other,
        otherName: 'the other tour',
        focus: edge,
        focusName: 'the edge in question',
        focusCities: first === undefined ? undefined : [first],
      }),
    [problem, snapshot, other, edge, first],
  );
  const pick = (picked: EdgeId): void => {
    setFirst(undefined);
    ask(problem, { edge: picked });
  };
  const pickEnd = (city: number): void => {
    if (first === undefined || first === city) setFirst(first === city ? undefined : city);
    else pick(arcId(size, first, city));
  };
  const node = snapshot?.node ?? -1;
  const where = isResult
    ? 'After the root'
    : node < 0
      ? 'At this step'
      : `At this step of ${nodeName(node).toLowerCase()}`;

  return (
    <div className={styles.beside}>
      <div className={styles.picture}>
        <GraphFigure
          problem={problem}
          scene={scene}
          points={useArrangement(problem)}
          label="Pick an edge, or two cities"
          onCityClick={pickEnd}
          onEdgeClick={pick}
        />
      </div>
      <div className={styles.answers}>
        <Ends edge={chosen} onPick={pick} />
        {edge === undefined && (
          <p className={styles.quiet}>Or click an edge, or two cities, in the picture.</p>
        )}
        <div aria-live="polite">
          {wanted && edge !== undefined && (
            <>
              <h3>{uses ? 'What it would cost' : 'It is in the optimal tour'}</h3>
              <Cheapest
                {...alternative}
                name={edgeName(problem, edge, !symmetric)}
                uses={uses}
                optimum={optimal?.cost ?? NaN}
              />
            </>
          )}
          {edge !== undefined && <h3>{where}</h3>}
          {edge !== undefined && !stories && (
            <p className={styles.quiet}>{at ? 'Looking back…' : 'Pause the run, and ask again.'}</p>
          )}
          {stories
            ?.filter((story, index) => index === 0 || story.directed)
            .map((story) => (
              <Fragment key={story.edge}>
                <p>
                  {edgeInWords(problem, story)}
                  {optimal?.tour && goesAgainst(problem, optimal.tour, story) && ` ${ONLY_CHEAPER}`}
                </p>
                <StoryStep story={story} />
              </Fragment>
            ))}
        </div>
        {state && (
          <EdgeList
            problem={problem}
            state={state}
            heading={isResult ? 'All that the root fixed' : 'All that is fixed at this step'}
            onPick={pick}
          />
        )}
      </div>
    </div>
  );
}

function Ends({ edge, onPick }: { edge?: EdgeId; onPick: (edge: EdgeId) => void }): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const { size } = problem;
  const [half, setHalf] = useState([-1, -1]);
  const ends = edge === undefined ? half : endsOf(size, edge);
  const select = (end: number, label: string): ReactNode => (
    <Select
      aria-label={label}
      value={String(ends[end])}
      onChange={(value) => {
        const [from, to] = ends.with(end, Number(value));
        setHalf([from, to]);
        if (from >= 0 && to >= 0) onPick(arcId(size, from, to));
      }}
    >
      <option value={-1} disabled>
        city
      </option>
      {Array.from({ length: size }, (_, city) => (
        <option key={city} value={city} disabled={city === ends[1 - end]}>
          {cityLabel(problem, city)}
        </option>
      ))}
    </Select>
  );
  return (
    <div className={styles.row}>
      From {select(0, 'From city')} to {select(1, 'To city')}
    </div>
  );
}

function Cheapest(
  props: Alternative & { name: string; uses: boolean; optimum: number },
): ReactNode {
  const { progress, failure, name, uses, optimum } = props;
  const problem = useRun((state) => state.spec.problem);
  const summary = progress?.summary;
  if (failure) return <p className={styles.failed}>{failure}</p>;
  if (!summary || summary.status === 'stopped') {
    const least = Math.max(optimum, Math.floor(progress?.lowerBound ?? -Infinity));
    const most =
      progress && progress.bestCost < Infinity
        ? `, and at most ${amount(problem, progress.bestCost)}`
        : '';
    return (
      <p className={styles.quiet} aria-hidden={!summary}>
        {summary ? 'Memory ran out in the search' : 'Searching'} for the cheapest tour that{' '}
        {uses ? 'uses' : 'avoids'} {name}.
        {least < Infinity && ` It costs at least ${amount(problem, least)}${most}.`}
      </p>
    );
  }
  return (
    <>
      <p className={styles.lead}>
        {alternativeInWords(problem, name, uses, summary.cost, optimum)}
      </p>
      {summary.tour && <p className={styles.quiet}>{tourInWords(problem, summary.tour)}</p>}
    </>
  );
}
