import { use, type ReactNode } from 'react';
import { calculate } from '../calculations';
import { Button } from '#views/controls/button';
import { toggled, useAnswer } from './use-answer';
import { LessonContext, type Verdict } from './use-exercise';

interface SetPicking {
  readonly cities: readonly number[];
  readonly isRight: boolean;
  readonly toggle: (city: number) => void;
  readonly buttons: ReactNode;
}

/** A set of cities. On Check, the lesson's function named `judge` is called with `given` and the set. */
export function useSetPicking(judge: string, given: unknown): SetPicking {
  const lesson = use(LessonContext);
  const { answer, ruling, submit, draft } = useAnswer<number[], Verdict>(
    [],
    (cities) => calculate(lesson.id, judge, [given, cities]) as Promise<Verdict>,
  );
  return {
    cities: answer,
    isRight: ruling?.right === true,
    toggle: (city) => draft(toggled(answer, city)),
    buttons: (
      <>
        <Button look="primary" onClick={() => submit(answer)}>
          Check
        </Button>
        <Button disabled={answer.length === 0} onClick={() => draft([])}>
          Clear
        </Button>
      </>
    ),
  };
}
