import { lazy, Suspense, useEffect, useMemo, useState, type ReactNode } from 'react';
import { dismiss, showError } from '#store/messages';
import { useMediaQuery } from '#store/preferences';
import { togglePrediction } from '#store/prediction';
import { RunContext } from '#store/run-context';
import { workbench } from '#store/workbench';
import { Announcer } from '#views/explanation/announcer';
import { WhyDialogs } from '#views/proof/mounts';
import { transportShortcuts, useShortcuts } from '#views/transport/shortcuts';
import { Transport } from '#views/transport/transport';
import { Header } from '../shell/header';
import { MethodBar } from './method/method-bar';
import { MethodNote } from './method/method-note';
import { ModeButtons } from './mode-buttons';
import { ProblemBar } from './problem/problem-bar';
import { ShareControls } from './sharing/share-controls';
import { startWorkbench } from './sharing/start';
import { EmbeddedPanes, SplitPanes } from './split-panes';
import { Welcome } from './welcome';
import styles from './workbench.module.css';
import { useStore } from 'zustand';

const TabbedPanes = lazy(() => import('./tabbed-panes'));
const ByHandPanes = lazy(() => import('./by-hand-panes'));
const Presentation = lazy(() => import('./presentation'));
const ShortcutsSheet = lazy(() => import('./shortcuts-sheet'));

let started = false;

function start(): void {
  if (started) return;
  started = true;
  workbench.subscribe(({ failure, recover }, before) => {
    if (failure === before.failure) return;
    if (failure) showError(failure, { label: 'Restart the solver', run: recover });
    else dismiss('error');
  });
  void startWorkbench();
}

export function WorkbenchPage({ embedded }: { embedded: boolean }): ReactNode {
  const narrow = useMediaQuery('(max-width: 820px), (max-height: 560px)');
  const roomy = useMediaQuery('(min-width: 1000px), (min-width: 830px) and (max-height: 560px)');
  const [presenting, setPresenting] = useState(false);
  const byHand = useStore(workbench, (state) => state.spec.byHand === true);
  const [helping, setHelping] = useState(false);
  const shortcuts = useMemo(
    () => [
      ...transportShortcuts(workbench),
      { keys: ['q'], does: 'Predict: questions on or off', run: togglePrediction },
      { keys: ['p'], does: 'Present, or stop presenting', run: () => setPresenting((on) => !on) },
      { keys: ['?'], does: 'Show these keys', run: () => setHelping(true) },
    ],
    [],
  );
  useShortcuts(shortcuts);
  useEffect(start, []);

  const Panes = embedded ? EmbeddedPanes : narrow ? TabbedPanes : SplitPanes;
  return (
    <RunContext value={workbench}>
      <div className={styles.page} data-embedded={embedded || undefined}>
        {!embedded && !presenting && (
          <Header page="workbench">
            {roomy && <Welcome />}
            <ShareControls />
          </Header>
        )}
        <main className={styles.main}>
          <h1 className="visually-hidden">Tourbound workbench</h1>
          {presenting ? (
            <Suspense>
              <Presentation narrow={narrow} onLeave={() => setPresenting(false)} />
            </Suspense>
          ) : (
            <>
              {!embedded && (
                <div className={styles.toolbar}>
                  <ProblemBar />
                  <div className={styles.methodAndModes}>
                    <MethodBar />
                    <ModeButtons
                      onPresent={() => setPresenting(true)}
                      onHelp={() => setHelping(true)}
                    />
                  </div>
                  <MethodNote />
                  {!roomy && <Welcome />}
                </div>
              )}
              <Suspense fallback={<div className={styles.panes} />}>
                {byHand ? <ByHandPanes narrow={narrow} /> : <Panes />}
              </Suspense>
              <Transport brief={byHand && narrow} />
            </>
          )}
          <Announcer />
        </main>
      </div>
      <Suspense>
        {helping && <ShortcutsSheet shortcuts={shortcuts} onClose={() => setHelping(false)} />}
      </Suspense>
      <WhyDialogs />
    </RunContext>
  );
}
