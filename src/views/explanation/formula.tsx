import 'katex/dist/katex.min.css';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import opening from 'virtual:opening-formula';
import { create } from 'zustand';
import { useSize } from '../controls/use-size';
import styles from './explanation.module.css';

/** Below this, a formula is wrapped instead of shrunk any further. */
const SMALLEST_SCALE = 0.8;

const useTypesetter = create<{ typeset?: (tex: string) => string }>(() => ({}));

function loadTypesetter(): void {
  import('./typeset').then(
    ({ typeset }) => useTypesetter.setState({ typeset }),
    // The sentence stands without its formula, and the next step tries again.
    () => {},
  );
}

export function Formula({ tex }: { tex: string }): ReactNode {
  const [box, { width }] = useSize();
  const content = useRef<HTMLSpanElement>(null);
  const { typeset } = useTypesetter();

  useEffect(() => {
    if (typeset) return;
    if (tex !== opening.tex) return loadTypesetter();
    // The first sign of a user gives it a head start on the next step.
    const listening = new AbortController();
    for (const event of ['pointermove', 'pointerdown', 'keydown']) {
      addEventListener(event, loadTypesetter, { once: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [tex, typeset]);

  useLayoutEffect(() => {
    const element = content.current;
    if (!element) return;
    element.innerHTML = tex === opening.tex ? opening.html : (typeset?.(tex) ?? '');
    Object.assign(element.style, { fontSize: '', whiteSpace: 'nowrap' });
    const scale = width > 0 ? (0.98 * width) / element.offsetWidth : 1;
    if (scale < 1) element.style.fontSize = `${Math.max(SMALLEST_SCALE, scale)}em`;
    if (scale >= SMALLEST_SCALE) return;
    element.style.whiteSpace = 'normal';
    // Aligned lines do not wrap, and small is better than cut off.
    const further = (0.98 * width) / element.offsetWidth;
    if (element.offsetWidth > width) element.style.fontSize = `${SMALLEST_SCALE * further}em`;
  }, [tex, typeset, width]);

  return (
    <div ref={box}>
      <span ref={content} className={styles.tex} />
    </div>
  );
}
