/** What the steps that are added to the paper point at. */
import type { EdgeId } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { RefinementEvent } from '#solver/relaxations/restricted-lagrangean/steps';
import type { ArcMarks, Marks } from '../assignment/drawing';
import { cheapest, setMarked } from '../assignment/marks';
import { termsOf } from '../assignment/terms';
import { blocksOf, reducedCostsOf, type Shown } from './terms';

export function refinementMarks(moment: Shown, step: RefinementEvent): Marks {
  const { problem, state } = moment;
  const { size } = problem;
  const say = termsOf(moment);
  switch (step.kind) {
    case 'duals-centred':
      return {
        arcs: [{ arcs: step.left, edge: 'left', cell: 'rose', means: 'no longer admissible' }],
        changedRows: step.rows,
        changedColumns: step.columns,
      };
    case 'closed-set-chosen': {
      const { cities, backwards } = step;
      const means = backwards ? 'no zero enters' : 'no zero leaves: R';
      const marked = backwards ? { rows: [], columns: cities } : { rows: cities, columns: [] };
      const graph = setMarked(cities, means);
      const legend = { ...graph?.legend, 'focus-city': 'start of the search' };
      return {
        graph: { ...graph, focusCities: [step.from], legend },
        matrix: { marked, legend: { marked: means } },
      };
    }
    case 'exchange-found': {
      const { taken = [], released = [] } = step.exchange ?? {};
      return {
        arcs: [
          { arcs: released, edge: 'removed', cell: 'removed', means: 'would be given up' },
          cheapest(say, taken, 'would be taken'),
        ],
        graph: setMarked(step.inequality.cities, 'set S'),
      };
    }
    case 'exchange-priced':
      return {
        arcs: [
          { arcs: step.entered, edge: 'entered', cell: 'entered', means: 'now admissible' },
          { arcs: step.left, edge: 'left', means: 'no longer admissible' },
        ],
        graph: setMarked(step.inequality.cities, 'set S'),
        matrix: {
          blocks: blocksOf(size, step.inequality).map((block) => ({ ...block, role: 'evidence' })),
          legend: { evidence: 'out of S' },
        },
        changedRows: step.rows,
        changedColumns: step.columns,
      };
    case 'graph-widened':
      return {
        arcs: [
          extra(step.added.slice(0, -step.newest)),
          {
            arcs: step.added.slice(-step.newest),
            edge: 'entered',
            cell: 'entered',
            means: 'just added',
          },
        ],
      };
    case 'widening-ended': {
      const { added, tour } = step;
      if (!tour) return { arcs: [extra(added)] };
      const reduced = reducedCostsOf(problem, state);
      const used = tourEdges(size, tour, true)
        .map((arc) => ({ arc, reducedCost: reduced[arc] }))
        .filter(({ reducedCost }) => reducedCost > 0);
      return {
        arcs: [{ ...extra(added), edge: undefined }, cheapest(say, used, 'extra arc in the tour')],
        graph: { trialTour: tour, legend: { 'trial-tour': 'tour found' } },
      };
    }
  }
}

function extra(arcs: readonly EdgeId[]): ArcMarks {
  return { arcs, edge: 'evidence', cell: 'evidence', means: 'extra arc' };
}
