import { create } from 'zustand';

export interface Prediction {
  readonly enabled: boolean;
}

export const usePrediction = create<Prediction>(() => ({ enabled: false }));

export function togglePrediction(): void {
  usePrediction.setState(({ enabled }) => ({ enabled: !enabled }));
}
