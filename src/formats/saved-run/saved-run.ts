/** A run and a place in it as text: the same for a file, a link and the browser's storage. */
import * as v from 'valibot';
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import type { Points, Problem } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import {
  checkPairs,
  damaged,
  pointsFrom,
  pointsRecord,
  problemFrom,
  problemRecord,
} from './problem-record';
import { FORMAT, RUN, VERSION, type Place, type RunRecord } from './schema';
import { migrated } from './migration';

export interface SavedRun {
  readonly spec: RunSpec;
  readonly settingsInForce?: RunRecord['settingsInForce'];
  readonly place?: Place;
  readonly detail?: RunRecord['detail'];
  readonly arrangement?: Points;
}

export const SAVED_RUN_EXTENSION = '.tourbound.json';

/** The start of the text is enough. */
const problemTexts = new WeakMap<Problem, string>();

/** The bulk of a saved run, which is written once however often the place changes. */
export function problemText(problem: Problem): string {
  const text = problemTexts.get(problem) ?? JSON.stringify(problemRecord(problem));
  problemTexts.set(problem, text);
  return text;
}

/** `problem` is the JSON that stands for the problem. */
export function writeSavedRun(
  { spec, settingsInForce, place, detail, arrangement }: SavedRun,
  problem = problemText(spec.problem),
): string {
  const { method, settings, choices, byHand } = spec;
  const rest = {
    format: FORMAT,
    version: VERSION,
    method,
    settings,
    settingsInForce,
    choices,
    byHand,
    place,
    detail,
    arrangement: arrangement && pointsRecord(arrangement),
  };
  return `${JSON.stringify(rest).slice(0, -1)},"problem":${problem}}`;
}

/** `source` starts the sentence of an error: "This link". */
export function readSavedRun(text: string, source = 'The saved run'): SavedRun {
  checkByteCount(text.length, `${source} is`);
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new InputError(`${source} is damaged: its text is cut short, or is not JSON.`);
  }
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), json))
    throw new InputError(`${source} is damaged: it does not state its format and version.`);
  checkVersion(source, json.version);
  try {
    return savedRunFrom(json, json.version);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${source} is damaged: ${error.message}.`)
      : error;
  }
}

export function checkVersion(source: string, version: number): void {
  if (Number.isInteger(version) && version >= 1 && version <= VERSION) return;
  throw new InputError(
    `${source} has format version ${version}, and this release of Tourbound reads versions 1 to ${VERSION}. A newer release may open it.`,
  );
}

function savedRunFrom(json: unknown, version: number): SavedRun {
  const parsed = v.safeParse(RUN, json, { abortEarly: true });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    const own = issue.message.startsWith('must')
      ? issue.message
      : `must be ${issue.expected ?? 'finite and exact'}`;
    throw damaged(v.getDotPath(issue) ?? 'run', issue.input === undefined ? 'is missing' : own);
  }
  const { method, settings, settingsInForce, choices, byHand, place, detail, arrangement } =
    migrated(parsed.output, version);
  const problem = problemFrom(parsed.output.problem);
  const atNodes = Object.values(choices?.atNode ?? {});
  const pairs = [
    choices?.forced,
    choices?.forbidden,
    atNodes.flatMap(({ branchOn }) => (branchOn ? [branchOn] : [])),
  ];
  checkPairs(
    pairs.flatMap((list) => list ?? []),
    problem.size,
    'choices',
  );
  if (atNodes.some(({ cities }) => cities?.some((city) => city >= problem.size)))
    throw damaged('choices', 'names a city that the problem does not have');
  return {
    spec: { problem, method, settings, choices, byHand },
    settingsInForce,
    place,
    detail,
    arrangement: arrangement && pointsFrom(arrangement, problem.size, 'arrangement'),
  };
}
