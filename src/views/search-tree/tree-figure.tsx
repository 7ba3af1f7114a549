import { LocateFixed, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import {
  lazy,
  Suspense,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { NodeLog } from '#problem/node-log';
import { IconButton } from '../controls/button';
import type { Size } from '../controls/use-size';
import type { Point } from '../drawing/drawing';
import { pointerIn } from '../drawing/magnified';
import { CanvasSurface, SvgSurface } from '../drawing/surfaces';
import { showsAll } from './camera';
import { commonFold } from './folding';
import { movesByKey, neighbour } from './navigation';
import { nodeFacts, rootCaption } from './node-wording';
import { atCommonScale, pictureOf, suitsSideways, type PictureOptions } from './pictures';
import styles from './search-tree.module.css';
import { TreeItems } from './tree-items';
import { visitsShown, type Spot, type TreeState } from './tree-state';
import { useCamera } from './use-camera';
import { useGlide, type Pose } from './use-glide';

const Overview = lazy(() => import('./overview'));

export interface TreeFigureProps extends TreeState, Pick<PictureOptions, 'view' | 'folding'> {
  readonly size: Size;
  /** The accessible name. */
  readonly label?: string;
  /** Figures that are given the same runs here, and the same size, have the same scale. */
  readonly scaleWith?: readonly NodeLog[];
  /** The tree changes too fast to follow: it is shown whole, with no animation. */
  readonly racing?: boolean;
  /** A node that the pointer is on in another view. */
  readonly lit?: number;
  readonly onSelect?: (node: number) => void;
  readonly onHover?: (node: number | undefined) => void;
  readonly onFold?: (node: number, folded: boolean) => void;
  /** Further keys, which act on the node that the keys are on. */
  readonly keys?: Readonly<Record<string, (node: number) => void>>;
}

const MOST_IN_SVG = 150;
/** A larger tree cannot spare the memory that moving elements in every frame would take. */
const LARGEST_WITH_ELEMENTS = 20_000;
const ZOOM_STEP = 1.6;
/** How many pixels a click may miss a node by. */
const REACH = 12;

/** A search tree that can be panned, zoomed and walked by keyboard. It needs no store. */
export function TreeFigure(props: TreeFigureProps): ReactNode {
  const { size, label = 'Nodes', view = 'tree', folding, scaleWith, racing, ...rest } = props;
  const { lit, keys, onSelect, onHover, onFold, ...state } = rest;
  const { log, problem, current } = state;
  const [walked, walkTo] = useState<number>();
  const count = log.nodeCount(visitsShown(state));
  const picked = onSelect ? state.selected : walked;
  const selected = picked !== undefined && picked < count ? picked : undefined;
  // The same object for as long as its fields are the same, so that it is laid out only once.
  const tree = useShallow((own: TreeState) => own)({ ...state, selected });
  const { width, height } = size;
  const least = useMemo(() => scaleWith && commonFold(scaleWith), [scaleWith]);
  const picture = useMemo(() => {
    const room = { width, height };
    const sideways = suitsSideways(room);
    const options = { view, sideways, folding: { ...folding, least }, plansAhead: true };
    return scaleWith
      ? atCommonScale(pictureOf(tree, options), tree, scaleWith, options)
      : pictureOf(tree, { ...options, room });
  }, [tree, view, width, height, folding, least, scaleWith]);
  const { sideways, inEms } = picture;

  const surface = useRef<HTMLDivElement>(null);
  const subject = useMemo(
    () => ({ problem, view, sideways, inEms }),
    [problem, view, sideways, inEms],
  );
  const followed = racing || scaleWith ? undefined : (selected ?? current);
  const control = useCamera(surface, {
    picture,
    subject,
    size,
    followed,
    picked: selected,
    yieldsWheel: !onSelect,
  });
  const [[scaleX, scaleY], [originX, originY]] = [control.camera.scale, control.camera.origin];
  const target = useMemo(
    (): Pose => ({
      camera: { scale: [scaleX, scaleY], origin: [originX, originY] },
      positions: picture.positions,
    }),
    [scaleX, scaleY, originX, originY, picture],
  );
  const stage = useMemo(() => ({ subject, log, width, height }), [subject, log, width, height]);
  const pose = useGlide(target, stage, !racing && !control.isByHand && view !== 'icicle');
  const { layers, spots } = useMemo(
    () => picture.draw({ ...pose, size: { width, height } }),
    [picture, pose, width, height],
  );

  const [hovered, setHovered] = useState<number>();
  const clicked = useRef<Spot>(undefined);
  const id = useId();
  const idOf = (node: number): string => `${id}-${node}`;
  const cursor = selected ?? (current !== undefined && current < count ? current : 0);
  const select = onSelect ?? walkTo;
  const spotOf = (node?: number): Spot | undefined => spots.find((spot) => spot.node === node);

  const spotUnder = (event: MouseEvent): Spot | undefined => nearest(spots, pointerIn(event));

  function hover(node: number | undefined): void {
    if (node === hovered) return;
    setHovered(node);
    onHover?.(node);
  }

  function click(event: MouseEvent): void {
    // The first click may move the tree, so the second goes by what the first one hit.
    if (event.detail === 2 && clicked.current)
      return onFold?.(clicked.current.node, !clicked.current.fold);
    clicked.current = spotUnder(event);
    if (clicked.current) select(clicked.current.node);
  }

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || count === 0) return;
    const move = movesByKey(sideways ? 'right' : view === 'bound' ? 'up' : 'down')[event.key];
    const actions: TreeFigureProps['keys'] = {
      Enter: select,
      '+': () => control.zoomBy(ZOOM_STEP),
      '=': () => control.zoomBy(ZOOM_STEP),
      '-': () => control.zoomBy(1 / ZOOM_STEP),
      '0': control.fit,
      f: (node) => onFold?.(node, !spotOf(node)?.fold),
      ...keys,
    };
    if (!move && !actions[event.key]) return;
    event.preventDefault();
    event.stopPropagation();
    if (!move) return actions[event.key](cursor);
    const next = neighbour(log, visitsShown(tree), cursor, move);
    if (next !== undefined) select(next);
  }

  const isLarge = count > LARGEST_WITH_ELEMENTS;
  const Surface = isLarge || spots.length > MOST_IN_SVG ? CanvasSurface : SvgSurface;
  const listed = isLarge ? spots.filter(({ node }) => node === cursor) : spots;
  const isWhole = showsAll(control.camera, picture, size);
  const litSpot = spotOf(hovered ?? lit);
  return (
    <div className={styles.figure} style={{ width, height }}>
      <div
        ref={surface}
        role={count > 0 ? 'tree' : 'img'}
        tabIndex={0}
        aria-label={label}
        aria-activedescendant={count > 0 ? idOf(cursor) : undefined}
        className={styles.surface}
        data-pointing={hovered !== undefined || undefined}
        data-whole={isWhole || undefined}
        onClick={click}
        onKeyDown={press}
        onPointerMove={(event) => hover(event.buttons ? undefined : spotUnder(event)?.node)}
        onPointerLeave={() => hover(undefined)}
      >
        <Surface {...size} layers={layers} />
        {count > 0 && (
          <TreeItems tree={tree} spots={racing ? [] : listed} cursor={cursor} idOf={idOf} />
        )}
      </div>
      {count <= 1 && view === 'tree' && (
        <p className={styles.caption} data-sideways={sideways || undefined}>
          {rootCaption(tree)}
        </p>
      )}
      {litSpot && <Tip tree={tree} spot={litSpot} size={size} />}
      {!isWhole && (
        <Suspense>
          <Overview picture={picture} camera={pose.camera} size={size} onCentre={control.centre} />
        </Suspense>
      )}
      {/* Where every label is whole and in sight, these would only cover some. */}
      {count > 1 && !(inEms && isWhole) && (
        <div className={styles.zoom}>
          <IconButton
            small
            icon={ZoomIn}
            label="Zoom in on the tree"
            shortcut="+"
            onClick={() => control.zoomBy(ZOOM_STEP)}
          />
          <IconButton
            small
            icon={ZoomOut}
            label="Zoom out of the tree"
            shortcut="−"
            onClick={() => control.zoomBy(1 / ZOOM_STEP)}
          />
          <IconButton small icon={Scan} label="Fit the tree" shortcut="0" onClick={control.fit} />
          <IconButton
            small
            icon={LocateFixed}
            label="Follow the current node"
            aria-pressed={control.isFollowing}
            onClick={control.isFollowing ? control.fit : control.follow}
          />
        </div>
      )}
    </div>
  );
}

function nearest(spots: readonly Spot[], [x, y]: Point): Spot | undefined {
  let [best, least]: [Spot | undefined, number] = [undefined, REACH];
  for (const spot of spots) {
    const distance = Math.hypot(
      Math.max(spot.left - x, 0, x - spot.right),
      Math.max(spot.top - y, 0, y - spot.bottom),
    );
    if (distance < least) [best, least] = [spot, distance];
  }
  return best;
}

function Tip({ tree, spot, size }: { tree: TreeState; spot: Spot; size: Size }): ReactNode {
  const { node, fold, left, top, right, bottom } = spot;
  const [name, ...facts] = nodeFacts(tree, node, fold);
  const middle = (left + right) / 2;
  const place = {
    ...(middle < size.width / 2 ? { left: middle } : { right: size.width - middle }),
    ...(top < size.height / 2 ? { top: bottom + 8 } : { bottom: size.height - top + 8 }),
  };
  return (
    <div aria-hidden>
      <div
        className={styles.lit}
        style={{ left, top, width: right - left, height: bottom - top }}
      />
      <div className={styles.tip} style={place}>
        <b>{name}:</b> {facts.join(' · ')}
      </div>
    </div>
  );
}
