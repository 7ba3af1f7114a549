import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import styles from './controls.module.css';

interface SelectProps<Value extends string> extends Omit<
  ComponentProps<'select'>,
  'onChange' | 'value'
> {
  readonly value: Value;
  /** Labels by value. Leave it out to give `optgroup`s as children. */
  readonly options?: Readonly<Record<Value, string>>;
  readonly onChange: (value: Value) => void;
}

/** The browser's own, which is the best one on a phone and with a screen reader. */
export function Select<Value extends string>({
  options,
  onChange,
  className,
  children,
  ...rest
}: SelectProps<Value>): ReactNode {
  return (
    <select
      className={clsx(styles.select, className)}
      onChange={(event) => onChange(event.target.value as Value)}
      {...rest}
    >
      {Object.entries<string>(options ?? {}).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
      {children}
    </select>
  );
}
