import { createContext, use, type ReactNode } from 'react';
import { ExerciseFrame } from './exercise-frame';
import { useExercise, type Exercise } from './use-exercise';

const TaskContext = createContext<Exercise['report']>(() => {});

/** Something to do: an instruction, then a figure that reports how it is going. */
export function Task({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const exercise = useExercise(id);
  return (
    <ExerciseFrame id={id} kind="task" exercise={exercise}>
      <TaskContext value={exercise.report}>{children}</TaskContext>
    </ExerciseFrame>
  );
}

/** For the figure inside a task. Outside one, reports go nowhere. */
export function useReport(): Exercise['report'] {
  return use(TaskContext);
}
