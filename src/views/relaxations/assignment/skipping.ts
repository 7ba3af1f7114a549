/** The sentence for children that are skipped for their penalty. */
import { counted } from '../../notation';
import type { Explanation, Listing } from '../../presenting/presenter';
import { againstUpper, noRoom } from '../../presenting/pruning';
import { termsOf, type At } from './terms';

const SKIPPING: Listing = {
  title: 'Skipping children',
  lines: [
    'for each free arc of the subtour:',
    '  p ← next least c̄ in its row + in its column',
    '  if L + p ≥ U: force it, and make no child',
  ],
};

export function childrenSkipped(moment: At<'children-skipped'>): Explanation {
  const say = termsOf(moment);
  const { cost, subtour, skipped, kept } = moment.step;
  const [{ arc, inRow, inColumn, penalty }, ...others] = skipped;
  const without = `Without ${say.arc(arc)}, an arc of the subtour ${say.set(subtour)},`;
  const reason =
    penalty === Infinity
      ? `${without} its ${inRow.arc < 0 ? 'row' : 'column'} would have no arc left.`
      : `${without} its row needs another arc, which adds at least ${say.text(inRow.reducedCost)}, and so does its column, which adds at least ${say.text(inColumn.reducedCost)}. The bound would be ${say.text(cost + penalty)}. ${noRoom(moment, cost + penalty)}`;
  const also =
    others.length > 0
      ? ` Nor can we do without ${others.length > 1 ? 'any of ' : ''}${say.arcs(others.map((other) => other.arc))}.`
      : '';
  const result =
    kept === 0
      ? 'So the subtour cannot be broken.'
      : `So the node needs ${counted(skipped.length, 'child', 'children')} fewer.`;
  const sum = `L + p = ${say.math(cost)} + ${say.math(inRow.reducedCost)} + ${say.math(inColumn.reducedCost)} = ${say.math(cost + penalty)}`;
  return {
    trail: ['branching', 'penalties'],
    sentence: `${reason}${also} ${result}`,
    formula: penalty === Infinity ? sum : `${sum} ${againstUpper(moment)}`,
    listing: SKIPPING,
    line: 2,
  };
}
