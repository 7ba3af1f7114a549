/** The legend of just what a picture draws, made with the picture's own inks. */
import {
  box,
  circle,
  isDrawn,
  SWATCH,
  type Layer,
  type LegendEntry,
  type Point,
} from '../drawing/drawing';
import type { GraphScene, LegendKey, RegionRole } from '../scene';
import { CITY_INKS, square, triangle } from './city-layers';
import { isArgued, type EdgeMark } from './edge-marks';
import { badgeLayers, LOOKS, strokeLayers, type LookName } from './looks';
import { REGION_LOOKS } from './region-layers';

const MIDDLE: Point = [SWATCH.width / 2, SWATCH.height / 2];
const ORDER: readonly LookName[] = [
  'solution',
  'fractional',
  'admissible',
  'entered',
  'left',
  'focus',
  'evidence',
  'fixed',
  'removed',
  'given-forced',
  'given-forbidden',
  'decided-forced',
  'decided-forbidden',
  'forced',
  'forbidden',
  'candidate',
  'trial-tour',
  'tour',
];

export function graphLegend(
  scene: GraphScene,
  marks: readonly EdgeMark[],
  layers: readonly Layer[],
): LegendEntry[] {
  const drawn = new Set(layers.filter(isDrawn).map(({ name }) => name));
  const wordsFor = (key: string, otherwise: string): string =>
    scene.legend?.[key as LegendKey] ?? otherwise;
  const argued = marks.filter(isArgued);
  const isShown = (name: LookName): boolean =>
    drawn.has(name) ||
    ((name === 'evidence' || name === 'focus') && argued.some(({ roles }) => roles.includes(name)));

  const edges = ORDER.filter(isShown).map((name): LegendEntry => {
    const swatchOf = (look: LookName): Layer[] => {
      const { band } = LOOKS[look];
      const inset = band ? 5 : 2;
      const route = { from: [inset, MIDDLE[1]], to: [SWATCH.width - inset, MIDDLE[1]] } as const;
      const hasHead = scene.directed && !LOOKS[look].badge;
      return strokeLayers(
        look,
        [route],
        { stroke: 2.1, arrowGap: hasHead ? 0 : undefined },
        look === 'fractional' ? 0.5 : 1,
      );
    };
    const glow = name === 'focus' || name === 'evidence' ? swatchOf('glow') : [];
    const badge = drawn.has(`${name}-sign`) ? badgeLayers(name, [MIDDLE], 6) : [];
    const label = wordsFor(
      name,
      name === 'candidate' && scene.directed ? 'candidate arc' : LOOKS[name].label,
    );
    return { label, layers: [...glow, ...(drawn.has(name) ? swatchOf(name) : []), ...badge] };
  });

  const regions = (Object.keys(REGION_LOOKS) as RegionRole[])
    .filter((role) => drawn.has(role))
    .map((role): LegendEntry => {
      const { label, colour, tint, rim, rimWidth } = REGION_LOOKS[role];
      const ink = { fill: [colour, tint], stroke: [colour, rim], width: rimWidth } as const;
      return {
        label: wordsFor(role, label),
        layers: [{ name: role, ink, shapes: [box([3, 2], 20, 12)] }],
      };
    });

  const right: Point = [7, MIDDLE[1]];
  const one = (name: string, ink: Layer['ink'], shape: ReturnType<typeof circle>): Layer => ({
    name,
    ink,
    shapes: [shape],
  });
  const cities: [isShown: boolean, label: string, ...layers: Layer[]][] = [
    [
      drawn.has('degree-high'),
      wordsFor('degree-high', 'degree too high'),
      one('high', { fill: 'degree-high' }, triangle(right, 5, true)),
    ],
    [
      drawn.has('degree-low'),
      wordsFor('degree-low', 'degree too low'),
      one('low', { fill: 'degree-low' }, triangle(right, 5, false)),
    ],
    [
      drawn.has('multiplier-positive') || drawn.has('multiplier-negative'),
      wordsFor('multiplier', 'π').replace(/^(multiplier )?π$/, 'π > 0, π < 0'),
      one('positive', CITY_INKS.positive, circle([6, MIDDLE[1]], 6)),
      one('negative', CITY_INKS.negative, circle([20, MIDDLE[1]], 5.5)),
    ],
    [
      scene.special !== undefined,
      wordsFor('special', 'special city'),
      one('special', { stroke: 'solution', width: 1.4 }, square(right, 4.5)),
    ],
    [
      drawn.has('focus-city'),
      wordsFor('focus-city', 'city in question'),
      one('focus', CITY_INKS.focus, circle(right, 6)),
    ],
  ];
  return [
    ...edges,
    ...regions,
    ...cities
      .filter(([shown]) => shown)
      .map(([, label, ...layers]) => ({ label, layers, swatchWidth: 13 * layers.length + 1 })),
  ];
}
