import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import {
  LAST_SEED,
  MOST_VARIANTS,
  TOPIC_IDS,
  TOPICS,
  USUAL_LEVEL,
  wholeFrom,
  type ExerciseName,
  type TopicId,
} from '#exercises/description';
import type { Exercise } from '#exercises/exercise';
import type { OwnProblem } from '#exercises/make';
import { writeFragment } from '#formats/saved-run/link';
import { exercises } from '#store/exercises';
import { Dialog } from '#views/controls/dialog';
import { Select } from '#views/controls/select';
import { fileStem } from '#views/export/download';
import { LATEX, PAGE } from '#views/export/paper-files';
import { Field, PaperForm, type Offer } from '#views/export/paper-form';
import { answerKeys, questionSheets, type Variant } from '#views/export/question-sheets';
import { addressOf, anySeed } from './addresses';

interface SheetDialogProps {
  /** The exercise to start from. */
  readonly name?: ExerciseName;
  /** In place of problems from seeds. */
  readonly own?: OwnProblem;
  readonly onClose: () => void;
}

const NOTES = {
  own: 'Variant 1 is your problem. The others have its cities in another order and every cost a little changed, so that their answers differ but take about as much work.',
  drawn:
    'Each variant is a problem of its own, from the next seed. The same seeds always give the same problems, and only the key names them.',
};

function topicFor({ problem, settings }: OwnProblem): TopicId {
  if (settings.relaxation === 'restricted-lagrangean') return 'balas-christofides';
  if (settings.relaxation === 'assignment') return 'assignment';
  return settings.relaxation === 'row-column' || !problem.symmetric ? 'little' : 'subgradient';
}

async function variantOf(exercise: Exercise, name?: ExerciseName): Promise<Variant> {
  const site = location.origin + location.pathname;
  const fragment = await writeFragment({ spec: exercise.spec });
  return { exercise, run: fragment && site + fragment, practice: name && site + addressOf(name) };
}

export default function SheetDialog({ name, own, onClose }: SheetDialogProps): ReactNode {
  const [topic, setTopic] = useState(name?.topic ?? (own ? topicFor(own) : TOPIC_IDS[0]));
  const [level, setLevel] = useState(name?.level ?? USUAL_LEVEL);
  const [typed, setTyped] = useState(() => ({
    title: '',
    count: '1',
    seed: String(name?.seed ?? anySeed()),
  }));
  const [progress, setProgress] = useState<string>();
  const made = useRef<{ key: string; variants: Variant[] }>(undefined);
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  /** Nothing if the dialog is closed meanwhile. */
  async function variants(): Promise<Variant[] | undefined> {
    const count = wholeFrom(typed.count, 'The number of variants', 1, MOST_VARIANTS);
    const first = wholeFrom(typed.seed, 'The first seed', 0, LAST_SEED - count + 1);
    const key = [topic, level, count, first].join();
    if (made.current?.key === key) return made.current.variants;
    const all: Variant[] = [];
    try {
      setProgress('Working the problems…');
      const given = own && (await exercises().variantsOf(own, topic, level, count));
      while (all.length < count && isOpen.current) {
        const next = { topic, level, seed: first + all.length };
        setProgress(`Making variant ${all.length + 1} of ${count}…`);
        all.push(
          await (given
            ? variantOf(given[all.length])
            : variantOf(await exercises().exerciseOf(next), next)),
        );
      }
    } finally {
      setProgress(undefined);
    }
    if (!isOpen.current) return undefined;
    made.current = { key, variants: all };
    return all;
  }

  const title = typed.title.trim() || TOPICS[topic].name;
  const offer = (label: string, ending: string, write: typeof answerKeys): Offer => ({
    name: label,
    stem: `${fileStem(title)}-${ending}`,
    formats: [PAGE, LATEX],
    make: () => variants().then((all) => all && write(title, all)),
  });
  const input = (field: keyof typeof typed, more: object): ReactElement<{ id?: string }> => (
    <input
      value={typed[field]}
      onChange={({ target }) => setTyped({ ...typed, [field]: target.value })}
      {...more}
    />
  );
  const topics = TOPIC_IDS.filter((id) => !own || own.problem.symmetric || !TOPICS[id].symmetric);
  const levels = TOPICS[topic].levels.flatMap(({ cities, asks, own: ofOwn }, index) => {
    const words = !own ? `${cities} cities, ${asks}` : ofOwn === true ? asks : ofOwn;
    return words ? [{ number: index + 1, words }] : [];
  });
  return (
    <Dialog title="Question sheets" onClose={onClose}>
      <PaperForm
        status={progress ?? NOTES[own ? 'own' : 'drawn']}
        papers={[
          offer('Question sheet', 'questions', questionSheets),
          offer('Answer key', 'key', answerKeys),
        ]}
      >
        <Field label="Topic">
          <Select value={topic} onChange={(id) => (setTopic(id), setLevel(USUAL_LEVEL))}>
            {topics.map((id) => (
              <option key={id} value={id}>
                {TOPICS[id].name}
              </option>
            ))}
          </Select>
        </Field>
        {levels.length > 1 && (
          <Field label="Level">
            <Select value={String(level)} onChange={(chosen) => setLevel(Number(chosen))}>
              {levels.map(({ number, words }) => (
                <option key={number} value={number}>
                  {number}: {words}
                </option>
              ))}
            </Select>
          </Field>
        )}
        <Field label="Title">
          {input('title', { placeholder: TOPICS[topic].name, maxLength: 80 })}
        </Field>
        <Field label="Variants" note={`up to ${MOST_VARIANTS}`}>
          {input('count', { size: 5, inputMode: 'numeric' })}
        </Field>
        {!own && (
          <Field label="First seed">{input('seed', { size: 10, inputMode: 'numeric' })}</Field>
        )}
      </PaperForm>
    </Dialog>
  );
}
