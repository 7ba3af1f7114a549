/** Which cells of a large grid are in sight. It scrolls by whole cells, as a spreadsheet does. */
import { useCallback, useLayoutEffect, useRef, useState, type RefCallback } from 'react';
import type { CityPair } from '#problem/problem';
import { useSize } from '#views/controls/use-size';

export interface GridMeasures {
  readonly rowHeight: number;
  readonly columnWidth: number;
  readonly headWidth: number;
}

export interface GridWindow {
  readonly ref: RefCallback<HTMLDivElement>;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Of the room that is scrolled through. */
  readonly extent: { readonly width: number; readonly height: number };
  onScroll(): void;
  /** Brings a cell into sight, and gives it the focus. */
  focus(cell: CityPair): void;
}

export function useGridWindow(
  size: number,
  { rowHeight, columnWidth, headWidth }: GridMeasures,
): GridWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const wanted = useRef<CityPair>(undefined);
  const [measure, room] = useSize();
  const [corner, setCorner] = useState<CityPair>([0, 0]);
  const within = (count: number): number => Math.min(size, Math.max(1, Math.floor(count)));
  const rowCount = within(room.height / rowHeight - 1);
  const columnCount = within((room.width - headWidth) / columnWidth);
  const top = Math.min(corner[0], size - rowCount);
  const left = Math.min(corner[1], size - columnCount);
  const ref = useCallback(
    (element: HTMLDivElement | null) => measure((scroller.current = element)),
    [measure],
  );

  useLayoutEffect(() => {
    if (!wanted.current) return;
    scroller.current
      ?.querySelector<HTMLElement>(`[data-cell="${wanted.current.join()}"]`)
      ?.focus({ preventScroll: true });
    wanted.current = undefined;
  });

  return {
    ref,
    // One more of each is cut by the edge, which shows that the grid goes on.
    rows: Array.from({ length: Math.min(rowCount + 1, size - top) }, (_, row) => top + row),
    columns: Array.from(
      { length: Math.min(columnCount + 1, size - left) },
      (_, column) => left + column,
    ),
    extent: {
      width: room.width + (size - columnCount) * columnWidth,
      height: room.height + (size - rowCount) * rowHeight,
    },
    onScroll() {
      const { scrollTop = 0, scrollLeft = 0 } = scroller.current ?? {};
      const next = [
        Math.round(scrollTop / rowHeight),
        Math.round(scrollLeft / columnWidth),
      ] as const;
      if (next[0] === top && next[1] === left) return;
      // A cell that leaves the page is never told that it lost the focus, and would lose its typing.
      scroller.current?.querySelector<HTMLElement>('[data-typing]')?.blur();
      setCorner(next);
    },
    focus([row, column]) {
      const reach = (first: number, cell: number, count: number): number =>
        Math.min(cell, Math.max(first, cell - count + 1));
      const next = [reach(top, row, rowCount), reach(left, column, columnCount)] as const;
      scroller.current?.querySelector<HTMLElement>('[data-typing]')?.blur();
      scroller.current?.scrollTo(next[1] * columnWidth, next[0] * rowHeight);
      wanted.current = [row, column];
      setCorner(next);
    },
  };
}
