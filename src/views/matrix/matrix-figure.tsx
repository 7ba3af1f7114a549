import { pointer } from 'd3';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { arcId, endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { Button } from '../controls/button';
import { useSize } from '../controls/use-size';
import { clamp, type Point } from '../drawing/drawing';
import styles from '../drawing/drawing.module.css';
import { FigureStage } from '../drawing/figure-stage';
import { FigureTools } from '../drawing/figure-tools';
import { CanvasSurface, SvgSurface } from '../drawing/surfaces';
import { ARROWS, useAttention, type FigureInteraction } from '../drawing/use-attention';
import type { MatrixScene, Subject } from '../scene';
import { describeInMatrix } from './cells';
import { drawMatrix, matrixHighlight } from './draw-matrix';
import { gridOf, numbersFit, type MatrixMode } from './grid';

export interface MatrixFigureProps extends FigureInteraction {
  readonly problem: Problem;
  readonly scene: MatrixScene;
  readonly onCellClick?: (edge: EdgeId) => void;
}

const SCROLLBAR = 14;
const FIRST_CELL: Point = [0, 1];
const KEY_HELP =
  'Arrow keys go from cell to cell, ten at a time with Shift. Enter chooses, and Escape gives the keys back.';

/** Fills its parent. A matrix too large for that is a heat map, or on request scrolls. */
export function MatrixFigure(props: MatrixFigureProps): ReactNode {
  const { problem, scene, onCellClick = props.onEdgeClick } = props;
  const { size } = problem;
  const [measure, room] = useSize();
  const field = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<MatrixMode>('heat');
  const [first, setFirst] = useState<Point>([0, 0]);
  const fits = numbersFit(problem, room);
  const scrolls = !fits && wanted === 'numbers';
  const grid = useMemo(() => {
    const inner = scrolls
      ? { width: room.width - SCROLLBAR, height: room.height - SCROLLBAR }
      : room;
    return gridOf(problem, inner, wanted, first);
  }, [problem, room, wanted, first, scrolls]);
  const drawing = useMemo(
    () => (room.width ? drawMatrix(problem, scene, grid) : undefined),
    [problem, scene, grid, room],
  );
  const attention = useAttention(size, { ...props, onEdgeClick: onCellClick });
  const { highlight } = attention;
  const { rows, columns } = grid;
  /** The row and column that the keys start from. While there are none, the keys are the page's. */
  const cursor = useRef<Point>(undefined);

  const subjectOf = (row: number, column: number): Subject =>
    row === column ? { city: row } : { edge: arcId(size, row, column), directed: scene.directed };

  function subjectAt(event: MouseEvent): Subject | undefined {
    const [x, y] = pointer(event, event.currentTarget);
    if (
      x < columns.start - 90 ||
      x > columns.end + grid.rimWidth ||
      y < rows.start - 30 ||
      y > rows.end + 30
    )
      return undefined;
    const [row, column] = [rows.cityAt(y), columns.cityAt(x)];
    const city = row ?? column;
    return city === undefined ? undefined : subjectOf(city, column ?? city);
  }

  function placeOf(of: Subject): Point {
    const [row, column] = 'city' in of ? [of.city, of.city] : endsOf(size, of.edge);
    return [columns.placeOf(column) ?? columns.start, rows.placeOf(row) ?? rows.start];
  }

  function reveal(row: number, column: number): void {
    if (!scrolls || (rows.placeOf(row) !== undefined && columns.placeOf(column) !== undefined))
      return;
    field.current?.scrollTo(
      (column - columns.cities.length / 2) * columns.pitch,
      (row - rows.cities.length / 2) * rows.pitch,
    );
  }

  // The cell that the sentence is about is brought into sight.
  const focus = scene.cells?.find(({ role }) => role === 'focus')?.edge;
  const revealFocus = useEffectEvent(() => focus !== undefined && reveal(...endsOf(size, focus)));
  useEffect(() => void revealFocus(), [focus, scrolls]);

  function goTo(row: number, column: number): void {
    cursor.current = [clamp(row, 0, size - 1), clamp(column, 0, size - 1)];
    attention.point(subjectOf(...cursor.current), true);
    reveal(...cursor.current);
  }

  function takesKey({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const stride = shiftKey ? 10 : 1;
    if (key === 'Escape') {
      cursor.current = undefined;
      return attention.release();
    }
    if (key === 'Enter' && cursor.current) attention.click(subjectOf(...cursor.current));
    else if (key === 'Enter') goTo(...FIRST_CELL);
    else if (arrow && cursor.current)
      goTo(cursor.current[0] + stride * arrow[1], cursor.current[1] + stride * arrow[0]);
    else return false;
    return true;
  }

  const Surface = grid.mode === 'heat' ? CanvasSurface : SvgSurface;
  const hidden = (axis: typeof rows): number =>
    scrolls ? (size - axis.cities.length + 0.5) * axis.pitch : 0;
  const switchMode = (): void => {
    setWanted(scrolls ? 'heat' : 'numbers');
    setFirst([0, 0]);
  };
  const tools = !fits && room.width > 0 && (
    <FigureTools place={props.toolsPlace}>
      <Button small look="quiet" onClick={switchMode}>
        {scrolls ? 'Show heat map' : 'Show numbers'}
      </Button>
    </FigureTools>
  );
  return (
    <FigureStage
      {...{ measure, field, attention, takesKey }}
      label={props.label ?? `${scene.title}, ${size} by ${size}`}
      keyHelp={KEY_HELP}
      legend={drawing?.legend}
      over={
        <>
          {attention.card(room, placeOf, (of) => describeInMatrix(problem, scene, of))}
          {tools}
        </>
      }
      style={{ overflow: scrolls ? 'auto' : 'hidden' }}
      onScroll={({ currentTarget: { scrollLeft, scrollTop } }) =>
        setFirst([Math.round(scrollLeft / columns.pitch), Math.round(scrollTop / rows.pitch)])
      }
      onPointerMove={(event) => event.pointerType !== 'touch' && attention.point(subjectAt(event))}
      onPointerDown={() => (cursor.current = undefined)}
      onClick={(event) => attention.click(subjectAt(event))}
      onFocus={(event) =>
        event.currentTarget.matches(':focus-visible') && goTo(...(cursor.current ?? FIRST_CELL))
      }
    >
      <div style={{ width: room.width + hidden(columns), height: room.height + hidden(rows) }}>
        <div className={styles.window} style={{ width: grid.width, height: grid.height }}>
          {drawing && <Surface {...drawing} />}
          {highlight && (
            <SvgSurface {...grid} layers={matrixHighlight(highlight, size, scene.directed, grid)} />
          )}
        </div>
      </div>
    </FigureStage>
  );
}
