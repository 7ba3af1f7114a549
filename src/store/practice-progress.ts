/** How practice has gone, kept in the browser: by topic, the problems done and the latest ones in full. */
import * as v from 'valibot';
import { create } from 'zustand';
import type { ExerciseName } from '#exercises/description';
import { showNotice } from './messages';

export const PRACTICE_KEY = 'tourbound.practice';
/** Slips are counted over this many problems of a topic, so that one that has been cured fades. */
export const MOST_KEPT = 20;

/** One question of one problem. `slips` has each kind of wrong answer that it got, once. */
const TURN = v.object({ label: v.string(), right: v.boolean(), slips: v.array(v.string()) });

const WORK = v.object({
  level: v.number(),
  seed: v.number(),
  done: v.boolean(),
  /** Whether the solver was left to make moves. */
  helped: v.boolean(),
  /** By the step at which the question was asked. */
  turns: v.record(v.string(), TURN),
  /** The work so far, as a saved run. */
  run: v.optional(v.string()),
});

const STORED = v.object({
  version: v.literal(1),
  topics: v.record(v.string(), v.object({ done: v.number(), latest: v.array(WORK) })),
});

export type Turn = v.InferOutput<typeof TURN>;
export type Work = v.InferOutput<typeof WORK>;
export type Practice = v.InferOutput<typeof STORED>['topics'];

/** Nothing if the text is damaged, or from a later release. */
export function readPractice(text: string | null): Practice | undefined {
  if (text === null) return {};
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), STORED), text);
  return success ? output.topics : undefined;
}

function stored(): Practice | undefined {
  try {
    return readPractice(localStorage.getItem(PRACTICE_KEY));
  } catch {
    return undefined;
  }
}

/** `unsaved` is set once storage has failed. From then on, this page's copy is the fuller one. */
export const usePractice = create<{ topics: Practice; unsaved?: boolean }>(() => ({
  topics: stored() ?? {},
}));

/** Another tab may have stored more since. What cannot be read is never written over. */
function change(edit: (topics: Practice) => Practice): void {
  const kept = stored();
  const { topics: own, unsaved } = usePractice.getState();
  const topics = edit((!unsaved && kept) || own);
  usePractice.setState({ topics });
  try {
    if (kept) return localStorage.setItem(PRACTICE_KEY, JSON.stringify({ version: 1, topics }));
  } catch {
    // It is reported below.
  }
  if (!unsaved)
    showNotice(
      'This browser’s storage is full, blocked or damaged, so your practice is remembered only until you leave the page.',
    );
  usePractice.setState({ unsaved: true });
}

export function workOn(topics: Practice, { topic, level, seed }: ExerciseName): Work | undefined {
  return topics[topic]?.latest.find((work) => work.level === level && work.seed === seed);
}

function changeWork(name: ExerciseName, edit: (work: Work) => Partial<Work>): void {
  change((topics) => {
    const { topic, level, seed } = name;
    const { done = 0, latest = [] } = topics[topic] ?? {};
    const before = workOn(topics, name) ?? { level, seed, done: false, helped: false, turns: {} };
    const after = { ...before, ...edit(before) };
    const own = {
      done: done + Number(after.done && !before.done && !after.helped),
      latest: [...latest.filter((work) => work !== before), after].slice(-MOST_KEPT),
    };
    return { ...topics, [topic]: own };
  });
}

/** Only the first answer to a question can be right at first try, also after Undo or a reload. */
export function recordAnswer(name: ExerciseName, key: string, { label, right, slips }: Turn): void {
  changeWork(name, ({ turns, done }) => {
    const first = turns[key] ?? { label, right, slips: [] };
    const turn = { ...first, slips: [...new Set([...first.slips, ...slips])] };
    return done ? {} : { turns: { ...turns, [key]: turn } };
  });
}

export function recordWork(
  name: ExerciseName,
  more: Partial<Pick<Work, 'done' | 'helped' | 'run'>>,
): void {
  changeWork(name, ({ done, helped }) => (done ? { ...more, done, helped } : more));
}

export function forgetPractice(): void {
  change(() => ({}));
}

export interface Tally {
  readonly asked: number;
  readonly right: number;
}

function turnsOf(works: readonly Work[]): Turn[] {
  return works.flatMap(({ turns }) => Object.values(turns));
}

export function tallyOf(works: readonly Work[], label?: string): Tally {
  const turns = turnsOf(works).filter((turn) => label === undefined || turn.label === label);
  return { asked: turns.length, right: turns.filter(({ right }) => right).length };
}

export function labelsOf(works: readonly Work[]): string[] {
  return [...new Set(turnsOf(works).map(({ label }) => label))];
}

/** Each slip with the number of questions at which it was made, the commonest first. */
export function slipsOf(works: readonly Work[]): [slip: string, count: number][] {
  const counts = new Map<string, number>();
  for (const slip of turnsOf(works).flatMap(({ slips }) => slips))
    counts.set(slip, (counts.get(slip) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one);
}
