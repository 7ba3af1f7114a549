import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourCost, tourEdges, type Tour } from '#problem/tour';
import { BALAS_CHRISTOFIDES_EXAMPLE } from '#problem/worked-examples';
import type { Labels } from '#solver/relaxations/assignment/steps';
import type { RunSpec } from '#solver/prepare';
import {
  complementOf,
  inequalityOf,
  type Inequality,
} from '#solver/relaxations/restricted-lagrangean/inequality';
import type { LagrangeanState } from '#solver/relaxations/restricted-lagrangean/steps';
import { arcsAcross, dualAt, reducedCostsAt, rootSteps, stateAt } from '../shared/solving/duals';
import {
  arcText,
  faultOfSide,
  right,
  rulingsOnLeast,
  setText,
  wrong,
} from '../shared/solving/rulings';
import type { Ruling } from '../shared/solving/rulings';

const PROBLEM = BALAS_CHRISTOFIDES_EXAMPLE;
const { size } = PROBLEM;
const RUN: RunSpec = { problem: PROBLEM, method: 'balas-christofides' };

/** One inequality getting its multiplier. */
export interface Rise extends Inequality {
  readonly multiplier: number;
  /** The arc that limits the multiplier, and becomes admissible. */
  readonly arc: EdgeId;
  readonly lines?: Labels;
  readonly before: LagrangeanState;
  readonly after: LagrangeanState;
}

export interface Facts {
  readonly problem: Problem;
  readonly run: RunSpec;
  readonly start: LagrangeanState;
  /** Of procedures 1, 2 and 3. */
  readonly cutsets: readonly Rise[];
  readonly subtours: readonly Rise[];
  readonly articulation: Rise;
  readonly asLeast: Readonly<Record<EdgeId, Ruling>>;
  /** The subtour that admits no multiplier, with an admissible arc out of it and one into it. */
  readonly clash: { readonly cities: readonly number[]; leaving: EdgeId; entering: EdgeId };
  readonly asPivot: readonly Ruling[];
  readonly end: LagrangeanState;
  readonly tour: Tour;
  readonly optimum: number;
}

export async function facts(): Promise<Facts> {
  const steps = await rootSteps(RUN);
  const start = stateAt(steps('solved')[0]);
  const rises = steps('multiplier-raised').map((snapshot, index, all): Rise => ({
    ...snapshot.step.inequality,
    multiplier: snapshot.step.least.reducedCost,
    arc: snapshot.step.least.arc,
    lines: snapshot.step.lines,
    before: index === 0 ? start : stateAt(all[index - 1]),
    after: stateAt(snapshot),
  }));
  const ofKind = (kind: Rise['kind']): Rise[] => rises.filter((rise) => rise.kind === kind);
  const [[first], [articulation]] = [ofKind('cutset'), ofKind('articulation')];
  const { inequality, chain } = steps('lines-clash')[0].step;
  const [proof] = steps('complementarity-tested');
  const reduced = reducedCostsAt(PROBLEM, start);
  return {
    problem: PROBLEM,
    run: RUN,
    start,
    cutsets: ofKind('cutset'),
    subtours: ofKind('subtour'),
    articulation,
    asLeast: rulingsOnLeast(PROBLEM, {
      entrants: arcsAcross(PROBLEM, first),
      reducedCost: (arc) => reduced[arc],
      outside: 'it does not leave R. It must start inside R and end outside.',
      won: `Every tour pays at least ${first.multiplier} to leave R. That much now comes off the whole cutset, and the bound rises to ${first.after.bound}.`,
    }),
    clash: { cities: inequality.cities, leaving: chain[0], entering: chain[chain.length - 1] },
    asPivot: Array.from({ length: size }, (_, city) => judgePivot(articulation.before, city)),
    end: stateAt(proof),
    tour: proof.bestTour ?? [],
    optimum: proof.bestCost,
  };
}

function spread(from: number, neighbours: (city: number) => readonly number[]): number[] {
  const reached = new Set([from]);
  for (const city of reached) for (const next of neighbours(city)) reached.add(next);
  return [...reached];
}

