/** Goals and tellings that several lessons give to `Moves`. */
import type { CommonFacts } from '#solver/by-hand/referee';
import type { Telling } from '../kit/asking';
import type { MovesProps } from '../kit/moves';
import type { Stand } from '../solving/stands';

/** Costs are whole, so a bound is rounded up. */
export function reaching(bound: number): (stand: Stand) => boolean {
  return ({ state }) => Math.ceil(state.bound - 1e-6) >= bound;
}

/** A tour that costs `most` at most, with no word of bounds. */
export function tourOf(at: Stand, most = Infinity): MovesProps {
  const telling: Telling = {
    forms: { tour: { prompt: 'Click the cities in order, or type them. Then press Check.' } },
    wording: {
      'tour-given'(finding, { say }) {
        const { tour, cost } = finding as CommonFacts['tour-given'];
        const rest = cost > most ? ' Now find a cheaper one.' : '';
        return `The tour ${say.path([...tour, tour[0]])} costs ${cost}.${rest}`;
      },
    },
    graph: (scene) => ({ ...scene, special: undefined, legend: { tour: 'your tour' } }),
  };
  return { at, ask: 'tour', telling, until: ({ upperBound }) => upperBound <= most };
}

/** The Hungarian method from wherever it stands, up to a cheapest assignment. */
export function hungarian(at: Stand): MovesProps {
  return {
    at,
    ask: 'rows columns change lines assignment',
    instead: { lines: 'assignment' },
    until: ({ state }) => state.solution.length === at.problem.size,
  };
}
