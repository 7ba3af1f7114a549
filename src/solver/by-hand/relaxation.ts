/**
 * A judge as a relaxation. A node's moves come from the run's choices, and the solver makes those
 * that are left out. So the search, replay, links and exports treat work by hand as any other run.
 */
import type { Move } from '../search/choices';
import type {
  Bounded,
  Closed,
  CreateRelaxation,
  NodeContext,
  Relaxation,
} from '../search/relaxation';
import type { Step, Work } from '../search/step';
import { edgesLeft } from '../search/subproblem';
import type { Accepted, Given, HandStep, Judge, Sheet } from './judge';
import { Referee } from './referee';

interface Node {
  readonly sheet: Sheet;
  readonly turn: number;
}

type Made = Accepted<Sheet, Record<string, object>>;

export function relaxationByHand(judge: Judge): CreateRelaxation {
  const referee = new Referee(judge);
  return (problem, settings): Relaxation<Node> => {
    const givenBy = (context: NodeContext): Given => ({
      problem,
      settings,
      upperBound: context.upperBound,
      cutoff: context.cutoff,
      depth: context.depth,
      prunes: (bound) => context.prunes(bound),
    });

    function* record(
      { sheet, finding, remark, value, tour, foundBy }: Made,
      turn: number,
      context: NodeContext,
      by?: HandStep['by'],
    ): Work<void> {
      context.proves(sheet.bound);
      if (value !== undefined) context.iterated();
      // The step that tells of a better tour shows the sheet that gave it.
      for (const step of tour ? context.offerTour(tour, foundBy ?? 'relaxation') : [])
        yield { ...(step as Step), state: sheet };
      if (!context.watching) return;
      const asks = referee.asks(sheet, givenBy(context));
      const bound = value === Infinity ? undefined : value;
      const step: HandStep = {
        family: sheet.family,
        kind: 'move',
        finding,
        remark,
        by,
        turn,
        asks,
      };
      yield { ...step, state: sheet, bound };
    }

    function* play(start: Made, first: number, context: NodeContext): Work<Node> {
      let { sheet } = start;
      let turn = first;
      let moves: readonly (Move | null)[] = context.choice.moves ?? [];
      yield* record(start, turn, context);
      while (!sheet.end) {
        const given = givenBy(context);
        const move = moves[turn++];
        let by: HandStep['by'] = move && !move.shown ? 'user' : 'solver';
        let ruling = referee.rule(sheet, move ?? referee.own(sheet, given), given);
        if ('refusal' in ruling && move) {
          // The later moves were made on another sheet.
          [moves, by] = [[], 'instead'];
          ruling = referee.rule(sheet, referee.own(sheet, given), given);
        }
        if ('refusal' in ruling)
          throw new Error(`The solver's own move was refused: ${ruling.refusal.code}.`);
        sheet = ruling.sheet;
        yield* record(ruling, turn, context, by);
        yield;
      }
      return { sheet, turn };
    }

    function outcomeOf(node: Node, context: NodeContext): Bounded<Node> | Closed {
      const { end, bound, solved } = node.sheet;
      if (end !== 'pruned') return { outcome: 'open', bound, node, setAside: end === 'set-aside' };
      const holdsBest = solved && Math.round(bound) === context.upperBound;
      return { outcome: bound === Infinity ? 'infeasible' : holdsBest ? 'tour' : 'pruned', bound };
    }

    return {
      directed: judge.directed,
      byHand: true,

      *bound(parent, decision, context) {
        const opened = judge.open(parent?.sheet, decision, givenBy(context));
        const inherited = Math.max(parent?.sheet.bound ?? -Infinity, decision.bound ?? -Infinity);
        const sheet = { ...opened.sheet, bound: Math.max(opened.sheet.bound, inherited) };
        return outcomeOf(yield* play({ ...opened, sheet }, 0, context), context);
      },

      *expand(bounded, context) {
        let node = bounded;
        if (node.sheet.end === 'set-aside') {
          const sheet = { ...node.sheet, end: undefined };
          node = yield* play({ sheet, finding: { code: 'resumed' } }, node.turn, context);
        }
        const result = outcomeOf(node, context);
        if (result.outcome !== 'open') return result;
        const { end, bound } = node.sheet;
        return { outcome: 'branched', bound, node, children: typeof end === 'object' ? end : [] };
      },

      show: ({ sheet }) => sheet,
      measure: ({ sheet }) => ({
        bytes: 2000 + 10 * problem.size ** 2,
        edgesLeft: edgesLeft(sheet.edgeStates, judge.directed),
      }),
    };
  };
}
