import type { ReactNode } from 'react';
import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import type { Term } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { setName } from '#views/notation';
import { blocksOf, KINDS } from '#views/relaxations/restricted-lagrangean/terms';
import { Figure, Picture } from '../../kit/figure';
import { litArcs, numbered } from '../../kit/naming';
import { Lit } from '../../kit/part';
import { Tex } from '../../kit/tex';
import { dualScenes, showingTour } from './scenes';
import styles from './table.module.css';

interface LedgerProps {
  readonly problem: Problem;
  /** With its tour H. */
  readonly state: LagrangeanState;
  /** Leaves it to the reader to count H's arcs. */
  readonly uncounted?: boolean;
  readonly controls?: ReactNode;
}

function demandOf(problem: Problem, { kind, cities, pivot = 0 }: Term): string {
  const set = setName(problem, cities);
  return {
    cutset: `at least 1 arc out of ${set}`,
    subtour: `at most ${cities.length - 1} arcs inside ${set}`,
    articulation: `at least 1 arc at ${set} that bypasses ${pivot + 1}`,
  }[kind];
}

/** The tour H beside the inequalities of the bound, each of which lights its arcs of H. */
export function Ledger({ problem, state, uncounted, controls }: LedgerProps): ReactNode {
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
  const { graph } = dualScenes(problem, shown.state, shown.marks);
  const counted = (content?: ReactNode): ReactNode => !uncounted && <td>{content}</td>;
  return (
    <Figure wide height={19} controls={controls}>
      <Picture problem={problem} scene={graph} />
      <div className={styles.cell}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">Every tour has</th>
              <th scope="col">Adds to L</th>
              {!uncounted && <th scope="col">H has</th>}
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">one arc out of each city, and one in</th>
              <td>{state.assignmentCost}</td>
              {counted()}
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
                {counted(arcsIn(term).length)}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">L</th>
              <td>{state.bound}</td>
              {counted()}
            </tr>
          </tfoot>
        </table>
      </div>
    </Figure>
  );
}
