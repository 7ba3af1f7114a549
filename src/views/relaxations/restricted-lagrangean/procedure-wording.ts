/** The sentences of procedures 1, 2 and 3. */
import { headOf, tailOf, type EdgeId } from '#problem/edges';
import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';

import { counted } from '../../notation';
import { termsOf } from '../assignment/terms';
import type { Explanation } from '../../presenting/presenter';
import { INCLUDING } from './listings';
import { farSide, KINDS, type At } from './terms';

function at(
  kind: Inequality['kind'],
  line: number,
  part: string,
): Pick<Explanation, 'trail' | 'listing' | 'line'> {
  return { trail: [`procedure ${KINDS[kind].including}`, part], listing: INCLUDING[kind], line };
}

export function reachGrown(moment: At<'reach-grown'>): Explanation {
  const say = termsOf(moment);
  const { from, reached, subtour, arc, whole } = moment.step;
  const grown =
    arc === undefined
      ? `Where can ${say.city(from)} get to by admissible arcs, those of reduced cost 0? To begin with, to all of its own subtour, ${say.set(subtour)}.`
      : `The admissible arc ${say.arc(arc)} leads on to another subtour, ${say.set(subtour)}, so the reachable set R grows to ${reached.length} cities.`;
  const end = reached.length === whole.length ? ' No admissible arc leads any further.' : '';
  const numbers = [...reached].sort((one, other) => one - other).map((city) => city + 1);
  return {
    ...at('cutset', 0, 'reachable set'),
    sentence: grown + end,
    formula:
      numbers.length <= 12
        ? `R(${from + 1}) ${end ? '=' : '\\supseteq'} \\{${numbers}\\}`
        : `|R(${from + 1})| ${end ? '=' : '\\ge'} ${numbers.length}`,
  };
}

export function cutFound(moment: At<'cut-found'>): Explanation {
  const say = termsOf(moment);
  const { inequality, least } = moment.step;
  const { kind, cities, pivot = 0 } = inequality;
  const value =
    least.arc < 0 ? '\\infty' : `${say.cell(least.arc)} = ${say.math(least.reducedCost)}`;
  const cheapest =
    least.arc < 0
      ? 'But no such arc is allowed, so there is no tour here.'
      : `The cheapest is ${say.arc(least.arc)}, at a reduced cost of ${say.text(least.reducedCost)}.`;
  if (kind === 'cutset') {
    return {
      ...at(kind, 1, 'cutset'),
      sentence: `The assignment never leaves R = ${say.set(cities)}, but every tour must: it needs an arc of this cutset, the shaded block of the matrix. ${cheapest}`,
      formula: `\\lambda = \\min_{i \\in R,\\ j \\notin R} \\bar c_{ij} = ${value}`,
    };
  }
  return {
    ...at(kind, 1, 'articulation point'),
    sentence: `Without ${say.city(pivot)}, no admissible arc joins ${say.set(cities)} and ${say.set(farSide(moment.problem.size, inequality))}. A tour passes through that city only once, so it also needs a direct arc between these two sides. ${cheapest}`,
    formula: `\\nu = \\min_{\\text{between the sides}} \\bar c_{ij} = ${value}`,
  };
}

export function linesDrawn(moment: At<'lines-drawn'>): Explanation {
  const say = termsOf(moment);
  const { inequality, lines, least } = moment.step;
  const drawn = [
    ...(lines.rows.length > 0 ? [say.lines('row', lines.rows)] : []),
    ...(lines.columns.length > 0 ? [say.lines('column', lines.columns)] : []),
  ].join(lines.rows.length > 1 ? ', and ' : ' and ');
  const limit =
    least.arc < 0
      ? 'No allowed cell would fall, so μ has no limit: there is no tour here.'
      : `That makes the shaded cells fall, and ${say.arc(least.arc)} is the first to reach 0, at μ = ${say.text(least.reducedCost)}.`;
  return {
    ...at('subtour', 2, 'covering lines'),
    sentence: `To charge for staying inside S = ${say.set(inequality.cities)}, add μ to each arc within it. Its assigned cells must stay at 0, so take μ off one row or column through each: ${drawn}. ${limit}`,
    formula: `\\mu = \\min_{\\text{cells that fall}} \\bar c_{ij} = ${least.arc < 0 ? '\\infty' : `${say.cell(least.arc)} = ${say.math(least.reducedCost)}`}`,
  };
}

