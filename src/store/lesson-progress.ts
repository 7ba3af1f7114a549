import * as v from 'valibot';
import { create } from 'zustand';
import { showNotice } from './messages';

export const PROGRESS_KEY = 'tourbound.lessons';

/** By lesson ID: the IDs of the exercises done, and how many exercises the lesson had then. */
const STORED = v.object({
  version: v.literal(1),
  lessons: v.record(v.string(), v.object({ done: v.array(v.string()), of: v.number() })),
});

export type Progress = v.InferOutput<typeof STORED>['lessons'];

/** Exercises that have gone to another lesson since a release stored them. */
const MOVED = [
  { from: 'branching', to: 'out-of-kilter', exercises: ['edge', 'finish'] },
  { from: 'assignment', to: 'subtours', exercises: ['children', 'symmetry'] },
  {
    from: 'other-relaxations',
    to: 'cutting-planes',
    exercises: ['stronger', 'subtour-cut', 'handle'],
  },
];

/** A lesson that was finished stays so. The size of the new one is 0 until an exercise is done there. */
function rehoused(before: Progress): Progress {
  const lessons = { ...before };
  for (const { from, to, exercises } of MOVED) {
    const moved = exercises.filter((exercise) => lessons[from]?.done.includes(exercise));
    if (moved.length === 0) continue;
    const { done, of } = lessons[from];
    lessons[from] = { done: done.filter((own) => !moved.includes(own)), of: of - moved.length };
    const there = lessons[to] ?? { done: [], of: 0 };
    lessons[to] = { ...there, done: [...new Set([...there.done, ...moved])] };
  }
  return lessons;
}

/** Nothing if the text is damaged, or from a later release. */
export function readProgress(text: string | null): Progress | undefined {
  if (text === null) return {};
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), STORED), text);
  return result.success ? rehoused(result.output.lessons) : undefined;
}

function stored(): Progress | undefined {
  try {
    return readProgress(localStorage.getItem(PROGRESS_KEY));
  } catch {
    return undefined;
  }
}

export const useProgress = create<{ lessons: Progress }>(() => ({ lessons: stored() ?? {} }));

let warned = false;

function change(lesson: string, edit: (done: readonly string[]) => Progress[string]): void {
  // Another tab may have stored more since. What cannot be read is never written over.
  const kept = stored();
  const before = (!warned && kept) || useProgress.getState().lessons;
  const lessons = { ...before, [lesson]: edit(before[lesson]?.done ?? []) };
  useProgress.setState({ lessons });
  try {
    if (!kept) throw new Error('Unreadable');
    localStorage.setItem(PROGRESS_KEY, JSON.stringify({ version: 1, lessons }));
  } catch {
    if (!warned)
      showNotice(
        'This browser’s storage is full, blocked or damaged, so your progress lasts only until you leave the page.',
      );
    warned = true;
  }
}

export function markDone(lesson: string, exercise: string, of: number): void {
  change(lesson, (done) => ({ done: [...new Set([...done, exercise])], of }));
}

export function forgetLesson(lesson: string): void {
  change(lesson, () => ({ done: [], of: 0 }));
}
