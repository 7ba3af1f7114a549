/** What Predict asks before a step. */
import { FREE } from '#problem/edges';
import { plainNumber } from '../../notation';
import type { Question } from '../../presenting/presenter';
import { missingFrom, termsOf, type At } from './terms';

export function ask(next: At): Question | undefined {
  const { step, state, problem } = next;
  const { directed } = state;
  const say = termsOf(next);
  const pick = (prompt: string, correct: readonly number[]): Question | undefined =>
    correct.length > 0 ? { kind: 'edge', prompt, directed, correct } : undefined;
  switch (step.kind) {
    case 'edge-added': {
      if (step.forced) return undefined;
      const taker = {
        prim: 'Prim’s algorithm',
        kruskal: 'Kruskal’s algorithm',
        special: 'the special city',
      };
      return pick(`Which ${say.noun} does ${taker[step.by]} take next?`, [step.edge, ...step.ties]);
    }
    case 'tree-found':
      // Long ascents skip iterations, and then the weights on show are not this 1-tree's.
      if (!step.previous || !step.followsOn) return undefined;
      return pick(
        `The weights have changed. Pick an ${say.noun} that enters the 1-tree.`,
        missingFrom(state.solution, step.previous),
      );
    case 'multipliers-updated':
      return moveQuestion({ ...next, step });
    case 'branch-chosen': {
      if (step.reason !== 'br7') return undefined;
      const tied = [...state.solution].filter(
        (edge) =>
          problem.costs[edge] === step.values[0] &&
          state.edgeStates[edge] === FREE &&
          say.ends(edge).some((end) => state.excess?.[end] !== 0),
      );
      return pick(`Which ${say.noun} does BR7 branch on?`, tied);
    }
    default:
      return undefined;
  }
}

/** Takes turns at asking for the length of the step and for its direction. */
function moveQuestion(next: At<'multipliers-updated'>): Question | undefined {
  const { step, state, problem } = next;
  const { move } = step;
  if (move.rule === 'volume') return undefined;
  const say = termsOf(next);
  if (move.rule === 'held-karp' && step.iteration % 2 === 1 && !state.directed) {
    return {
      kind: 'number',
      prompt: `With α = ${plainNumber(move.alpha, 4)}, U = ${say.text(step.target)} and L = ${say.text(step.value)}, what is the step length t = α(U − L)/Σ(d − 2)²?`,
      correct: move.length / problem.scale,
    };
  }
  const rising = [...state.multipliers.keys()].filter(
    (vertex) => state.multipliers[vertex] > step.previous[vertex],
  );
  const correct = [...new Set(rising.map((vertex) => vertex % problem.size))];
  const prompt = 'Pick a city whose multiplier π rises.';
  return correct.length > 0 ? { kind: 'city', prompt, correct } : undefined;
}
