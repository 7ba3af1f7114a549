import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../controls/use-size';
import styles from './explanation.module.css';

/** Below this, a formula is wrapped instead of shrunk any further. */
const SMALLEST_SCALE = 0.8;

export default function Formula({ tex }: { tex: string }): ReactNode {
  const [box, { width }] = useSize();
  const content = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = content.current;
    if (!element) return;
    katex.render(`\\displaystyle ${tex}`, element, { throwOnError: false });
    Object.assign(element.style, { fontSize: '', whiteSpace: 'nowrap' });
    const scale = width > 0 ? (0.98 * width) / element.offsetWidth : 1;
    if (scale < 1) element.style.fontSize = `${Math.max(SMALLEST_SCALE, scale)}em`;
    if (scale < SMALLEST_SCALE) element.style.whiteSpace = 'normal';
  }, [tex, width]);
  return (
    <div ref={box}>
      <span ref={content} className={styles.tex} />
    </div>
  );
}
