/** What the user has picked out in a run's search tree. It is forgotten when the run changes. */
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { NONE } from '#problem/node-log';
import type { Target } from '#worker/protocol';
import { useRunStore } from './run-context';
import type { RunStore } from './run-store';

export interface InspectorState {
  /** Left out, it is the node of the step on show. */
  readonly selected?: number;
  readonly pinned?: number;
  /**
   * Going into a node goes back in time. The tree of this many visits, from which the user came,
   * stays in sight so that they can go on to another of its nodes.
   */
  readonly later?: number;
  /** True for a node folded by hand, false for one unfolded. */
  readonly folds: ReadonlyMap<number, boolean>;
}

export interface InspectorActions {
  /** Goes to the end of the work on `node`. One that has had none is selected where it stands. */
  select(node: number): Promise<void>;
  /** Seeks, and keeps the later tree in sight. */
  goTo(target: Target, selected?: number): Promise<void>;
  /** Shows the tree only as it is at the step on show. */
  release(): void;
  pin(node: number | undefined): void;
  fold(node: number, folded: boolean): void;
  clearFolds(): void;
}

export type Inspector = StoreApi<InspectorState & InspectorActions>;

const BLANK: InspectorState = {
  selected: undefined,
  pinned: undefined,
  later: undefined,
  folds: new Map(),
};

function createInspector(run: RunStore): Inspector {
  return createStore((set, get) => {
    let seeking: Target | undefined;
    const shown = (): number => Math.max(get().later ?? 0, run.getState().snapshot?.done ?? 0);
    const release = (): void => set({ later: undefined, selected: undefined });

    run.subscribe(({ log, snapshot, playback }, before) => {
      if (log !== before.log) {
        seeking = undefined;
        return set(BLANK);
      }
      const { later, selected } = get();
      if (later === undefined && selected === undefined) return;
      if (playback === 'racing' || playback === 'playing') return release();
      if (seeking || !snapshot || snapshot === before.snapshot) return;
      // Stepping about in a node keeps the later tree. A leap made with another control does not.
      const leap = Math.abs(snapshot.position.visit - (before.snapshot?.position.visit ?? 0));
      if (leap > 1 || snapshot.position.visit === 0) release();
      else set({ selected: undefined });
    });

    async function goTo(target: Target, selected?: number): Promise<void> {
      set({ later: shown(), selected });
      seeking = target;
      await run.getState().seek(target);
      if (seeking === target) seeking = undefined;
    }

    return {
      ...BLANK,
      goTo,
      release,
      async select(node) {
        const { log, playback, pause } = run.getState();
        const visit = log.lastVisit(node, shown());
        if (visit !== NONE) return goTo({ visit, at: 'end' }, node);
        if (playback === 'playing' || playback === 'racing') pause();
        set({ selected: node });
      },
      pin: (pinned) => set({ pinned }),
      fold: (node, folded) => set({ folds: new Map(get().folds).set(node, folded) }),
      clearFolds: () => set({ folds: BLANK.folds }),
    };
  });
}

const inspectors = new WeakMap<RunStore, Inspector>();

export function inspectorOf(run: RunStore): Inspector {
  const inspector = inspectors.get(run) ?? createInspector(run);
  inspectors.set(run, inspector);
  return inspector;
}

/** The inspector of the run in context. */
export function useInspector(): InspectorState & InspectorActions {
  return useStore(inspectorOf(useRunStore()));
}
