import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';
import type { Pickable } from '../shared/kit/questions';
import type { Facts } from './facts';

function moveOf(excess: number): string {
  if (excess === 0) return 'stays as it is';
  return excess < 0 ? 'falls by t' : `rises by ${excess > 1 ? excess : ''}t`;
}

export function steepestCity({ problem, first }: Facts): Pickable {
  const most = Math.max(...first.excess);
  const verdicts = [...first.excess].map((excess) => {
    const right = excess === most;
    const advice = right ? 'No city has more edges.' : 'Look for the city with the most edges.';
    return {
      right,
      why: `Its degree is ${excess + 2}, so its multiplier ${moveOf(excess)}. ${advice}`,
    };
  });
  return { problem, scene: oneTreeScene(problem, first), verdicts };
}
