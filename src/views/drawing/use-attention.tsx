/** What the user is pointing at or has clicked in a figure, and the card that describes it. */
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { endsOf } from '#problem/edges';
import type { Highlight } from '#store/run-store';
import type { Size } from '../controls/use-size';
import type { MatrixLine, Subject } from '../scene';
import { DetailsCard, SpokenDetails, type Details } from './details';
import type { Point } from './drawing';

/** What the graph and the matrix both take. */
export interface FigureInteraction {
  /** The accessible name. */
  readonly label?: string;
  readonly highlight?: Highlight;
  /** Where its buttons go: see `ToolsPlace`. */
  readonly toolsPlace?: Element | null;
  /** Called for the keyboard as for the pointer. */
  readonly onHover?: (highlight: Highlight | undefined) => void;
  /** `line` says which of the city's two headings it was, in the matrix. */
  readonly onCityClick?: (city: number, line?: MatrixLine) => void;
  readonly onEdgeClick?: (edge: number) => void;
  /** Controls for the card of what was clicked, where no other callback takes the click. */
  readonly actions?: (subject: Subject) => ReactNode;
}

export interface Attention {
  readonly subject?: Subject;
  readonly highlight?: Highlight;
  /** Whether a click on an edge does more than show its card. */
  readonly takesEdges: boolean;
  point(subject: Subject | undefined, byKey?: boolean): void;
  click(subject: Subject | undefined): void;
  /** False if there was nothing to let go of. */
  release(): boolean;
  card(
    within: Size,
    placeOf: (subject: Subject) => Point,
    describe: (subject: Subject) => Details,
  ): ReactNode;
}

const keyOf = (subject?: Subject): string => JSON.stringify(subject);

/** With `between`, to point at a city while another is clicked is to point at the edge that joins them. */
export function useAttention(
  size: number,
  props: FigureInteraction,
  between?: (from: number, to: number) => Subject,
): Attention {
  const { onHover, onCityClick, onEdgeClick, actions } = props;
  const [pointed, setPointed] = useState<{ subject?: Subject; byKey?: boolean }>({});
  const [clicked, setClicked] = useState<Subject>();
  // An editor may delete the very city that is pointed at.
  const existing = (subject?: Subject): Subject | undefined =>
    subject && ('city' in subject ? subject.city < size : subject.edge < size * size)
      ? subject
      : undefined;
  const pinned = existing(clicked);
  const joined = (end?: Subject): Subject | undefined =>
    pinned && end && 'city' in pinned && 'city' in end && end.city !== pinned.city
      ? between?.(pinned.city, end.city)
      : undefined;
  const subject = joined(existing(pointed.subject)) ?? pinned ?? existing(pointed.subject);
  const highlightOf = (of?: Subject): Highlight | undefined =>
    of &&
    ('city' in of ? { cities: [of.city] } : { edges: [of.edge], cities: endsOf(size, of.edge) });

  const leave = useRef<() => void>(undefined);
  useEffect(() => void (leave.current = subject && (() => onHover?.(undefined))));
  useEffect(() => () => leave.current?.(), []);

  return {
    subject,
    highlight: props.highlight ?? highlightOf(subject),
    takesEdges: Boolean(onEdgeClick ?? actions),
    point(next, byKey) {
      if (keyOf(next) === keyOf(pointed.subject)) return;
      setPointed({ subject: next, byKey });
      if (byKey) setClicked(undefined);
      onHover?.(highlightOf((byKey ? undefined : joined(next)) ?? next ?? pinned));
    },
    click(next) {
      if (next && 'city' in next && onCityClick) return onCityClick(next.city, next.line);
      if (next && 'edge' in next && onEdgeClick) return onEdgeClick(next.edge);
      setClicked(keyOf(next) === keyOf(pinned) ? undefined : next);
      onHover?.(highlightOf(next));
    },
    release() {
      setClicked(undefined);
      setPointed({});
      onHover?.(undefined);
      return subject !== undefined;
    },
    card(within, placeOf, describe) {
      const details = subject && describe(subject);
      // A card with controls takes the pointer, which must be free to reach an edge's other end.
      return (
        <>
          {details && (
            <DetailsCard at={placeOf(subject)} within={within} details={details}>
              {pinned && !(between && 'city' in pinned) && actions?.(pinned)}
            </DetailsCard>
          )}
          <SpokenDetails details={pointed.byKey ? details : undefined} />
        </>
      );
    },
  };
}

export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
