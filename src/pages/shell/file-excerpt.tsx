import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Excerpt } from '#formats/excerpt';
import styles from './file-excerpt.module.css';

/** The lines of a file around a fault, with its place marked. */
export function FileExcerpt({ lines }: { lines: Excerpt }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // In a narrow window the mark may lie beyond the edge.
  useLayoutEffect(() => {
    const mark = box.current?.querySelector('mark');
    if (box.current && mark)
      box.current.scrollLeft = mark.offsetLeft - box.current.clientWidth * 0.6;
  }, [lines]);
  return (
    <div
      ref={box}
      className={styles.excerpt}
      role="group"
      aria-label="The place in the file"
      tabIndex={0}
    >
      {lines.map(({ number, text, mark }) => (
        <div key={number} data-marked={mark && ''}>
          <span>{number || ''}</span>
          {text.slice(0, mark?.[0])}
          {mark && <mark>{text.slice(...mark)}</mark>}
          {mark && text.slice(mark[1])}
        </div>
      ))}
    </div>
  );
}
