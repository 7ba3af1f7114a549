import { useRef, useState, type ReactNode } from 'react';
import { dismiss, useMessages, type Message } from '#store/messages';
import { useOpening } from '#store/problem/opening';
import { Button } from '#views/controls/button';
import { FileExcerpt } from '../../shell/file-excerpt';
import styles from './gallery.module.css';
import { openGiven } from './open-files';

const SAMPLE = 'x  10 15 20\n10 x  35 25\n15 35 x  30\n20 25 30 x';

/** It outlives the dialog, so that a problem can be changed and read again. */
const kept = { text: '' };

/** A slip is reported beside the text, with its line selected, so that it can be mended on the spot. */
export function TypedProblem({ onRead }: { onRead: () => void }): ReactNode {
  const [text, setText] = useState(kept.text);
  const [refusal, setRefusal] = useState<Message>();
  const busy = useOpening((state) => state.busy !== undefined);
  const field = useRef<HTMLTextAreaElement>(null);

  const read = async (): Promise<void> => {
    dismiss('error');
    setRefusal(undefined);
    const isRead = await openGiven(text);
    // Once the dialog has been closed, the page's own message stands.
    if (!field.current) return;
    if (isRead) return onRead();
    const { error } = useMessages.getState();
    dismiss('error');
    setRefusal(error);
    selectLine(field.current, Number(/\bline (\d+)/i.exec(error?.text ?? '')?.[1]));
  };
  return (
    <form
      className={styles.typed}
      onSubmit={(event) => {
        event.preventDefault();
        void read();
      }}
    >
      <label>
        A cost matrix, a row to a line, with x for no edge. Or an edge list, points, latitudes and
        longitudes, or TSPLIB.
        <textarea
          ref={field}
          value={text}
          placeholder={SAMPLE}
          wrap="off"
          spellCheck={false}
          autoCapitalize="none"
          onChange={({ target }) => setText((kept.text = target.value))}
        />
      </label>
      {refusal && <p role="alert">{refusal.text}</p>}
      {!!refusal?.excerpt?.length && <FileExcerpt lines={refusal.excerpt} />}
      <div className={styles.submit}>
        {refusal?.action && (
          <Button
            onClick={() => {
              refusal.action?.run();
              onRead();
            }}
          >
            {refusal.action.label}
          </Button>
        )}
        <Button type="submit" look="primary" disabled={!text.trim()}>
          {busy ? 'Reading…' : 'Read it'}
        </Button>
      </div>
    </form>
  );
}

/** Lines count from 1. */
function selectLine(field: HTMLTextAreaElement, line: number): void {
  const lines = field.value.split('\n');
  field.focus();
  if (!(line >= 1 && line <= lines.length)) return;
  const end = lines.slice(0, line).join('\n').length;
  field.setSelectionRange(end - lines[line - 1].length, end);
}
