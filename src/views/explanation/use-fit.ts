import { useLayoutEffect, useRef, type RefObject } from 'react';

const SCALES = [1, 0.94, 0.88, 0.82];
/** In pixels. */
const SMALLEST_TYPE = 12;

type Ref = RefObject<HTMLDivElement | null>;

/** Keeps a statement's formula wholly in sight. Gives refs for the two. `content` changes with the step. */
export function useFit(content: string): [statement: Ref, formula: Ref] {
  const statement = useRef<HTMLDivElement>(null);
  const formula = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [whole, part] = [statement.current, formula.current];
    if (!whole?.parentElement || !part) return;
    fit(whole, part);
    // A frame later, since fitting changes the sizes that are being observed.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fit(whole, part));
    });
    for (const element of [whole.parentElement, part]) observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [content]);
  return [statement, formula];
}

/** First the blank room goes, then the type shrinks a little, and last the sentence scrolls. */
function fit(statement: HTMLElement, formula: HTMLElement): void {
  const room = statement.parentElement;
  const sentence = statement.firstElementChild;
  if (!room || !(sentence instanceof HTMLElement)) return;
  const excess = (): number =>
    (Math.max(...[sentence, formula].map((part) => part.getBoundingClientRect().bottom)) -
      room.getBoundingClientRect().bottom) /
      (room.currentCSSZoom ?? 1) +
    room.scrollTop;
  statement.removeAttribute('data-tight');
  statement.style.removeProperty('--fit');
  sentence.style.maxHeight = '';
  if (excess() > 0) statement.dataset.tight = '';
  const size = parseFloat(getComputedStyle(statement).fontSize);
  for (const scale of SCALES.filter((own) => own * size >= SMALLEST_TYPE))
    if (excess() > 0) statement.style.setProperty('--fit', String(scale));
  const left = excess();
  if (left <= 0) return sentence.removeAttribute('tabindex');
  sentence.style.maxHeight = `max(2lh, ${sentence.offsetHeight - left - 1}px)`;
  sentence.tabIndex = 0;
}
