/** The sentences of Held and Karp's 1970 ascent. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { AscentState, AscentStep } from '#solver/relaxations/ascent/steps';
import { iterationOf } from '../../bounds/standing';
import {
  amount,
  cityName,
  cityNameFirst,
  counted,
  edgeName,
  plainNumber,
  tex,
  texTerm,
} from '../../notation';
import { noRoom, prunes } from '../../presenting/pruning';
import { weightIn } from '../../presenting/lagrangean/drawing';
import { ascentTrail, boundFormula, removalWords } from '../../presenting/lagrangean/wording';
import { byWeights } from '../../presenting/multipliers';
import type { Explanation, Moment } from '../../presenting/presenter';
import { ANY_DIRECTION, LINES, OUT_OF_KILTER } from './listings';

export type At<Kind extends AscentStep['kind'] = AscentStep['kind']> = Moment<
  Extract<AscentStep, { kind: Kind }>,
  AscentState
>;

interface Words {
  readonly trail?: readonly string[];
  readonly part: keyof typeof LINES;
  readonly sentence: string;
  readonly formula?: string;
  readonly details?: readonly string[];
}

/** A longer vector would not fit the pane. */
const MOST_ENTRIES = 8;

export function treeName({ settings }: Pick<Moment, 'settings'>): string {
  return `${settings.salesmen}-tree`;
}

export function explainAscent(moment: At): Explanation {
  const { part, ...words } = wordsOf(moment);
  const any = moment.settings.directions === 'any';
  const listing = any ? ANY_DIRECTION : OUT_OF_KILTER;
  return {
    trail: ascentTrail(moment.step.iteration && iterationOf(moment.step)),
    ...words,
    listing,
    line: LINES[part][Number(any)],
  };
}

