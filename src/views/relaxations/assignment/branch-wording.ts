/** The sentences of what follows a solved assignment: penalty, patching, reduction and branching. */
import { tailOf } from '#problem/edges';
import { counted } from '../../notation';
import type { Explanation } from '../../presenting/presenter';
import { wanted } from '../../presenting/pruning';
import { edgesListed } from '../../presenting/search/decision-wording';
import { BR1, PATCHING, PENALTY, REDUCTION, subtourListing } from './listings';
import { gapFormula, termsOf, type At } from './terms';

export function penaltyAdded(moment: At<'penalty-added'>): Explanation {
  const say = termsOf(moment);
  const { subtour, leaving, entering, penalty, cost } = moment.step;
  const must = `A tour must leave ${say.set(subtour)} and enter it again.`;
  const sentence =
    penalty === Infinity
      ? `${must} But no allowed arc ${leaving.arc < 0 ? 'leaves' : 'enters'} it, so there is no tour here.`
      : penalty === 0
        ? 'A tour must leave each subtour and enter it again. Here admissible arcs can do both for every subtour, so there is no penalty to add.'
        : `${must} The cheapest way out, ${say.arc(leaving.arc)}, adds ${say.text(leaving.reducedCost)}; the cheapest way in, ${say.arc(entering.arc)}, adds ${say.text(entering.reducedCost)}. Their sum is this subtour’s penalty, and no other subtour has a larger one.`;
  return {
    trail: ['penalty'],
    sentence,
    formula: `L = ${say.math(cost)} + ${say.math(leaving.reducedCost)} + ${say.math(entering.reducedCost)} = ${say.math(cost + penalty)}`,
    listing: PENALTY,
    line: 2,
  };
}

export function patched(moment: At<'patched'>): Explanation {
  const say = termsOf(moment);
  const { entered, left, increase, cost, subtours } = moment.step;
  const rest =
    subtours.length > 1
      ? `That leaves ${subtours.length} subtours.`
      : `The result is a tour${cost < moment.cutoff ? '' : `, but it costs ${say.text(cost)}, and we want ${wanted(moment)}`}.`;
  return {
    trail: ['patching'],
    sentence: `Swapping ${say.arcs(left)} for ${say.arcs(entered)} joins two subtours. It ${increase < 0 ? 'saves' : 'adds'} ${say.text(Math.abs(increase))}, and no other allowed swap between the two is cheaper. ${rest}`,
    formula: `${say.math(cost - increase)} + ${say.term(increase)} = ${say.math(cost)}`,
    listing: PATCHING,
    line: 2,
  };
}

export function reduced(moment: At<'reduced'>): Explanation {
  const say = termsOf(moment);
  const { lower, removed } = moment.step;

  return {
    trail: ['reduction'],
    sentence: `A tour costs at least ${say.text(lower)} plus the reduced cost of any of its arcs. So ${wanted(moment)} can use no arc whose reduced cost is ${say.text(moment.cutoff - lower)} or more. That removes ${counted(removed.length, 'arc')}, here and in every node below.`,
    formula: `\\bar c_{ij} ${gapFormula(moment, lower)}`,
    details: edgesListed('Forbidden', moment.problem, removed, true),
    listing: REDUCTION,
    line: 1,
  };
}

export function arcChosen(moment: At<'arc-chosen'>): Explanation {
  const say = termsOf(moment);
  const { arc, inRow, inColumn, penalty, byUser } = moment.step;
  const without =
    penalty === Infinity
      ? `Without ${say.arc(arc)}, its ${inRow.arc < 0 ? 'row' : 'column'} would have no arc left.`
      : `Without ${say.arc(arc)}, its row needs another arc, which adds at least ${say.text(inRow.reducedCost)}, and so does its column, which adds at least ${say.text(inColumn.reducedCost)}. Their sum, ${say.text(penalty)}, is the arc’s penalty.`;
  const why = byUser
    ? 'It is your choice, in place of the rule’s own.'
    : 'No free zero has a larger penalty, so we branch on it, by the rule BR1: the child that forbids it is the likeliest to be pruned.';
  return {
    trail: ['branching', 'the arc'],
    sentence: `${without} ${why}`,
    formula: `p = ${say.math(inRow.reducedCost)} + ${say.math(inColumn.reducedCost)} = ${say.math(penalty)}`,
    listing: BR1,
    line: 2,
  };
}

