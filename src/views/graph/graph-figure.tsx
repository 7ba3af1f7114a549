import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { use, useMemo, useRef, useState, type ReactNode } from 'react';
import { arcId, edgeId } from '#problem/edges';
import type { Points, Problem } from '#problem/problem';
import { IconButton } from '../controls/button';
import { useSize, type Size } from '../controls/use-size';
import type { Point } from '../drawing/drawing';
import styles from '../drawing/drawing.module.css';
import { FigureStage } from '../drawing/figure-stage';
import { FigureTools } from '../drawing/figure-tools';
import { Magnified } from '../drawing/magnified';
import { CanvasSurface, SvgSurface } from '../drawing/surfaces';
import { useAttention, type FigureInteraction } from '../drawing/use-attention';
import { counted } from '../notation';
import type { GraphScene, Subject } from '../scene';
import { describeSubject } from './describe';
import { drawGraph, highlightLayers, type GraphDrawing } from './draw-graph';
import { frameOf, NO_ZOOM, type Frame, type FrameOptions } from './frame';
import { pointsOf } from './layout';
import { cityAt, placeOf, withUndrawnEdges } from './subjects';
import { useCoastlines } from './use-coastlines';
import {
  FINGER_SLACK,
  KEY_HELP,
  useGraphInput,
  ZOOM_STEP,
  type GraphEditing,
} from './use-graph-input';
import { useZoom } from './use-zoom';

export interface GraphFigureProps extends FigureInteraction, GraphEditing {
  readonly problem: Problem;
  readonly scene: GraphScene;
  /** A thumbnail: no lettering, legend or interaction. */
  readonly compact?: boolean;
  /** Draws the cities here, in place of where the problem has them. */
  readonly points?: Points;
  /** Keeps the view on these points while the cities change. */
  readonly fitTo?: Points;
}

const MOST_CITIES_IN_SVG = 150;

/** Fills its parent. */
export function GraphFigure(props: GraphFigureProps): ReactNode {
  return props.compact ? <Thumbnail {...props} /> : <LiveGraph {...props} />;
}

function useGraph(
  problem: Problem,
  scene: GraphScene,
  room: Size,
  { points, fitTo, zoom, compact }: FrameOptions,
): [Frame, GraphDrawing] {
  const magnified = use(Magnified);
  const frame = useMemo(
    () =>
      frameOf(
        problem,
        { width: room.width || 1, height: room.height || 1 },
        { points, fitTo, zoom, compact, magnified },
      ),
    [problem, room, points, fitTo, zoom, compact, magnified],
  );
  const land = useCoastlines(frame);
  return [
    frame,
    useMemo(() => drawGraph(problem, scene, frame, land), [problem, scene, frame, land]),
  ];
}

function Thumbnail({ problem, scene, points, label }: GraphFigureProps): ReactNode {
  const [measure, room] = useSize();
  const [, drawing] = useGraph(problem, scene, room, { points, compact: true });
  return (
    <div className={styles.figure} role={label && 'img'} aria-label={label}>
      <div ref={measure} className={styles.stage}>
        {room.width > 0 && <SvgSurface {...drawing} />}
      </div>
    </div>
  );
}

function LiveGraph(props: GraphFigureProps): ReactNode {
  const { problem, scene, points = pointsOf(problem), onCityDrag } = props;
  const [measure, room] = useSize();
  const field = useRef<HTMLDivElement>(null);
  // The view must not refit under a city that is being dragged.
  const [held, setHeld] = useState<Points>();
  const isTaken = (at: Point): boolean =>
    Boolean(onCityDrag) && cityAt(frame, at, FINGER_SLACK) !== undefined;
  const [zoom, controls] = useZoom(field, isTaken);
  const [frame, drawing] = useGraph(problem, scene, room, {
    points,
    fitTo: props.fitTo ?? held,
    zoom,
  });
  const between = (from: number, to: number): Subject => ({
    edge: (scene.directed ? arcId : edgeId)(problem.size, from, to),
    directed: scene.directed,
  });
  const attention = useAttention(problem.size, props, scene.notesOn && between);
  const { subject, highlight } = attention;
  const handlers = useGraphInput({
    ...props,
    frame,
    attention,
    edges: withUndrawnEdges(problem, scene, drawing),
    directed: scene.directed,
    zoom: controls,
    truePlace: (city) => frame.place(points.x[city], points.y[city]),
    onDragging: (dragging) => setHeld(dragging ? (held ?? pointsOf(problem)) : undefined),
  });
  const Surface = problem.size > MOST_CITIES_IN_SVG ? CanvasSurface : SvgSurface;
  const grabs = onCityDrag && subject && 'city' in subject;

  const card = attention.card(
    room,
    (of) => placeOf(frame, drawing, of),
    (of) => describeSubject(problem, scene, drawing.marks, of),
  );
  const tools = (
    <FigureTools place={props.toolsPlace}>
      <div className={styles.zooming}>
        <IconButton
          small
          icon={ZoomIn}
          label="Zoom in on the cities"
          onClick={() => controls.scaleBy(ZOOM_STEP)}
        />
        <IconButton
          small
          icon={ZoomOut}
          label="Zoom out from the cities"
          onClick={() => controls.scaleBy(1 / ZOOM_STEP)}
        />
        <IconButton
          small
          icon={Scan}
          label="Fit all cities"
          disabled={zoom === NO_ZOOM}
          onClick={controls.fit}
        />
      </div>
    </FigureTools>
  );
  return (
    <FigureStage
      {...{ measure, field, attention, ...handlers }}
      label={props.label ?? `Drawing of ${counted(problem.size, 'city', 'cities')}`}
      keyHelp={onCityDrag ? `${KEY_HELP} Shift and an arrow moves the city.` : KEY_HELP}
      legend={drawing.legend}
      over={
        <>
          {!held && card}
          {tools}
        </>
      }
      style={{
        cursor: grabs ? 'grab' : subject ? 'pointer' : undefined,
        touchAction: zoom.k !== 1 ? 'none' : 'pan-y',
      }}
    >
      {room.width > 0 && <Surface {...drawing} />}
      {highlight && (
        <SvgSurface {...room} layers={highlightLayers(highlight, frame, drawing, scene.directed)} />
      )}
    </FigureStage>
  );
}
