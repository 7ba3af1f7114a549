import { useDeferredValue, useMemo, type PointerEvent, type ReactNode } from 'react';
import type { Size } from '../controls/use-size';
import { clamp, type Point } from '../drawing/drawing';
import { pointerIn } from '../drawing/magnified';
import { CanvasSurface } from '../drawing/surfaces';
import { fitted, project, unproject, type Camera } from './camera';
import styles from './search-tree.module.css';
import type { TreePicture } from './tree-state';

interface OverviewProps {
  readonly picture: TreePicture;
  /** The main view's. */
  readonly camera: Camera;
  readonly size: Size;
  readonly onCentre: (point: Point) => void;
}

const PADDING = { left: 4, right: 4, top: 4, bottom: 4 };

/** The whole picture in small, with a frame around the part in sight. Drag in it to move there. */
export default function Overview({
  picture: latest,
  camera,
  size,
  onCentre,
}: OverviewProps): ReactNode {
  const picture = useDeferredValue(latest);
  const width = Math.round(clamp(size.width / 7, 72, 200));
  const height = Math.round(clamp(size.height / 5, 48, 130));
  const small = useMemo(() => {
    const size = { width, height };
    const camera = fitted({ ...picture, padding: PADDING, roomy: [width, height] }, size);
    return { size, camera, layers: picture.draw({ camera, size, bare: true }).layers };
  }, [picture, width, height]);
  const inSmall = (corner: Point): Point => {
    const [x, y] = project(small.camera, unproject(camera, corner));
    return [clamp(x, 0, width), clamp(y, 0, height)];
  };
  const [[left, top], [right, bottom]] = [inSmall([0, 0]), inSmall([size.width, size.height])];

  function drag(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    onCentre(unproject(small.camera, pointerIn(event)));
  }

  return (
    <div
      className={styles.overview}
      title="Overview"
      style={small.size}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <CanvasSurface {...small.size} layers={small.layers} />
      <div
        className={styles.inSight}
        style={{ left, top, width: right - left, height: bottom - top }}
      />
    </div>
  );
}
