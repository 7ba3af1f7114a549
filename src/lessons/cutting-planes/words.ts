import { litArcs, numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ twelve, handle, teeth }: Facts): Words {
  return {
    handleCities: numbered(handle),
    handleSize: handle.length,
    teethCount: teeth.length,
    mostInBlossom: handle.length + (teeth.length - 1) / 2,
    inBlossom: handle.length + teeth.length / 2,
    teethEdges: litArcs(twelve, teeth),
  };
}
