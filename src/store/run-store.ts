import { createStore, type StoreApi } from 'zustand/vanilla';
import type { EdgeId, EdgeStates } from '#problem/edges';
import { NodeLog } from '#problem/node-log';
import type { RunSpec } from '#solver/prepare';
import type {
  Command,
  Detail,
  Milestone,
  Progress,
  Queries,
  RunInfo,
  Snapshot,
  Target,
  Update,
} from '#worker/protocol';
import { connectToWorker, type Connect, type Connection } from './connection';
import { transition, type Playback, type PlaybackEvent } from './playback';

/** What the pointer or the focus is on, lit in every view. */
export interface Highlight {
  readonly cities?: readonly number[];
  /** Arcs in a directed picture; in an undirected one, either direction names the edge. */
  readonly edges?: readonly EdgeId[];
  readonly node?: number;
}

export interface RunState {
  readonly spec: RunSpec;
  /** These three are absent until the run's first picture, so that no stale one is ever drawn. */
  readonly info?: RunInfo;
  readonly snapshot?: Snapshot;
  readonly progress?: Progress;
  /** Grows in place: select `visitsLogged` to hear of it. It may run ahead of `snapshot.done`. */
  readonly log: NodeLog;
  readonly visitsLogged: number;
  readonly playback: Playback;
  /** Why playback is `failed`. */
  readonly failure?: string;
  /** Whether the run itself is at fault, so that trying it again cannot help. */
  readonly refused?: boolean;
  readonly detail: Detail;
  /** Steps a second. */
  readonly speed: number;
  readonly highlight?: Highlight;
  /** Whether the user has asked for a move since the run was opened. */
  readonly moved: boolean;
  /** Where the run was told to open. */
  readonly opensAt?: Target;
}

export interface RunActions {
  /** Starts another run, at its first relaxed solution unless told where. */
  load(spec: RunSpec, target?: Target): Promise<void>;
  /** The same problem and settings with other choices. The picture stays until the next is ready. */
  revise(spec: RunSpec, target: Target): Promise<void>;
  /** The same run in a new worker, after a crash. */
  recover(): Promise<void>;
  seek(target: Target): Promise<void>;
  step(count: number): Promise<void>;
  play(): void;
  race(until: Milestone): Promise<void>;
  pause(): void;
  setDetail(detail: Detail): void;
  setSpeed(speed: number): void;
  setHighlight(highlight: Highlight | undefined): void;
  /** Asks the worker about the current run. There is no answer if the run changes meanwhile. */
  query<Answer>(ask: (queries: Queries) => Promise<Answer>): Promise<Answer | undefined>;
  /** Ends the worker. A later `load` starts a new one. */
  close(): void;
}

export type RunStore = StoreApi<RunState & RunActions>;

export const FIRST_SOLUTION: Target = { node: 0, at: 'solution' };
export const RAW_COSTS: Target = { visit: 0, step: 0 };
const FRAME_MILLISECONDS = 1000 / 60;

/** Whether the run shows the raw costs, or will once its first picture has come. */
export function isUnstarted({ snapshot, opensAt, moved }: RunState): boolean {
  return snapshot ? snapshot.step.kind === 'started' : opensAt === RAW_COSTS && !moved;
}

