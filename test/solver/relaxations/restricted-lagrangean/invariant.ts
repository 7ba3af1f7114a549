import { expect } from 'vitest';
import { FORBIDDEN } from '#problem/edges';

const sum = (values) => [...values].reduce((total, value) => total + value, 0);

/** From the raw costs and the paper's formulas, with none of the solver's code. */
export function recomputed({ size, costs }, { rowDuals, columnDuals, terms }) {
  const reduced = costs.map((cost, arc) => {
    const [from, to] = [Math.floor(arc / size), arc % size];
    const charges = terms.map(({ kind, cities, pivot, multiplier }) => {
      const [tail, head] = [cities.includes(from), cities.includes(to)];
      if (kind === 'cutset') return tail && !head ? multiplier : 0;
      if (kind === 'subtour') return tail && head ? -multiplier : 0;
      return tail !== head && from !== pivot && to !== pivot ? multiplier : 0;
    });
    return cost - rowDuals[from] - columnDuals[to] - sum(charges);
  });
  const gains = terms.map(({ kind, cities, multiplier }) =>
    kind === 'subtour' ? -multiplier * (cities.length - 1) : multiplier,
  );
  return { reduced, bound: sum(rowDuals) + sum(columnDuals) + sum(gains) };
}

export function expectInvariant(problem, step) {
  const state = step.lowered ?? step.state;
  const { reduced, bound } = recomputed(problem, state);
  const { size } = problem;
  const tour = step.lowered ? [] : (state.trial?.tour ?? []);
  const zeros = [
    ...state.solution,
    ...tour.map((city, place) => city * size + tour[(place + 1) % size]),
  ];
  expect(
    {
      positive: state.terms.every(({ multiplier }) => multiplier > 0),
      feasible: reduced.every((value, arc) => value >= 0 || state.edgeStates[arc] === FORBIDDEN),
      admissible: zeros.every((arc) => reduced[arc] === 0),
      bounds: [
        state.bound,
        step.bound ?? bound,
        state.assignmentCost + sum(state.terms.map((term) => term.multiplier)),
      ],
    },
    `${problem.name}: ${step.kind}`,
  ).toEqual({ positive: true, feasible: true, admissible: true, bounds: [bound, bound, bound] });
}
