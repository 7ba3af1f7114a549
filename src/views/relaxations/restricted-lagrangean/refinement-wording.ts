/** The sentences of what is added to the paper: centring, the smallest set, exchanges and widening. */
import { tourCost, tourEdges } from '#problem/tour';
import { aligned, counted } from '../../notation';
import type { Explanation, Listing } from '../../presenting/presenter';
import { wanted } from '../../presenting/pruning';
import { arcsCosting } from '../assignment/drawing';
import { termsOf } from '../assignment/terms';
import { reducedCostsOf, type At } from './terms';

const CENTRING: Listing = {
  title: 'Centring the duals',
  lines: [
    'five times over, for each assigned cell:',
    '  δ ← (next least c̄ in its row − in its column)/2',
    '  add δ to the row’s u; take δ off the column’s v',
  ],
};

const SMALLEST_SET: Listing = {
  title: 'Procedure 1: cutsets',
  lines: [
    'take the smallest set that no zero leaves, or enters',
    'λ ← the least c̄ out of it, or into it',
    '  take λ off those arcs; L ← L + λ',
    'repeat until every city reaches every other',
  ],
};

const EXCHANGES: Listing = {
  title: 'Multipliers by exchanges',
  lines: [
    'for each subtour S, the smallest first:',
    '  find the cheapest exchange that leaves S',
    '  λ ← its Σ c̄ for each exit, or a share of that',
    '  take λ off the arcs out of S; L ← L + λ',
    '  move u and v so that no c̄ is negative',
  ],
};

const WIDENING: Listing = {
  title: 'Widening the tour search',
  lines: [
    'until a tour is found:',
    '  add the next few arcs, in order of c̄',
    '  search again',
    'keep the tour, unless its cost ≥ U',
  ],
};

export function dualsCentred(moment: At<'duals-centred'>): Explanation {
  const { problem, state, step } = moment;
  const bound = termsOf(moment).text(state.bound);
  const after = arcsCosting(reducedCostsOf(problem, state), state, 0).length - problem.size;
  const gone = step.left.length;
  const result =
    gone > 0
      ? `Doing that until the next least entries of each cell’s row and column are about equal removes ${counted(gone, 'zero')}.`
      : 'Here, doing that removes no zero.';
  return {
    trail: ['centring'],
    sentence: `A zero outside the assignment can block a multiplier, so the fewer the better. An assigned cell’s u can rise while its v falls by as much, or the reverse, and the bound stays at ${bound}. ${result}`,
    formula: `\\text{unassigned zeros: } ${after + gone} - ${gone} = ${after}`,
    listing: CENTRING,
    line: 2,
  };
}

export function closedSetChosen(moment: At<'closed-set-chosen'>): Explanation {
  const say = termsOf(moment);
  const { cities, from, backwards } = moment.step;
  const others = moment.problem.size - cities.length;
  return {
    trail: ['procedure 1', 'smallest closed set'],
    sentence: backwards
      ? `Only the cities ${say.set(cities)} can reach ${say.city(from)} by admissible arcs, so no such arc enters their set. Every smaller set has an admissible arc out of it and one into it. The next cutset leads into it from R, the other ${others} cities.`
      : `By admissible arcs, ${say.city(from)} reaches only R = ${say.set(cities)}. Every smaller set has an admissible arc out of it and one into it. A small set’s cutset has few arcs, and so tends to admit a large multiplier.`,
    formula: `|R| = ${backwards ? `${moment.problem.size} - ${cities.length} = ${others}` : cities.length}`,
    listing: SMALLEST_SET,
    line: 0,
  };
}

