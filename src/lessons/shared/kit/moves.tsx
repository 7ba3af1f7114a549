import { RotateCcw, Undo2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Answer, Finding } from '#solver/by-hand/judge';
import type { Move } from '#solver/search/choices';
import { showError } from '#store/messages';
import { RunContext } from '#store/run-context';
import { createRunStore } from '#store/run-store';
import { MoveChoice } from '#views/by-hand/move-choice';
import { MoveForm } from '#views/by-hand/move-form';
import { deskOf, presenterOf, type TutorPresenter } from '#views/by-hand/presenter';
import { Reply } from '#views/by-hand/reply';
import { Button } from '#views/controls/button';
import { layOutInOrder } from '#views/graph/layout';
import { loadPresenter } from '#views/presenting/load-presenter';
import { graphWithSearch, matrixWithSearch } from '#views/presenting/search/drawing';
import { calculationsOf } from '../calculations';
import type * as Stands from '../solving/stands';
import { kindsOffered, placeAfter, retold, type Telling } from './asking';
import { HandFigure } from './hand-figure';
import styles from './kit.module.css';
import { Numbers, type NumbersProps } from './numbers';
import { Done, remarkIn } from './remarks';
import { useReport } from './task';
import { Tex } from './tex';

const solver = calculationsOf<typeof Stands>('shared');

export interface MovesProps {
  readonly at: Stands.Stand;
  /** Kinds of move, asked in turn. Any that the sheet has no use for is passed over. */
  readonly ask?: string;
  /** By the kind that is asked: another, which the reader may choose to make in its place. */
  readonly instead?: Readonly<Record<string, string>>;
  /** What the first answer holds already. */
  readonly given?: Answer;
  /** With a goal, the kinds are asked round and round until it is reached. */
  readonly until?: (stand: Stands.Stand) => boolean;
  readonly telling?: Telling;
  /** `graph`, `matrix` or both. A phone has room for one at a time, and starts with the first. */
  readonly show?: string;
  /** Draws the cities in the order of their numbers, where a layout by cost would hint at the answer. */
  readonly inOrder?: boolean;
  /** A record of the work so far, under the form. It is given every stand since the start. */
  readonly record?: (stands: readonly Stands.Stand[]) => NumbersProps;
  /** Its `Done`. */
  readonly children?: ReactNode;
}

/** Moves before a judge of By hand, from some point of a problem. With nothing to ask, its pictures. */
export function Moves(props: MovesProps): ReactNode {
  const { at, telling, inOrder } = props;
  // It is never loaded: it only links the form to the pictures.
  const [store] = useState(() => createRunStore({ problem: at.problem, method: 'fastest' }));
  const [loaded, setLoaded] = useState<TutorPresenter>();
  useEffect(() => {
    if (inOrder) layOutInOrder(at.problem);
    loadPresenter(at.state.family).then(
      (presenter) => setLoaded(presenter as unknown as TutorPresenter),
      () => showError('An exercise could not be loaded. Check the connection, and reload.'),
    );
  }, [at, inOrder]);
  const presenter = useMemo(
    () => loaded && presenterOf(retold(loaded.tutor, telling)),
    [loaded, telling],
  );
  return (
    <RunContext value={store}>
      {presenter && <Asking {...props} presenter={presenter} />}
    </RunContext>
  );
}

interface Turn {
  readonly stand: Stands.Stand;
  /** Of the kind that is asked. There is none once all are made. */
  readonly place?: number;
  readonly shown?: boolean;
  /** The kind that the reader has chosen, if any. */
  readonly chosen?: string;
}

function Asking(props: MovesProps & { presenter: TutorPresenter }): ReactNode {
  const { at, ask, given, until, record, show = 'graph matrix', presenter, children } = props;
  const kinds = ask?.split(' ') ?? [];
  const [turns, setTurns] = useState<Turn[]>([
    { stand: at, place: placeAfter(kinds, -1, at.step.asks, false) },
  ]);
  const [attempt, setAttempt] = useState(0);
  const { stand, place, shown, chosen } = turns[turns.length - 1];
  const offered =
    place === undefined ? [] : kindsOffered(kinds[place], stand.step.asks, props.instead);
  const kind = chosen ?? offered[0];
  const desk = useMemo(() => deskOf(stand, stand.state), [stand]);
  const report = useReport();

  function said(of: Stands.Stand): ReactNode {
    const { sentence, formula } = presenter.explain(of);
    return (
      <>
        {sentence} {formula && <Tex>{`${formula}.`}</Tex>}
      </>
    );
  }

  async function onMove(move: Move): Promise<Finding | 'none' | undefined> {
    const next = await solver
      .call('judged', stand, move)
      .catch((error: Error) => showError(error.message));
    if (!next) return undefined;
    if ('refusal' in next) return next.refusal;
    const reached = until?.(next);
    const onward = reached ? undefined : placeAfter(kinds, place ?? 0, next.step.asks, !!until);
    const all = [...turns, { stand: next, place: onward, shown: move.shown }];
    setTurns(all);
    if (onward !== undefined) return undefined;
    const fault =
      reached === false
        ? 'No move is left, and the task is not done. Undo, and try another way.'
        : all.some((turn) => turn.shown) && 'Now start again, and do it without “Show me”.';
    const why = (
      <>
        {said(next)} {fault || remarkIn(children, Done)}
      </>
    );
    report({ right: fault ? undefined : true, why });
    return undefined;
  }

  function keep(count: number): void {
    setTurns(turns.slice(0, count));
    setAttempt(attempt + 1);
    report(undefined);
  }

  const isFresh = turns.length === 1;
  const back = !isFresh && (
    <>
      <Button small look="quiet" icon={Undo2} onClick={() => keep(turns.length - 1)}>
        Undo
      </Button>
      <Button small look="quiet" icon={RotateCcw} onClick={() => keep(1)}>
        Start again
      </Button>
    </>
  );
  const graph = useMemo(
    () => graphWithSearch(presenter.drawGraph(stand), stand),
    [presenter, stand],
  );
  const matrix = useMemo(
    () => matrixWithSearch(presenter.drawMatrix(stand), stand),
    [presenter, stand],
  );
  return (
    <HandFigure problem={at.problem} {...{ graph, matrix, show }}>
      {place === undefined ? (
        back
      ) : (
        <div className={styles.asking}>
          <Reply right>
            {!isFresh &&
              `${shown ? 'Shown.' : until ? 'Valid.' : 'Right.'} ${presenter.explain(stand).sentence}`}
          </Reply>
          <MoveForm
            key={`${attempt} ${turns.length} ${kind}`}
            {...{ desk, kind, onMove }}
            tutor={presenter.tutor}
            moment={stand}
            preset={isFresh ? given : undefined}
            unfocused={isFresh && attempt === 0 && !chosen}
          >
            {back}
          </MoveForm>
          <MoveChoice
            tutor={presenter.tutor}
            desk={desk}
            kinds={offered}
            chosen={kind}
            onChoose={(other) => setTurns(turns.with(-1, { stand, place, shown, chosen: other }))}
          />
        </div>
      )}
      {record && !isFresh && (
        <div className={styles.asking}>
          <Numbers {...record(turns.map((turn) => turn.stand))} />
        </div>
      )}
    </HandFigure>
  );
}
