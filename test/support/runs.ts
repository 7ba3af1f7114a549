import { prepare } from '#solver/prepare';
import { Search } from '#solver/search/search';
import { visit } from '#solver/search/visit';
import { complete, solve } from '#solver/solve';
import { Session } from '#worker/session';

export function solved(problem, method, settings = {}, choices = {}) {
  return solve({ problem, method, settings, choices }, { now: () => performance.now() });
}

export async function newSearch(spec) {
  return new Search((await complete(prepare(spec))).run);
}

/** Runs one visit while watching. */
export async function watchVisit(search, plan, fine = false) {
  const context = Object.assign(search.contextOf(plan), { watching: true, fine });
  const work = visit(search.run, plan.task, context);
  const steps = [];
  for (;;) {
    const { done, value } = work.next();
    if (done) return { plan, context, steps, outcome: value };
    if (value instanceof Promise) await value;
    else if (value) steps.push(value);
  }
}

/** A whole run, watched: the search, each visit with its steps, and all the steps in order. */
export async function watched(spec, fine = false) {
  const search = await newSearch(spec);
  const visits = [];
  for (let plan = search.next(); plan; plan = search.next()) {
    const seen = await watchVisit(search, plan, fine);
    search.commit(plan, seen.context, seen.outcome);
    visits.push(seen);
  }
  return { search, visits, steps: visits.flatMap(({ steps }) => steps) };
}

/** The moments that the page would be given for a run, for testing wording and drawing. */
export async function momentsOf(spec, detail = 'edge', most = 3000) {
  const session = new Session(await complete(prepare(spec)));
  const snapshots = await complete(session.following(detail, most));
  return snapshots.map((snapshot) => ({
    ...snapshot,
    problem: spec.problem,
    settings: session.info.settings,
  }));
}
