import { Check, Lightbulb, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/button';
import styles from './by-hand.module.css';

/** What there is to say of an accepted move. */
export interface Said {
  readonly sentence: string;
  readonly remark?: string;
  readonly shown: boolean;
}

/** What was said of an answer. It is there even when empty, so that a screen reader hears it fill. */
export function Reply({ right, children }: { right: boolean; children?: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (children) reveal(element.current);
  }, [children]);
  return (
    <div ref={element} aria-live="polite" className={styles.replyPlace}>
      {children && (
        <p className={styles.reply} data-right={right}>
          {right ? <Check aria-hidden /> : <X aria-hidden />}
          <span>{children}</span>
        </p>
      )}
    </div>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The Hint button and its text, with other buttons beside it. */
export function Hint({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <>
      <div className={styles.helps}>
        <Button
          small
          look="quiet"
          icon={Lightbulb}
          aria-expanded={shown}
          onClick={() => setShown(!shown)}
        >
          Hint
        </Button>
        {children}
      </div>
      {shown && (
        <p ref={reveal} className={styles.hint}>
          {text}
        </p>
      )}
    </>
  );
}
