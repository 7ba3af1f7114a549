import { edgeId, endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Highlight } from '#store/run-store';
import { circle, isDrawn, type Drawing, type Layer, type Shape } from '../drawing/drawing';
import type { GraphScene } from '../scene';
import {
  cityLayers,
  degreeMarks,
  focusLayer,
  multiplierLabels,
  multiplierLayers,
  nameLayer,
} from './city-layers';
import { decisionBadges, edgeLettering, edgeStrokes, otherBadges, type Edges } from './edge-layers';
import { edgeMarksOf } from './edge-marks';
import type { Frame } from './frame';
import { graphLegend } from './graph-legend';
import { LabelRoom } from './label-room';
import { distance } from './plane';
import { regionLabels, regionLayers } from './region-layers';
import { routerOf, shapeOf, type Route } from './routes';

export interface GraphDrawing extends Drawing, Edges {}

/** `backdrop` goes under everything. */
export function drawGraph(
  problem: Problem,
  scene: GraphScene,
  frame: Frame,
  backdrop: readonly Layer[] = [],
): GraphDrawing {
  const byEdge = edgeMarksOf(problem, scene);
  const marks = [...byEdge.values()];
  const routeOf = routerOf(frame, scene.directed ? (arc) => byEdge.has(arc) : undefined);
  const edges = { marks, routeOf };
  const regions = scene.regions ?? [];
  const layers = [
    ...backdrop,
    ...regionLayers(regions, frame),
    ...edgeStrokes(scene, frame, edges),
  ];
  // Discs lie over the tour's band, and under every other stroke.
  const overBand = layers.findIndex(({ name }) => name === 'glow');
  layers.splice(overBand, 0, ...multiplierLayers(problem, scene, frame), focusLayer(scene, frame));
  layers.push(...cityLayers(scene, frame));
  if (!frame.compact) {
    const room = new LabelRoom(
      frame,
      marks.map(({ edge }) => routeOf(edge)),
    );
    for (const mark of degreeMarks(scene, frame)) room.take(mark);
    const decisions = decisionBadges(frame, edges, room);
    const names = nameLayer(problem, scene, frame, room);
    layers.push(
      multiplierLabels(problem, scene, frame, room),
      ...regionLabels(regions, frame, room),
      ...edgeLettering(problem, scene, frame, edges, room),
      ...otherBadges(frame, edges, room),
      ...decisions,
      names,
    );
  }
  const { width, height } = frame;
  return {
    width,
    height,
    ...edges,
    layers: layers.filter(isDrawn),
    legend: graphLegend(scene, marks, layers),
  };
}

/** What the pointer is on, here or in another view. It is drawn apart, so that hovering is cheap. */
export function highlightLayers(
  { cities = [], edges = [] }: Highlight,
  { at, radius, stroke }: Frame,
  { routeOf }: Edges,
  directed: boolean,
): Layer[] {
  const size = at.length;
  const named = (edge: EdgeId): EdgeId => (directed ? edge : edgeId(size, ...endsOf(size, edge)));
  const crowded = edges.length > 12;
  const fromRimToRim = (route: Route): Shape => {
    const share = Math.min(0.45, (radius + 2 * stroke + 4) / (distance(route.from, route.to) || 1));
    return shapeOf(route, share, 1 - share);
  };
  return [
    {
      name: 'lit-edge',
      ink: { stroke: 'lit', width: crowded ? stroke * 1.5 : stroke * 3 + 3, opacity: 0.42 },
      shapes: edges
        .filter((edge) => edge < size * size)
        .map((edge) => fromRimToRim(routeOf(named(edge)))),
    },
    {
      name: 'lit-city',
      ink: { stroke: 'lit', width: cities.length > 30 ? 2 : 4, opacity: 0.85 },
      shapes: cities.filter((city) => city < size).map((city) => circle(at[city], radius + 4)),
    },
  ];
}
