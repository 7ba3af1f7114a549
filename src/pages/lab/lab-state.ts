/** What the lab's forms hold, and its batches of runs. Results stay while the user looks elsewhere. */
import { create } from 'zustand';
import { FIRST_PROOF } from '#problem/examples';
import type { Problem } from '#problem/problem';
import type { Settings } from '#solver/methods/setting-definitions';
import { methodById, mismatch } from '#solver/methods/settings';
import { createBatchStore, type BatchStore } from '#store/lab/batch-store';
import { showNotice } from '#store/messages';
import type { Job } from '#worker/lab/protocol';
import { ladderJobs } from './compare/ladder';
import { EXPERIMENTS, type ExperimentId } from './experiments';

export type View = 'compare' | 'ladder' | ExperimentId;

export interface Contender {
  readonly method: string;
  /** Changes to the method's settings. */
  readonly settings: Settings;
}

export interface Form {
  readonly view: View;
  readonly problem: Problem;
  readonly contenders: readonly Contender[];
  readonly scope: 'quick' | 'full';
  readonly seed: number;
  /** Seconds for each run. */
  readonly limit: number;
  readonly files: readonly Problem[];
}

/** The form as it was when a batch began. */
export interface Setup extends Form {
  readonly startedAt: number;
  /** Whether the user started it, rather than the page. */
  readonly asked: boolean;
}

export const VIEWS: readonly View[] = [
  'compare',
  'ladder',
  ...(Object.keys(EXPERIMENTS) as ExperimentId[]),
];
export const CONTENDERS = { least: 2, most: 4 };
export const LIMITS = { least: 0.01, most: 3600 };

export function suggestedContenders({ symmetric }: Problem): Contender[] {
  const methods = symmetric
    ? ['held-karp', 'smith-thompson', 'volgenant-jonker', 'fastest']
    : ['smith-srinivasan-thompson', 'carpaneto-toth', 'balas-christofides', 'fastest'];
  return methods.map((method) => ({ method, settings: {} }));
}

export const useLab = create<Form>(() => {
  const problem = FIRST_PROOF.problem();
  const contenders = suggestedContenders(problem).slice(0, 3);
  return { view: 'compare', problem, contenders, scope: 'quick', seed: 1, limit: 5, files: [] };
});

export const BATCHES = Object.fromEntries(
  VIEWS.map((view) => [view, createBatchStore<Setup>()]),
) as Record<View, BatchStore<Setup>>;

/** Keeps the methods that apply to it. */
export function chooseProblem(problem: Problem): void {
  const before = useLab.getState().contenders;
  const contenders = before.map((contender, index) =>
    mismatch(problem, methodById(contender.method), contender.settings)
      ? suggestedContenders(problem)[index]
      : contender,
  );
  if (contenders.some((contender, index) => contender !== before[index]))
    showNotice('The costs are asymmetric, so the methods that need symmetric ones were replaced.');
  useLab.setState({ problem, contenders });
}

export function isOnOneProblem(view: View): view is 'compare' | 'ladder' {
  return view === 'compare' || view === 'ladder';
}

export function jobsOf(form: Form): Job[] {
  const { view, problem, contenders, limit } = form;
  const jobs =
    view === 'compare'
      ? contenders.map((contender) => ({ problem, measures: [{ ...contender, keepLog: true }] }))
      : view === 'ladder'
        ? ladderJobs(problem)
        : EXPERIMENTS[view].trials(form);
  return jobs.map((job) => ({ ...job, limit }));
}

/** One batch runs at a time, or each would spoil the other's times. */
export function startBatch(asked = true): void {
  const form = useLab.getState();
  for (const batch of Object.values(BATCHES)) batch.getState().cancel();
  BATCHES[form.view].getState().start({ ...form, asked, startedAt: Date.now() }, jobsOf(form));
}
