import { createContext, use, useId, useState, type ComponentProps, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import { Button } from '#views/controls/button';
import { isRight } from '#views/predict/questions';
import type { GraphScene } from '#views/scene';
import { ExerciseFrame } from './exercise-frame';
import { Figure, Picture } from './figure';
import styles from './kit.module.css';
import { Hint, remarkIn, remarksIn, Trap, Why } from './remarks';
import { useEdgePicking } from './use-edge-picking';
import { useExercise, type Verdict } from './use-exercise';
import { typedNumber } from '#views/by-hand/typed';

interface QuestionProps {
  readonly id: string;
  readonly children: ReactNode;
}

const ChoiceContext = createContext<{
  chosen?: string;
  choose: (option: string, verdict: Verdict) => void;
}>({ choose: () => {} });

/** A prompt, then its `Option`s. */
export function Choice({ id, children }: QuestionProps): ReactNode {
  const exercise = useExercise(id);
  const [chosen, setChosen] = useState<string>();
  const choose = (option: string, verdict: Verdict): void => {
    setChosen(option);
    exercise.report(verdict);
  };
  return (
    <ExerciseFrame id={id} kind="question" exercise={exercise}>
      <ChoiceContext value={{ chosen, choose }}>{children}</ChoiceContext>
    </ExerciseFrame>
  );
}

/** Its `Why` is shown when it is chosen. Work `right` out from the facts wherever it depends on them. */
export function Option({
  right = false,
  children,
}: {
  right?: boolean;
  children: ReactNode;
}): ReactNode {
  const own = useId();
  const { chosen, choose } = use(ChoiceContext);
  return (
    <button
      type="button"
      className={styles.option}
      data-option
      aria-pressed={chosen === own}
      onClick={() => choose(own, { right, why: remarkIn(children, Why) })}
    >
      {children}
    </button>
  );
}

interface NumberQuestionProps extends QuestionProps {
  readonly answer: number;
  /** Further likely mistakes, where only the solver knows how many there are. */
  readonly traps?: readonly TrapProps[];
}

export type TrapProps = ComponentProps<typeof Trap>;

/** A prompt, then its `Why`, any `Trap`s, and its `Hint`. */
export function NumberQuestion({
  id,
  answer,
  traps = [],
  children,
}: NumberQuestionProps): ReactNode {
  const exercise = useExercise(id);
  const [typed, setTyped] = useState('');
  const check = (): void => {
    const given = typedNumber(typed);
    const is = (correct: number): boolean =>
      isRight({ size: 0 }, { kind: 'number', prompt: '', correct }, given);
    if (Number.isNaN(given))
      return exercise.report({ why: 'Type a number, such as 12, 0.5 or 1/2.' });
    const trap = [...remarksIn(children, Trap), ...traps].find(({ value }) => is(value));
    const reason = trap?.children ?? (
      <>
        That is too {given > answer ? 'high' : 'low'}. {remarkIn(children, Hint)}
      </>
    );
    exercise.report(
      is(answer) ? { right: true, why: remarkIn(children, Why) } : { right: false, why: reason },
    );
  };
  return (
    <ExerciseFrame id={id} kind="question" exercise={exercise}>
      {children}
      <form
        className={styles.answer}
        onSubmit={(event) => {
          event.preventDefault();
          check();
        }}
      >
        <input
          aria-label="Your answer"
          size={8}
          autoComplete="off"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit">Check</Button>
      </form>
    </ExerciseFrame>
  );
}

export interface Pickable {
  readonly problem: Problem;
  readonly scene: GraphScene;
  /** The solver's verdict on every city, or on every edge by its ID. */
  readonly verdicts: Readonly<Record<number, Verdict | undefined>>;
}

interface PickQuestionProps extends QuestionProps, Pickable {
  readonly pick: 'city' | 'edge';
  readonly height?: number;
}

export function PickQuestion({
  id,
  pick,
  problem,
  scene,
  verdicts,
  height,
  children,
}: PickQuestionProps): ReactNode {
  const exercise = useExercise(id);
  const [picked, setPicked] = useState<number>();
  const answer = (subject: number): void => {
    setPicked(subject);
    exercise.report(
      verdicts[subject] ?? { right: false, why: 'There is no such edge in this problem.' },
    );
  };
  const edgePicking = useEdgePicking(problem.size, scene.directed, answer);
  const marks =
    picked === undefined
      ? {}
      : pick === 'city'
        ? { focusCities: [picked] }
        : { edges: [...scene.edges, { edge: picked, role: 'focus' as const }] };
  const legend = { ...scene.legend, focus: 'your answer', 'focus-city': 'your answer' };
  return (
    <ExerciseFrame id={id} kind="question" exercise={exercise}>
      {children}
      <Figure height={height}>
        <Picture
          problem={problem}
          scene={{ ...scene, ...marks, legend }}
          {...(pick === 'city' ? { onCityClick: answer } : edgePicking)}
        />
      </Figure>
    </ExerciseFrame>
  );
}
