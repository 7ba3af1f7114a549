import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../controls/use-size';
import type { Listing } from '../presenting/presenter';
import styles from './explanation.module.css';

export function PseudoCode({ listing, line }: { listing: Listing; line: number }): ReactNode {
  const [box, { height }] = useSize();
  const list = useRef<HTMLOListElement>(null);
  // Where room is short, keep the current line in the middle without scrolling the page.
  useLayoutEffect(() => {
    const current = list.current?.children[line];
    if (!list.current || !(current instanceof HTMLElement)) return;
    const rows = Math.floor(list.current.clientHeight / current.offsetHeight);
    list.current.scrollTop = current.offsetTop - Math.floor((rows - 1) / 2) * current.offsetHeight;
  }, [listing, line, height]);
  return (
    <div ref={box} className={styles.code}>
      <h3>{listing.title}</h3>
      <ol ref={list} aria-label="Pseudo-code" tabIndex={0}>
        {listing.lines.map((text, index) => (
          <li
            key={index}
            aria-current={index === line ? 'step' : undefined}
            style={{ paddingLeft: `${0.5 + text.search(/\S/) / 2}rem` }}
          >
            {text.trimStart()}
          </li>
        ))}
      </ol>
    </div>
  );
}
