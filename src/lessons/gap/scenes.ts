import type { NumbersProps } from '../shared/kit/numbers';
import type { Facts } from './facts';

function tableOf({ larger }: Facts, bounds: Readonly<Record<string, number>>): NumbersProps {
  return {
    head: [`${larger.size} random cities`, 'Value', 'Of the best tour'],
    rows: Object.entries({ ...bounds, 'Best tour': larger.optimum }).map(([name, value]) => [
      name,
      value,
      `${((100 * value) / larger.optimum).toFixed(1)}%`,
    ]),
  };
}

export function beforeAscent(facts: Facts): NumbersProps {
  const { plain, programme } = facts.larger;
  return tableOf(facts, { 'Plain 1-tree': plain, 'Subtour programme': programme });
}

export function afterAscent(facts: Facts): NumbersProps {
  const { ascent, programme } = facts.larger;
  return tableOf(facts, { 'A long ascent': ascent, 'Subtour programme': programme });
}
