/** Each view's latest results, in IndexedDB, so that they outlast the page. */
import { get, set } from 'idb-keyval';
import * as v from 'valibot';
import { readSavedRun, writeSavedRun } from '#formats/saved-run/saved-run';
import { RUN } from '#formats/saved-run/schema';
import { NodeLog, type LogIncrement } from '#problem/node-log';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import { checkChanges, methodById } from '#solver/methods/settings';
import { showNotice } from '#store/messages';
import { keyOf } from '#store/problem-storage';
import type { Job } from '#worker/lab/protocol';
import { BATCHES, isOnOneProblem, jobsOf, useLab, VIEWS, type Setup, type View } from './lab-state';

const DELAY_MILLISECONDS = 250;

/** A log that lacks one of today's columns cannot be drawn. */
function isWholeLog(log: unknown): boolean {
  const columns = (table: object): v.GenericSchema =>
    v.object(v.entriesFromList(Object.keys(table), v.custom(ArrayBuffer.isView)));
  const tables = Object.entries(new NodeLog().since(0, 0));
  return v.is(v.object(Object.fromEntries(tables.map(([id, own]) => [id, columns(own)]))), log);
}

const OUTCOME = v.looseObject({
  status: v.picklist(['done', 'stopped', 'failed']),
  seconds: v.number(),
  note: v.optional(v.string()),
  bound: v.optional(v.number()),
  run: v.optional(
    v.looseObject({
      ended: v.picklist(['optimal', 'infeasible', 'stopped']),
      ...v.entriesFromList(['cost', 'lowerBound'], v.nullable(v.number())),
      ...v.entriesFromList(['nodes', 'branched', 'created', 'iterations'], v.number()),
      removed: v.optional(v.number()),
      directed: v.boolean(),
      log: v.fallback(v.optional(v.custom<LogIncrement>(isWholeLog)), undefined),
    }),
  ),
});

const KEPT = v.object({
  version: v.literal(1),
  form: v.object({
    contenders: v.array(v.object({ method: v.string(), settings: RUN.entries.settings.wrapped })),
    scope: v.picklist(['quick', 'full']),
    seed: v.number(),
    limit: v.number(),
    startedAt: v.number(),
    asked: v.boolean(),
  }),
  /** As saved runs: the view's one problem, or an experiment's files. */
  problems: v.array(v.string()),
  /** By what was asked, so that a release that changes an experiment misfiles nothing. */
  results: v.record(v.string(), v.array(OUTCOME)),
});

const storageKey = (view: View): string => `tourbound.lab.${view}`;

function jobKey({ problem, measures }: Job): string {
  return JSON.stringify(['most' in problem ? problem : keyOf(problem), measures]);
}

async function write(view: View): Promise<void> {
  const { setup, jobs, results, done } = BATCHES[view].getState();
  if (!setup || done === 0) return;
  const { problem, files, contenders, scope, seed, limit, startedAt, asked } = setup;
  const problems = isOnOneProblem(view) ? [problem] : files;
  await set(storageKey(view), {
    version: 1,
    form: { contenders, scope, seed, limit, startedAt, asked },
    problems: problems.map((own) =>
      writeSavedRun({ spec: { problem: own, method: DEFAULT_METHOD } }),
    ),
    results: Object.fromEntries(
      jobs.flatMap((job, index) => (results[index] ? [[jobKey(job), results[index]]] : [])),
    ),
  });
}

async function read(view: View): Promise<void> {
  const stored: unknown = await get(storageKey(view));
  if (stored === undefined) return;
  const { form, problems: texts, results: byJob } = v.parse(KEPT, stored);
  for (const { method, settings } of form.contenders) checkChanges(methodById(method), settings);
  const problems = texts.map((text) => readSavedRun(text).spec.problem);
  const own = isOnOneProblem(view) ? { problem: problems[0] } : { files: problems };
  const setup: Setup = { ...useLab.getState(), ...form, ...own, view };
  const jobs = jobsOf(setup);
  const results = jobs.map((job) => byJob[jobKey(job)]);
  const done = results.filter(Boolean).length;
  const status = done === jobs.length ? 'finished' : 'cancelled';
  if (done > 0) BATCHES[view].setState({ setup, jobs, results, done, status });
}

const timers = new Map<View, number>();
let writing: Promise<unknown> = Promise.resolve();
let warned = false;

function warn(): void {
  if (!warned)
    showNotice(
      "This browser's storage is full or blocked, so these results may not be here next time. All runs as CSV keeps them as a file.",
    );
  warned = true;
}

/** Resolves once all results so far are stored, or cannot be. */
export function flushBatches(): Promise<unknown> {
  for (const [view, timer] of timers) {
    clearTimeout(timer);
    writing = Promise.all([writing, write(view).catch(warn)]);
  }
  timers.clear();
  return writing;
}

/** Brings back what was kept, and keeps what comes. A view whose results cannot be read starts empty. */
export async function keepBatches(): Promise<void> {
  await Promise.allSettled(VIEWS.map(read));
  for (const view of VIEWS)
    BATCHES[view].subscribe(({ status }) => {
      if (!timers.has(view)) timers.set(view, window.setTimeout(flushBatches, DELAY_MILLISECONDS));
      if (status !== 'running') void flushBatches();
    });
  addEventListener('pagehide', flushBatches);
}
