import { seededRandom } from '#problem/random';
import { isHandStep } from '#solver/by-hand/description';
import { openNodesAfter } from '#solver/search/open-nodes';
import { visit } from '#solver/search/visit';
import { randomMove } from './random-moves';
import { newSearch } from './runs';

/** Past this many visits the solver takes over, since random branching can be very wide. */
const MOST_VISITS = 12;

/** Plays a run with random valid moves. The choices grow as it goes, so they replay it afterwards. */
export async function randomPlay(given, seed, onStep = () => {}) {
  const random = seededRandom(seed);
  const choices = { atNode: {}, next: {} };
  const spec = { ...given, byHand: true, choices };
  const search = await newSearch(spec);
  for (let plan = search.next(); plan; plan = search.next()) {
    const playing = plan.visit <= MOST_VISITS && plan.node >= 0;
    const moves = playing ? (choices.atNode[plan.node] ??= { moves: [] }).moves : [];
    const context = Object.assign(search.contextOf(plan), { watching: true });
    const work = visit(search.run, plan.task, context);
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) {
        search.commit(plan, context, next.value);
        break;
      }
      const step = next.value;
      if (!step || !isHandStep(step)) continue;
      const { upperBound, cutoff } = context;
      const around = {
        problem: spec.problem,
        upperBound,
        cutoff,
        prunes: (bound) => context.prunes(bound),
      };
      onStep(step, around, playing && step.by !== undefined ? moves.at(-1) : undefined);
      if (playing && step.asks.length > 0)
        moves.push(randomMove(random, step.state, step.asks, around));
    }
    const done = search.log.visits.length;
    const open = openNodesAfter(search, done);
    if (done <= MOST_VISITS && open.length > 0)
      choices.next[done] = open[random.below(open.length)];
  }
  return { spec, search };
}
