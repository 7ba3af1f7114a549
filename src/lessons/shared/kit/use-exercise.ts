import { createContext, use, useCallback, useEffect, useState, type ReactNode } from 'react';
import { markDone, useProgress } from '#store/lesson-progress';

export interface Verdict {
  /** Left out, it is a remark on work in progress. */
  readonly right?: boolean;
  readonly why: ReactNode;
}

export const LessonContext = createContext({ id: '', exercises: new Set<string>() });

export interface Exercise {
  /** Now, or on an earlier visit. */
  readonly done: boolean;
  readonly verdict?: Verdict;
  readonly report: (verdict: Verdict | undefined) => void;
}

/** `id` is stored in readers' browsers: never change it, nor use it twice in one lesson. */
export function useExercise(id: string): Exercise {
  const lesson = use(LessonContext);
  const done = useProgress((state) => state.lessons[lesson.id]?.done.includes(id) ?? false);
  const [verdict, setVerdict] = useState<Verdict>();
  useEffect(() => void lesson.exercises.add(id), [lesson, id]);
  const report = useCallback(
    (given: Verdict | undefined) => {
      setVerdict(given);
      if (given?.right) markDone(lesson.id, id, lesson.exercises.size);
    },
    [lesson, id],
  );
  return { done, verdict, report };
}
