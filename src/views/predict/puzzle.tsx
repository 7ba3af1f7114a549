import { useMemo, useState, type ReactNode } from 'react';
import type { Finding } from '#solver/by-hand/judge';
import type { Move } from '#solver/search/choices';
import { useRunStore } from '#store/run-context';
import type { Quiz } from '#worker/protocol';
import { MoveForm } from '../by-hand/move-form';
import { deskOf } from '../by-hand/presenter';
import { Reply } from '../by-hand/reply';
import { wordsFor, type Tutor } from '../by-hand/tutor';
import type { Moment } from '../presenting/presenter';

interface PuzzleProps {
  readonly tutor: Tutor;
  readonly moment: Moment;
  readonly quiz: Quiz;
  /** `right` if every move was right at the first try. */
  readonly onDone: (right: boolean, text: string) => void;
}

/** A move or two before a judge, on a sheet of their own: the run itself is left as it is. */
export function Puzzle({ tutor, moment, quiz, onDone }: PuzzleProps): ReactNode {
  const run = useRunStore();
  const [{ sheet, place }, setStand] = useState({ sheet: quiz.sheet, place: 0 });
  const [faultless, setFaultless] = useState(true);
  const desk = useMemo(() => deskOf(moment, sheet), [moment, sheet]);

  async function onMove(move: Move): Promise<Finding | 'none' | undefined> {
    // The solver's own step shows the answer.
    if (move.shown) return void onDone(false, 'This is what the solver does.');
    const verdict = await run
      .getState()
      .query((queries) => queries.judge(moment.position, sheet, move));
    if (!verdict) return undefined;
    const { ruling, asks } = verdict;
    if ('refusal' in ruling) {
      setFaultless(false);
      return ruling.refusal;
    }
    if (asks.includes(quiz.kinds[place + 1]))
      return void setStand({ sheet: ruling.sheet, place: place + 1 });
    const remark =
      ruling.remark && wordsFor(tutor, ruling.remark, { ...desk, sheet: ruling.sheet }).sentence;
    const goesOn = 'The run goes on with the solver’s answer, which may be another valid one.';
    onDone(
      faultless,
      [faultless ? 'Right.' : 'Right this time.', remark, goesOn].filter(Boolean).join(' '),
    );
    return undefined;
  }

  return (
    <>
      <Reply right>{place > 0 && 'Right.'}</Reply>
      <MoveForm
        key={place}
        {...{ tutor, moment, desk, onMove }}
        unfocused={place === 0}
        kind={quiz.kinds[place]}
        preset={place === 0 ? quiz.preset : undefined}
      />
    </>
  );
}
