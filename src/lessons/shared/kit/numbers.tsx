import type { ReactNode } from 'react';
import styles from '../figures/arcs/table.module.css';

export interface NumbersProps {
  readonly caption?: string;
  readonly head?: readonly string[];
  /** The first entry of each names it. */
  readonly rows: readonly (readonly (number | string)[])[];
}

/** A small table of the numbers that the text beside it cites. */
export function Numbers({ caption, head, rows }: NumbersProps): ReactNode {
  return (
    <div className={styles.cell}>
      <table className={styles.table}>
        {caption && <caption>{caption}</caption>}
        {head && (
          <thead>
            <tr>
              {head.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([name, ...entries], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {entries.map((entry, column) => (
                <td key={column}>{entry}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
