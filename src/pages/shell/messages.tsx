import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useMessages, type Message } from '#store/messages';
import { Button, IconButton } from '#views/controls/button';
import { FileExcerpt } from './file-excerpt';
import excerptStyles from './file-excerpt.module.css';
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

function Banner({ message: { kind, text, action, excerpt } }: { message: Message }): ReactNode {
  const Icon = kind === 'error' ? CircleAlert : Info;
  const act = (): void => {
    dismiss(kind);
    action?.run();
  };
  const said = <p role={kind === 'error' ? 'alert' : undefined}>{text}</p>;
  const offer = action && (
    <Button small onClick={act}>
      {action.label}
    </Button>
  );
  return (
    <div className={styles.message} data-kind={kind}>
      <Icon aria-hidden />
      {excerpt?.length ? (
        <div className={excerptStyles.withExcerpt}>
          {said}
          <FileExcerpt lines={excerpt} />
          {offer}
        </div>
      ) : (
        <>
          {said}
          {offer}
        </>
      )}
      <IconButton small icon={X} label={`Dismiss the ${kind}`} onClick={() => dismiss(kind)} />
    </div>
  );
}
