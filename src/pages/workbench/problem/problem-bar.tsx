import { ChevronDown, FolderOpen, Pencil } from 'lucide-react';
import {
  lazy,
  Suspense,
  useCallback,
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type ReactNode,
} from 'react';
import { dismiss, showError } from '#store/messages';
import { useRun } from '#store/run-context';
import { Button } from '#views/controls/button';
import { onAskedForProblem } from './asking';
import styles from './problem.module.css';
import { useDropAndPaste } from './use-drop-and-paste';

const ReadingLine = lazy(() => import('./reading-line'));
const Gallery = lazy(() => import('./gallery'));
const Homework = lazy(() => import('./homework'));
const Editor = lazy(() => import('./editor/editor'));

/** In a wrapping flex row, the line that says how a file was read goes below everything else. */
export function ProblemBar(): ReactNode {
  const name = useRun((state) => state.spec.problem.name);
  const [dialog, setDialog] = useState<'gallery' | 'homework' | 'editor'>();
  const [used, setUsed] = useState(false);
  const close = (): void => setDialog(undefined);
  const show = (which: typeof dialog): void => {
    // It would float over the dialog.
    dismiss('notice');
    setDialog(which);
    setUsed(true);
  };
  const open = useCallback((given: readonly File[] | string): void => {
    setDialog(undefined);
    setUsed(true);
    import('./open-files').then(
      ({ openGiven }) => openGiven(given),
      () =>
        showError('The readers could not be loaded. Check the connection, and reload the page.'),
    );
  }, []);
  const over = useDropAndPaste(open);
  const id = useId();
  const answer = useEffectEvent((way?: string) =>
    way === 'file' ? document.getElementById(id)?.click() : show('homework'),
  );
  useEffect(() => onAskedForProblem(({ way }) => answer(way)), []);
  return (
    <>
      <div className={styles.bar}>
        <span className={styles.label} aria-hidden>
          Problem
        </span>
        <Button
          className={styles.current}
          aria-label={`Problem: ${name}`}
          aria-haspopup="dialog"
          title="Choose a recent problem or an example, or generate one"
          onClick={() => show('gallery')}
        >
          <span>{name}</span>
          <ChevronDown aria-hidden />
        </Button>
        <label
          htmlFor={id}
          className={styles.open}
          title="TSPLIB, CSV, text, JSON, .xlsx or a saved run. You can also drop or paste one anywhere."
        >
          <FolderOpen aria-hidden />
          <span className={styles.wide}>Open file</span>
          <input
            id={id}
            type="file"
            multiple
            onChange={({ target }) => {
              open([...(target.files ?? [])]);
              // So that the same file can be opened again after it is mended.
              target.value = '';
            }}
          />
        </label>
        <Button look="quiet" icon={Pencil} aria-haspopup="dialog" onClick={() => show('editor')}>
          <span className={styles.wide}>Edit</span>
        </Button>
      </div>
      <Suspense>{used && <ReadingLine />}</Suspense>
      {over && <div className={styles.drop}>Drop to open</div>}
      <Suspense>
        {dialog === 'gallery' && <Gallery onClose={close} />}
        {dialog === 'homework' && <Homework onClose={close} />}
        {dialog === 'editor' && <Editor onClose={close} />}
      </Suspense>
    </>
  );
}