/** The largest multiplier that the cutset admits, and the arc that limits it. */
function limitOf(state: LagrangeanState, cities: readonly number[]): { arc: string; most: number } {
  const inequality = inequalityOf('cutset', cities);
  const { arc, reducedCost } = dualAt(PROBLEM, state).aim([{ inequality, sign: 1 }]);
  return { arc: arcText(PROBLEM, arc), most: reducedCost };
}

export function judgeReach(state: LagrangeanState, cities: readonly number[]): Ruling {
  const { successors } = dualAt(PROBLEM, state);
  const reached = spread(0, (city) => successors[city]);
  const stray = cities.find((city) => !reached.includes(city));
  if (!cities.includes(0)) return wrong('City 1 itself belongs to the set. Begin with it.');
  if (stray !== undefined)
    return wrong(`No path of admissible arcs leads from city 1 to city ${stray + 1}.`);
  return cities.length < reached.length
    ? wrong(`You can get further: the admissible arc ${limitOf(state, cities).arc} leads on.`)
    : right(`No admissible arc leaves ${setText(cities)}. Call this set R.`);
}

export function judgeClosed(state: LagrangeanState, cities: readonly number[]): Ruling {
  const fault = faultOfSide(PROBLEM, cities);
  if (fault) return fault;
  const { arc, most } = limitOf(state, cities);
  return most === 0
    ? wrong(`The admissible arc ${arc} leaves that set, so a tour can get out at no charge.`)
    : right(
        `The cheapest way out of ${setText(cities)} is ${arc}, so λ = ${most}, and the bound rises to ${state.bound + most}.`,
      );
}

export interface Covered extends Ruling {
  /** The entry that limits μ, once every box has its line. */
  readonly arc?: EdgeId;
}

export function judgeLines(
  state: LagrangeanState,
  cities: readonly number[],
  { rows, columns }: Labels,
): Covered {
  const drawn = rows.length + columns.length;
  if (drawn < cities.length) return { why: `That is ${drawn} of the ${cities.length} lines.` };
  const shift = { inequality: inequalityOf('subtour', cities), sign: 1 as const, rows, columns };
  const { arc, reducedCost } = dualAt(PROBLEM, state).aim([shift]);
  const name = arcText(PROBLEM, arc);
  const [from, to] = endsOf(size, arc);
  if (reducedCost > 0) {
    const why = `No zero falls. The least entry that does is ${name}, so μ = ${reducedCost}, and the bound rises to ${state.bound + reducedCost}.`;
    return { arc, ...right(why) };
  }
  const how =
    rows.includes(from) && columns.includes(to)
      ? 'lies under two lines'
      : `lies outside S, under the line through ${rows.includes(from) ? `row ${from + 1}` : `column ${to + 1}`}`;
  return { arc, ...wrong(`The zero ${name} ${how}, and would go negative. Turn a line.`) };
}

function judgePivot(state: LagrangeanState, pivot: number): Ruling {
  const { successors, predecessors } = dualAt(PROBLEM, state);
  const side = spread((pivot + 1) % size, (city) =>
    [...successors[city], ...predecessors[city]].filter((next) => next !== pivot),
  );
  const rest = complementOf(size, [...side, pivot]);
  return rest.length === 0
    ? wrong(`Without city ${pivot + 1}, admissible arcs still hold all the others together.`)
    : right(`Without city ${pivot + 1}, nothing joins ${setText(side)} and ${setText(rest)}.`);
}

/** `path` starts at city 1, and closes by itself once it has every city. */
export function judgePath(state: LagrangeanState, path: readonly number[]): Ruling {
  const reduced = reducedCostsAt(PROBLEM, state);
  const whole = path.length === size;
  const dear = tourEdges(size, path, true)
    .slice(0, whole ? size : -1)
    .find((arc) => reduced[arc] > 0);
  if (dear !== undefined)
    return wrong(
      `The arc ${arcText(PROBLEM, dear)} has reduced cost ${reduced[dear]}, so it is not admissible. Click an earlier city of your route to go back.`,
    );
  return whole
    ? right(`That is a tour of admissible arcs. Its real cost is ${tourCost(PROBLEM, path)}.`)
    : { why: `That is ${path.length} of the ${size} cities.` };
}
