/** Where the user has dragged the cities of a problem without coordinates. It changes no cost. */
import { create } from 'zustand';
import type { Points, Problem } from '#problem/problem';

const arrangements = new WeakMap<Problem['costs'], Points>();
const useMoves = create(() => ({ count: 0 }));

export function arrangementOf(problem: Problem): Points | undefined {
  return problem.points ? undefined : arrangements.get(problem.costs);
}

export function useArrangement(problem: Problem): Points | undefined {
  return useMoves(() => arrangementOf(problem));
}

export function arrange(problem: Problem, points: Points | undefined): void {
  if (points) arrangements.set(problem.costs, points);
  else arrangements.delete(problem.costs);
  useMoves.setState(({ count }) => ({ count: count + 1 }));
}

export const onArranged = useMoves.subscribe;
