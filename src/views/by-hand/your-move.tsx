import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { endsVisit, isHandStep } from '#solver/by-hand/description';
import type { HandStep, Sheet } from '#solver/by-hand/judge';
import { letSolverGoOn, nextTurn, undo } from '#store/by-hand';
import { useRun, useRunStore } from '#store/run-context';
import type { Position } from '#worker/protocol';
import { Button } from '../controls/button';
import { Pane } from '../controls/pane';
import { nodeName } from '../notation';
import type { Depiction } from '../presenting/depiction';
import type { Moment } from '../presenting/presenter';
import { useDepiction } from '../presenting/use-depiction';
import styles from './by-hand.module.css';
import type { TutorPresenter } from './presenter';
import { Reply, type Said } from './reply';
import { SelectionForm } from './selection-form';
import { SheetTurn } from './sheet-turn';
import { StartForm } from './start-form';
import { identityOf } from '../drawing/use-run-interaction';

/** What was said of the user's last move, at the step that it led to. */
interface Made extends Said {
  readonly position?: Position;
  readonly problem: object;
  /** The user has turned to another kind of move since. */
  readonly isStale?: boolean;
}

/** Asks one thing at a time, of the run by hand in context. `alone`: with no Explanation in sight. */
export function YourMove({ alone = false }: { alone?: boolean }): ReactNode {
  const run = useRunStore();
  const depiction = useDepiction();
  const moving = useRun(({ playback }) => playback === 'playing' || playback === 'racing');
  const [made, setMade] = useState<Made>();
  const [habit, setHabit] = useState<string>();
  const { position, node = -1, problem } = depiction?.moment ?? {};
  const isAtStart = position?.visit === 0 && position.step === 0;
  const last = made?.problem === problem ? made : undefined;

  const onMade = (said: Said): void => {
    const { snapshot, spec } = run.getState();
    setMade({ position: snapshot?.position, problem: spec.problem, ...said });
  };
  const goOn = (
    <Button small look="quiet" onClick={() => letSolverGoOn(run)}>
      Let the solver go on
    </Button>
  );
  const back = last?.position && isAfter(position, last.position) && (
    <Button small look="quiet" onClick={() => last.position && run.getState().seek(last.position)}>
      Back to my last move
    </Button>
  );

  function turnOf(shown: Depiction): ReactNode {
    const { moment, presenter } = shown;
    const { step } = moment;
    const key = identityOf(moment.position);
    if (moving)
      return (
        <Waiting
          text="The solver is making the moves."
          action="Take over"
          onAct={run.getState().pause}
        />
      );
    if (step.kind === 'started')
      return (
        <StartForm key={key} depiction={shown}>
          {goOn}
        </StartForm>
      );
    if (endsVisit(step))
      return (
        <SelectionForm key={key} moment={moment} onChosen={onMade}>
          {goOn}
        </SelectionForm>
      );
    if (step.kind === 'finished')
      return (
        <Waiting
          text={[shown.explanation.sentence, ...(shown.explanation.details ?? [])].join(' ')}
          action="Start again"
          onAct={() => run.getState().load({ ...run.getState().spec, choices: undefined })}
        />
      );
    if (!isHandStep(step) || step.asks.length === 0)
      return (
        <Waiting
          text="Nothing is asked at this step."
          action="Go on"
          onAct={() => run.getState().seek(nextTurn(moment.position))}
        />
      );
    return (
      <SheetTurn
        key={key}
        tutor={(presenter as unknown as TutorPresenter).tutor}
        moment={moment as Moment<HandStep, Sheet>}
        {...{ habit, onMade }}
        onHabit={(kind) => {
          setHabit(kind);
          setMade(last && { ...last, isStale: true });
        }}
      >
        {goOn}
      </SheetTurn>
    );
  }

  const fresh = last?.position === position && !last?.isStale ? last : undefined;
  const isExplained = !alone && fresh && depiction?.explanation.sentence.includes(fresh.sentence);
  const reply = fresh && [
    fresh.shown ? 'Shown.' : 'Right.',
    !isExplained && fresh.sentence,
    fresh.remark,
  ];
  return (
    <Pane
      name="Your move"
      heading={<h2>Your move{node >= 0 && ` · ${nodeName(node)}`}</h2>}
      tools={
        <>
          {back}
          <Button
            small
            look="quiet"
            icon={Undo2}
            disabled={!position || isAtStart}
            onClick={() => undo(run)}
          >
            Undo
          </Button>
        </>
      }
    >
      <div className={styles.body}>
        <Reply right>{reply?.filter(Boolean).join(' ')}</Reply>
        {depiction && turnOf(depiction)}
      </div>
    </Pane>
  );
}

function isAfter(one: Position | undefined, other: Position): boolean {
  return one !== undefined && (one.visit - other.visit || one.step - other.step) > 0;
}

function Waiting({
  text,
  action,
  onAct,
}: {
  text: string;
  action: string;
  onAct: () => void;
}): ReactNode {
  return (
    <div className={styles.form}>
      <p className={styles.prompt}>{text}</p>
      <div className={styles.inputs}>
        <Button onClick={() => onAct()}>{action}</Button>
      </div>
    </div>
  );
}
