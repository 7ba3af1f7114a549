import { useDeferredValue, useMemo, type PointerEvent, type ReactNode } from 'react';
import type { Size } from '../controls/use-size';
import { clamp, type Point } from '../marks/marks';
import { CanvasMarks } from '../marks/marks-view';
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
export function Overview({ picture: latest, camera, size, onCentre }: OverviewProps): ReactNode {
  const picture = useDeferredValue(latest);
  const width = Math.round(clamp(size.width / 7, 72, 200));
  const height = Math.round(clamp(size.height / 5, 48, 130));
  const small = useMemo(() => {
    const size = { width, height };
    const camera = fitted({ ...picture, padding: PADDING, roomy: { x: width, y: height } }, size);
    return { size, camera, marks: picture.draw({ camera, size, bare: true }).marks };
  }, [picture, width, height]);
  const [start, end] = [
    { x: 0, y: 0 },
    { x: size.width, y: size.height },
  ].map((corner) => {
    const { x, y } = project(small.camera, unproject(camera, corner));
    return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
  });

  function drag(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, top } = event.currentTarget.getBoundingClientRect();
    onCentre(unproject(small.camera, { x: event.clientX - left, y: event.clientY - top }));
  }

  return (
    <div className={styles.overview} title="Overview" onPointerDown={drag} onPointerMove={drag}>
      <CanvasMarks marks={small.marks} size={small.size} />
      <div
        className={styles.inSight}
        style={{ left: start.x, top: start.y, width: end.x - start.x, height: end.y - start.y }}
      />
    </div>
  );
}
