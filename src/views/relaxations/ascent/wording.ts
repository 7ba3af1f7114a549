/** The sentences of Held and Karp's 1970 ascent. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { AscentState, AscentStep } from '#solver/relaxations/ascent/steps';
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
import { weightIn } from '../../presenting/lagrangean/drawing';
import { ascentTrail, boundFormula, removalWords } from '../../presenting/lagrangean/wording';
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
    trail: ascentTrail(moment.step.iteration),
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
        sentence: `Round ${step.round}: along d, this minimum ${tree} gains least, at the rate ${plainNumber(step.slope)}. That is no rise, so its excesses v are added to d, which then suits it better.`,
        formula: rateFormula(step),
      };
    case 'direction-found':
      return {
        part: 'direction',
        sentence: `After ${counted(step.rounds, 'round')}, d raises π at ${counted(step.direction.filter((value) => value > 0).length, 'city', 'cities')} and lowers it at ${step.direction.filter((value) => value < 0).length}. Even the minimum ${tree} that gains least, this one, gains at the rate ${step.slope}. So d is a direction of ascent.`,
        formula: rateFormula(step),
      };
    case 'check-begun':
      return {
        part: 'check',
        sentence: `No direction has turned up in ${counted(step.rounds, 'round')}, and at a maximum the rounds would never end. A linear programme decides: can the excesses of minimum ${tree}s cancel?`,
        formula:
          '\\textstyle\\sum_k \\alpha_k v_k = 0,\\quad \\sum_k \\alpha_k = 1,\\quad \\alpha \\ge 0\\;?',
      };
    case 'direction-checked':
      return {
        part: 'check',
        sentence: `The ${counted(step.trees, tree)} known so far cannot cancel, and the programme’s duals give a d that suits them all. But this minimum ${tree} gains only ${plainNumber(step.slope)} along it, so it joins the programme.`,
        formula: rateFormula(step),
      };
    case 'direction-solved':
      return {
        part: 'check',
        sentence: `The excesses cannot cancel, so this is no maximum. The duals of the programme over ${counted(step.trees, tree)} give a direction in which every minimum ${tree} gains, at the rate ${step.slope} or more.`,
        formula: rateFormula(step),
      };
    case 'maximum-proved':
      return {
        part: 'maximum',
        sentence: `A mixture of ${counted(step.shares.length, `minimum ${tree}`)} gives every city, on average, the degree that it has in a tour. So whichever way π moves, one of them gains nothing: ${show(step.lower)} is the maximum of w${moment.node === 0 && moment.settings.salesmen === 1 ? ', the Held–Karp bound' : ' in this node'}.`,
        formula: `${step.shares.length > 4 ? '\\textstyle\\sum_k \\alpha_k v_k' : step.shares.map(({ weight }, index) => `${plainNumber(weight)}\\,v_${index + 1}`).join(' + ')} = 0`,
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
        sentence: `No edge ever catches up with one of this ${tree}, so w rises without end, at the rate ${step.slope}. Every w is a lower bound: there is no tour here.`,
        formula: '\\varepsilon = \\infty',
      };
    case 'lifted':
      return {
        part: 'move',
        trail: ['ascent', 'lift'],
        sentence: `Moving one city at a time has stalled at ${show(step.previous)}. The paper would branch now, which is too slow for ${problem.size} cities. So ${counted(step.iterations, 'subgradient step')} move all multipliers at once, and rounding makes them whole again: ${show(step.bound)}.`,
        formula: boundFormula(moment, 'w', step.bound),
      };
    case 'cap-reached':
      return {
        part: 'loop',
        trail: ['ascent', 'cap'],
        sentence: `The ascent stops at its cap of ${counted(step.cap, 'iteration')}. The bound ${show(step.lower)} is valid, but w may have a higher maximum.`,
        formula: `w(\\pi) = ${tex(show(step.lower))} \\le \\max w`,
      };
    case 'in-kilter':
      return inKilter({ ...moment, step });
    case 'tour-searched':
      return {
        part: step.found ? 'tour' : 'branch',
        trail: ['tour search'],
        sentence: step.found
          ? `Among the ${tree}s that tie for the minimum is this one, in which no city has an excess. It is a tour that costs exactly the bound.`
          : `A search through the edges of the minimum ${tree}s finds none that is a tour. So a gap may remain, and only branching can close it.`,
      };
    case 'edges-removed':
      return {
        ...removalWords(moment, step, 'its weight beyond the edge that it replaces'),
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
  return `d = (${shown.join(',')}),\\quad d \\cdot v = ${slope}`;
}

function treeFound(moment: At<'tree-found'>): Words {
  const { problem, state, step, settings, node } = moment;
  const salesmen = Number(settings.salesmen);
  const wrong = state.excess.filter((excess) => excess !== 0).length;
  const depot = cityName(problem, 0);
  const shape =
    salesmen === 1
      ? `A 1-tree is a tree on the other cities plus two edges at ${depot}, as every tour is.`
      : `A ${salesmen}-tree is ${salesmen} trees on the other cities plus ${2 * salesmen} edges at ${depot}, as any ${salesmen} routes are.`;
  const opening =
    node === 0
      ? `${shape} The lightest`
      : `Under its parent’s π, this node’s lightest ${treeName(moment)}`;
  return {
    part: 'tree',
    trail: ['ascent'],
    sentence: `${opening} gives the bound ${amount(problem, step.bound)}. ${wrong > 0 ? `In it, ${wrong} cities have a degree other than 2.` : 'No city has an excess.'}`,
    formula: boundFormula(moment, 'w', step.bound),
  };
}

function outOfKilter(moment: At<'out-of-kilter'>): Words {
  const { problem, state, step } = moment;
  const high = state.excess[step.city] > 0;
  const degree = high
    ? `${2 + step.slope} or more`
    : `${2 - step.slope}${step.slope > 1 ? '' : ' at most'}`;
  const others = step.cities.length > 1 ? ` It is one of ${step.cities.length} out of kilter.` : '';
  return {
    part: 'direction',
    sentence: `${cityNameFirst(problem, step.city)} is out of kilter ${high ? 'high' : 'low'}: its degree is ${degree} in every minimum ${treeName(moment)}. So making its edges ${high ? 'dearer' : 'cheaper'} is sure to raise the bound.${others}`,
    formula: `d = ${high ? '' : '-'}u_{${step.city + 1}},\\quad \\text{rate } d \\cdot v = ${step.slope}`,
  };
}

/** An edge's weight at π, and how fast that changes along d. */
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
    sentence: `How far can π move? Edge ${edgeName(problem, step.entering, false)}, of weight ${show(entering.weight)}, could replace ${edgeName(problem, step.leaving, false)}, of weight ${show(leaving.weight)}, and catches up with it after ε = ${show(step.distance)}. No such pair crosses over sooner, so this ${treeName(moment)} stays minimum until then.`,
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
      ? `π at ${cityName(problem, city)} ${step.direction[city] > 0 ? 'rises' : 'falls'} to ${show(state.multipliers[city])}`
      : `π moves by ${show(step.distance)} times d`;
  return {
    part: 'move',
    sentence: `${change}, and the bound rises from ${show(step.previous)} to ${show(step.bound)}. Edge ${edgeName(problem, step.entering, false)} now ties with ${edgeName(problem, step.leaving, false)}, and can take its place.`,
    formula: `w = ${tex(show(step.previous))} + ${tex(show(step.distance))} \\cdot ${step.slope} = ${tex(show(step.bound))}`,
  };
}

function inKilter(moment: At<'in-kilter'>): Words {
  const { heading } = moment.step;
  const opening = `No city is out of kilter: each has the right degree in some minimum ${treeName(moment)}.`;
  return {
    part: 'rounds',
    trail: ['in kilter'],
    sentence: heading
      ? `${opening} Moving several multipliers at once could still raise the bound, but slowly and by fractions, so the method branches instead.`
      : `${opening} Nor is a direction found that moves several multipliers at once. So one of the minimum ${treeName(moment)}s may be a tour.`,
    formula: heading && rateFormula(heading),
  };
}
