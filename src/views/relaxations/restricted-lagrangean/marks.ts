/** What each step of the bounding procedures, and of BR9, points at. */
import type { EdgeId } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { GraphScene, MatrixBlock, SceneRegion } from '../../scene';
import type { ArcMarks, Marks } from '../assignment/drawing';
import {
  cheapest,
  focus,
  forbiddenByChild,
  marksOf as sharedMarks,
  setMarked,
} from '../assignment/marks';
import { otherCities, termsOf } from '../assignment/terms';
import { refinementMarks } from './refinement-marks';
import { blocksOf, farSide, shorterSide, stateShown, type Block, type Shown } from './terms';

const inRole = (blocks: readonly Block[], role: MatrixBlock['role']): MatrixBlock[] =>
  blocks.map((block) => ({ ...block, role }));

export function marksOf(moment: Shown): Marks {
  const { step, problem } = moment;
  const { size } = problem;
  const say = termsOf(moment);
  const tour = stateShown(moment).trial?.tour;
  const withTour = (graph: Partial<GraphScene> = {}): Partial<GraphScene> => ({
    ...graph,
    trialTour: tour,
    legend: { 'trial-tour': 'tour H', ...graph.legend },
  });

  switch (step?.kind) {
    case undefined:
    case 'strongly-connected':
    case 'no-articulation-point':
    case 'rules-compared':
      return {};
    case 'solved':
    case 'reduced':
    case 'subtour-chosen':
    case 'child-described':
      return sharedMarks({ ...moment, step });
    case 'duals-centred':
    case 'closed-set-chosen':
    case 'exchange-found':
    case 'exchange-priced':
    case 'graph-widened':
    case 'widening-ended':
      return refinementMarks(moment, step);
    case 'reach-grown':
      return {
        arcs: [focus(step.arc === undefined ? [] : [step.arc], 'leads to another subtour')],
        graph: {
          ...setMarked(step.reached, 'reached: R'),
          focusCities: [step.from],
          legend: { set: 'reached: R', 'focus-city': 'start' },
        },
        matrix: { marked: { rows: step.reached, columns: [] }, legend: { marked: 'reached' } },
      };
    case 'cut-found': {
      const evidence = step.inequality.kind === 'cutset' ? 'out of R' : 'between the sides';
      return {
        arcs: [cheapest(say, [step.least], 'the cheapest')],
        graph: sidesMarked(size, step.inequality),
        matrix: {
          blocks: inRole(blocksOf(size, step.inequality), 'evidence'),
          legend: { evidence },
        },
      };
    }
    case 'lines-drawn': {
      const blocks = inRole(falling(size, step.inequality, step.lines), 'evidence');
      return {
        arcs: [cheapest(say, [step.least], 'the cheapest')],
        graph: sidesMarked(size, step.inequality),
        matrix: { lines: step.lines, blocks, legend: { evidence: 'will fall' } },
      };
    }
    case 'lines-clash': {
      const { chain } = step;
      const entering = chain[chain.length - 1];
      // The chain's assigned arcs have their rows ruled out, and so their columns ruled in.
      const assigned = chain.filter((_, place) => place % 2 === 1 && place < chain.length - 1);
      const marked = {
        rows: assigned.map((arc) => Math.floor(arc / size)),
        columns: [entering % size],
      };
      return {
        arcs: [
          {
            arcs: chain.slice(1, -1),
            edge: 'evidence',
            cell: 'evidence',
            means: 'must be covered',
          },
          focus([chain[0], entering], 'may not fall'),
        ],
        graph: sidesMarked(size, step.inequality),
        matrix: { marked, legend: { marked: 'can have no line' } },
      };
    }
    case 'multiplier-raised': {
      const { inequality, lines } = step;
      const uncovered = (covered: readonly number[]): number[] =>
        inequality.cities.filter((city) => !covered.includes(city));
      const blocks = lines
        ? [
            ...inRole(falling(size, inequality, lines), 'fell'),
            ...inRole([{ rows: uncovered(lines.rows), columns: uncovered(lines.columns) }], 'rose'),
          ]
        : inRole(blocksOf(size, inequality), 'fell');
      return {
        arcs: changed(step),
        graph: sidesMarked(size, inequality),
        matrix: { lines, blocks },
        changedRows: lines?.rows,
        changedColumns: lines?.columns,
      };
    }
    case 'tour-sought':
    case 'complementarity-tested':
      return {
        arcs: [{ arcs: tourEdges(size, tour ?? [], true), cell: 'tour', means: 'tour H' }],
        graph: withTour(),
      };
    case 'slack-examined':
      return {
        arcs: [focus(step.crossings, 'H crosses here')],
        graph: withTour(
          step.term.pivot === undefined
            ? setMarked(shorterSide(size, step.term).cities, 'slack')
            : sidesMarked(size, step.term),
        ),
        matrix: {
          blocks: inRole(blocksOf(size, step.term), 'evidence'),
          legend: { evidence: 'slack inequality' },
        },
      };
    case 'replaced': {
      const regions = step.replacements.map((tight, index): SceneRegion => ({
        cities: shorterSide(size, tight).cities,
        role: index % 2 === 0 ? 'set' : 'other-set',
      }));
      const focusCities = step.replacements.flatMap(({ pivot }) => pivot ?? []);
      const legend = {
        set: 'first tight set',
        'other-set': 'second tight set',
        'focus-city': 'articulation point',
      };
      const blocks = inRole(
        step.replacements.flatMap((tight) => blocksOf(size, tight)),
        'evidence',
      );
      return {
        arcs: [{ ...focus(step.crossings, 'H crosses here'), cell: undefined }, ...changed(step)],
        graph: withTour({ regions, focusCities, legend }),
        matrix: { blocks, legend: { evidence: 'tight inequalities' } },
      };
    }
    case 'arcs-of-tour-chosen': {
      const found = step.chosen.map(({ arc, share }) => ({ arc, reducedCost: share }));
      return { arcs: [cheapest(say, found, 'close the gap to U')], graph: withTour() };
    }
    case 'arc-set-described':
      return {
        arcs: [
          forbiddenByChild(step.forbidden),
          { ...focus([step.arc], 'its arc of H'), edge: undefined },
        ],
      };
  }
}

function changed({
  entered,
  left,
}: {
  entered: readonly EdgeId[];
  left: readonly EdgeId[];
}): ArcMarks[] {
  return [
    { arcs: entered, edge: 'entered', cell: 'entered', means: 'now admissible' },
    { arcs: left, edge: 'left', means: 'no longer admissible' },
  ];
}

/** Covered twice inside S, or once outside it. */
function falling(size: number, { cities }: Inequality, { rows, columns }: Block): Block[] {
  const outside = otherCities(size, cities);
  return [
    { rows, columns: [...columns, ...outside] },
    { rows: outside, columns },
  ];
}

function sidesMarked(size: number, inequality: Inequality): Marks['graph'] {
  const { kind, cities, pivot } = inequality;
  if (pivot === undefined) return setMarked(cities, kind === 'cutset' ? 'reached: R' : 'set S');
  return {
    regions: [
      { cities, role: 'set' },
      { cities: farSide(size, inequality), role: 'other-set' },
    ],
    focusCities: [pivot],
    legend: { set: 'one side', 'other-set': 'the other', 'focus-city': 'articulation point' },
  };
}
