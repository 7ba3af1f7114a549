/** A step as the checks see it: the raw data of its moment, and what the page shows for it. */
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { boundsOnShow } from '#views/bounds/standing';
import { depict } from '#views/presenting/depiction';
import { Session } from '#worker/session';
import { optimum, restrictionOf } from '../../support/dynamic-programme';

/** Oracles that enumerate are asked only up to this size. */
export const MOST_ENUMERATED = 10;

export const range = (length) => [...new Array(length).keys()];
export const sum = (values, of = (value) => value) =>
  [...values].reduce((total, value, index) => total + of(value, index), 0);
export const least = (values, of = (value) => value) =>
  [...values].reduce((best, value) => Math.min(best, of(value)), Infinity);
export const most = (values, of = (value) => value) => -least(values, (value) => -of(value));
export const near = (one, other) =>
  one === other || Math.abs(one - other) < 1e-5 + 1e-11 * Math.abs(one);
export const without = (values, others) => [...values].filter((value) => !others.includes(value));

export class Witness {
  #allowed;

  /** `before` is the last step before it that was not fine, and `previous` the very last. */
  constructor(depiction, { spec, log, directed }, previous) {
    const before = previous?.step.fine ? previous.before : previous;
    Object.assign(this, depiction.moment, boundsOnShow(depiction.moment), {
      depiction,
      spec,
      log,
      previous,
      before,
    });
    this.size = this.problem.size;
    this.cities = range(this.size);
    this.branchesOnArcs = directed;
    this.directed = this.state?.directed ?? !this.problem.symmetric;
    this.solution = [...(this.state?.solution ?? [])];
  }

  costOf = (edges) => sum(edges, this.cost);
  arcsOf = (tour) => tour.map((city, place) => city * this.size + tour[(place + 1) % tour.length]);
  ends = (edge) => [Math.floor(edge / this.size), edge % this.size];
  cost = (edge) => this.problem.costs[edge];
  isFree = (edge) => this.state.edgeStates[edge] === FREE;
  isForced = (edge) => this.state.edgeStates[edge] === FORCED;
  isAllowed = (edge) => this.cost(edge) < Infinity && this.state.edgeStates[edge] !== FORBIDDEN;

  /** The allowed edges that pass `test`, which is given their two ends. */
  edges(test = () => true) {
    this.#allowed ??= range(this.size ** 2).filter(
      (edge) => this.isAllowed(edge) && (this.directed || edge % this.size > edge / this.size),
    );
    return this.#allowed.filter((edge) => test(Math.floor(edge / this.size), edge % this.size));
  }

  /** Whether a tour that costs `bound` or more is of no interest. */
  prunes(bound) {
    return Math.ceil(bound - 1e-6) >= this.cutoff;
  }

  /** Whether `test` holds of the cheapest tour that the node and `state` allow. True of a large problem. */
  bestTourPasses(test, state = this.state) {
    if (this.size > MOST_ENUMERATED || this.settings.salesmen > 1 || this.settings.windows)
      return true;
    const decided = this.decisions.map((decision, depth) => ({
      ...decision,
      directed: depth > 0 ? this.branchesOnArcs : !this.problem.symmetric,
    }));
    const restrictions = state ? [...decided, restrictionOf(state)] : decided;
    return test(optimum(this.problem, restrictions));
  }

  /** Whether no tour of the node, as `state` leaves it, is of interest. */
  holdsNoWantedTour(state = this.state) {
    return this.bestTourPasses((cost) => cost >= this.cutoff, state);
  }

  holdsNoTour() {
    return this.bestTourPasses((cost) => cost === Infinity);
  }
}

/** The first `steps` steps of a run, and then its result if it has `andResult`. */
export async function witnessesOf({ detail = 'iteration', steps = 150, andResult, ...spec }) {
  const session = new Session(await complete(prepare(spec)));
  const snapshots = await complete(session.following(detail, steps));
  if (andResult) snapshots.push(await complete(session.inspect({ visit: Infinity, step: 0 })));
  const { settings, directed } = session.info;
  const run = { spec, log: session.search.log, directed };
  const witnesses = [];
  for (const snapshot of snapshots) {
    const depiction = await depict({ ...snapshot, problem: spec.problem, settings });
    witnesses.push(new Witness(depiction, run, witnesses.at(-1)));
  }
  session.recordings.close();
  return witnesses;
}

/** `at` with another step, for the few that only a race, a long run or a failure of the LP solver brings about. */
export async function staged(at, step, state = at.state) {
  const { moment } = at.depiction;
  const depiction = await depict({
    ...moment,
    state,
    step: { ...moment.step, bound: undefined, ...step },
  });
  return new Witness(depiction, { ...at, directed: at.branchesOnArcs }, at);
}
