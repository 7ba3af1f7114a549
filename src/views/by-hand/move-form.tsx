import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { edgeId, endsOf } from '#problem/edges';
import type { Answer, Finding } from '#solver/by-hand/judge';
import type { Move } from '#solver/search/choices';
import { useRunStore } from '#store/run-context';
import { Button } from '../controls/button';
import { Segments } from '../controls/segments';
import type { Moment } from '../presenting/presenter';
import { graphWithSearch, matrixWithSearch } from '../presenting/search/drawing';
import type { MatrixLine } from '../scene';
import { setAnswering } from './answering';
import styles from './by-hand.module.css';
import { answerOf, blankDraft, holdsEdges, withPick, type Draft, type List } from './draft';
import { picturesOf } from './draft-pictures';
import { Fields } from './fields';
import { wordsFor, type Desk, type Tutor } from './tutor';
import { Hint, Reply } from './reply';
import { focusField } from './focus';
import type { RunStore } from '#store/run-store';

interface MoveFormProps {
  readonly tutor: Tutor;
  readonly moment: Moment;
  readonly desk: Desk;
  readonly kind: string;
  readonly preset?: Answer;
  /** Has the move judged and made. It gives the reason if the move is refused, and `none` if there was none to show. */
  readonly onMove: (move: Move) => Promise<Finding | 'none' | undefined>;
  /** Leaves the keys to the page, where they step the run. */
  readonly unfocused?: boolean;
  /** Buttons beside Hint and Show me. */
  readonly children?: ReactNode;
}

/** By run: edges clicked while the last one was being judged, which the next question takes. */
const waiting = new WeakMap<RunStore, { kind: string; edges: number[] }>();

/** Asks one kind of move. Give it a key, so that it starts afresh with each question. */
export function MoveForm({
  tutor,
  moment,
  desk,
  kind,
  preset,
  onMove,
  unfocused,
  children,
}: MoveFormProps): ReactNode {
  const run = useRunStore();
  const element = useRef<HTMLFormElement>(null);
  const [way, setWay] = useState(preset?.option);
  const form = useMemo(
    () => tutor.forms[kind](desk, { ...preset, option: way }),
    [tutor, desk, kind, preset, way],
  );
  const [draft, setDraft] = useState(() => blankDraft(form, desk, preset ?? {}));
  const [active, setActive] = useState(0);
  const [wrong, setWrong] = useState<{ text: string; refusal?: Finding }>();
  const busy = useRef(false);

  async function send(move: Move): Promise<void> {
    if (busy.current) return;
    busy.current = true;
    const refusal = await onMove(move);
    busy.current = false;
    if (refusal) waiting.delete(run);
    if (refusal === 'none')
      setWrong({ text: 'There is no such move to make here. Try one of the others.' });
    else if (refusal) setWrong({ refusal, text: wordsFor(tutor, refusal, desk).sentence });
  }

  function check(own: Draft): void {
    const answer = answerOf(form, own, desk);
    if ('fault' in answer) setWrong({ text: answer.fault });
    else void send({ kind, ...(form.ways && { option: form.ways.chosen }), ...answer });
  }

  const lists = [...form.inputs.keys()].filter((index) => form.inputs[index].type === 'list');
  const listAt = (index: number): List => form.inputs[index] as List;
  const target = lists.includes(active) ? active : lists.at(0);

  const pick = useEffectEvent((item: number, line?: MatrixLine): void => {
    if (target === undefined) {
      const edge = desk.sheet.directed
        ? item
        : edgeId(desk.problem.size, ...endsOf(desk.problem.size, item));
      return element.current?.querySelector<HTMLInputElement>(`[data-edge="${edge}"]`)?.focus();
    }
    const index = lists.find((own) => listAt(own).of === `${line}s`) ?? target;
    if (busy.current && form.atOnce && !listAt(index).single)
      return void waiting.set(run, { kind, edges: [...(waiting.get(run)?.edges ?? []), item] });
    const next = withPick(
      form,
      form.atOnce ? blankDraft(form, desk, {}) : draft,
      desk,
      index,
      item,
    );
    if (form.atOnce) return check(next);
    setDraft(next);
    setWrong(undefined);
    const onward = listAt(index).single && index + 1 < form.inputs.length ? index + 1 : index;
    setActive(onward);
    focusField(element.current, onward);
  });

  const takesEdges =
    target === undefined
      ? form.inputs.some((input) => input.type === 'numbers' && input.fields[0]?.edge !== undefined)
      : holdsEdges(listAt(target));
  const takesCities = target !== undefined && !takesEdges;
  useLayoutEffect(() => {
    const { graph, matrix, isBlank } = picturesOf(tutor, desk, form, draft, wrong?.refusal);
    const around = { ...moment, state: desk.sheet };
    const isOnShow = isBlank && desk.sheet === moment.state;
    return setAnswering(run, {
      onPickCity: takesCities ? (city, line) => pick(city, line) : undefined,
      onPickEdge: takesEdges ? (edge) => pick(edge) : undefined,
      ...(!isOnShow && {
        graph: graphWithSearch(graph, around),
        matrix: matrixWithSearch(matrix, around),
      }),
    });
  }, [run, tutor, moment, desk, form, draft, wrong, takesCities, takesEdges]);

  useEffect(() => void (unfocused || focusField(element.current)), [unfocused]);

  const takeWaiting = useEffectEvent((): void => {
    const clicked = waiting.get(run);
    waiting.delete(run);
    if (clicked?.kind === kind) void send(clicked);
  });
  useEffect(() => takeWaiting(), []);

  const replies = Object.entries(form.replies ?? {});
  return (
    <form
      ref={element}
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        check(draft);
      }}
    >
      <p className={styles.prompt} aria-live="polite">
        {form.prompt}
      </p>
      {form.ways && (
        <Segments
          label="Way of making the move"
          value={form.ways.chosen}
          options={form.ways.all}
          onChange={(chosen) => (setWay(chosen), setWrong(undefined))}
        />
      )}
      <div className={styles.inputs}>
        {form.inputs.map((input, index) => (
          <Fields
            key={index}
            input={input}
            labels={[0, 1, 2].map(desk.say.label)}
            texts={draft[index]}
            isActive={
              lists.length > 1 &&
              index === target &&
              !['rows', 'columns'].includes(listAt(index).of)
            }
            onChange={(texts) => setDraft(draft.with(index, texts))}
            onFocus={() => setActive(index)}
          />
        ))}
        {form.inputs.length > 0 && (
          <Button type="submit" look="primary">
            Check
          </Button>
        )}
        {replies.map(([option, label]) => (
          <Button
            key={option}
            look={form.inputs.length + replies.length === 1 ? 'primary' : 'plain'}
            onClick={() => send({ kind, option })}
          >
            {label}
          </Button>
        ))}
      </div>
      <Reply right={false}>{wrong?.text}</Reply>
      <Hint text={form.hint}>
        {!form.free && (
          <Button
            small
            look="quiet"
            onClick={() => send({ kind, option: form.ways?.chosen, shown: true })}
          >
            Show me
          </Button>
        )}
        {children}
      </Hint>
    </form>
  );
}
