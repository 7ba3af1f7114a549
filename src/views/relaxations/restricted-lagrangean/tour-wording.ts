/** The sentences about the tour H: the search for it, procedures 4 to 6, and BR9. */
import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';
import { counted, listOf } from '../../notation';
import { gapFormula, termsOf } from '../assignment/terms';
import type { Explanation } from '../../presenting/presenter';
import { wanted } from '../../presenting/pruning';
import { deadEndArgument } from './dead-end';
import { BR9, replacing, TOUR_SEARCH } from './listings';
import { KINDS, shorterSide, shortName, type At } from './terms';

export function tourSought(moment: At<'tour-sought'>): Explanation {
  const { outcome, deadEnds } = moment.step;
  const bound = termsOf(moment).text(moment.state.bound);
  const effort = deadEnds === 0 ? 'without backtracking' : `after ${counted(deadEnds, 'dead end')}`;
  const result = {
    found: `A search among them finds a tour ${effort}. Call it H.`,
    none: `${deadEnds === 0 ? 'But they hold no tour: taking each arc that is a city’s only way in or out leaves some city with none' : 'But an exhaustive search shows that they hold no tour'}. So the node is not solved yet.`,
    'cut-off': `The search for one is cut off ${effort}, since going on could take very long.`,
  }[outcome];
  return {
    trail: ['tour search'],
    sentence: `A tour that meets the bound of ${bound} could use only admissible arcs. ${result}`,
    formula: '\\text{wanted: a tour with } \\bar c_{ij} = 0 \\text{ on every arc}',
    details: outcome === 'none' && deadEnds === 0 ? deadEndArgument(moment) : [],
    listing: TOUR_SEARCH,
    line: outcome === 'cut-off' ? 1 : 0,
  };
}

/** What H has of an inequality of each kind, when that is tight and when it is slack. */
const ARCS_OF_TOUR = {
  cutset: { tight: 'just one arc in each cutset', slack: 'more than one arc in a cutset' },
  subtour: {
    tight: 'the full |S| − 1 arcs inside each subtour S',
    slack: 'fewer than |S| − 1 arcs inside a subtour S',
  },
  articulation: {
    tight: 'just one arc between the sides of each articulation point',
    slack: 'more than one arc between the sides of an articulation point',
  },
};

function arcsOfTour(terms: readonly Inequality[], how: 'tight' | 'slack'): string {
  return listOf([...new Set(terms.map(({ kind }) => ARCS_OF_TOUR[kind][how]))]);
}

export function complementarityTested(moment: At<'complementarity-tested'>): Explanation {
  const say = termsOf(moment);
  const { terms, trial, bound } = moment.state;
  const extras = terms
    .map(({ multiplier }, index) => multiplier * (trial?.slacks[index] ?? 0))
    .filter(Boolean);
  const cost = extras.reduce((sum, extra) => sum + extra, bound);
  const slack = terms.filter((_, index) => trial?.slacks[index]);
  const tight =
    terms.length === 0
      ? 'No inequality has a multiplier, and the arcs of H add nothing.'
      : `${terms.length === 1 ? 'The one inequality is' : `The ${terms.length} inequalities are`} tight: H has ${arcsOfTour(terms, 'tight')}. So each multiplier counts as often in the cost of H as in the bound.`;
  return {
    trail: ['tour search', 'complementarity'],
    sentence:
      extras.length === 0
        ? `${tight} H therefore costs just L = ${say.text(bound)}, and is the best tour of this node.`
        : `H costs ${say.text(cost)}, more than the bound of ${say.text(bound)}, because ${extras.length === 1 ? 'one inequality is' : `${extras.length} inequalities are`} slack: H has ${arcsOfTour(slack, 'slack')}. Each arc of difference adds that inequality’s multiplier to the cost of H, but not to the bound. So H is not yet proved best.`,
    formula: `c(H) = L + \\textstyle\\sum \\text{multiplier} \\cdot \\text{slack} = ${say.math(bound)} + ${extras.length > 0 ? say.sum(extras, 3) : 0} = ${say.math(cost)}`,
    listing: TOUR_SEARCH,
    line: extras.length === 0 ? 2 : 3,
  };
}

export function slackExamined(moment: At<'slack-examined'>): Explanation {
  const say = termsOf(moment);
  const { term, crossings, replaceable } = moment.step;
  const { replacing: procedure, tex, noun } = KINDS[term.kind];
  const { cities, entered } = shorterSide(moment.problem.size, term);
  const does =
    term.pivot === undefined
      ? `${entered ? 'enters' : 'leaves'} ${say.set(cities)}`
      : `crosses between ${say.set(cities)} and the far side of ${say.city(term.pivot)}`;
  const verdict = replaceable
    ? 'Each of these arcs can carry an inequality of its own that is tight for H.'
    : 'No tight inequalities are found that could replace it without making a reduced cost negative, so it stays.';
  return {
    trail: [`procedure ${procedure}`, 'slack inequality'],
    sentence: `H ${does} ${crossings.length === 2 ? 'twice' : `${crossings.length} times`}, by ${say.arcs(crossings)}, so that ${noun} is slack. ${verdict}`,
    formula: `${tex} \\cdot \\text{slack} = ${say.math(term.multiplier)} \\cdot ${crossings.length - 1} = ${say.math(term.multiplier * (crossings.length - 1))}`,
    listing: replacing(term.kind),
    line: replaceable ? 0 : 1,
  };
}