export function linesClash(moment: At<'lines-clash'>): Explanation {
  const say = termsOf(moment);
  const { inequality, chain } = moment.step;
  const { size } = moment.problem;
  const [leaving, entering] = [chain[0], chain[chain.length - 1]];
  const [row, column] = [tailOf(size, leaving) + 1, headOf(size, entering) + 1];
  const needs = (assigned: EdgeId): string =>
    `the assigned cell ${say.arc(assigned)} needs a line through column ${headOf(size, assigned) + 1}`;
  const links = chain.slice(0, -1).flatMap((zero, place) => {
    if (place % 2 === 1) return [];
    const barred = `Row ${tailOf(size, zero) + 1} can have no line`;
    const why =
      place === 0 ? '' : `, or the zero ${say.arc(zero)} would lose μ twice and gain it once`;
    return [`${barred}${why}. So ${needs(chain[place + 1])}.`];
  });
  const isDirect = links.length === 1;
  const follows = isDirect
    ? `So ${needs(chain[1])}`
    : `By the steps below, column ${column} then needs a line`;
  return {
    ...at('subtour', 1, 'clash'),
    sentence: `We would add μ to each arc inside S = ${say.set(inequality.cities)}, and keep each assigned cell at 0 by taking μ off a line, its row or its column. A line through row ${row} would make the zero ${say.arc(leaving)} negative. ${follows}. But that would make the zero ${say.arc(entering)} negative. No lines will do, so this subtour admits no multiplier.`,
    formula: `${say.cell(leaving)} = ${say.cell(entering)} = 0 \\;\\Rightarrow\\; \\mu = 0`,
    details: isDirect ? [] : links,
  };
}

export function multiplierRaised(moment: At<'multiplier-raised'>): Explanation {
  const say = termsOf(moment);
  const { inequality, least, entered } = moment.step;
  const { kind, cities } = inequality;
  const { bound } = moment.state;
  const multiplier = say.text(least.reducedCost);
  const why = {
    cutset: `Every tour pays at least λ = ${multiplier} to leave R, so that much moves from the cutset’s arcs into the bound, which rises to`,
    subtour: `Each of the ${cities.length} lines adds μ = ${multiplier} to its u or v, so Σu + Σv gains ${say.text(cities.length * least.reducedCost)}. But a tour may have ${counted(cities.length - 1, 'arc')} inside S, at a charge of μ each, and the bound must give that ${say.text((cities.length - 1) * least.reducedCost)} back. So it rises by just μ, to`,
    articulation: `Every tour pays at least ν = ${multiplier} to cross between the sides, so that much moves from those arcs into the bound, which rises to`,
  }[kind];
  const appears = `${entered.length > 1 ? 'The arcs' : 'The arc'} ${say.arcs(entered)} ${entered.length > 1 ? 'become' : 'becomes'} admissible.`;
  return {
    ...at(kind, kind === 'subtour' ? 3 : 2, 'multiplier'),
    sentence: `${why} ${say.text(bound)}. ${appears}`,
    formula: `L \\leftarrow L + ${KINDS[kind].tex} = ${say.math(bound - least.reducedCost)} + ${say.math(least.reducedCost)} = ${say.math(bound)}`,
  };
}

export function stronglyConnected(moment: At<'strongly-connected'>): Explanation {
  const { added } = moment.step;
  const bound = termsOf(moment).text(moment.state.bound);
  return {
    ...at('cutset', 3, 'done'),
    sentence:
      added === 0
        ? `Admissible arcs already lead from every city to every other. So every cutset holds a zero and none admits a multiplier: the bound stays at ${bound}.`
        : `Admissible arcs now lead from every city to every other, so no further cutset admits a multiplier. With ${added > 1 ? `${added} cutsets` : 'one cutset'} the bound has reached ${bound}.`,
    formula: 'R(i) = \\text{all cities, for every city } i',
  };
}

export function noArticulationPoint(moment: At<'no-articulation-point'>): Explanation {
  const { added } = moment.step;
  const bound = termsOf(moment).text(moment.state.bound);
  return {
    ...at('articulation', 3, 'done'),
    sentence: `Whichever city is taken out, admissible arcs ${added > 0 ? 'now' : 'still'} hold the rest together. With no articulation point${added > 0 ? ' left' : ''}, the bound ${added > 0 ? 'stands' : 'stays'} at ${bound}.`,
  };
}
