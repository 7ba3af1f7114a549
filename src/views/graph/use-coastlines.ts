import { useEffect, useMemo, useState } from 'react';
import { showNotice } from '#store/messages';
import type { Layer } from '../drawing/drawing';
import type { Frame } from './frame';

/** With more pixels than this to a degree, the coarse outline looks angular. */
const DETAILED_FROM = 7;

function needsDetail({ toScreen, compact }: Frame): boolean {
  return !compact && toScreen(0, 0)[1] - toScreen(0, 1)[1] > DETAILED_FROM;
}

type DrawLand = (frame: Frame) => Layer[];

async function landAround(meridian: number, detailed: boolean): Promise<DrawLand> {
  const { landLayers, loadLand } = await import('./coastlines');
  const land = await loadLand(meridian, detailed);
  return (frame) => (frame.meridian === meridian ? landLayers(land, frame) : []);
}

export async function coastlinesOf(frame: Frame): Promise<Layer[]> {
  return frame.meridian === undefined
    ? []
    : (await landAround(frame.meridian, needsDetail(frame)))(frame);
}

/** Nothing in the plane, or while they load. */
export function useCoastlines(frame: Frame): Layer[] {
  const [loaded, setLoaded] = useState<{ draw: DrawLand }>();
  const { meridian } = frame;
  const detailed = needsDetail(frame);
  useEffect(() => {
    if (meridian === undefined) return;
    let wanted = true;
    landAround(meridian, detailed).then(
      (draw) => wanted && setLoaded({ draw }),
      () => showNotice('The coastlines could not be loaded, so the cities are drawn without them.'),
    );
    return () => void (wanted = false);
  }, [meridian, detailed]);
  return useMemo(() => loaded?.draw(frame) ?? [], [loaded, frame]);
}