export function exchangeFound(moment: At<'exchange-found'>): Explanation {
  const say = termsOf(moment);
  const { inequality, exchange, parts, multiplier } = moment.step;
  const must = `Every tour leaves S = ${say.set(inequality.cities)}.`;
  const place = { trail: [parts > 1 ? 'sharing' : 'exchanges', 'cheapest'], listing: EXCHANGES };
  if (!exchange) {
    const sentence = `${must} But no assignment of the allowed arcs does, so there is no tour here.`;
    return { ...place, sentence, formula: '\\lambda = \\infty', line: 1 };
  }
  const { taken, exits, admitted } = exchange;
  const costs = taken.map(({ reducedCost }) => reducedCost);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const arcs = say.arcs(taken.map(({ arc }) => arc));
  const found =
    exits === 1
      ? `The assignment does so most cheaply by switching to ${arcs}, at a reduced cost of ${say.text(total)} in all.`
      : `Switching to ${arcs} leaves it ${exits === 2 ? 'twice' : `${exits} times`}, at a reduced cost of ${say.text(total)}. No such exchange of arcs costs less than ${say.text(admitted)} for each time that it leaves${admitted * exits < total ? ', rounding down to keep the numbers whole' : ''}.`;
  const share = { 2: 'half', 3: 'a third', 4: 'a quarter' }[parts] ?? `1/${parts}`;
  const verdict =
    admitted === 0
      ? 'So S admits no multiplier.'
      : parts === 1
        ? `So S admits a multiplier of ${say.text(admitted)}.`
        : `S takes only ${share} of ${say.text(admitted)}${multiplier * parts < admitted ? ', rounded down' : ''}, to leave room for other subtours.`;
  const sum = say.sum(costs, 4);
  const ratio =
    exits * parts === 1
      ? sum
      : `\\frac{${sum}}{${[exits, parts].filter((count) => count > 1).join(' \\cdot ')}}`;
  const isExact = multiplier * exits * parts === total;
  return {
    ...place,
    sentence: `${must} ${found} ${verdict}`,
    formula: isExact
      ? `\\lambda = ${ratio} = ${say.math(multiplier)}`
      : `\\lambda = ${say.math(multiplier)} < ${ratio}`,
    line: admitted === 0 ? 1 : 2,
  };
}

export function exchangePriced(moment: At<'exchange-priced'>): Explanation {
  const say = termsOf(moment);
  const { multiplier, rows } = moment.step;
  const { bound } = moment.state;
  const room =
    rows.length === 0
      ? 'Each of those arcs can spare it, so u and v stay.'
      : `So that no reduced cost goes negative, u rises in ${counted(rows.length, 'row')}, and v falls by as much in ${rows.length > 1 ? 'their assigned columns' : 'its assigned column'}.`;
  return {
    trail: ['exchanges', 'multiplier'],
    sentence: `Since every tour leaves S, λ = ${say.text(multiplier)} moves from the arcs out of S into the bound, which rises to ${say.text(bound)}. ${room}`,
    formula: `L \\leftarrow L + \\lambda = ${say.math(bound - multiplier)} + ${say.math(multiplier)} = ${say.math(bound)}`,
    listing: EXCHANGES,
    line: rows.length === 0 ? 3 : 4,
  };
}

export function graphWidened(moment: At<'graph-widened'>): Explanation {
  const say = termsOf(moment);
  const { added, dearest, rounds, newest, outcome } = moment.step;
  const result =
    outcome === 'none'
      ? 'With the admissible arcs, that is still too few for a tour.'
      : 'The search for a tour meets too many dead ends, and is cut off.';
  return {
    trail: ['widening', `round ${rounds}`],
    sentence: `The search may now use ${newest > 1 ? `the ${newest} next cheapest arcs` : 'the next cheapest arc'} too, which makes ${counted(added.length, 'extra arc')} of reduced cost up to ${say.text(dearest)}. ${result}`,
    formula: `\\text{extra arcs: } 0 < \\bar c_{ij} \\le ${say.math(dearest)}`,
    listing: WIDENING,
    line: 2,
  };
}

export function wideningEnded(moment: At<'widening-ended'>): Explanation {
  const say = termsOf(moment);
  const { problem, state, step, cutoff } = moment;
  const { added, dearest, tour } = step;
  const place = { trail: ['widening'], listing: WIDENING };
  const aim = 'Any tour gives an upper bound, even if it costs more than L.';
  const extra = `${counted(added.length, 'extra arc')} of reduced cost up to ${say.text(dearest)}`;
  if (!tour) {
    const result =
      added.length === 0
        ? `But no arc of positive reduced cost ${cutoff < Infinity ? `is cheap enough for ${wanted(moment)}` : 'is allowed'}, so the search cannot be widened.`
        : `But even with ${extra}, the search finds none.`;
    return { ...place, sentence: `${aim} ${result}`, line: 0 };
  }
  const cost = tourCost(problem, tour);
  const reduced = reducedCostsOf(problem, state);
  const onArcs = tourEdges(problem.size, tour, true).reduce((sum, arc) => sum + reduced[arc], 0);
  const verdict = cost < cutoff ? '' : `, but we need ${wanted(moment)}`;
  return {
    ...place,
    sentence: `${aim} So the next cheapest arcs join the search, a few at a time. With ${extra}, it finds a tour of cost ${say.text(cost)}${verdict}.`,
    formula: aligned(
      'c &= L + \\textstyle\\sum \\bar c_{ij} + \\sum \\text{multiplier} \\cdot \\text{slack}',
      `&= ${say.math(state.bound)} + ${say.math(onArcs)} + ${say.math(cost - state.bound - onArcs)} = ${say.math(cost)}`,
    ),
    line: 3,
  };
}
