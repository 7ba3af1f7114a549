import { useState, type ReactNode } from 'react';
import { faultIn, number, valueFromText } from '#solver/methods/setting-definitions';
import { showError } from '#store/messages';
import styles from './lab.module.css';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  readonly integer?: boolean;
  readonly onChange: (value: number) => void;
}

/** A wrong entry is refused when the field is left, and the last good value comes back. */
export function NumberField({ value, onChange, ...rule }: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  function commit(): void {
    if (draft === undefined) return;
    const definition = number({ ...rule, help: '', initial: value });
    const typed = valueFromText(definition, draft);
    const fault = faultIn(definition, typed);
    setDraft(undefined);
    if (fault) showError(`${rule.label} ${fault}, so it stays ${value}.`);
    else if (typed !== value) onChange(Number(typed));
  }
  return (
    <label className={styles.field}>
      {rule.label}
      <input
        inputMode="decimal"
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
    </label>
  );
}
