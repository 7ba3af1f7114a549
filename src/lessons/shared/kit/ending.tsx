import { ArrowUpRight } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { writeFragment } from '#formats/saved-run/link';
import type { RunSpec } from '#solver/prepare';
import styles from './kit.module.css';

/** `children` say what to try there. */
export function OpenInWorkbench({
  run,
  children,
}: {
  run: RunSpec;
  children: ReactNode;
}): ReactNode {
  const [fragment, setFragment] = useState<string>();
  useEffect(() => void writeFragment({ spec: run }).then(setFragment), [run]);
  return (
    <div className={styles.workbench}>
      <a href={fragment && `${location.pathname}${fragment}`}>
        Open this in the workbench <ArrowUpRight aria-hidden />
      </a>
      {children}
    </div>
  );
}

export function Sources({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.sources}>
      <h2>Sources</h2>
      {children}
    </div>
  );
}

export function Recap({ children }: { children: ReactNode }): ReactNode {
  return (
    <section>
      <h2>Recap</h2>
      {children}
    </section>
  );
}

/** Around the lesson's `recipe.mdx`, which the formula sheet prints too. */
export function Recipe({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.recipe}>
      <h2>Recipe</h2>
      <a href="?page=lessons&formulas">All the recipes on one sheet</a>
      {children}
    </div>
  );
}

/** `children` say what the problems of that topic ask. */
export function Practise({
  topic,
  level,
  children,
}: {
  topic: string;
  level?: number;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.workbench}>
      <a href={`?page=practice&topic=${topic}${level ? `&level=${level}` : ''}`}>
        Practise on fresh problems <ArrowUpRight aria-hidden />
      </a>
      {children}
    </div>
  );
}
