/** The saved run. Files and links that it accepts must go on opening: see migration.ts. */
import * as v from 'valibot';
import { MAX_CITIES } from '#problem/limits';
import { METRICS } from '#problem/metrics';
import { SAVED_RUN } from '../signature';

export const FORMAT = SAVED_RUN;
export const VERSION = 2;

const MOST_TEXT = 100_000;
const text = v.pipe(v.string(), v.maxLength(MOST_TEXT));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const finite = v.pipe(v.number(), v.finite());
const digest = v.pipe(v.number(), v.safeInteger());
const pair = v.tuple([count, count]);
const byNumber = v.pipe(v.string(), v.regex(/^\d{1,9}$/));

/** Checked in one pass, since it may hold millions. */
const wholeNumbersOrNull = v.custom<(number | null)[]>(
  (list) =>
    Array.isArray(list) && list.every((cost) => cost === null || Number.isSafeInteger(cost)),
  'must be a list of whole numbers and nulls',
);

const points = v.object({
  surface: v.picklist(['plane', 'globe']),
  x: v.array(finite),
  y: v.array(finite),
});

const problem = v.object({
  name: text,
  size: v.pipe(count, v.maxValue(MAX_CITIES)),
  scale: v.pipe(
    count,
    v.check((scale) => /^10*$/.test(String(scale)), 'must be a power of ten'),
  ),
  symmetric: v.boolean(),
  /** Row by row without the diagonal; if symmetric, only above it. `null` is no edge. */
  costs: v.optional(wholeNumbersOrNull),
  /** In place of `costs`: the rule that gives them from `points`, and the arcs that it leaves out. */
  metric: v.optional(v.picklist(METRICS)),
  missing: v.optional(v.array(count)),
  points: v.optional(points),
  names: v.optional(v.array(text)),
  fixedEdges: v.optional(v.array(pair)),
});

const move = v.object({
  kind: text,
  option: v.optional(text),
  cities: v.optional(v.array(count)),
  rows: v.optional(v.array(count)),
  columns: v.optional(v.array(count)),
  edges: v.optional(v.array(count)),
  forced: v.optional(v.array(count)),
  values: v.optional(v.array(v.nullable(finite))),
  shown: v.optional(v.boolean()),
});

const choices = v.object({
  forced: v.optional(v.array(pair)),
  forbidden: v.optional(v.array(pair)),
  next: v.optional(v.record(byNumber, count)),
  atNode: v.optional(
    v.record(
      byNumber,
      v.object({
        branchOn: v.optional(pair),
        cities: v.optional(v.array(count)),
        moves: v.optional(v.array(v.nullable(move))),
      }),
    ),
  ),
  madeFor: v.optional(v.record(byNumber, digest)),
});

const place = v.object({
  visit: count,
  step: count,
  fine: v.optional(count),
  /** What was there, to tell whether another release finds the same. */
  node: v.pipe(v.number(), v.safeInteger()),
  kind: text,
  bound: v.optional(finite),
  /** Of the visits before this one, and of what the step showed. */
  path: v.optional(digest),
  shown: v.optional(digest),
});

const settings = v.record(text, v.union([text, finite, v.boolean(), v.null()]));

export const RUN = v.object({
  method: text,
  settings: v.optional(settings),
  /** Every setting as it was, defaults too, under the relaxation's ID. */
  settingsInForce: v.optional(v.record(text, settings)),
  choices: v.optional(choices),
  byHand: v.optional(v.boolean()),
  place: v.optional(place),
  detail: v.optional(v.picklist(['edge', 'iteration', 'node'])),
  /** Where the cities of a problem without coordinates were dragged. */
  arrangement: v.optional(points),
  problem,
});

export type RunRecord = v.InferOutput<typeof RUN>;
export type ProblemRecord = RunRecord['problem'];
export type PointsRecord = v.InferOutput<typeof points>;
export type Place = v.InferOutput<typeof place>;
