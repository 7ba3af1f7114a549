/** The Hungarian method from start to finish: O(n³) afresh, and O(n²) for each arc that a parent lost. */
import type { EdgeId, EdgeStates } from '#problem/edges';
import { INFEASIBLE, type Closed, type NodeContext } from '../../search/relaxation';
import type { Step, Work } from '../../search/step';
import { Hungarian, UNASSIGNED, type Solution } from './hungarian';
import { FEW, type AssignmentState, type HungarianEvent } from './steps';
import { arcsOf, subtoursOf } from './subtours';
import type { Tableau } from './tableau';

type Context = Pick<NodeContext, 'watching' | 'fine' | 'prunes' | 'proves' | 'iterated'>;

export interface Assignment {
  /** The column of each row: the city after each city. */
  readonly successor: Int32Array;
  /** u and v, with c − u − v ≥ 0 everywhere and 0 on the assignment. */
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  readonly cost: number;
}

const UNWATCHED: Context = {
  watching: false,
  fine: false,
  prunes: () => false,
  proves: () => {},
  iterated: () => {},
};

/** The cheapest assignment, if there is one. `costs` are integers, or `Infinity` for a barred cell. */
export function* optimalAssignment(
  size: number,
  costs: Float64Array,
): Work<Assignment | undefined> {
  const hungarian = new Hungarian(size, costs);
  const source = { hungarian, edgeStates: () => new Uint8Array() };
  yield* startAfresh(source, UNWATCHED);
  if (yield* assignRemainingRows(source, UNWATCHED)) return undefined;
  const { successor, rowDuals, columnDuals, total } = hungarian;
  return { successor, rowDuals, columnDuals, cost: total };
}

/** `optimalAssignment` in one go, for a caller that need not pause. */
export function solveAssignment(size: number, costs: Float64Array): Assignment | undefined {
  const work = optimalAssignment(size, costs);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Leaves the optimal assignment in the tableau, unless the node closes on the way. */
export function* solveNode(
  tableau: Tableau,
  parent: Solution | undefined,
  context: Context,
): Work<Closed | undefined> {
  if (parent) {
    const lost = tableau.hungarian.resume(parent, tableau.problem.costs);
    const { total } = tableau.hungarian;
    if (context.watching) yield stepOf(tableau, { kind: 'arcs-lost', lost, total });
  } else {
    yield* startAfresh(tableau, context);
  }
  return yield* assignRemainingRows(tableau, context);
}

interface Source {
  readonly hungarian: Hungarian;
  edgeStates(): EdgeStates;
}

export function stateOf(source: Source): AssignmentState {
  const { successor, rowDuals, columnDuals } = source.hungarian;
  return {
    family: 'assignment',
    directed: true,
    edgeStates: source.edgeStates(),
    solution: arcsOf(successor),
    rowDuals: rowDuals.slice(),
    columnDuals: columnDuals.slice(),
    subtours: successor.includes(UNASSIGNED) ? [] : subtoursOf(successor),
  };
}

function stepOf(source: Source, event: HungarianEvent, fine = false): Step {
  return { family: 'assignment', ...event, state: stateOf(source), fine, proves: event.total };
}

function* startAfresh(source: Source, context: Context): Work<void> {
  const { hungarian } = source;
  const tell = (kind: 'rows-reduced' | 'columns-reduced' | 'zeros-assigned'): Step | undefined => {
    context.proves(hungarian.total);
    return context.watching ? stepOf(source, { kind, total: hungarian.total }) : undefined;
  };
  hungarian.reduceRows();
  yield tell('rows-reduced');
  hungarian.reduceColumns();
  yield tell('columns-reduced');
  hungarian.assignZeros();
  context.iterated();
  yield tell('zeros-assigned');
}

function* assignRemainingRows(source: Source, context: Context): Work<Closed | undefined> {
  const { hungarian } = source;
  const { size, successor } = hungarian;
  const { watching } = context;
  const large = size > FEW;
  const labelling = () => ({
    labels: hungarian.labels(),
    arc: hungarian.nearestArc,
    total: hungarian.total,
  });

  for (let row = 0; row < size; row++) {
    if (successor[row] !== UNASSIGNED) continue;
    hungarian.startLabelling(row);
    for (;;) {
      const change = hungarian.scan();
      if (change === Infinity) {
        const { labels, total } = labelling();
        if (watching) yield stepOf(source, { kind: 'no-assignment', labels, total });
        return INFEASIBLE;
      }
      if (change > 0) {
        const shown = watching && (!large || context.fine);
        if (shown) yield stepOf(source, { ...labelling(), kind: 'labelling-stuck', change }, large);
        hungarian.changeDuals(change);
        if (shown) yield stepOf(source, { ...labelling(), kind: 'duals-changed', change }, large);
        const { total } = hungarian;
        context.proves(total);
        if (context.prunes(total)) {
          if (watching) yield { ...stepOf(source, { kind: 'stopped-early', total }), bound: total };
          return { outcome: 'pruned', bound: total };
        }
      }
      const arc = hungarian.nearestArc;
      if (!hungarian.label()) break;
      if (watching && context.fine)
        yield stepOf(source, { ...labelling(), kind: 'labelled', arc }, true);
    }
    const before = watching ? arcsOf(successor) : undefined;
    hungarian.augment();
    context.iterated();
    yield before && augmented(source, row, before);
  }
  return undefined;
}

function augmented(source: Source, row: number, before: readonly EdgeId[]): Step {
  const { successor, total } = source.hungarian;
  const after = arcsOf(successor);
  const without = (arcs: readonly EdgeId[], others: Set<EdgeId>): EdgeId[] =>
    arcs.filter((arc) => !others.has(arc));
  const [entered, left] = [without(after, new Set(before)), without(before, new Set(after))];
  return stepOf(source, { kind: 'augmented', row, entered, left, total });
}