export function replaced(moment: At<'replaced'>): Explanation {
  const say = termsOf(moment);
  const { term, replacements, amount } = moment.step;
  const { bound } = moment.state;
  const gain = (replacements.length - 1) * amount;
  const names = replacements.map((tight) => shortName(moment.problem, tight));
  return {
    trail: [`procedure ${KINDS[term.kind].replacing}`, 'replacement'],
    sentence: `The slack inequality gives up δ = ${say.text(amount)} of its multiplier, and ${replacements.length} tight ones each gain that much: ${listOf(names, 3)}. H stays admissible, no reduced cost goes negative, and the bound gains ${say.text(gain)}.`,
    formula: `L \\leftarrow L + (m - 1)\\,\\delta = ${say.math(bound - gain)} + ${replacements.length - 1} \\cdot ${say.math(amount)} = ${say.math(bound)}`,
    listing: replacing(term.kind),
    line: 2,
  };
}

export function rulesCompared(moment: At<'rules-compared'>): Explanation {
  const { partitionChildren, conditionalChildren, leastForbidden, spareArcs, stronger } =
    moment.step;
  const wider = conditionalChildren > partitionChildren;
  const verdict =
    stronger === 'br9'
      ? 'BR9 makes no more children than BR3, and each forbids at least a third of those arcs, so BR9 is taken.'
      : moment.settings.branching === 'br9'
        ? 'BR3 looks stronger, but the settings ask for BR9.'
        : `${wider ? 'BR3 makes fewer children' : 'That is under a third of them'}, so BR3 is taken.`;
  return {
    trail: ['branching', 'BR3 or BR9'],
    sentence: `Branching on the arcs of a subtour, the rule BR3, would make ${counted(partitionChildren, 'child', 'children')}. Branching on whole sets of arcs, the rule BR9, would make ${conditionalChildren}, each of which forbids at least ${leastForbidden} of the ${counted(spareArcs, 'unassigned arc')}. ${verdict}`,
    formula: wider
      ? `\\text{children of BR9 and of BR3: } ${conditionalChildren} > ${partitionChildren}`
      : `\\text{children: } ${conditionalChildren} \\le ${partitionChildren}, \\quad \\text{share of arcs: } \\tfrac{${leastForbidden}}{${spareArcs}} ${3 * leastForbidden >= spareArcs ? '\\ge' : '<'} \\tfrac13`,
    listing: BR9,
    line: 0,
  };
}

export function arcsOfTourChosen(moment: At<'arcs-of-tour-chosen'>): Explanation {
  const say = termsOf(moment);
  const { lowered, dropped, chosen } = moment.step;
  const shares = chosen.map(({ share }) => share);
  const start =
    dropped > 0
      ? `Without ${dropped === 1 ? 'one slack inequality' : `${dropped} slack inequalities`}, the`
      : 'The';
  return {
    trail: ['branching', 'BR9'],
    sentence: `${start} bound is ${say.text(lowered.bound)}. On the tour H, the reduced cost${chosen.length > 1 ? 's' : ''} of ${say.arcs(chosen.map(({ arc }) => arc))} ${chosen.length > 1 ? 'add up to' : 'is'} enough to leave no room for ${wanted(moment)}. Each such cost is the share s of a set of arcs, and such a tour must avoid one of the sets altogether.`,
    formula: `\\textstyle\\sum s = ${say.sum(shares, 4)} ${gapFormula(moment, lowered.bound)}`,
    listing: BR9,
    line: 2,
  };
}

export function arcSetDescribed(moment: At<'arc-set-described'>): Explanation {
  const say = termsOf(moment);
  const { index, count, arc, share, forbidden } = moment.step;
  const others = forbidden.length - 1;
  const more =
    others > 0
      ? `, and ${counted(others, 'other arc')} with enough reduced cost left to cover this set’s share of ${say.text(share)}`
      : '; no other arc has enough reduced cost left to cover this set’s share';
  return {
    trail: ['branching', `child ${index + 1} of ${count}`],
    sentence: `Child ${index + 1} forbids ${say.arc(arc)}${more}. A tour with an arc from every set would pay every share, and so cost too much.`,
    formula: `s_{${index + 1}} = ${say.cell(arc)} = ${say.math(share)}, \\quad \\textstyle\\sum_{\\text{sets with } ij} s \\le \\bar c_{ij}`,
    listing: BR9,
    line: 4,
  };
}
