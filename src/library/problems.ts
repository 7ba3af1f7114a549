/** From what a script has to the solver's problem. The solver counts in scaled units; a script does not. */
import { isListed, problemFromCosts, problemFromPlaces } from '#formats/lists';
import { readProblem as readBytes } from '#formats/read-input';
import { isReading, KNOWN_READINGS, type ReadAs } from '#formats/reading';
import { quoted } from '#formats/phrases';
import { InputError } from '#problem/input-error';
import type { Problem } from '#problem/problem';
import type * as Api from './api';
import { bytesOf, checkOptions, described, isObject } from './arguments';

function readingOf(text: string): ReadAs {
  if (isReading(text)) return text;
  throw new InputError(`There is no reading ${quoted(text)}. ${KNOWN_READINGS}`);
}

export const readProblem: typeof Api.readProblem = async (content, given = {}) => {
  const options = typeof given === 'string' ? { name: given } : given;
  checkOptions('readProblem', options, ['name', 'as']);
  const { name = (content as File | undefined)?.name ?? '', as = [] } = options;
  const { problem, summary, warnings, alternatives } = await readBytes(
    await bytesOf(content, 'The problem'),
    name.replace(/.*[/\\]/, ''),
    [as].flat().map(readingOf),
  );
  const { size: cities, symmetric, names = null } = problem;
  const internal = problem;
  return {
    name: problem.name,
    cities,
    symmetric,
    names,
    summary,
    warnings,
    alternatives,
    internal,
  };
};

function problemIn(input: unknown): Problem {
  if (isObject(input)) {
    const { internal, costs, points } = input;
    if (isObject(internal) && ArrayBuffer.isView(internal.costs))
      return internal as unknown as Problem;
    if (internal !== undefined)
      throw new InputError('A problem does not survive JSON. Keep its file, and read that again.');
    const [key, list] = costs === undefined ? ['points', points] : ['costs', costs];
    if (isListed(list)) return key === 'costs' ? problemFromCosts(list) : problemFromPlaces(list);
    if (list !== undefined)
      throw new InputError(`The ${key} must be a list, not ${described(list)}.`);
  }
  throw new InputError(
    `The problem must be what readProblem gives, or { costs }, or { points }, not ${described(input)}.`,
  );
}

/** Lists are copied before the call returns, so a loop may go on to change them. */
export async function problemOf(input: Api.ProblemInput): Promise<Problem> {
  return problemIn(isObject(input) && 'then' in input ? await input : input);
}

export function unscaled({ scale }: Problem, value: number | null): number | null {
  return value !== null && Number.isFinite(value) ? value / scale : null;
}
