import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMethodNote } from '#store/workbench';
import { IconButton } from '#views/controls/button';
import styles from './method.module.css';

/** Why the method was changed for the user: a line of the toolbar, so that it covers nothing. */
export function MethodNote(): ReactNode {
  const text = useMethodNote((note) => note.text);
  return (
    <div className={text ? styles.note : 'visually-hidden'} aria-live="polite">
      {text && <p>{text}</p>}
      {text && (
        <IconButton
          small
          icon={X}
          label="Dismiss the note"
          onClick={() => useMethodNote.setState({ text: undefined })}
        />
      )}
    </div>
  );
}
