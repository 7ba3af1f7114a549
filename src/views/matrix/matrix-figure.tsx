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
import { gridOf, type MatrixMode } from './grid';

export interface MatrixFigureProps extends FigureInteraction {
  readonly problem: Problem;
  readonly scene: MatrixScene;
  readonly onCellClick?: (edge: EdgeId) => void;
}

const SCROLLBAR = 14;
const FIRST_CELL: Point = [0, 1];
/** The cursor's place before the first row or column. */
const HEADING = -1;
const KEY_HELP =
  'Arrow keys go from cell to cell and on to the headings, ten at a time with Shift. Enter chooses, and Escape gives the keys back.';

/** Fills its parent. A matrix too large for that is a heat map, or on request scrolls. */
export function MatrixFigure(props: MatrixFigureProps): ReactNode {
  const { problem, scene, onCellClick = props.onEdgeClick } = props;
  const { size } = problem;
  const [measure, room] = useSize();
  const field = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<MatrixMode>('heat');
  const [first, setFirst] = useState<Point>([0, 0]);
  const { without } = scene;
  const grid = useMemo(() => {
    const whole = gridOf(problem, room, wanted, first, without);
    if (whole.fits || wanted === 'heat') return whole;
    const inner = { width: room.width - SCROLLBAR, height: room.height - SCROLLBAR };
    return gridOf(problem, inner, wanted, first, without);
  }, [problem, room, wanted, first, without]);
  const { fits } = grid;
  const scrolls = !fits && wanted === 'numbers';
  const drawing = useMemo(
    () => (room.width ? drawMatrix(problem, scene, grid) : undefined),
    [problem, scene, grid, room],
  );
  const attention = useAttention(size, { ...props, onEdgeClick: onCellClick });
  const { highlight, subject } = attention;
  const line = subject && 'city' in subject ? subject.line : undefined;
  const { rows, columns } = grid;
  /** Where the keys start from, among the kept lines. Without it, the keys are the page's. */
  const cursor = useRef<Point>(undefined);

  function subjectOf(row?: number, column?: number): Subject | undefined {
    if (row === undefined)
      return column === undefined ? undefined : { city: column, line: 'column' };
    if (column === undefined) return { city: row, line: 'row' };
    return row === column
      ? { city: row }
      : { edge: arcId(size, row, column), directed: scene.directed };
  }

  function subjectAt(event: MouseEvent): Subject | undefined {
    const [x, y] = pointer(event, event.currentTarget);
    const reach = Math.max(30, rows.pitch);
    if (
      x < columns.start - 90 ||
      x > columns.end + grid.rimWidth ||
      y < rows.start - reach ||
      y > rows.end + reach
    )
      return undefined;
    return subjectOf(rows.cityAt(y), columns.cityAt(x));
  }

  function placeOf(of: Subject): Point {
    const [row, column] = 'city' in of ? [of.city, of.city] : endsOf(size, of.edge);
    const heads = 'city' in of ? of.line : undefined;
    return [
      (heads === 'row' ? undefined : columns.placeOf(column)) ?? columns.start,
      (heads === 'column' ? undefined : rows.placeOf(row)) ?? rows.start,
    ];
  }

  function reveal(row: number, column: number): void {
    if (!scrolls || (rows.placeOf(row) !== undefined && columns.placeOf(column) !== undefined))
      return;
    field.current?.scrollTo(
      (columns.kept.indexOf(column) - columns.cities.length / 2) * columns.pitch,
      (rows.kept.indexOf(row) - rows.cities.length / 2) * rows.pitch,
    );
  }

  // The cell that the sentence is about is brought into sight.
  const focus = scene.cells?.find(({ role }) => role === 'focus')?.edge;
  const revealFocus = useEffectEvent(() => focus !== undefined && reveal(...endsOf(size, focus)));
  useEffect(() => void revealFocus(), [focus, scrolls]);

  /** Gives what the cursor is then on. */
  function goTo(wantedRow: number, wantedColumn: number): Subject | undefined {
    const down = clamp(wantedRow, HEADING, rows.kept.length - 1);
    const across = clamp(wantedColumn, down === HEADING ? 0 : HEADING, columns.kept.length - 1);
    cursor.current = [down, across];
    const reached = subjectOf(rows.kept[down], columns.kept[across]);
    attention.point(reached, true);
    reveal(rows.kept[Math.max(0, down)], columns.kept[Math.max(0, across)]);
    return reached;
  }

  function takesKey({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const stride = shiftKey ? 10 : 1;
    if (key === 'Escape') {
      cursor.current = undefined;
      return attention.release();
    }
    if (key === 'Enter' && cursor.current) attention.click(goTo(...cursor.current));
    else if (key === 'Enter') goTo(...FIRST_CELL);
    else if (arrow && cursor.current)
      goTo(cursor.current[0] + stride * arrow[1], cursor.current[1] + stride * arrow[0]);
    else return false;
    return true;
  }

  const Surface = grid.mode === 'heat' ? CanvasSurface : SvgSurface;
  const hidden = (axis: typeof rows): number =>
    scrolls ? (axis.kept.length - axis.cities.length + 0.5) * axis.pitch : 0;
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
      label={props.label ?? `${scene.title}, ${rows.kept.length} by ${columns.kept.length}`}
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
            <SvgSurface
              {...grid}
              layers={matrixHighlight(highlight, size, scene.directed, grid, line)}
            />
          )}
        </div>
      </div>
    </FigureStage>
  );
}
