import type { AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { listOf } from '#views/notation';
import type { Telling } from '../shared/kit/asking';
import type { MovesProps } from '../shared/kit/moves';
import type { Facts } from './facts';

/** The judge sees equal costs, and so takes any assignment. The reader sees the real ones. */
export function anyAssignment({ level, problem: { size, costs } }: Facts): MovesProps {
  const cost = (from: number, to: number): number => costs[from * size + to];
  const telling: Telling = {
    forms: {
      assignment: {
        prompt: 'Click one entry in each row and each column, and press Check.',
        hint: 'Go down the rows, and take any column that is still unused.',
      },
    },
    wording: {
      assigned(_, { sheet, say }) {
        const { subtours, solution } = sheet as AssignmentSheet;
        const total = solution.reduce((sum, arc) => sum + costs[arc], 0);
        const shape =
          subtours.length === 1
            ? 'It is a single cycle, and so a tour. Can you make one that is not?'
            : `It is no tour: it falls into the cycles ${listOf(subtours.map(say.set))}.`;
        return `That is an assignment, of cost ${total}. ${shape}`;
      },
    },
    graph: (scene) => ({
      ...scene,
      edges: scene.edges.filter(({ role }) => role === 'solution'),
      weight: { name: 'cost', of: cost },
    }),
    matrix: ({ cells, legend }) => ({ title: 'Costs', directed: true, value: cost, cells, legend }),
  };
  return { at: level, ask: 'assignment', telling, show: 'matrix graph' };
}

/** The answer starts as the zeros that were assigned before the duals changed. */
export function augmenting({ changed, stuck }: Facts): MovesProps {
  const prompt = 'Click an entry to take it, or to give it up. Then press Check.';
  return {
    at: changed,
    ask: 'assignment',
    given: { edges: stuck.state.solution },
    telling: { forms: { assignment: { prompt } } },
    show: 'matrix graph',
  };
}
