import { lazy, Suspense, useState, type ReactNode } from 'react';
import { chooseArrangement, useLayout } from '#store/layout';
import { useRun } from '#store/run-context';
import { Pane } from '#views/controls/pane';
import { Segments } from '#views/controls/segments';
import { GraphPane } from '#views/graph/graph-pane';
import { useDepiction } from '#views/presenting/use-depiction';
import type { Subject } from '#views/scene';
import type { Arrangement } from './layout/plans';

const MatrixPane = lazy(async () => ({
  default: (await import('#views/matrix/matrix-pane')).MatrixPane,
}));
const AscentPane = lazy(() => import('#views/ascent-table/ascent-pane'));
const EdgeActions = lazy(() => import('#views/steering/edge-actions'));

interface Pictures {
  readonly arrangement: Arrangement;
  /** The first has the choice of arrangements in its heading. */
  readonly pictures: { readonly picture: ReactNode; readonly second: ReactNode };
}

/** The graph, with the matrix or the relaxation's own figure beside it or in its place. */
export function usePictures(more: Partial<Record<Arrangement, string>> = {}): Pictures {
  const relaxation = useLast(useRun((state) => state.info?.settings.relaxation?.toString())) ?? '';
  const chosen = useLayout((layout) => layout.arrangements[relaxation]);
  const presenter = useLast(useDepiction()?.presenter);
  const options = {
    graph: 'Graph',
    matrix: 'Matrix',
    both: 'Both',
    ...more,
    ...(presenter?.figure && { figure: presenter.figure.title }),
    ...(presenter?.ascentRows && { ascent: 'Ascent table' }),
  };
  const usual = presenter?.beside === 'matrix' ? 'both' : (presenter?.beside ?? 'graph');
  const arrangement = chosen && Object.hasOwn(options, chosen) ? (chosen as Arrangement) : usual;
  const heading = (
    <Segments<Arrangement>
      label="Picture"
      value={arrangement}
      options={options}
      onChange={(value) => chooseArrangement(relaxation, value)}
    />
  );
  const First = arrangement === 'matrix' ? Matrix : Graph;
  const Second = arrangement === 'figure' ? FigurePane : arrangement === 'ascent' ? Ascent : Matrix;
  return { arrangement, pictures: { picture: <First heading={heading} />, second: <Second /> } };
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
