/** A name for each kind of wrong answer. The keys are stored: a refusal's code, and its slip if it has one. */
import type { Finding } from '#solver/by-hand/judge';

/** These say that an answer was mistyped or unfinished, and not that it was wrong. */
const NO_ANSWER = ['incomplete', 'not-asked', 'not-open', 'taken-already'];

export const SLIPS: Readonly<Record<string, string>> = {
  'no-such-edge': 'Using an edge that the problem lacks',
  'not-free': 'Using an edge that is fixed already',
  'cannot-prune': 'Pruning a node whose bound is below U',
  'should-prune': 'Working on in a node that can be pruned',
  'not-proved': 'Ending the proof while a node may hold a better tour',
  'city-twice': 'Visiting a city twice',
  'city-missed': 'Leaving a city out of a tour',
  'fixed-edge-missed': 'Leaving a fixed edge out of a tour',

  'third-at-special': 'Giving the special city a third edge',
  'closes-cycle': 'Closing a cycle in the spanning tree',
  'lighter-edge': 'Taking an edge where a lighter one would do',
  'wrong-degree': 'Miscounting a degree',
  'wrong-value': 'Miscalculating L',
  'wrong-value/no-correction': 'Forgetting to take 2Σπ off the 1-tree’s weight',
  'wrong-value/wrong-sign': 'Adding 2Σπ instead of subtracting it',
  'wrong-value/once': 'Subtracting Σπ once instead of twice',
  'wrong-value/raw-cost': 'Adding up costs instead of weights',
  'bad-alpha': 'Choosing an α that is not positive',
  'low-target': 'Aiming a step at a U that is not above L',
  'bad-length': 'Choosing a step length that is not positive',
  'too-large': 'Choosing multipliers that are far too large',
  'wrong-length': 'Miscalculating the step length',
  'wrong-length/not-squared': 'Not squaring d − 2 in the step length',
  'wrong-length/no-alpha': 'Leaving α out of the step length',
  'wrong-length/wrong-sign': 'Taking L − U instead of U − L',
  'wrong-length/degrees-squared': 'Squaring d instead of d − 2',
  'wrong-length/best': 'Using the best L instead of the latest',
  'wrong-multiplier': 'Miscalculating a multiplier',
  'wrong-multiplier/wrong-sign': 'Moving a multiplier the wrong way',
  'wrong-multiplier/from-zero': 'Forgetting the old multiplier',
  'wrong-multiplier/whole-degree': 'Moving by t·d instead of t(d − 2)',
  'wrong-weight': 'Miscalculating a weight',
  'wrong-weight/wrong-sign': 'Subtracting the multipliers from a cost',
  'wrong-weight/one-end': 'Adding the multiplier of one end only',
  'wrong-weight/old-weight': 'Adding the multipliers to the old weight instead of the cost',
  'wrong-exchange': 'Miscalculating a marginal or replacement cost',
  'wrong-exchange/own-weight': 'Giving an edge’s weight instead of the difference of two',
  'wrong-exchange/with-bound': 'Giving the new bound instead of its rise',
  'wrong-exchange/wrong-sign': 'Subtracting the two weights the wrong way round',
  'wrong-exchange/raw-costs': 'Exchanging by costs instead of weights',
  'wrong-exchange/rival': 'Exchanging with the wrong edge',
  'cannot-fix': 'Fixing an edge though the bound stays below U',
  'wrong-verdict': 'Confusing removing with forcing',
  'not-in-tree': 'Branching on an edge outside the 1-tree',
  'no-wrong-degree': 'Branching where both degrees are 2',
  'no-crowded-city': 'Branching on edges that share no city of high degree',
  'list-too-short': 'Ending BR6’s list too soon',

  'goes-negative': 'Taking off more than the least entry',
  'nothing-taken': 'Taking nothing off a line that has no zero',
  'wrong-bound': 'Miscalculating the bound',
  'zero-uncovered': 'Leaving a zero uncovered',
  'too-many-lines': 'Covering the zeros with too many lines',
  'no-change': 'Changing the matrix by nothing',
  'duals-infeasible': 'Choosing duals that make an entry negative',
  'line-twice': 'Assigning a row or a column twice',
  'row-unassigned': 'Leaving a row unassigned',
  'dearer-assignment': 'Choosing an assignment that is not the cheapest',
  'no-subtour': 'Naming cities that are no subtour',
  'wrong-child': 'Giving a child the wrong arcs',
  'not-zero': 'Branching on an entry that is not zero',
  'wrong-penalty': 'Miscalculating a penalty',
  'wrong-penalty/one-line': 'Taking a penalty from the row or the column alone',
  'wrong-penalty/skipped-zero': 'Overlooking another zero in a penalty',
  'wrong-closer': 'Striking out the wrong arc',
  'wrong-child-bound': 'Miscalculating a child’s bound',
  'wrong-child-bound/swapped': 'Swapping the two children’s bounds',
  'wrong-child-bound/rise-alone': 'Forgetting the parent’s bound',
  'wrong-child-bound/closer-kept': 'Reducing before the closing arc is struck out',
  'wrong-child-bound/not-reduced': 'Not reducing the child’s matrix',
  'wrong-completion': 'Completing the tour with the wrong arcs',

  'one-exists': 'Ending a procedure that has more to give',
  'no-proper-set': 'Choosing no cities, or all of them, as a set',
  'not-closed': 'Choosing a set that an admissible arc leaves',
  'lines-astray': 'Drawing lines outside one subtour',
  'cell-covered': 'Not covering each assigned cell once',
  'zero-would-fall': 'Drawing lines that would lower a zero',
  'does-not-split': 'Naming a city that is no articulation point',
  'sides-joined': 'Choosing sides that an admissible arc joins',
  'no-multiplier': 'Choosing a multiplier that is not positive',
  'not-admissible': 'Using an arc that is not admissible',
  'wrong-tightness': 'Misjudging whether an inequality is tight',
  'cannot-delete': 'Deleting an arc that a better tour may use',
};

/** Nothing if it was no answer at all. */
export function slipKey(refusal: Finding): string | undefined {
  const { code, slip } = refusal as Finding & { slip?: string };
  if (NO_ANSWER.includes(code)) return undefined;
  return slip ? `${code}/${slip}` : code;
}

export function slipName(key: string): string {
  return SLIPS[key] ?? SLIPS[key.split('/')[0]] ?? 'Another slip';
}
