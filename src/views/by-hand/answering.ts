/** While an answer is being made, clicks in a run's pictures go into it, and the pictures show it. */
import { createStore, useStore, type StoreApi } from 'zustand';
import type { EdgeId } from '#problem/edges';
import { useRunStore } from '#store/run-context';
import type { RunStore } from '#store/run-store';
import type { GraphScene, MatrixLine, MatrixScene } from '../scene';

export interface Answering {
  readonly onPickCity?: (city: number, line?: MatrixLine) => void;
  /** An edge that is not drawn is picked by its two cities in turn. */
  readonly onPickEdge?: (edge: EdgeId) => void;
  /** In place of the step's own. */
  readonly graph?: GraphScene;
  readonly matrix?: MatrixScene;
}

const stores = new WeakMap<RunStore, StoreApi<Answering>>();

function storeOf(run: RunStore): StoreApi<Answering> {
  const store = stores.get(run) ?? createStore<Answering>(() => ({}));
  stores.set(run, store);
  return store;
}

export function useAnswering(): Answering {
  return useStore(storeOf(useRunStore()));
}

/** Gives the function that takes it back. */
export function setAnswering(run: RunStore, answering: Answering): () => void {
  storeOf(run).setState(answering, true);
  return () => storeOf(run).setState({}, true);
}
