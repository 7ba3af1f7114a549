import { Check, Copy } from 'lucide-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/button';
import styles from './export.module.css';

/** Text to take away. Where the clipboard is refused, it is selected for the user to copy. */
export function CopyField({
  label,
  text,
  primary,
}: {
  label: string;
  text: string;
  primary?: boolean;
}): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [tried, setTried] = useState<{ text: string; copied: boolean }>();
  const copied = tried?.text === text ? tried.copied : undefined;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setTried({ text, copied: true });
    } catch {
      field.current?.select();
      setTried({ text, copied: false });
    }
  }
  return (
    <div className={styles.copyField}>
      <label htmlFor={id}>{label}</label>
      <span aria-live="polite">
        {copied ? 'Copied' : copied === false && 'Selected: copy it yourself'}
      </span>
      <input ref={field} id={id} readOnly value={text} onFocus={(event) => event.target.select()} />
      <Button
        look={primary ? 'primary' : 'plain'}
        icon={copied ? Check : Copy}
        aria-label={`Copy ${label.toLowerCase()}`}
        onClick={copy}
      >
        Copy
      </Button>
    </div>
  );
}
