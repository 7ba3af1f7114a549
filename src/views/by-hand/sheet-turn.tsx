import { use, useMemo, useState, type ReactNode } from 'react';
import type { Finding, HandStep, Sheet } from '#solver/by-hand/judge';
import type { Move } from '#solver/search/choices';
import { makeMove } from '#store/by-hand';
import { useRunStore } from '#store/run-context';
import type { Moment } from '../presenting/presenter';
import { AttemptContext } from './attempts';
import { MoveChoice } from './move-choice';
import { MoveForm } from './move-form';
import { deskOf } from './presenter';
import { wordsFor, type Tutor } from './tutor';
import type { Said } from './reply';
import { roundedUp } from '../notation';

/** Whoever skips to L, or filters an edge, will most likely do so again. */
const HABITS = ['bound', 'exchange'];

interface SheetTurnProps {
  readonly tutor: Tutor;
  readonly moment: Moment<HandStep, Sheet>;
  /** The kind of move that the user last picked for themselves. */
  readonly habit?: string;
  readonly onHabit: (kind: string) => void;
  /** Told what to say of an accepted move, once the run has gone on from it. */
  readonly onMade: (said: Said) => void;
  readonly children: ReactNode;
}

/** Asks the usual next move on a node's sheet, and offers the others. */
export function SheetTurn({
  tutor,
  moment,
  habit = '',
  onHabit,
  onMade,
  children,
}: SheetTurnProps): ReactNode {
  const run = useRunStore();
  const onAttempt = use(AttemptContext);
  const {
    position,
    state: sheet,
    step: { asks },
  } = moment;
  const desk = useMemo(() => deskOf(moment, sheet), [moment, sheet]);
  // Once L has reached U, a step towards U would be a question with no answer.
  const usual = asks[0] === 'step' && roundedUp(sheet.bound) >= moment.cutoff ? 'prune' : asks[0];
  const [kind, setKind] = useState(
    HABITS.includes(habit) && asks.includes(habit) && usual !== 'prune' ? habit : usual,
  );

  async function onMove(move: Move): Promise<Finding | 'none' | undefined> {
    const verdict = await run.getState().query((queries) => queries.judge(position, sheet, move));
    if (run.getState().snapshot?.position !== position) return undefined;
    if (!verdict) return 'none';
    const { ruling } = verdict;
    const attempt = { position, label: tutor.forms[move.kind](desk, {}).label, shown: move.shown };
    onAttempt?.({ ...attempt, refusal: 'refusal' in ruling ? ruling.refusal : undefined });
    if ('refusal' in ruling) return ruling.refusal;
    await makeMove(run, verdict.move);
    const { snapshot } = run.getState();
    const after = {
      ...desk,
      ...snapshot,
      node: desk.node,
      decisions: desk.decisions,
      sheet: ruling.sheet,
    };
    const [sentence = '', remark] = [ruling.finding, ruling.remark].map(
      (finding) => finding && wordsFor(tutor, finding, after).sentence,
    );
    onMade({ sentence, remark, shown: move.shown === true });
    return undefined;
  }

  return (
    <>
      <MoveForm key={kind} {...{ tutor, moment, desk, kind, onMove }}>
        {children}
      </MoveForm>
      <MoveChoice
        {...{ tutor, desk }}
        kinds={asks}
        chosen={kind}
        onChoose={(other) => (setKind(other), onHabit(other))}
      />
    </>
  );
}
