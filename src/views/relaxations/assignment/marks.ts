/** What each step of the assignment methods points at. */
import { tailOf, type EdgeId } from '#problem/edges';
import type {
  AssignmentState,
  AssignmentStep,
  Cheapest,
  Labels,
} from '#solver/relaxations/assignment/steps';
import type { MatrixBlock } from '../../scene';
import type { Moment } from '../../presenting/presenter';
import type { ArcMarks, Marks } from './drawing';
import { allCities, otherCities, termsOf, type Terms } from './terms';

export function marksOf(moment: Moment<AssignmentStep | undefined, AssignmentState>): Marks {
  const { step, state, problem } = moment;
  const { size } = problem;
  const say = termsOf(moment);
  const all = allCities(size);
  const raised = (duals: Float64Array): number[] => all.filter((line) => duals[line] !== 0);
  const beyond = ({ rows, columns }: Labels, role: MatrixBlock['role']): MatrixBlock => ({
    rows,
    columns: otherCities(size, columns),
    role,
  });

  switch (step?.kind) {
    case 'rows-reduced':
      return { changedRows: raised(state.rowDuals) };
    case 'columns-reduced': {
      const columns = raised(state.columnDuals);
      return {
        changedColumns: columns,
        matrix: { blocks: [{ rows: all, columns, role: 'fell' }] },
      };
    }
    case 'arcs-lost':
      return { arcs: [{ arcs: step.lost, edge: 'removed', cell: 'removed', means: 'lost' }] };
    case 'labelled':
      return labelled(step.labels, [focus([step.arc], 'zero just followed')]);
    case 'labelling-stuck':
      return labelled(
        step.labels,
        [
          cheapest(
            say,
            [{ arc: step.arc, reducedCost: step.change }],
            'cheapest arc to another column',
          ),
        ],
        [beyond(step.labels, 'evidence')],
      );
    case 'no-assignment':
      return labelled(step.labels, [], [beyond(step.labels, 'evidence')]);
    case 'duals-changed': {
      const { rows, columns } = step.labels;
      const rose: MatrixBlock = { rows: otherCities(size, rows), columns, role: 'rose' };
      const entered: ArcMarks = {
        arcs: [step.arc],
        edge: 'entered',
        cell: 'entered',
        means: 'now admissible',
      };
      const marks = labelled(step.labels, [entered], [beyond(step.labels, 'fell'), rose]);
      return { ...marks, changedRows: rows, changedColumns: columns };
    }
    case 'augmented':
      return {
        arcs: [
          { arcs: step.entered, edge: 'entered', cell: 'entered', means: 'now assigned' },
          { arcs: step.left, edge: 'left', cell: 'left', means: 'released' },
        ],
      };
    case 'penalty-added': {
      const { subtour } = step;
      const rest = otherCities(size, subtour);
      const blocks: MatrixBlock[] = [
        { rows: subtour, columns: rest, role: 'evidence' },
        { rows: rest, columns: subtour, role: 'evidence' },
      ];
      return {
        arcs: [cheapest(say, [step.leaving, step.entering], 'cheapest out and in')],
        graph: setMarked(subtour, 'set S'),
        matrix: { blocks, legend: { evidence: 'out of S, or into it' } },
      };
    }
    case 'patched':
      return {
        graph: {
          edges: [
            ...step.arcs.map((edge) => ({ edge, role: 'solution' as const })),
            ...step.entered.map((edge) => ({ edge, role: 'entered' as const })),
            ...step.left.map((edge) => ({ edge, role: 'left' as const })),
          ],
          legend: { solution: 'patched so far', entered: 'swapped in', left: 'swapped out' },
        },
        arcs: [
          { arcs: step.entered, cell: 'entered', means: 'swapped in' },
          { arcs: step.left, cell: 'left', means: 'swapped out' },
        ],
      };
    case 'reduced':
      return {
        arcs: [
          { arcs: step.removed, edge: 'removed', cell: 'removed', means: 'removed by reduction' },
        ],
      };
    case 'arc-chosen': {
      const next = cheapest(say, [step.inRow, step.inColumn], 'next cheapest');
      return {
        arcs: [{ ...next, edge: 'evidence', cell: 'evidence' }, focus([step.arc], 'to branch on')],
      };
    }
    case 'children-skipped': {
      const [{ inRow, inColumn }] = step.skipped;
      const next = cheapest(say, [inRow, inColumn], 'next cheapest');
      const arcs = step.skipped.map(({ arc }) => arc);
      return {
        arcs: [{ ...next, edge: 'evidence', cell: 'evidence' }, forcedBy(arcs, 'gets no child')],
        graph: setMarked(step.subtour, 'set S'),
      };
    }
    case 'subtour-chosen':
      return {
        arcs: [
          focus(step.freeArcs, 'free arc of S'),
          forcedBy(step.essential, 'too dear to do without'),
        ],
        graph: setMarked(step.subtour, 'set S'),
      };
    case 'child-described':
      return {
        arcs: [
          forcedBy(step.decision.forced, 'this child forces'),
          forbiddenByChild(step.decision.forbidden),
        ],
        graph: {
          ...setMarked(step.subtour, 'set S'),
          ...((step.rule === 'br4' || step.rule === 'br5') && {
            focusCities: [tailOf(size, step.arc)],
            legend: { set: 'set S', 'focus-city': 'leaves S here' },
          }),
        },
      };
    default:
      return {};
  }
}

export function focus(arcs: readonly EdgeId[], means: string): ArcMarks {
  return { arcs, edge: 'focus', cell: 'focus', means };
}

/** Each arc that exists, labelled with its reduced cost. */
export function cheapest(say: Terms, found: readonly Cheapest[], means: string): ArcMarks {
  const costs = new Map(
    found.filter(({ arc }) => arc >= 0).map((one) => [one.arc, one.reducedCost]),
  );
  return { ...focus([...costs.keys()], means), label: (arc) => say.text(costs.get(arc) ?? 0) };
}

export function forbiddenByChild(arcs: readonly EdgeId[]): ArcMarks {
  return { arcs, edge: 'removed', cell: 'removed', means: 'this child forbids' };
}

export function setMarked(cities: readonly number[], means: string): Marks['graph'] {
  return { regions: [{ cities, role: 'set' }], legend: { set: means } };
}

function forcedBy(arcs: readonly EdgeId[], means: string): ArcMarks {
  return { arcs, edge: 'fixed', cell: 'fixed', means };
}

function labelled(labels: Labels, arcs: ArcMarks[], blocks: MatrixBlock[] = []): Marks {
  return {
    arcs,
    graph: { focusCities: labels.rows, legend: { 'focus-city': 'labelled row' } },
    matrix: {
      marked: labels,
      blocks,
      legend: { marked: 'labelled', evidence: 'arcs to other columns' },
    },
  };
}
