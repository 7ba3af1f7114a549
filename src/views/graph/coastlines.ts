/** Land from Natural Earth, by way of world-atlas. Loaded only for a problem on the globe. */
import { geoEquirectangular, geoStream, type GeoStream } from 'd3';
import { feature } from 'topojson-client';
import { clamp, polygon, type Layer, type Point } from '../drawing/drawing';
import type { Frame } from './frame';

/** Rings of longitude less the meridian, and latitude. */
export type Land = readonly (readonly Point[])[];

export async function loadLand(meridian: number, detailed: boolean): Promise<Land> {
  const { default: text } = await (detailed
    ? import('world-atlas/land-50m.json?raw')
    : import('world-atlas/land-110m.json?raw'));
  const topology = JSON.parse(text) as Parameters<typeof feature>[0];
  const rings: Point[][] = [];
  const nothing = (): void => {};
  const collect: GeoStream = {
    lineStart: () => void rings.push([]),
    point: (x, y) => void rings[rings.length - 1].push([x, -y]),
    lineEnd: nothing,
    polygonStart: nothing,
    polygonEnd: nothing,
  };
  // In degrees, cut where the map's two sides meet.
  const projection = geoEquirectangular()
    .rotate([-meridian, 0])
    .scale(180 / Math.PI)
    .translate([0, 0]);
  geoStream(feature(topology, topology.objects.land), projection.stream(collect));
  return rings;
}

export function landLayers(land: Land, { width, height, toScreen }: Frame): Layer[] {
  const beyond = 4;
  const shapes = land.flatMap((ring) => {
    // Pressing what is out of sight onto the border keeps the fill right, with few points.
    const points: Point[] = [];
    for (const degrees of ring) {
      const [x, y] = toScreen(degrees[0], degrees[1]);
      const at: Point = [clamp(x, -beyond, width + beyond), clamp(y, -beyond, height + beyond)];
      const [before, last] = [points.at(-2), points.at(-1)];
      if (last && Math.abs(last[0] - at[0]) + Math.abs(last[1] - at[1]) < 2) continue;
      if (
        before &&
        last &&
        [0, 1].some((axis) => before[axis] === at[axis] && last[axis] === at[axis])
      )
        points.pop();
      points.push(at);
    }
    return points.length > 2 ? [polygon(points)] : [];
  });
  return [
    {
      name: 'land',
      ink: { fill: ['admissible', 0.09], stroke: ['admissible', 0.38], width: 0.7 },
      shapes,
    },
  ];
}
