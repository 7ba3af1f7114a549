import { FilePlus, Plus, Redo2, Undo2 } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { InputError } from '#problem/input-error';
import { problemFromPoints } from '#problem/metrics';
import { noteMethod } from '#store/workbench';
import { useMediaQuery } from '#store/preferences';
import { changeProblem, removeCity, specialCityOf } from '#store/problem/editing';
import { addCity, emptiestPlace, setCosts } from '#store/problem/edits';
import { historyOf, redo, undo, useHistory } from '#store/problem/history';
import { useRun } from '#store/run-context';
import { Button, IconButton } from '#views/controls/button';
import { Dialog } from '#views/controls/dialog';
import { Segments } from '#views/controls/segments';
import { pointsOf } from '#views/graph/layout';
import { CostGrid } from './cost-grid';
import type { Editing, Selection } from './editing';
import styles from './editor.module.css';
import { Field } from './field';
import { Inspector } from './inspector';
import { Picture } from './picture';

const NEW_PROBLEM = problemFromPoints(
  { surface: 'plane', x: Float64Array.of(0, 200, 100), y: Float64Array.of(0, 0, 120) },
  'euclidean',
  { name: 'My problem' },
);

export default function Editor({ onClose }: { onClose: () => void }): ReactNode {
  const spec = useRun((state) => state.spec);
  const { problem } = spec;
  const { past, future } = historyOf(useHistory(), problem);
  const [chosen, select] = useState<Selection>();
  const [firstMethod] = useState(spec.method);
  const [fault, setFault] = useState<string>();
  const [linked, setLinked] = useState(true);
  const [view, setView] = useState<'picture' | 'costs'>(problem.metric ? 'picture' : 'costs');
  const narrow = useMediaQuery('(max-width: 820px)');
  const drawn = useMemo(() => ({ ...problem, points: pointsOf(problem) }), [problem]);
  const exists =
    chosen && Math.max(...('city' in chosen ? [chosen.city] : chosen.edge)) < problem.size;
  const selection = exists ? chosen : undefined;
  const bothWays = linked && problem.symmetric;

  // Escape first drops the typing in a field. The dialog leaves alone a key that has been used.
  useEffect(() => {
    const keepOpen = (event: globalThis.KeyboardEvent): void => {
      if (event.key === 'Escape' && (event.target as Element).matches('[data-typing]'))
        event.preventDefault();
    };
    addEventListener('keydown', keepOpen, true);
    return () => removeEventListener('keydown', keepOpen, true);
  }, []);

  async function attempt(edit: () => void | Promise<void>): Promise<void> {
    setFault(undefined);
    try {
      await edit();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(error.message);
    }
  }

  function close(): void {
    if (spec.method !== firstMethod) noteMethod(spec.method, ', which suits the edited costs.');
    onClose();
  }

  function add(): void {
    changeProblem(addCity(problem, problem.points && emptiestPlace(problem.points)));
    select({ city: problem.size });
  }

  function removeSelected(): void {
    if (!selection) return;
    if ('city' in selection) removeCity(drawn, selection.city);
    else
      changeProblem(
        setCosts(
          drawn,
          [{ from: selection.edge[0], to: selection.edge[1], cost: Infinity }],
          bothWays,
        ),
      );
    if ('city' in selection) select(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const key = event.key.toLowerCase();
    if (target.matches('[data-typing]')) return;
    if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y'))
      void attempt(key === 'y' || event.shiftKey ? redo : undo);
    else if ((key === 'delete' || key === 'backspace') && target.matches('[role=application]'))
      void attempt(removeSelected);
    else return;
    event.preventDefault();
  }

  const editing: Editing = {
    problem,
    drawn,
    selection,
    special: specialCityOf(spec),
    bothWays,
    select,
    attempt,
  };
  return (
    <div onKeyDown={onKeyDown} className={styles.keys}>
      <Dialog title="Edit the problem" width="min(100rem, 100vw - 1rem)" onClose={close}>
        <div className={styles.editor}>
          <div className={styles.tools}>
            <Button icon={Plus} onClick={() => attempt(add)}>
              Add city
            </Button>
            <IconButton
              icon={Undo2}
              label="Undo"
              shortcut="Ctrl+Z"
              aria-disabled={past.length === 0}
              onClick={() => attempt(undo)}
            />
            <IconButton
              icon={Redo2}
              label="Redo"
              shortcut="Ctrl+Y"
              aria-disabled={future.length === 0}
              onClick={() => attempt(redo)}
            />
            <IconButton
              icon={FilePlus}
              label="Start a new problem"
              onClick={() => attempt(() => changeProblem(NEW_PROBLEM))}
            />
            <Field
              className={styles.title}
              aria-label="Title of the problem"
              maxLength={100}
              value={problem.name}
              onCommit={(name) => name.trim() && changeProblem({ ...problem, name: name.trim() })}
            />
            {narrow && (
              <Segments
                label="What to edit"
                value={view}
                options={{ picture: 'Cities', costs: 'Costs' }}
                onChange={setView}
              />
            )}
            <Button look="primary" className={styles.done} onClick={close}>
              Done
            </Button>
          </div>
          <div className={styles.views}>
            {(!narrow || view === 'picture') && <Picture {...editing} />}
            {(!narrow || view === 'costs') && <CostGrid {...editing} onBothWays={setLinked} />}
          </div>
          <Inspector {...editing} onRemove={removeSelected} />
          {fault && (
            <p role="alert" className={styles.fault}>
              {fault}
            </p>
          )}
        </div>
      </Dialog>
    </div>
  );
}
