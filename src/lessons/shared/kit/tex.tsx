import katex from 'katex';
import { useLayoutEffect, useRef, type ReactNode } from 'react';

/** A formula with facts put into it. One without any is written between dollar signs. */
export function Tex({
  children,
  display = false,
}: {
  children: string;
  display?: boolean;
}): ReactNode {
  const place = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (place.current) katex.render(children, place.current, { displayMode: display });
  }, [children, display]);
  return <span ref={place} />;
}
