import type { ReactNode } from 'react';
import { plainNumber } from '#views/notation';
import styles from './kit.module.css';

interface SliderProps {
  /** Its accessible name, and what is shown unless there are `children`. */
  readonly label: string;
  readonly children?: ReactNode;
  readonly value: number;
  readonly range: readonly [number, number];
  readonly step?: number;
  readonly onChange: (value: number) => void;
}

export function Slider({
  label,
  children,
  value,
  range: [min, max],
  step = 1,
  onChange,
}: SliderProps): ReactNode {
  return (
    <label className={styles.slider}>
      <span>{children ?? label}</span>
      <input
        type="range"
        aria-label={label}
        {...{ min, max, step, value }}
        onChange={(event) => onChange(Number(event.target.value))}
      />
      <b>{plainNumber(value)}</b>
    </label>
  );
}
