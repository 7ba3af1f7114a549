/** The parts that the argument and both questions are put in. */
import type { EdgeId } from '#problem/edges';
import { cityLabel, type Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Decision } from '#solver/search/relaxation';
import type { Standing } from '#worker/proof/protocol';
import { amount, tourName } from '../notation';
import { edgeList } from '../presenting/search/decision-wording';

const MOST_CITIES_NAMED = 30;

export function tourInWords(problem: Problem, tour: Tour): string {
  if (tour.length <= MOST_CITIES_NAMED) return tourName(problem, tour);
  const labels = (cities: Tour): string =>
    cities.map((city) => cityLabel(problem, city)).join(' → ');
  return `${labels(tour.slice(0, 6))} → … → ${labels([...tour.slice(-1), tour[0]])}`;
}

/** "tour", or "tour cheaper than 207". */
export function wantedTour(problem: Problem, cutoff: number): string {
  return cutoff === Infinity ? 'tour' : `tour cheaper than ${amount(problem, cutoff)}`;
}

/** "with 2–3, without 4–5 and 1–6". */
export function conditionOf(
  problem: Problem,
  decisions: readonly Decision[],
  directed: boolean,
  most = 5,
): string {
  const part = (word: string, edges: readonly EdgeId[]): string[] =>
    edges.length > 0 ? [`${word} ${edgeList(problem, [...new Set(edges)], directed, most)}`] : [];
  return [
    ...part(
      'with',
      decisions.flatMap(({ forced }) => forced),
    ),
    ...part(
      'without',
      decisions.flatMap(({ forbidden }) => forbidden),
    ),
  ].join(', but ');
}

/** "206.5, which rounds up to 207", where it takes the rounding to reach `cutoff`. */
export function boundInWords(
  problem: Problem,
  { bound, rounded }: Standing,
  cutoff: number,
): string {
  const [label, whole] = [amount(problem, bound), amount(problem, rounded)];
  return rounded === cutoff && label !== whole ? `${label}, which rounds up to ${whole}` : label;
}

/** Why the tree shows children under a node that its bound closes. */
export function splitBefore({ wasSplit }: Standing): string {
  return wasSplit ? ' The search had split it before the best tour was known.' : '';
}

/** How a case ends, as a sentence. */
export function closureOf(problem: Problem, standing: Standing, cutoff: number): string {
  const bound = boundInWords(problem, standing, cutoff);
  switch (standing.closure) {
    case 'bound':
      return `Closed by its bound, ${bound}.${splitBefore(standing)}`;
    case 'infeasible':
      return `Closed, since its fixed edges leave no ${wantedTour(problem, cutoff)}.`;
    case 'tour':
      return `Closed, since its best tour costs ${amount(problem, standing.rounded)}.`;
    case 'split':
      return `Its bound is only ${bound}, so it is split.`;
    case 'open':
      return standing.bound === -Infinity ? 'Still open.' : `Still open, with the bound ${bound}.`;
  }
}
