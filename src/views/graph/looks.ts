/** How each meaning of an edge looks. Each differs from the others in more than colour. */
import { circle, line, type Colour, type Layer, type Point } from '../drawing/drawing';
import { moved } from './plane';
import { arrowOf, shapeOf, type Route } from './routes';

interface Look {
  readonly label: string;
  readonly colour: Colour;
  /** Widths and dashes are in strong strokes. */
  readonly width: number;
  readonly dash?: readonly number[];
  /** Runs under the edge like a highlighter, so it has no arrowhead. */
  readonly band?: boolean;
  /** Fills a band but for its rims. */
  readonly core?: Colour;
  readonly badge?: 'cross' | 'tick' | 'plus' | 'minus';
  /** A ring round the badge means a decision, as opposed to a deduction. */
  readonly ringed?: boolean;
  readonly motion?: Layer['motion'];
}

/** From the bottom up. */
const TABLE = {
  tour: { label: 'best tour', colour: 'tour', width: 4.6, band: true },
  'trial-tour': {
    label: 'tour on trial',
    colour: 'upper-bound',
    width: 4.2,
    band: true,
    core: ['tour', 0.35],
  },
  glow: { label: '', colour: ['focus', 0.26], width: 3.6, band: true },
  candidate: { label: 'candidate edge', colour: 'candidate', width: 0.45 },
  forbidden: {
    label: 'forbidden by deduction',
    colour: ['removed', 0.45],
    width: 0.36,
    dash: [1.6, 1.8],
    badge: 'cross',
  },
  admissible: { label: 'admissible', colour: 'admissible', width: 0.55 },
  'decided-forbidden': {
    label: 'forbidden by branching',
    colour: 'removed',
    width: 0.6,
    dash: [2.2, 1.8],
    badge: 'cross',
    ringed: true,
  },
  'given-forbidden': {
    label: 'forbidden by a what-if',
    colour: 'accent',
    width: 0.9,
    dash: [4, 1.8],
    badge: 'cross',
    ringed: true,
  },
  left: {
    label: 'left',
    colour: 'removed',
    width: 0.75,
    dash: [0.01, 2],
    badge: 'minus',
    motion: 'fade',
  },
  fractional: { label: 'fractional', colour: 'lower-bound', width: 1 },
  solution: { label: 'relaxed solution', colour: 'solution', width: 1 },
  forced: { label: 'forced by deduction', colour: 'solution', width: 2 },
  'decided-forced': {
    label: 'forced by branching',
    colour: 'solution',
    width: 2,
    badge: 'tick',
    ringed: true,
  },
  'given-forced': {
    label: 'forced by a what-if',
    colour: 'accent',
    width: 2.4,
    badge: 'tick',
    ringed: true,
  },
  evidence: { label: 'evidence', colour: 'focus', width: 0.5, dash: [3, 1.4] },
  entered: { label: 'entered', colour: 'entered', width: 1.35, badge: 'plus', motion: 'grow' },
  fixed: { label: 'now forced', colour: 'entered', width: 2, badge: 'tick', motion: 'grow' },
  removed: {
    label: 'now forbidden',
    colour: 'removed',
    width: 0.7,
    dash: [2.2, 1.8],
    badge: 'cross',
    motion: 'fade',
  },
  focus: { label: 'in question', colour: 'focus', width: 1.45, motion: 'grow' },
} satisfies Record<string, Look>;

export type LookName = keyof typeof TABLE;
export const LOOKS: Readonly<Record<LookName, Look>> = TABLE;
export const LOOK_NAMES = Object.keys(TABLE) as LookName[];

export interface Pen {
  readonly stroke: number;
  /** How far short of a city's centre an arrow ends. Without it there are no arrowheads. */
  readonly arrowGap?: number;
}

/** `share` thins the look's stroke. */
export function strokeLayers(
  name: LookName,
  routes: readonly Route[],
  { stroke, arrowGap }: Pen,
  share = 1,
): Layer[] {
  const { colour, dash, band, core, motion } = LOOKS[name];
  const width = Math.max(0.6, LOOKS[name].width * stroke * share);
  const ink = { stroke: colour, width, dash: dash?.map((length) => length * stroke) };
  if (band || arrowGap === undefined) {
    const shapes = routes.map((route) => shapeOf(route));
    const inside = { name: `${name}-core`, ink: { stroke: core, width: width * 0.78 }, shapes };
    return [{ name, ink, motion, shapes }, ...(core ? [inside] : [])];
  }
  const arrows = routes.map((route) => arrowOf(route, arrowGap, 3 * stroke + 1.45 * width));
  return [
    { name, ink, motion, shapes: arrows.map(({ shaft }) => shaft) },
    { name: `${name}-head`, ink: { fill: colour }, shapes: arrows.map(({ head }) => head) },
  ];
}

// prettier-ignore
const SIGNS: Record<NonNullable<Look['badge']>, Point[][]> = {
  cross: [[[-0.85, -0.85], [0.85, 0.85]], [[-0.85, 0.85], [0.85, -0.85]]],
  tick: [[[-0.9, 0.1], [-0.25, 0.75], [0.9, -0.7]]],
  plus: [[[-1, 0], [1, 0]], [[0, -1], [0, 1]]],
  minus: [[[-1, 0], [1, 0]]],
};

export function badgeLayers(name: LookName, places: readonly Point[], radius: number): Layer[] {
  const { badge, ringed, colour } = LOOKS[name];
  if (!badge) return [];
  const solid = !ringed && badge !== 'cross';
  const reach = radius * (ringed ? 0.52 : solid ? 0.44 : name === 'forbidden' ? 0.5 : 0.7);
  const signs = places.flatMap((at) =>
    SIGNS[badge].map((points) => line(...points.map(([x, y]) => moved(at, x * reach, y * reach)))),
  );
  const disc: Layer = {
    name: `${name}-badge`,
    ink: solid ? { fill: colour } : { fill: 'paper', stroke: colour, width: radius * 0.2 },
    shapes: ringed || solid ? places.map((at) => circle(at, solid ? 0.82 * radius : radius)) : [],
  };
  const width = radius * (name === 'forbidden' ? 0.18 : 0.26);
  return [
    disc,
    { name: `${name}-sign`, ink: { stroke: solid ? 'paper' : colour, width }, shapes: signs },
  ];
}
