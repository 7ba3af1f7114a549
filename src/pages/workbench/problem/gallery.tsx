import { useMemo, useState, type ReactNode } from 'react';
import { EXAMPLES, type Example } from '#problem/examples';
import type { Problem } from '#problem/problem';
import { methodById } from '#solver/methods/settings';
import { dismiss, showError } from '#store/messages';
import { withWayBack } from '#store/problem/history';
import { cancelReading } from '#store/problem/opening';
import { useRun } from '#store/run-context';
import { openExample, openProblem } from '#store/workbench';
import { Dialog } from '#views/controls/dialog';
import { Segments } from '#views/controls/segments';
import { counted } from '#views/notation';
import { openRecent } from '../sharing/keeping';
import { RecentProblems } from './gallery-recent';
import styles from './gallery.module.css';
import { GeneratorForm } from './generator-form';
import { Thumbnail } from './thumbnail';
import { TypedProblem } from './typed-problem';

const TABS = { examples: 'Examples', random: 'Random', typed: 'Type or paste' };

/** A lecturer who tries seed after seed comes back to the same place. */
const kept = { tab: 'examples' as keyof typeof TABS };

export default function Gallery({ onClose }: { onClose: () => void }): ReactNode {
  const [tab, setTab] = useState(kept.tab);
  const replace = (open: () => Promise<void>): void => {
    cancelReading();
    dismiss('error');
    withWayBack(open).catch((error: Error) => showError(error.message));
    onClose();
  };
  const cards = (fromPaper: boolean): ReactNode => (
    <ul className={styles.cards}>
      {EXAMPLES.filter((example) => Boolean(example.source) === fromPaper).map((example) => (
        <Card
          key={example.id}
          example={example}
          onChoose={() => replace(() => openExample(example))}
        />
      ))}
    </ul>
  );
  return (
    <Dialog title="Choose a problem" width="72rem" onClose={onClose}>
      <Segments
        label="Source"
        value={tab}
        options={TABS}
        onChange={(next) => setTab((kept.tab = next))}
      />
      <div className={styles.body}>
        {tab === 'random' && (
          <GeneratorForm onChoose={(problem: Problem) => replace(() => openProblem(problem))} />
        )}
        {tab === 'typed' && <TypedProblem onRead={onClose} />}
        <RecentProblems onChoose={(recent) => replace(() => openRecent(recent))} />
        {tab === 'examples' && (
          <>
            <h3>From the papers</h3>
            {cards(true)}
            <h3>One idea each</h3>
            {cards(false)}
          </>
        )}
      </div>
    </Dialog>
  );
}

function Card({ example, onChoose }: { example: Example; onChoose: () => void }): ReactNode {
  const problem = useMemo(() => example.problem(), [example]);
  const method = methodById(example.method);
  const current = useRun((state) => state.spec.problem.name === problem.name);
  return (
    <li className={styles.card} data-current={current || undefined}>
      <Thumbnail
        problem={problem}
        directed={!problem.symmetric || method.settings.relaxation === 'assignment'}
      />
      <div>
        <button
          type="button"
          aria-describedby={example.id}
          aria-current={current}
          onClick={onChoose}
        >
          {example.title}
        </button>
        <p id={example.id}>{example.shows}</p>
        <p className={styles.facts}>
          {counted(problem.size, 'city', 'cities')} · {example.source ?? method.name}
        </p>
      </div>
    </li>
  );
}
