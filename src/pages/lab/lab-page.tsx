import { use, type MouseEvent, type ReactNode } from 'react';
import { CompareView, LadderView } from './compare/compare-views';
import { ExperimentView } from './experiment-view';
import { EXPERIMENTS } from './experiments';
import type { Experiment } from './experiments/experiment';
import { useLab, VIEWS, type View } from './lab-state';
import styles from './lab.module.css';
import { addressOf, openLab, showView } from './open-lab';

const HEADINGS: Record<View, Pick<Experiment, 'title' | 'source' | 'question'>> = {
  compare: {
    title: 'Compare methods',
    source: 'On one problem',
    question:
      'Run two to four methods, or one method under different settings. Their search trees are drawn at one scale.',
  },
  ladder: {
    title: 'Ladder of bounds',
    source: 'On one problem',
    question:
      'How close does each relaxation come to the optimum, before any branching? The gap that is left is what the search tree must close.',
  },
  ...EXPERIMENTS,
};

const opened = openLab();

function follow(event: MouseEvent, view: View): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  showView(view);
}

export function LabPage(): ReactNode {
  use(opened);
  const view = useLab((form) => form.view);
  const { title, question } = HEADINGS[view];
  return (
    <div className={styles.lab}>
      <title>{`${title} · Tourbound`}</title>
      <nav aria-label="Lab">
        {VIEWS.map((id) => (
          <a
            key={id}
            href={addressOf(id)}
            aria-current={id === view || undefined}
            onClick={(event) => follow(event, id)}
          >
            {HEADINGS[id].title} <small>{HEADINGS[id].source}</small>
          </a>
        ))}
      </nav>
      <main>
        <h1>{title}</h1>
        <p className={styles.question}>{question}</p>
        {view === 'compare' ? (
          <CompareView />
        ) : view === 'ladder' ? (
          <LadderView />
        ) : (
          <ExperimentView key={view} id={view} />
        )}
      </main>
    </div>
  );
}
