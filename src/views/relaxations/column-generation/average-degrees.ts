import { endsOf } from '#problem/edges';
import type { MasterState } from '#solver/relaxations/column-generation/steps';

/** Of each city, over the master's mixture. */
export function averageDegrees(size: number, { solution, values }: MasterState): number[] {
  const degrees = new Array<number>(size).fill(0);
  values.forEach((share, index) => {
    for (const city of endsOf(size, solution[index])) degrees[city] += share;
  });
  return degrees;
}