export function subtourChosen(moment: At<'subtour-chosen'>): Explanation {
  const say = termsOf(moment);
  const { rule, subtour, freeArcs, essential, byUser } = moment.step;
  const byArcs = rule === 'br2' || rule === 'br3';
  const fewest = moment.settings.subtour === 'shortest' ? 'cities' : 'free arcs';
  const which = byUser
    ? `The subtour S = ${say.set(subtour)} is your choice.`
    : `No subtour has fewer ${fewest} than S = ${say.set(subtour)}.`;
  const fixed =
    essential.length > 0
      ? ` Doing without ${essential.length > 1 ? 'any of ' : ''}${say.arcs(essential)} would leave no room for ${wanted(moment)}.`
      : '';
  const children = counted(freeArcs.length, 'child', 'children');
  const split =
    freeArcs.length === 0
      ? 'So S cannot be broken, and there are no children.'
      : freeArcs.length === 1
        ? `So any tour of interest must do without ${say.arc(freeArcs[0])}, and there is a single child.`
        : byArcs
          ? `No tour holds all of S’s arcs, so ${rule.toUpperCase()} makes ${children}, one for each arc that could be missing.`
          : `In a tour some city of S goes on to a city outside, so ${rule.toUpperCase()} makes ${children}, one for each city that could.`;
  return {
    trail: ['branching', 'the subtour'],
    sentence: `${which}${fixed} ${split}`,
    formula: byArcs
      ? `\\textstyle\\sum_{ij \\text{ on the subtour}} x_{ij} \\le |S| - 1 = ${subtour.length - 1}`
      : '\\textstyle\\sum_{i \\in S,\\ j \\notin S} x_{ij} \\ge 1',
    listing: subtourListing(rule),
    line: 0,
  };
}

export function childDescribed(moment: At<'child-described'>): Explanation {
  const say = termsOf(moment);
  const { rule, index, count, arc, decision, penalty, subtour } = moment.step;
  const { size } = moment.problem;
  const { forced, forbidden } = decision;
  const leaves = `makes the tour leave S at ${say.city(tailOf(size, arc))}`;
  const overlap =
    index > 0 ? ' Some of its tours may lie in a sibling too, and be searched twice.' : '';
  const kept = [...new Set(forbidden.map((other) => tailOf(size, other)))].filter(
    (city) => city !== tailOf(size, arc),
  );
  const does = {
    br2: `forbids ${say.arc(arc)}, which breaks ${say.set(subtour)}.${overlap}`,
    br3:
      forced.length === 0
        ? `forbids ${say.arc(arc)}. It holds all of this node’s tours that do without that arc.`
        : `forces ${say.arcs(forced)}, and forbids ${say.arc(arc)}.${count > 1 ? ' Of any two children, one forces an arc that the other forbids, so they share no tour.' : ''}`,
    br4: `${leaves}, by forbidding ${say.arcs(forbidden)}.${overlap}`,
    br5:
      kept.length === 0
        ? `${leaves}, by forbidding ${say.arcs(forbidden)}.`
        : `${leaves}, and forbids every arc out of S from ${say.set(kept)}. So it shares no tour with a sibling.`,
  }[rule];
  const variable = (edge: number): string => say.cell(edge).replace('\\bar c', 'x');
  const values = [
    ...(forced.length > 0
      ? [
          `${[...forced.slice(0, 3).map(variable), ...(forced.length > 3 ? ['\\dots'] : [])].join(' = ')} = 1`,
        ]
      : []),
    rule === 'br2' || rule === 'br3'
      ? `${variable(arc)} = 0`
      : `x_{${tailOf(size, arc) + 1},j} = 0 \\text{ for } j \\in S`,
    ...(decision.bound === undefined ? [] : [`L \\ge ${say.math(decision.bound)}`]),
  ];
  return {
    trail: ['branching', `child ${index + 1} of ${count}`],
    sentence: `Child ${index + 1} ${does}${penalty === undefined ? '' : ` The penalty for doing without ${say.arc(arc)} is ${say.text(penalty)}.`}`,
    formula: values.join(', \\quad '),
    listing: subtourListing(rule),
    line: 2,
  };
}
