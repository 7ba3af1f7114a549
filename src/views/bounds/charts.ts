/** Bounds as data to be plotted, in scaled units. */
import { NONE, type NodeLog } from '#problem/node-log';
import type { RunState } from '#store/run-store';
import type { Snapshot, Target } from '#worker/protocol';
import { boundsOnShow } from './standing';

/** A long run is sampled at about this many visits. Both of its bounds are monotone, so little is lost. */
const MOST_SAMPLES = 600;
/** How far below the first bound the scale goes, as a share of the rise from it. */
const MOST_PLUNGE = 0.6;
/** U is left off the scale if it is further above the best bound than this many times the ascent. */
const MOST_HEADROOM = 6;
const COLOURS = ['lower-bound', 'removed', 'entered', 'focus', 'upper-bound', 'ink'];

export interface Line {
  readonly name: string;
  /** `trace` joins the values, `steps` holds each until the next, and `dashes` is `steps` dashed. */
  readonly kind: 'trace' | 'steps' | 'dashes';
  readonly colour: string;
  /** One for each of `xs`. What is not finite is not drawn. */
  readonly values: readonly number[];
  readonly xs: readonly number[];
  /** Its name stands beside it without a value, or not at all. */
  readonly label?: 'name' | 'none';
}

export interface Chart {
  /** What x counts, in the singular. */
  readonly unit: string;
  readonly domain: readonly [number, number];
  readonly range: readonly [number, number];
  readonly lines: readonly Line[];
  /** The step on show. What comes after it is dotted. */
  readonly now?: number;
  /** These two lines, of the same `xs`, have the gap between them shaded. */
  readonly gap?: readonly [Line, Line];
  /** Stands in place of the x axis, where there is nothing to count. */
  readonly note?: string;
  /** Where in the run x is. */
  readonly targetAt?: (x: number) => Target;
}

/** The value that `line` has, or holds, at `x`. */
export function valueAt({ xs, values }: Line, x: number): number | undefined {
  return values[xs.findLastIndex((other) => other <= x)];
}

function spanOf(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  return [
    finite.reduce((one, other) => Math.min(one, other)),
    finite.reduce((one, other) => Math.max(one, other)),
  ];
}

/** The bound at each iteration of the visit on show, the best so far, and U. Later ones only if `ahead`. */
export function nodeChart(snapshot: Snapshot, ahead = true): Chart {
  const { series, position, upperBound, inherited } = snapshot;
  const { nodeBound } = boundsOnShow(snapshot);
  const lastStep = position.fine === undefined ? position.step : position.step - 1;
  const reached = series.steps.findLastIndex((step) => step <= lastStep) + 1;
  const bounds = [...series.bounds].slice(0, ahead ? undefined : reached);
  // A long ascent tells only some of its iterations.
  const xs = [...series.iterations.slice(0, bounds.length)];
  const [start = 1] = xs;
  const now = reached > 0 ? xs[reached - 1] : start - 1;
  let best = -Infinity;
  const bests = bounds.map((bound) => (best = Math.max(best, bound)));
  const end = Math.max(xs.at(-1) ?? 0, start + 1);
  const level = (value: number): Pick<Line, 'xs' | 'values'> => ({
    xs: [-1, end],
    values: [value, value],
  });
  const upper: Line = { name: 'U', kind: 'steps', colour: 'upper-bound', ...level(upperBound) };
  const lower = { kind: 'steps', colour: 'lower-bound' } as const;
  // Before its first iteration, a node has the bound that it inherited.
  if (bounds.length === 0 || (reached === 0 && Number.isFinite(nodeBound))) {
    const lines = [upper, { ...lower, name: 'L', ...level(nodeBound) }];
    const range = spanOf([nodeBound, upperBound]);
    return {
      unit: 'iteration',
      domain: [start, end],
      range,
      lines,
      note:
        bounds.length > 0
          ? 'the bound before the first iteration'
          : 'the bound as it stood, with no iteration here',
    };
  }
  const falls = bounds.some((bound, index) => bound < bests[index]);
  const trace: Line = {
    name: 'L',
    kind: 'trace',
    colour: falls ? 'admissible' : 'lower-bound',
    xs,
    values: bounds,
  };
  const own: Line[] = falls ? [{ ...lower, name: 'best L', xs, values: bests }, trace] : [trace];
  // The tree shows the inherited bound until the node's own has passed it.
  const isBehind = bests[reached - 1] < inherited - 1e-6;
  const kept: Line = { ...lower, kind: 'dashes', name: 'inherited', ...level(inherited) };
  const [least, most] = ascentRange(bounds, upperBound);
  return {
    unit: 'iteration',
    domain: [start, end],
    range: [least, isBehind ? Math.max(most, inherited) : most],
    lines: [upper, ...(isBehind ? [kept] : []), ...own],
    now,
    targetAt(x) {
      // Between two that were told, go away from the step on show, so that an arrow key moves.
      const index = x > now ? xs.findIndex((own) => own >= x) : xs.findLastIndex((own) => own <= x);
      return { visit: position.visit, step: series.steps[index < 0 ? xs.length - 1 : index] };
    },
  };
}

