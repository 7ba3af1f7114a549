import { existsSync, readdirSync } from 'node:fs';
import { namedBound } from '../../../src/solver/bound';
import { complete, solve } from '../../../src/solver/solve';
import { REFERENCE, TSPLIB_DIR } from '../../support/tsplib-files';
import { tsplibProblem } from '../../support/tsplib-problems';
import { solveWithHighs } from './peer';

/** The files in TSPLIB_DIR, of those named or of all, as problems that carry their file's name. */
export function fromTsplib(wanted = (file) => /\.a?tsp$/.test(file)) {
  if (!TSPLIB_DIR) return [];
  const files = Array.isArray(wanted)
    ? wanted.filter((file) => existsSync(`${TSPLIB_DIR}/${file}`))
    : readdirSync(TSPLIB_DIR).filter(wanted);
  return files
    .map((file) => ({ ...tsplibProblem(file), name: file }))
    .sort((one, other) => one.size - other.size);
}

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
