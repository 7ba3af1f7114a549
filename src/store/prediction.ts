import { create } from 'zustand';

export interface Prediction {
  readonly enabled: boolean;
  /** Set while a question can be answered by picking in the graph. */
  readonly onPickCity?: (city: number) => void;
  readonly onPickEdge?: (edge: number) => void;
}

export const usePrediction = create<Prediction>(() => ({ enabled: false }));

export function togglePrediction(): void {
  usePrediction.setState(({ enabled }) => ({ enabled: !enabled }));
}
