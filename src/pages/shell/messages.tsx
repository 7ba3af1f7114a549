import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useMessages, type Message } from '#store/messages';
import { Button, IconButton } from '#views/controls/button';
import styles from './shell.module.css';

export function Messages(): ReactNode {
  const { error, notice } = useMessages();
  return (
    <aside aria-label="Messages" className={styles.messages}>
      <div aria-live="polite">{notice && <Banner message={notice} />}</div>
      {error && <Banner message={error} />}
    </aside>
  );
}

function Banner({ message: { kind, text, action } }: { message: Message }): ReactNode {
  const Icon = kind === 'error' ? CircleAlert : Info;
  const act = (): void => {
    dismiss(kind);
    action?.run();
  };
  return (
    <div className={styles.message} data-kind={kind}>
      <Icon aria-hidden />
      <p role={kind === 'error' ? 'alert' : undefined}>{text}</p>
      {action && (
        <Button small onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton small icon={X} label={`Dismiss the ${kind}`} onClick={() => dismiss(kind)} />
    </div>
  );
}