/** Early steps may overshoot and plunge. They go off the scale, and do not flatten the climb. */
function ascentRange(bounds: readonly number[], upperBound: number): [number, number] {
  const [least, best] = spanOf(bounds);
  const first = bounds.find(Number.isFinite) ?? least;
  const isFar = best > least && upperBound - best > MOST_HEADROOM * (best - least);
  const top = isFar || upperBound === Infinity ? best : Math.max(best, upperBound);
  const floor = top > first ? first - MOST_PLUNGE * (top - first) : least;
  return [Math.min(Math.max(least, floor), upperBound), top];
}

/** Visits from 0 to `last`, evenly spread, with every one that found a better tour. */
export function sampledVisits(log: NodeLog, last: number): number[] {
  const visits = new Set([...log.improvements, 1, last].filter((visit) => visit <= last));
  const stride = Math.ceil((last + 1) / MOST_SAMPLES);
  for (let visit = 0; visit < last; visit += stride) visits.add(visit);
  return [...visits].filter((visit) => visit >= 0).sort((one, other) => one - other);
}

/** A poor first tour goes off the scale once the gap is far smaller than it was. */
function gapRange(lowers: readonly number[], uppers: readonly number[]): [number, number] {
  const [least, most] = spanOf([...lowers, ...uppers]);
  const gap = Math.min(...uppers) - least;
  return [least, gap > 0 ? Math.min(most, least + MOST_HEADROOM * gap) : most];
}

/** The whole run's bounds after each visit, up to `known` visits, of which `done` have happened. */
export function runChart(log: NodeLog, done: number, known = done, givenBound = Infinity): Chart {
  const last = Math.min(Math.max(done, known), log.visits.length) - 1;
  const sampled = sampledVisits(log, last);
  const { bestCost, lowerBound, node, evaluated } = log.visits.columns;
  const now = Math.min(done - 1, last);
  const isLevel = (one: number, other: number): boolean =>
    bestCost[one] === bestCost[other] && lowerBound[one] === lowerBound[other];
  // A step holds until the next, so a long run needs no samples along a level stretch.
  const isNeeded = (visit: number, at: number, all: number[]): boolean =>
    last < MOST_SAMPLES || visit === now || visit === last || !isLevel(visit, all[at - 1]);
  const xs = [...new Set([...sampled, now])]
    .filter((visit) => visit >= 0)
    .sort((one, other) => one - other)
    .filter(isNeeded);
  const uppers = xs.map((visit) => Math.min(bestCost[visit], givenBound));
  const lowers = xs.map((visit) => lowerBound[visit]);
  const upper: Line = { name: 'U', kind: 'steps', colour: 'upper-bound', xs, values: uppers };
  const lower: Line = { name: 'L', kind: 'steps', colour: 'lower-bound', xs, values: lowers };
  // Under version 2 the root, like any node, is visited twice.
  const visitsTwice = last >= 2 && node[2] === 0 && !evaluated[2];
  return {
    unit: visitsTwice ? 'visit' : 'node',
    domain: [0, Math.max(last, 1)],
    range: gapRange(lowers, uppers),
    lines: [upper, lower],
    gap: [upper, lower],
    now: done - 1,
    targetAt: (visit) => ({ visit, at: 'end' }),
  };
}

/** Several runs of one problem: each has a colour, its lower bound solid and its best tour dashed. */
export function comparisonChart(
  runs: readonly { name: string; log: NodeLog; done?: number; colour?: string }[],
): Chart {
  const pairs = runs.map(({ name, log, done = log.visits.length, colour }, index): Line[] => {
    const [upper, lower] = runChart(log, done).lines;
    const own = colour ?? COLOURS[index % COLOURS.length];
    return [
      { ...lower, name, colour: own, label: 'name' },
      { ...upper, name: `U of ${name}`, colour: own, kind: 'dashes', label: 'none' },
    ];
  });
  const lines = pairs.flat();
  return {
    unit: 'visit',
    domain: [0, Math.max(1, ...lines.map(({ xs }) => xs.at(-1) ?? 0))],
    range: gapRange(
      pairs.flatMap(([lower]) => lower.values),
      pairs.flatMap(([, upper]) => upper.values),
    ),
    lines,
  };
}

export type Scope = 'node' | 'run';

/** A node's iterations while one is being watched, and else the whole run. */
export function naturalScope({
  snapshot,
  playback,
}: Pick<RunState, 'snapshot' | 'playback'>): Scope {
  if (!snapshot || snapshot.done < 2) return 'node';
  return snapshot.node === NONE || (playback === 'racing' && snapshot.node > 0) ? 'run' : 'node';
}

/** The user's upper bound in scaled units, or `Infinity`. */
export function givenBoundOf({ info, spec }: Pick<RunState, 'info' | 'spec'>): number {
  const given = info?.settings.upperBound;
  return typeof given === 'number' ? given * spec.problem.scale : Infinity;
}

/** Up to the step on show: a figure of one step tells nothing of later ones. */
export function chartOnShow(state: RunState, scope = naturalScope(state)): Chart | undefined {
  const { snapshot, log } = state;
  if (!snapshot) return undefined;
  if (scope === 'node') return nodeChart(snapshot, false);
  return runChart(log, snapshot.done, snapshot.done, givenBoundOf(state));
}
