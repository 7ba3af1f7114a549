import { createContext, use, useState, type ReactNode } from 'react';
import styles from './kit.module.css';
import { NamedContext, type Named } from './lighting';

const NameContext = createContext<(named: Named | undefined) => void>(() => {});

/** One idea: its words light things in its own figures only. */
export function Part({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  const [named, setNamed] = useState<Named>();
  return (
    <section>
      {title && <h2>{title}</h2>}
      <NameContext value={setNamed}>
        <NamedContext value={named}>{children}</NamedContext>
      </NameContext>
    </section>
  );
}

/** Words that light what they name while they are pointed at, tapped or focused. */
export function Lit({ children, ...named }: Named & { children: ReactNode }): ReactNode {
  const name = use(NameContext);
  const on = (): void => name(named);
  const off = (): void => name(undefined);
  return (
    <span
      className={styles.lit}
      tabIndex={0}
      data-lit
      onMouseEnter={on}
      onMouseLeave={off}
      onFocus={on}
      onBlur={off}
    >
      {children}
    </span>
  );
}
