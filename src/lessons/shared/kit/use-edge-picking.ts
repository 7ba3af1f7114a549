import { useState } from 'react';
import { arcId, edgeId, endsOf, type EdgeId } from '#problem/edges';
import type { FigureInteraction } from '#views/drawing/use-attention';

/** Props for a picture whose edges are picked by a click, or by their two cities in turn. */
export function useEdgePicking(
  size: number,
  directed: boolean,
  onPick: (edge: EdgeId) => void,
): FigureInteraction {
  const [first, setFirst] = useState<number>();
  const pick = (from: number, to: number): void => {
    setFirst(undefined);
    if (from !== to) onPick((directed ? arcId : edgeId)(size, from, to));
  };
  return {
    highlight: first === undefined ? undefined : { cities: [first] },
    onCityClick: (city) => (first === undefined ? setFirst(city) : pick(first, city)),
    onEdgeClick: (edge) => pick(...endsOf(size, edge)),
  };
}
