import { lazy, Suspense, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { useRun } from '#store/run-context';
import { Pane } from '#views/controls/pane';
import { Segments } from '#views/controls/segments';
import { GraphPane } from '#views/graph/graph-pane';
import { useDepiction } from '#views/presenting/use-depiction';
import type { Subject } from '#views/scene';
import { Split } from './split';

const MatrixPane = lazy(async () => ({
  default: (await import('#views/matrix/matrix-pane')).MatrixPane,
}));
const AscentPane = lazy(() => import('#views/ascent-table/ascent-pane'));
const EdgeActions = lazy(() => import('#views/steering/edge-actions'));

type Showing = 'graph' | 'matrix' | 'both' | 'figure' | 'ascent';

/** By relaxation, since what is worth seeing differs. It outlives a change of layout. */
const useChosen = create<Partial<Record<string, Showing>>>(() => ({}));

/** The graph, with the matrix or the relaxation's own figure beside it or in its place. */
export function Pictures(): ReactNode {
  const relaxation = useLast(useRun((state) => state.info?.settings.relaxation?.toString())) ?? '';
  const chosen = useChosen((state) => state[relaxation]);
  const presenter = useLast(useDepiction()?.presenter);
  const options = {
    graph: 'Graph',
    matrix: 'Matrix',
    both: 'Both',
    ...(presenter?.figure && { figure: presenter.figure.title }),
    ...(presenter?.ascentRows && { ascent: 'Ascent table' }),
  };
  const usual = presenter?.beside === 'matrix' ? 'both' : (presenter?.beside ?? 'graph');
  const showing = chosen && chosen in options ? chosen : usual;
  const heading = (
    <Segments<Showing>
      label="Picture"
      value={showing}
      options={options}
      onChange={(value) => useChosen.setState({ [relaxation]: value })}
    />
  );
  if (showing === 'matrix') return <Matrix heading={heading} />;
  const beside = { graph: undefined, both: <Matrix />, figure: <FigurePane />, ascent: <Ascent /> };
  return (
    <Split
      // The table starts with more of the room than a picture does.
      key={String(showing === 'ascent')}
      name="pictures"
      orientation="horizontal"
      share={showing === 'ascent' ? 38 : 52}
      first={<Graph heading={heading} />}
      second={beside[showing]}
    />
  );
}

/** The panes keep their places while the next run loads. */
function useLast<Value>(value: Value | undefined): Value | undefined {
  const [last, setLast] = useState(value);
  if (value !== undefined && value !== last) setLast(value);
  return value ?? last;
}

export function Graph({ heading }: { heading?: ReactNode }): ReactNode {
  return <GraphPane {...{ heading, Actions }} />;
}

export function Matrix({ heading }: { heading?: ReactNode }): ReactNode {
  return (
    <Suspense>
      <MatrixPane {...{ heading, Actions }} />
    </Suspense>
  );
}

export function Ascent(): ReactNode {
  return (
    <Suspense>
      <AscentPane />
    </Suspense>
  );
}

export function FigurePane(): ReactNode {
  const depiction = useDepiction();
  const figure = depiction?.presenter.figure;
  return (
    figure && (
      <Pane name={figure.title}>{depiction.own && <figure.View moment={depiction.own} />}</Pane>
    )
  );
}

function Actions({ subject }: { subject: Subject }): ReactNode {
  const steerable = useRun((state) => !state.spec.byHand);
  return <Suspense>{steerable && 'edge' in subject && <EdgeActions {...subject} />}</Suspense>;
}
