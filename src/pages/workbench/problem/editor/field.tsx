import { useRef, useState, type ComponentProps, type ReactNode } from 'react';

interface FieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  /** Called once, on Enter or on leaving, and only if the text has changed. */
  readonly onCommit: (text: string) => void;
}

/** A text field whose typing is one step of the history. Escape drops the typing. */
export function Field({ value, onCommit, onKeyDown, ...rest }: FieldProps): ReactNode {
  const [draft, showDraft] = useState<string>();
  // Enter may move the focus before the next render, and the text must not be committed twice.
  const pending = useRef<string>(undefined);
  const setDraft = (text: string | undefined): void => showDraft((pending.current = text));
  const commit = (): void => {
    const text = pending.current;
    setDraft(undefined);
    if (text !== undefined && text !== value) onCommit(text);
  };
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      value={draft ?? value}
      data-typing={draft === undefined ? undefined : ''}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (event.key === 'Escape') setDraft(undefined);
        onKeyDown?.(event);
      }}
      {...rest}
    />
  );
}
