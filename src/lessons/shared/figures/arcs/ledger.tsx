import type { ReactNode } from 'react';
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import type { Term } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { counted, setName } from '#views/notation';
import { blocksOf, KINDS } from '#views/relaxations/restricted-lagrangean/terms';
import { ArcPictures } from '../../kit/arc-pictures';
import { litArcs, numbered } from '../../kit/naming';
import { Lit } from '../../kit/part';
import { Tex } from '../../kit/tex';
import { dualScenes, showingTour } from './scenes';
import styles from './table.module.css';

interface LedgerProps {
  readonly problem: Problem;
  /** With its tour H. */
  readonly state: LagrangeanState;
  /** The entries that a trade would lower by δ, and by 2δ. */
  readonly falling?: readonly (readonly EdgeId[])[];
  readonly controls?: ReactNode;
}

function demandOf(problem: Problem, { kind, cities, pivot = 0 }: Term): string {
  const set = setName(problem, cities);
  return {
    cutset: `at least 1 arc out of ${set}`,
    subtour: `at most ${counted(cities.length - 1, 'arc')} inside ${set}`,
    articulation: `at least 1 arc at ${set} that bypasses ${pivot + 1}`,
  }[kind];
}

/** The tour H and the reduced costs, over the inequalities of the bound. Each lights its arcs of H. */
export function Ledger({ problem, state, falling = [], controls }: LedgerProps): ReactNode {
  const { size } = problem;
  const tour = tourEdges(size, state.trial?.tour ?? [], true);
  const arcsIn = (term: Term): number[] =>
    tour.filter((arc) => {
      const [from, to] = endsOf(size, arc);
      return blocksOf(size, term).some(
        ({ rows, columns }) => rows.includes(from) && columns.includes(to),
      );
    });
  const shown = showingTour(state);
  const [once = [], twice = []] = falling;
  const arcs = [
    ...(shown.marks.arcs ?? []),
    { arcs: once, cell: 'evidence', means: 'would fall by δ' },
    { arcs: twice, cell: 'focus', means: 'would fall by 2δ' },
  ] as const;
  const scenes = dualScenes(problem, shown.state, { ...shown.marks, arcs });
  const table = (
    <div className={styles.cell}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Every tour has</th>
            <th scope="col">Adds to L</th>
            <th scope="col">H has</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">one arc out of each city, and one in</th>
            <td>{state.assignmentCost}</td>
            <td />
          </tr>
          {state.terms.map((term, index) => (
            <tr key={index}>
              <th scope="row">
                <Lit cities={numbered(term.cities)} edges={litArcs(problem, arcsIn(term))}>
                  {demandOf(problem, term)}
                </Lit>
              </th>
              <td data-fault={term.multiplier < 0}>
                <Tex>{`${KINDS[term.kind].tex} = ${term.multiplier}`}</Tex>
              </td>
              <td>{arcsIn(term).length}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">L</th>
            <td>{state.bound}</td>
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
  const below = (
    <>
      {table}
      {controls}
    </>
  );
  return <ArcPictures problem={problem} {...scenes} controls={below} />;
}
