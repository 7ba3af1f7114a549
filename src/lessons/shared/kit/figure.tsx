import { useState, type CSSProperties, type ReactNode } from 'react';
import type { Highlight } from '#store/run-store';
import { GraphFigure, type GraphFigureProps } from '#views/graph/graph-figure';
import styles from './kit.module.css';
import { useLighting } from './lighting';
import { Caption, remarkIn } from './remarks';

interface FigureProps {
  /** Pictures, side by side where there is room and else one above the other. Each fills its cell. */
  readonly children: ReactNode;
  /** Of each picture, in rem. */
  readonly height?: number;
  /** Buttons, sliders and figures under the pictures. */
  readonly controls?: ReactNode;
  /** Or else a `Caption` among the children. */
  readonly caption?: ReactNode;
  /** Wider than the text, for two or three pictures. */
  readonly wide?: boolean;
}

export function Figure({
  children,
  height = 22,
  controls,
  caption = remarkIn(children, Caption),
  wide,
}: FigureProps): ReactNode {
  return (
    <figure className={styles.figure} data-wide={wide || undefined}>
      <div className={styles.pictures} style={{ '--height': `${height}rem` } as CSSProperties}>
        {children}
      </div>
      {controls && <div className={styles.controls}>{controls}</div>}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

/** The workbench's graph, lit by the words of its part. Every edge shows its cost unless the scene says otherwise. */
export function Picture({ problem, scene, highlight, ...rest }: GraphFigureProps): ReactNode {
  const lit = useLighting(problem.size, scene);
  const [hovered, setHovered] = useState<Highlight>();
  const weight = {
    name: 'cost',
    of: (from: number, to: number) => problem.costs[from * problem.size + to],
  };
  return (
    <GraphFigure
      problem={problem}
      scene={{ weight, ...scene }}
      highlight={highlight ?? lit ?? hovered}
      onHover={setHovered}
      toolsPlace={null}
      {...rest}
    />
  );
}

/** A number with its name, for the controls under a figure. `tone` is a colour of theme.css. */
export function Reading({
  name,
  tone,
  children,
}: {
  name: string;
  tone?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={styles.reading}>
      {name} <b style={{ color: tone && `var(--${tone})` }}>{children}</b>
    </span>
  );
}
