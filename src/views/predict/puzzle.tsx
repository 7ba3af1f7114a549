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
  const [{ sheet, place, said }, setStand] = useState({ sheet: quiz.sheet, place: 0, said: '' });
  const [faultless, setFaultless] = useState(true);
  const desk = useMemo(() => deskOf(moment, sheet), [moment, sheet]);

  async function onMove(move: Move): Promise<Finding | 'none' | undefined> {
    const verdict = await run
      .getState()
      .query((queries) => queries.judge(moment.position, sheet, move));
    if (!verdict) return 'none';
    const { ruling, asks } = verdict;
    if ('refusal' in ruling) {
      setFaultless(false);
      return ruling.refusal;
    }
    const after = { ...desk, sheet: ruling.sheet };
    const finding = move.shown ? ruling.finding : ruling.remark;
    const words = finding && wordsFor(tutor, finding, after).sentence;
    const opening = move.shown ? 'Shown.' : faultless ? 'Right.' : 'Right this time.';
    const reply = words ? `${opening} ${words}` : opening;
    if (move.shown) setFaultless(false);
    if (asks.includes(quiz.kinds[place + 1]))
      setStand({ sheet: ruling.sheet, place: place + 1, said: reply });
    else
      onDone(
        faultless && !move.shown,
        `${reply} The run goes on with the solver’s answer, which may be another valid one.`,
      );
    return undefined;
  }

  return (
    <>
      <Reply right>{said}</Reply>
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
