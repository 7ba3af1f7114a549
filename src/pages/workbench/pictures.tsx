import type { ReactNode } from 'react';
import { create } from 'zustand';
import { useRun } from '../../store/run-context';
import { Pane } from '../../views/controls/pane';
import { Segments } from '../../views/controls/segments';
import { GraphPane } from '../../views/graph/graph-pane';
import { MatrixPane } from '../../views/matrix/matrix-pane';
import { useDepiction } from '../../views/relaxations/use-depiction';
import { Split } from './split';

type Showing = 'graph' | 'matrix' | 'both' | 'figure';

/** By relaxation, since what is worth seeing differs. It outlives a change of layout. */
const useChosen = create<Partial<Record<string, Showing>>>(() => ({}));

/** The graph, with the matrix or the relaxation's own figure beside it or in its place. */
export function Pictures(): ReactNode {
  const relaxation = useRun((state) => String(state.info?.settings.relaxation));
  const chosen = useChosen((state) => state[relaxation]);
  const presenter = useDepiction()?.presenter;
  const showing =
    chosen ?? (presenter?.beside === 'matrix' ? 'both' : (presenter?.beside ?? 'graph'));
  const options = {
    graph: 'Graph',
    matrix: 'Matrix',
    both: 'Both',
    ...(presenter?.figure && { figure: presenter.figure.title }),
  };
  const heading = (
    <Segments<Showing>
      label="Picture"
      value={showing}
      options={options}
      onChange={(value) => useChosen.setState({ [relaxation]: value })}
    />
  );
  if (showing === 'matrix') return <MatrixPane heading={heading} />;
  const beside =
    showing === 'both' ? <MatrixPane /> : showing === 'figure' ? <FigurePane /> : undefined;
  return (
    <Split
      name="pictures"
      orientation="horizontal"
      share={52}
      first={<Graph heading={heading} />}
      second={beside}
    />
  );
}

export function Graph({ heading }: { heading?: ReactNode }): ReactNode {
  return <GraphPane heading={heading} />;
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
