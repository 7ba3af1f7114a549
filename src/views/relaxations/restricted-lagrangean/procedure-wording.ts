/** The sentences of procedures 1, 2 and 3. */
import { headOf, tailOf } from '#problem/edges';
import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';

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
      ? `Where can ${say.city(from)} get to by admissible arcs, those of reduced cost 0? First, round its own subtour, ${say.set(subtour)}.`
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
      ? 'But none is allowed, so there is no tour here.'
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
    sentence: `Without ${say.city(pivot)}, no admissible arc joins ${say.set(cities)} and ${say.set(farSide(moment.problem.size, inequality))}. A tour can pass through it only once, and so needs a direct arc between these sides. ${cheapest}`,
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
      : `The shaded cells fall: ${say.arc(least.arc)} reaches 0 first, at μ = ${say.text(least.reducedCost)}.`;
  return {
    ...at('subtour', 2, 'covering lines'),
    sentence: `Add μ to each arc in S = ${say.set(inequality.cities)}. To keep its assigned cells at 0, take μ off one line through each: ${drawn}. ${limit}`,
    formula: `\\mu = \\min_{\\text{cells that fall}} \\bar c_{ij} = ${least.arc < 0 ? '\\infty' : `${say.cell(least.arc)} = ${say.math(least.reducedCost)}`}`,
  };
}

export function linesClash(moment: At<'lines-clash'>): Explanation {
  const say = termsOf(moment);
  const { inequality, chain } = moment.step;
  const { size } = moment.problem;
  const [leaving, entering] = [chain[0], chain[chain.length - 1]];
  const [row, column] = [tailOf(size, leaving) + 1, headOf(size, entering) + 1];
  const assigned = chain[chain.length - 2];
  const follows =
    chain.length === 3
      ? `so column ${column} must cover ${say.arc(assigned)}`
      : `and so, cell by cell, column ${column} must be one`;
  return {
    ...at('subtour', 1, 'clash'),
    sentence: `In ${say.set(inequality.cities)}, the zero ${say.arc(leaving)} would go negative if row ${row} were a line, ${follows}. But that makes the zero ${say.arc(entering)} negative. The demands clash, and this subtour admits no multiplier.`,
    formula: `${say.cell(leaving)} = ${say.cell(entering)} = 0 \\;\\Rightarrow\\; \\mu = 0`,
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
    subtour: `The ${cities.length} lines each add μ = ${multiplier} to the bound, and the ${cities.length > 2 ? `${cities.length - 1} arcs` : 'one arc'} that a tour may have inside S ${cities.length > 2 ? 'each take' : 'takes'} μ back. So the bound rises to`,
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
    formula: 'R(i) = V \\text{ for every city } i',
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
