/** The steps of an ordinary run, as moves for Predict to ask. */
import { FORCED } from '#problem/edges';
import type { Given, Puzzle } from '#solver/by-hand/judge';
import { written } from '#solver/by-hand/amounts';
import type { NodeState, Step } from '#solver/search/step';
import type { OneTreeState, OneTreeStep } from '../steps';
import { blankSheet, edgesThatAre, valueOf, type TreeSheet } from './sheet';

/** Beyond these, nobody would work it out in their head, or type it. */
const MOST_CITIES = { any: 100, typed: 8 };

function sheetOf(state: OneTreeState, given: Given, stage: TreeSheet['stage']): TreeSheet {
  const { edgeStates, multipliers, special } = state;
  const forced = edgesThatAre(given.problem.size, edgeStates, FORCED);
  const solution = [...new Set([...forced, ...state.solution])];
  return {
    ...blankSheet(given),
    ...{ stage, edgeStates, begunWith: edgeStates, multipliers, special, solution },
    value: stage === 'rest' ? valueOf(given.problem, state, solution) : -Infinity,
    table: [{ iteration: 1, multipliers }],
  };
}

export function before(
  shown: NodeState | undefined,
  next: Step,
  given: Given,
): Puzzle<TreeSheet> | undefined {
  const { problem } = given;
  const step = next as OneTreeStep;
  if (step.family !== 'one-tree' || step.state.directed || problem.size > MOST_CITIES.any)
    return undefined;
  const holding = (edges: Int32Array): Puzzle<TreeSheet> => ({
    sheet: sheetOf({ ...step.state, solution: edges }, given, 'tree'),
    kinds: ['tree'],
  });
  const { solution } = step.state;
  if (step.kind === 'edge-added')
    return step.forced ? undefined : holding(solution.filter((edge) => edge !== step.edge));
  const state = shown as OneTreeState | undefined;
  if (!state?.excess) return undefined;
  const atRest = sheetOf(state, given, 'rest');
  switch (step.kind) {
    case 'tree-found': {
      // Long ascents skip iterations, and then the weights on show are not this 1-tree's.
      const { previous, followsOn } = step;
      if (!previous || !followsOn) return undefined;
      const kept = solution.filter((edge) => previous.includes(edge));
      return kept.length < solution.length ? holding(kept) : undefined;
    }
    case 'multipliers-updated':
      if (step.move.rule !== 'held-karp') return undefined;
      return {
        sheet: { ...atRest, alpha: step.move.alpha },
        kinds: problem.size <= MOST_CITIES.typed ? ['step', 'multipliers'] : ['step'],
        preset: { values: [step.move.alpha, ...written(problem, [step.target])] },
      };
    case 'edges-removed':
    case 'edges-forced':
      return (
        step.example && {
          sheet: atRest,
          kinds: ['exchange', 'verdict'],
          preset: { edges: [step.example.edge] },
        }
      );
    case 'branch-chosen':
      return ['br6', 'br7', 'br8'].includes(step.reason)
        ? { sheet: atRest, kinds: ['branch'], preset: { option: step.reason } }
        : undefined;
    default:
      return undefined;
  }
}