function wordsOf(moment: At): Words {
  const { step, problem } = moment;
  const tree = treeName(moment);
  const show = (value: number): string => amount(problem, value);
  switch (step.kind) {
    case 'tree-found':
      return treeFound({ ...moment, step });
    case 'out-of-kilter':
      return outOfKilter({ ...moment, step });
    case 'direction-tried':
      return {
        part: 'rounds',
        sentence: `Round ${step.round}: ${step.direction.some(Boolean) ? `if π moved in the direction z, this minimum ${tree} would gain least, at the rate ${plainNumber(step.slope)}. That is no rise` : `the direction z is still zero, so this minimum ${tree} gains nothing along it`}. So its excesses g, each degree less what a tour has, are added to z, which turns z in this tree’s favour.`,
        formula: rateFormula(step),
      };
    case 'direction-found':
      return {
        part: 'direction',
        sentence: `After ${counted(step.rounds, 'round')}, the direction z raises π at ${counted(step.direction.filter((value) => value > 0).length, 'city', 'cities')} and lowers it at ${step.direction.filter((value) => value < 0).length}. Even the minimum ${tree} that gains least, this one, gains at the rate ${step.slope}. So moving π along z raises the bound.`,
        formula: rateFormula(step),
      };
    case 'check-begun':
      return {
        part: 'check',
        sentence: `No direction of ascent has turned up in ${counted(step.rounds, 'round')}, and if the bound is at its maximum none ever will. A linear programme decides: can minimum ${tree}s be mixed, in shares y, so that their excesses g cancel out?`,
        formula: '\\textstyle\\sum_k y_k\\,g_k = 0,\\quad \\sum_k y_k = 1,\\quad y \\ge 0\\;?',
      };
    case 'direction-checked':
      return {
        part: 'check',
        sentence: `The excesses of the ${counted(step.trees, tree)} known so far cannot cancel out, and the programme’s duals give a direction z in which all of those gain. But this minimum ${tree} gains at the rate ${plainNumber(step.slope)}, which is no rise, so it joins the programme.`,
        formula: rateFormula(step),
      };
    case 'direction-solved':
      return {
        part: 'check',
        sentence: `The excesses cannot cancel out, so the bound is not at its maximum. The duals of the programme over ${counted(step.trees, tree)} give a direction z in which every minimum ${tree} gains, at the rate ${step.slope} or more.`,
        formula: rateFormula(step),
      };
    case 'maximum-proved':
      return {
        part: 'maximum',
        sentence: `A mixture of ${counted(step.shares.length, `minimum ${tree}`)} gives every city, on average, the degree that it has in a tour. So whichever way π moves, one of them gains nothing, and no multipliers give more than ${show(step.lower)}.${moment.settings.salesmen === 1 ? ' That is the Held–Karp bound of this node.' : ''}`,
        formula: `${step.shares.length > 4 ? '\\textstyle\\sum_k y_k\\,g_k' : step.shares.map(({ weight }, index) => `${plainNumber(weight)}\\,g_${index + 1}`).join(' + ')} = 0`,
      };
    case 'check-failed':
      return {
        part: 'check',
        sentence: `The linear programme gave no clear answer, so the ascent stops here. The bound ${show(step.lower)} is valid, but is not proved to be the maximum.`,
      };
    case 'crossover':
      return crossover({ ...moment, step });
    case 'moved':
      return moved({ ...moment, step });
    case 'unbounded':
      return {
        part: 'crossover',
        sentence: `However far π moves, this ${tree} stays a minimum one, so the bound rises without end, at the rate ${step.slope}. No tour can cost more than every number, so there is no tour here.`,
        formula: '\\varepsilon = \\infty',
      };
    case 'lifted':
      return {
        part: 'move',
        trail: ['ascent', 'lift'],
        sentence: `Moving one multiplier at a time has stalled at ${show(step.previous)}. Held and Karp would branch now, which is too slow for ${problem.size} cities. So all the multipliers are moved at once, by ${counted(step.iterations, 'subgradient step')}, and then rounded to whole costs. That gives the bound ${show(step.bound)}.`,
        formula: boundFormula(moment, step.bound),
      };
    case 'cap-reached':
      return {
        part: 'loop',
        trail: ['ascent', 'cap'],
        sentence: `The ascent stops at its cap of ${counted(step.cap, 'iteration')}. The bound ${show(step.lower)} is valid, but other multipliers may give a higher one.`,
        formula: `L(\\pi) = ${tex(show(step.lower))} \\le \\max L`,
      };
    case 'in-kilter':
      return inKilter({ ...moment, step });
    case 'tour-searched':
      return {
        part: step.found ? 'tour' : 'branch',
        trail: ['tour search'],
        sentence: step.found
          ? `Among the ${tree}s that tie for the minimum is this one, in which every city has the right degree. It is a tour that costs exactly the bound.`
          : `A search through the edges of the minimum ${tree}s finds none that is a tour. So the node is not solved yet.`,
      };
    case 'edges-removed':
      return {
        ...removalWords(
          moment,
          step,
          'the difference between its weight and that of the edge it replaces',
        ),
        part: 'reduce',
      };
  }
}

function rateFormula({
  direction,
  slope,
}: {
  direction: readonly number[];
  slope: number;
}): string {
  const shown =
    direction.length > MOST_ENTRIES
      ? [...direction.slice(0, MOST_ENTRIES - 2), '\\dots']
      : direction;
  return `z = (${shown.join(',')}),\\quad \\text{rate} = z \\cdot g = ${slope}`;
}

function treeFound(moment: At<'tree-found'>): Words {
  const { problem, state, step, settings, node } = moment;
  const salesmen = Number(settings.salesmen);
  const wrong = state.excess.filter((excess) => excess !== 0).length;
  const depot = cityName(problem, 0);
  const shape =
    salesmen === 1
      ? `A 1-tree is a spanning tree of the other cities plus two edges at ${depot}. Every tour is one.`
      : `A ${salesmen}-tree is a forest of ${salesmen} trees on the other cities plus ${2 * salesmen} edges at ${depot}. Any ${salesmen} routes form one.`;
  const opening =
    node === 0
      ? `${shape} So the lightest ${treeName(moment)}`
      : `Under its parent’s multipliers π, this node’s lightest ${treeName(moment)}`;
  const degrees =
    wrong > 0
      ? `At ${wrong} cities its degree is not 2, and the difference is that city’s excess g.`
      : 'In it, every city has the right degree.';
  return {
    part: 'tree',
    trail: ['ascent'],
    sentence: `${opening} gives the bound ${amount(problem, step.bound)}. ${wrong > 0 && prunes(moment, step.bound) ? noRoom(moment, step.bound) : degrees}`,
    formula: boundFormula(moment, step.bound),
    details: salesmen === 1 ? byWeights(moment, '1-tree', step.bound) : [],
  };
}

