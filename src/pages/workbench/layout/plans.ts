/** Which pane gets the room, given what there is to show. Lengths are pixels at the usual size of type. */
import type { Problem } from '#problem/problem';
import type { Size } from '#views/controls/use-size';
import { clamp } from '#views/drawing/drawing';
import { column, row, type Division, type Tiling } from './tiling';

export type Arrangement = 'graph' | 'matrix' | 'both' | 'tree' | 'figure' | 'ascent';

export interface Action {
  readonly arrangement: Arrangement;
  readonly cities: number;
  /** The width of the cities' drawing, over its height. */
  readonly aspect: number;
  /** Whether the tree is more than its root, or is being inspected. */
  readonly grown: boolean;
}

/** A picture's heading and legend. */
const TRIM = 80;
const MATRIX_ASPECT = 1.25;
/** A tree that grows downward needs this share of the width. */
const NARROWEST_TREE = 0.31;
/** A picture gives width to the tree while it keeps this much of its size. Under it, it would keep less. */
const LEAST_SCALE = 0.6;

/** A made-up layout is about round, and stretches to fit. */
export function aspectOf({ points }: Problem): number {
  if (!points || points.x.length < 2) return 1.1;
  const [across, down] = [points.x, points.y].map((all) => Math.max(...all) - Math.min(...all));
  const latitude = points.surface === 'globe' ? Math.max(...points.y) - down / 2 : 0;
  return clamp((across * Math.cos((latitude * Math.PI) / 180)) / down || 1, 0.6, 4);
}

/** Its digits are worth reading, and shrink unless it has the whole height. */
function isLargeMatrix(cities: number): boolean {
  return cities >= 10 && cities <= 30;
}

function hasSecondPicture({ arrangement }: Action): boolean {
  return arrangement === 'both' || arrangement === 'figure' || arrangement === 'ascent';
}

function graphShare({ arrangement, cities }: Action): number {
  if (arrangement === 'ascent') return 0.4;
  return arrangement === 'both' && isLargeMatrix(cities) ? 0.35 : 0.5;
}

/** The width of a lone picture that has the whole height. */
function naturalWidth({ height }: Size, { arrangement, aspect }: Action): number {
  return (arrangement === 'matrix' ? MATRIX_ASPECT : aspect) * (height - TRIM) + 20;
}

/** The picture, and any other beside it or, in an upright room, under it. */
export function picturesPlan({ width, height }: Size, action: Action): Tiling {
  if (!hasSecondPicture(action)) return 'picture';
  return width > 1.25 * height
    ? row('pictures', graphShare(action), 'picture', 'second')
    : column('pictures', Math.min(0.47, graphShare(action)), 'picture', 'second');
}

/** A lone picture shares a wide screen with the tree, once that has grown, if it loses nothing by it. */
export function presentingPlan(room: Size, action: Action): Tiling {
  const share = Math.max(0.5, naturalWidth(room, action) / room.width);
  return action.grown && !hasSecondPicture(action) && share <= 1 - NARROWEST_TREE
    ? row('picture and tree', share, 'picture', 'tree')
    : picturesPlan(room, action);
}

export function workbenchPlan(room: Size, action: Action): Tiling {
  const { width } = room;
  const { arrangement, cities, grown } = action;
  const words = clamp(0.28 * width, 310, 460);
  const rest = width - words;
  const commentary = column('explanation and bounds', 0.68, 'explanation', 'bounds');
  const columns = (left: Tiling, right: Tiling = commentary): Division =>
    row('columns', rest / width, left, right);
  const overTree = (picture: Tiling, share: number): Division =>
    column('picture and tree', grown ? share : 'strip last', picture, 'tree');

  if (arrangement === 'tree') {
    return row(
      'columns',
      (words + 40) / width,
      column('picture and explanation', 0.55, 'picture', 'explanation'),
      column('tree and bounds', 0.76, 'tree', 'bounds'),
    );
  }
  if (arrangement === 'both' && isLargeMatrix(cities))
    return columns(row('pictures', graphShare(action), overTree('picture', 0.44), 'second'));
  if (hasSecondPicture(action))
    return columns(overTree(row('pictures', graphShare(action), 'picture', 'second'), 0.6));

  // What a picture at full height leaves of the width goes to the tree, or until there is one to the chart.
  const natural = naturalWidth(room, action);
  const share = Math.min(natural, rest - NARROWEST_TREE * width) / rest;
  const scale = (share * rest) / natural;
  if (scale < (grown ? LEAST_SCALE : 0.85)) return columns(overTree('picture', 0.6));
  const beside = (other: Tiling): Division => row('picture and tree', share, 'picture', other);
  if (grown) return columns(beside('tree'));
  return columns(beside(column('tree and bounds', 'strip first', 'tree', 'bounds')), 'explanation');
}

/** The explanation goes beside the pictures if they can spare the width, and else under them. */
export function embeddedPlan({ width, height }: Size, action: Action): Tiling {
  const name = 'picture and explanation';
  if (width < (hasSecondPicture(action) ? 900 : 520) || width < height) {
    const share = 1 - clamp((width < 560 ? 190 : 145) / height, 0.28, 0.4);
    const pictures = picturesPlan({ width, height: share * height }, action);
    return column(name, share, pictures, 'explanation');
  }
  const rest = width - clamp(0.36 * width, 240, 440);
  return row(name, rest / width, picturesPlan({ width: rest, height }, action), 'explanation');
}

/** Graph and matrix side by side. Under them, the tree and the `record`: an ascent's table, or the bounds. */
export function byHandPlan({ width, height }: Size, { grown }: Action, hasAscent: boolean): Tiling {
  // The question gets the room that a long form needs, and the recipe whatever is left.
  const asking = clamp(345 / height, 0.52, 0.62);
  const columns = (left: Tiling): Division =>
    row(
      'columns',
      1 - clamp(0.3 * width, 330, 480) / width,
      left,
      column('move and explanation', asking, 'move', 'explanation'),
    );
  // The table has a column for each city, so it takes the whole width while the tree needs none.
  if (hasAscent && !grown) {
    const pictures = row('pictures', 0.52, 'picture', 'second');
    const work = column('pictures and record', 0.73, pictures, 'record');
    return columns(column('work and tree', 'strip last', work, 'tree'));
  }
  return columns(
    row(
      'pictures',
      hasAscent ? 0.52 : 0.44,
      column(
        'picture and tree',
        !grown ? 'strip last' : hasAscent ? 0.54 : 0.42,
        'picture',
        'tree',
      ),
      column('matrix and record', hasAscent ? 0.69 : 0.76, 'second', 'record'),
    ),
  );
}
