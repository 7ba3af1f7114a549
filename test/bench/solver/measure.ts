import { namedBound } from '#solver/bound';
import { complete, solve } from '#solver/solve';
import { REFERENCE } from '../../support/tsplib-files';
import { solveWithHighs } from './peer';

/** `now` gives milliseconds. Each function checks its answer, and throws if it is wrong. */
export function measurer(now) {
  const timed = async (work) => {
    const started = now();
    return { ...(await work()), seconds: (now() - started) / 1000 };
  };
  return {
    ours: async (problem, timeLimit) =>
      checked(
        problem,
        await solve({ problem, method: 'fastest', settings: { timeLimit } }, { now }),
      ),
    peer: async (problem, cap) => checked(problem, await timed(() => solveWithHighs(problem, cap))),
    bound: (problem, id) =>
      timed(async () => ({ bound: (await complete(namedBound(problem, id))) / problem.scale })),
  };
}

function checked(problem, result) {
  const optimum = REFERENCE[problem.name]?.optimum;
  const { status, cost, lowerBound } = result;
  const wrong =
    status === 'stopped' ? (cost ?? Infinity) < optimum || lowerBound > optimum : cost !== optimum;
  if (optimum !== undefined && wrong)
    throw new Error(
      `${problem.name}: the optimum is ${optimum}, not ${JSON.stringify({ status, cost, lowerBound })}.`,
    );
  return result;
}
