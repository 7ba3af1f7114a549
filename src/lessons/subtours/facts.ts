import type { EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import { problemFromMatrix, type Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import { BALAS_CHRISTOFIDES_EXAMPLE as PROBLEM } from '#problem/worked-examples';
import type { RunSpec } from '#solver/prepare';
import { solveAssignment } from '#solver/relaxations/assignment/solve-assignment';
import { arcsOf, subtoursOf } from '#solver/relaxations/assignment/subtours';
import type { SearchStep } from '#solver/search/search-steps';
import { bestTourOf, everyTour, snapshotsOf, solved, stepsOf } from '../shared/solving/solving';
import { after, byHand, childOf, standOn, type Stand } from '../shared/solving/stands';

const x = Infinity;
/** One branching solves it. */
const HOMEWORK = problemFromMatrix(
  [
    [x, 6, 11, 17, 9, 5],
    [2, x, 7, 23, 9, 5],
    [14, 11, x, 1, 5, 10],
    [5, 7, 8, x, 8, 20],
    [20, 8, 16, 7, x, 2],
    [17, 15, 4, 8, 5, x],
  ],
  { name: 'Six cities to branch on by hand' },
);

const TOURS = everyTour(PROBLEM).map(({ tour }) => tourEdges(PROBLEM.size, tour, true));
const RULES = ['br1', 'br2', 'br3', 'br4', 'br5'] as const;
const SAMPLE = { count: 10, size: 20 };

const runOf = (problem: Problem, branching: Rule): RunSpec => ({
  problem,
  method: 'eastman',
  settings: { branching },
});

export type Rule = (typeof RULES)[number];

export interface Child {
  readonly forced: readonly EdgeId[];
  readonly forbidden: readonly EdgeId[];
}

export interface Facts {
  readonly problem: Problem;
  readonly run: RunSpec;
  readonly tours: number;
  readonly assigned: Stand;
  /** With the subtour of city 1 chosen, and no child made yet. */
  readonly byBr3: Stand;
  readonly byBr5: Stand;
  /** The second child under BR3, with its parent's duals. */
  readonly child: Stand;
  readonly rules: Readonly<Record<Rule, Branched>>;
  readonly sample: typeof SAMPLE & { readonly asymmetric: number; readonly symmetric: number };
  readonly totals: Readonly<Record<'asymmetric' | 'symmetric', Totals>>;
  readonly map: { problem: Problem; arcs: EdgeId[]; subtours: number[][] };
  readonly homework: RunSpec;
}

/** Over the whole sample. */
interface Totals {
  readonly bounds: number;
  readonly optima: number;
}

interface Branched {
  readonly children: readonly (Child & { readonly tours: number })[];
  /** The tours that lie in several children. */
  readonly shared: number;
}

export async function facts(): Promise<Facts> {
  const blank = await standOn(PROBLEM, 'eastman');
  const assigned = await after(blank, 'rows', 'columns', 'assignment');
  const breaking = (option: Rule): Promise<Stand> =>
    after(assigned, { kind: 'subtour', option, cities: [0] });
  const byBr3 = await breaking('br3');
  const totals = {
    asymmetric: await totalsOf('asymmetric'),
    symmetric: await totalsOf('symmetric'),
  };
  const percent = ({ bounds, optima }: Totals): number => Math.round((100 * bounds) / optima);
  const rules = [];
  for (const rule of RULES) {
    const children =
      rule === 'br1' ? await splitOnZero() : (await branched(await breaking(rule))).state.end;
    rules.push([rule, counted(typeof children === 'object' ? children : [])]);
  }
  return {
    problem: PROBLEM,
    run: runOf(PROBLEM, 'br3'),
    tours: TOURS.length,
    assigned,
    byBr3,
    byBr5: await breaking('br5'),
    child: await childOf(await branched(byBr3), 1),
    rules: Object.fromEntries(rules),
    sample: {
      ...SAMPLE,
      asymmetric: percent(totals.asymmetric),
      symmetric: percent(totals.symmetric),
    },
    totals,
    map: assignedMap(),
    homework: byHand(HOMEWORK, 'carpaneto-toth'),
  };
}

function sampleOf(kind: 'asymmetric' | 'symmetric'): Problem[] {
  return Array.from({ length: SAMPLE.count }, (_, seed) => generate(kind, SAMPLE.size, seed + 1));
}

async function totalsOf(kind: 'asymmetric' | 'symmetric'): Promise<Totals> {
  let [bounds, optima] = [0, 0];
  for (const problem of sampleOf(kind)) {
    bounds += solveAssignment(problem.size, problem.costs)?.cost ?? 0;
    optima += (await bestTourOf(problem)).cost;
  }
  return { bounds, optima };
}

function assignedMap(): Facts['map'] {
  const problem = generate('uniform', 12, 3);
  const successor = solveAssignment(problem.size, problem.costs)?.successor ?? [];
  const subtours = subtoursOf(successor);

  return { problem, arcs: arcsOf(successor), subtours };
}

const holds = ({ forced, forbidden }: Child, arcs: readonly EdgeId[]): boolean =>
  forced.every((arc) => arcs.includes(arc)) && !forbidden.some((arc) => arcs.includes(arc));

const homesOf = (children: readonly Child[]): number[] =>
  TOURS.map((tour) => children.filter((child) => holds(child, tour)).length);

const branched = (stand: Stand): Promise<Stand> => after(stand, 'child', 'child', 'child');

/** BR1 breaks no subtour, so its children are the solver's. */
async function splitOnZero(): Promise<Child[]> {
  const steps = stepsOf<SearchStep>(await snapshotsOf(runOf(PROBLEM, 'br1')));
  return steps('node-branched')[0].step.children.map(({ forced, forbidden }) => ({
    forced: [...forced],
    forbidden: [...forbidden],
  }));
}

function counted(children: readonly Child[]): Branched {
  return {
    children: children.map((child) => ({
      ...child,
      tours: TOURS.filter((tour) => holds(child, tour)).length,
    })),
    shared: homesOf(children).filter((homes) => homes > 1).length,
  };
}

export async function nodesForSample(rule: Rule): Promise<number> {
  let nodes = 0;
  for (const problem of sampleOf('asymmetric')) nodes += (await solved(runOf(problem, rule))).nodes;
  return nodes;
}