/** Nothing runs until `load` is called. Each store has a worker of its own, which warms up when idle if `warm`. */
export function createRunStore(
  initial: RunSpec,
  connect: Connect = connectToWorker,
  warm = false,
): RunStore {
  return createStore<RunState & RunActions>((set, get) => {
    let connection: Connection | undefined;
    let run = 0;
    /** Counts what the user has asked for: a loop that sees it change stops. */
    let intent = 0;
    let stepping: { waiting: number; finished: Promise<void> } | undefined;
    let opened: Promise<void> = Promise.resolve();
    /** What a revised run replaces all at once, with its first picture. */
    let revision: Pick<RunState, 'spec' | 'log'> | undefined;
    /** The last table of edges that the worker sent. */
    let edgeStates: EdgeStates = new Uint8Array();

    const signal = (event: PlaybackEvent): void =>
      set({ playback: transition(get().playback, event) });

    function close(): void {
      connection?.close();
      connection = undefined;
      run++;
      interrupt();
    }

    function interrupt(): number {
      stepping = undefined;
      return ++intent;
    }

    function fail(failure: string, refused = false): void {
      close();
      set({ failure, refused });
      signal('fail');
    }

    const crash = (cause: string): void =>
      fail(
        `The solver stopped unexpectedly: ${cause.replace(/\.$/, '')}. Your problem and settings are kept.`,
      );

    function whole({ snapshot, sameEdges }: Update): Snapshot | undefined {
      if (!snapshot?.state) return snapshot;
      if (!sameEdges) edgeStates = snapshot.state.edgeStates;
      return { ...snapshot, state: { ...snapshot.state, edgeStates } };
    }

    function pause(): Promise<void> {
      const { snapshot } = get();
      const shown = snapshot?.step.kind === 'searching' ? undefined : snapshot?.position;
      return perform({ type: 'pause', shown });
    }

    async function receive(update: Update): Promise<void> {
      if (update.run !== run) return;
      const { spec, log, snapshot, info } = { ...get(), ...revision };
      revision = undefined;
      log.extend(update.log);
      const sent = whole(update);
      // This picture was on its way when the race was ended, and the pause is to be drawn instead.
      if (!update.settled && get().playback !== 'racing') return;
      set({
        spec,
        log,
        info: info ?? update.info,
        progress: update.progress,
        snapshot: sent ?? snapshot,
        visitsLogged: log.visits.length,
      });
      if (!update.settled) await nextFrame();
    }

    async function perform(command: Command): Promise<void> {
      const [ownRun, ownIntent] = [run, intent];
      try {
        await connection?.solver.perform(command);
      } catch (error) {
        if (ownRun !== run) return;
        const { name, message } = error as Error;
        return name === 'InputError' ? fail(message, true) : crash(message);
      }
      if (ownIntent !== intent || !connection) return;
      signal(get().snapshot?.step.kind === 'finished' ? 'arrive-at-result' : 'arrive');
    }

    /** Stops what is going on and, once the run is open, does `action` unless that is stopped too. */
    async function begin(
      event: PlaybackEvent,
      action: (isCurrent: () => boolean) => Promise<void>,
    ): Promise<void> {
      const own = interrupt();
      const isCurrent = (): boolean => own === intent;
      // Queued before the views hear of the change, so that the worker works while they draw.
      const acting = opened.then(() => (isCurrent() ? action(isCurrent) : undefined));
      set({ moved: true });
      signal(event);
      await acting;
    }

    async function playOn(isCurrent: () => boolean): Promise<void> {
      if (get().snapshot?.step.kind === 'finished')
        await perform({ type: 'seek', target: FIRST_SOLUTION });
      else await perform({ type: 'step', count: 1, detail: get().detail });
      for (let last = performance.now(); isCurrent() && get().playback === 'playing';) {
        await nextFrame();
        const { speed, detail } = get();
        const now = performance.now();
        if (!isCurrent() || now - last < 1000 / speed - FRAME_MILLISECONDS / 2) continue;
        last = now;
        await perform({ type: 'step', count: Math.ceil(speed / 60), detail });
      }
    }

    function load(spec: RunSpec, target = spec.byHand ? RAW_COSTS : FIRST_SOLUTION): Promise<void> {
      // A racing worker may be inside a call to HiGHS, which nothing else interrupts.
      if (get().playback === 'racing') close();
      interrupt();
      revision = undefined;
      connection ??= connect(receive, crash);
      const blank = {
        info: undefined,
        snapshot: undefined,
        progress: undefined,
        highlight: undefined,
        failure: undefined,
      };
      set({
        ...blank,
        spec,
        log: new NodeLog(),
        visitsLogged: 0,
        moved: false,
        opensAt: target,
        playback: transition(get().playback, 'load'),
      });
      opened = perform({ type: 'open', run: ++run, spec, target, warm });
      return opened;
    }

    function revise(spec: RunSpec, target: Target): Promise<void> {
      if (!connection || get().playback === 'racing') return load(spec, target);
      interrupt();
      revision = { spec, log: new NodeLog() };
      set({ moved: true });
      signal('pause');
      opened = perform({ type: 'open', run: ++run, spec, target, warm });
      return opened;
    }

    return {
      revise,
      spec: initial,
      log: new NodeLog(),
      visitsLogged: 0,
      playback: 'loading',
      detail: 'iteration',
      speed: 2,
      moved: false,
      load,
      close,
      recover: () => load(get().spec),
      seek: (target) => begin('pause', () => perform({ type: 'seek', target })),
      race: (until) => begin('race', () => perform({ type: 'race', until })),
      play: () => void begin('play', playOn),
      pause: () => void begin('pause', pause),

      // Presses that come while a step is on its way are added up, so that none is lost.
      step(count) {
        if (stepping) {
          stepping.waiting += count;
          return stepping.finished;
        }
        const finished = begin('pause', async (isCurrent) => {
          while (isCurrent() && stepping?.waiting) {
            const { waiting } = stepping;
            stepping.waiting = 0;
            await perform({ type: 'step', count: waiting, detail: get().detail });
          }
          if (isCurrent()) stepping = undefined;
        });
        stepping = { waiting: count, finished };
        return finished;
      },

      setDetail: (detail) => set({ detail }),
      setSpeed: (speed) => set({ speed }),
      setHighlight: (highlight) => set({ highlight }),

      async query(ask) {
        const ownRun = run;
        try {
          const answer = connection && (await ask(connection.solver));
          return ownRun === run ? answer : undefined;
        } catch (error) {
          if (ownRun === run) crash((error as Error).message);
          return undefined;
        }
      },
    };
  });
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) =>
    typeof requestAnimationFrame === 'function'
      ? requestAnimationFrame(resolve)
      : setTimeout(resolve, FRAME_MILLISECONDS),
  );
}