function outOfKilter(moment: At<'out-of-kilter'>): Words {
  const { problem, state, step } = moment;
  const high = state.excess[step.city] > 0;
  const degree = high ? `at least ${2 + step.slope}` : `at most ${2 - step.slope}`;
  const others =
    step.cities.length > 1 ? ` In all, ${step.cities.length} cities are out of kilter.` : '';
  return {
    part: 'direction',
    sentence: `${cityNameFirst(problem, step.city)} has degree ${degree} in every minimum ${treeName(moment)}, where a tour has 2. Such a city is called out of kilter. ${high ? 'Raising' : 'Lowering'} its multiplier, which makes its edges ${high ? 'dearer' : 'cheaper'}, is sure to raise the bound. So the direction z moves this multiplier alone.${others}`,
    formula: `z_{${step.city + 1}} = ${high ? 1 : -1},\\quad \\text{rate} = z \\cdot g = ${step.slope}`,
  };
}

/** An edge's weight at π, and how fast that changes along z. */
export function lineOf(moment: At<'crossover'>, edge: EdgeId): { weight: number; slope: number } {
  const [one, other] = endsOf(moment.problem.size, edge);
  const { direction } = moment.step;
  return { weight: weightIn(moment, one, other), slope: direction[one] + direction[other] };
}

function crossover(moment: At<'crossover'>): Words {
  const { problem, step } = moment;
  const [entering, leaving] = [lineOf(moment, step.entering), lineOf(moment, step.leaving)];
  const show = (value: number): string => amount(problem, value);
  const closing = leaving.slope - entering.slope;
  const gap = `${tex(show(entering.weight))} - ${texTerm(show(leaving.weight))}`;
  return {
    part: 'crossover',
    sentence: `How far can π move? Edge ${edgeName(problem, step.entering, false)}, of weight ${show(entering.weight)}, could replace ${edgeName(problem, step.leaving, false)}, of weight ${show(leaving.weight)}, and their weights meet once π has moved by ε = ${show(step.distance)}. No such pair meets sooner, so until then this ${treeName(moment)} stays a minimum one.`,
    formula: `\\varepsilon = ${closing === 1 ? gap : `\\frac{${gap}}{${closing}}`} = ${tex(show(step.distance))}`,
  };
}

function moved(moment: At<'moved'>): Words {
  const { problem, state, step } = moment;
  const show = (value: number): string => amount(problem, value);
  const cities = [...step.direction.keys()].filter((city) => step.direction[city] !== 0);
  const [city] = cities;
  const change =
    cities.length === 1
      ? `The multiplier of ${cityName(problem, city)} ${step.direction[city] > 0 ? 'rises' : 'falls'} to ${show(state.multipliers[city])}`
      : `The multipliers move by ${show(step.distance)} times the direction z`;
  return {
    part: 'move',
    sentence: `${change}, and the bound rises from ${show(step.previous)} to ${show(step.bound)}. Edge ${edgeName(problem, step.entering, false)} now ties with ${edgeName(problem, step.leaving, false)}, and can take its place.`,
    formula: `L = ${tex(show(step.previous))} + ${tex(show(step.distance))} \\cdot ${step.slope} = ${tex(show(step.bound))}`,
  };
}

function inKilter(moment: At<'in-kilter'>): Words {
  const { heading } = moment.step;
  const opening = `No city is out of kilter: each has the right degree in some minimum ${treeName(moment)}.`;
  return {
    part: 'rounds',
    trail: ['in kilter'],
    sentence: heading
      ? `${opening} Moving several multipliers at once could still raise the bound, but slowly and by fractions, so the ascent stops here.`
      : `${opening} Nor is a way found to raise the bound by moving several multipliers at once. So one of the minimum ${treeName(moment)}s may be a tour.`,
    formula: heading && rateFormula(heading),
  };
}
