import { useRef, useState } from 'react';
import { showError } from '#store/messages';
import { useReport } from './task';
import type { Verdict } from './use-exercise';

export interface Answering<Answer, Ruling> {
  readonly answer: Answer;
  /** The solver's last. */
  readonly ruling?: Ruling;
  /** Changes the answer, and has it judged. */
  submit(answer: Answer): void;
  /** Changes it without asking yet. */
  draft(answer: Answer): void;
}

/** An answer that the reader builds move by move. The solver's rulings go to the task around it. */
export function useAnswer<Answer, Ruling extends Verdict>(
  initial: Answer,
  judge: (answer: Answer) => Promise<Ruling>,
): Answering<Answer, Ruling> {
  const [answer, setAnswer] = useState(initial);
  const [ruling, setRuling] = useState<Ruling>();
  const moves = useRef(0);
  const report = useReport();
  const rule = (given?: Ruling): void => {
    setRuling(given);
    report(given);
  };
  return {
    answer,
    ruling,
    submit(next) {
      const move = ++moves.current;
      setAnswer(next);
      judge(next).then(
        (given) => move === moves.current && rule(given),
        (error: Error) => showError(error.message),
      );
    },
    draft(next) {
      moves.current++;
      setAnswer(next);
      rule(undefined);
    },
  };
}

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
