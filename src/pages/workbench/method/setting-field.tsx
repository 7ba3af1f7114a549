import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import {
  faultIn,
  misfitIn,
  valueFromText,
  type SettingDefinition,
  type SettingValue,
} from '#solver/methods/setting-definitions';
import { Select } from '#views/controls/select';
import styles from './method.module.css';

interface SettingFieldProps {
  readonly definition: SettingDefinition;
  readonly value: SettingValue;
  /** What the value must fit, where that is known. */
  readonly problem?: Problem;
  /** Whether it differs from the method's own. */
  readonly changed: boolean;
  readonly onChange: (value: SettingValue) => void;
}

export function SettingField({
  definition,
  value,
  problem,
  changed,
  onChange,
}: SettingFieldProps): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();
  const described = { id, 'aria-describedby': `${id}-help` };

  const commit = (): void => {
    if (draft === undefined) return;
    const typed = valueFromText(definition, draft);
    const wrong = faultIn(definition, typed) ?? (problem && misfitIn(definition, typed, problem));
    setFault(wrong);
    if (wrong) return;
    setDraft(undefined);
    if (typed !== value) onChange(typed);
  };
  const typing: ComponentProps<'input'> = {
    value: draft ?? String(value ?? ''),
    placeholder: 'empty' in definition ? definition.empty : undefined,
    'aria-invalid': fault !== undefined,
    onChange: (event) => setDraft(event.target.value),
    onBlur: commit,
    onKeyDown: (event) => event.key === 'Enter' && commit(),
  };

  return (
    <div className={styles.field} data-changed={changed || undefined}>
      <label htmlFor={id}>{definition.label}</label>
      {definition.type === 'choice' ? (
        <Select
          {...described}
          value={String(value)}
          options={definition.options}
          onChange={onChange}
        />
      ) : definition.type === 'toggle' ? (
        <input
          {...described}
          type="checkbox"
          checked={value === true}
          onChange={(event) => onChange(event.target.checked)}
        />
      ) : (
        <input {...described} {...typing} type="text" />
      )}
      <p id={`${id}-help`}>{definition.help}</p>
      {fault && (
        <p role="alert" className={styles.fault}>
          {definition.label} {fault}.
        </p>
      )}
    </div>
  );
}
