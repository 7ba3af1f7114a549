import { transfer } from 'comlink';
import { Cancelled, inSlices } from '#library/slices';
import type { EdgeStates } from '#problem/edges';
import { prepare } from '#solver/prepare';
import { openNodesAfter } from '#solver/search/open-nodes';
import { onDemand, type Work } from '#solver/search/step';
import type { Command, Listener, Snapshot, SolverApi } from './protocol';
import { Session } from './session';
import type * as Judging from './judging';

const loadJudging = onDemand(() => import('./judging'));

const loadAnswers = onDemand(() => import('./proof/answers'));

/** Warming waits until the page has had time to draw, and the user to press again. */
const IDLE_MILLISECONDS = 150;

/** The open run, and how much of it the page has. */
interface Open {
  readonly run: number;
  readonly session: Session;
  readonly warm?: boolean;
  nodesSent: number;
  visitsSent: number;
  edgesSent?: EdgeStates;
}

export function createSolverApi(): SolverApi {
  let listener: Listener = async () => {};
  let opening: Promise<Open> = new Promise(() => {});
  let latestRun = -1;
  let latestCommand = 0;
  let unconsumed = false;

  function send(open: Open, settled: boolean, snapshot?: Snapshot): Promise<void> {
    const { run, session } = open;
    const { log } = session.search;
    const increment = log.since(open.nodesSent, open.visitsSent);
    open.nodesSent = log.nodes.length;
    open.visitsSent = log.visits.length;
    const columns = [...Object.values(increment.nodes), ...Object.values(increment.visits)];
    const state = snapshot?.state;
    const sameEdges = state !== undefined && state.edgeStates === open.edgesSent;
    if (state) open.edgesSent = state.edgeStates;
    const update = {
      run,
      info: session.info,
      log: increment,
      progress: session.progress,
      snapshot:
        snapshot && sameEdges
          ? { ...snapshot, state: { ...state, edgeStates: new Uint8Array() } }
          : snapshot,
      sameEdges,
      settled,
    };
    return listener(
      transfer(
        update,
        columns.map(({ buffer }) => buffer),
      ),
    );
  }

  function start(command: Extract<Command, { type: 'open' }>): void {
    const { run, spec, warm } = command;
    latestRun = run;
    opening.then(
      ({ session }) => session.recordings.close(),
      () => {},
    );
    opening = inSlices(prepare(spec), { cancelled: () => latestRun !== run }).then((prepared) => ({
      run,
      session: new Session(prepared),
      warm,
      nodesSent: 0,
      visitsSent: 0,
    }));
  }

  function workOf(
    session: Session,
    command: Command,
    show: (snapshot: Snapshot) => void,
  ): Work<Snapshot | undefined> {
    switch (command.type) {
      case 'open':
        return session.open(command.target);
      case 'seek':
        return session.seek(command.target);
      case 'step':
        return session.step(command.count, command.detail);
      case 'race':
        return session.race(command.until, show);
      case 'pause':
        return session.pause(command.shown);
    }
  }

  function warmUp(session: Session, cancelled: () => boolean): void {
    if (cancelled() || !session.needsWarming) return;
    // A fault will be reported when the run itself meets it.
    inSlices(session.warm(), { milliseconds: 2, cancelled }).catch(() => {});
  }

  async function perform(command: Command): Promise<void> {
    const own = ++latestCommand;
    if (command.type === 'open') start(command);
    const cancelled = (): boolean => own !== latestCommand;
    let picture: Snapshot | undefined;
    try {
      const open = await opening;
      if (cancelled()) return;
      const between = (): void => {
        if (unconsumed || !picture) return;
        unconsumed = true;
        void send(open, false, picture).finally(() => (unconsumed = false));
        picture = undefined;
      };
      const work = workOf(open.session, command, (snapshot) => (picture = snapshot));
      await send(open, true, await inSlices(work, { cancelled, between }));
      if (open.warm) setTimeout(() => warmUp(open.session, cancelled), IDLE_MILLISECONDS);
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }

  async function ask<Answer>(question: (session: Session) => Work<Answer>): Promise<Answer> {
    const { run, session } = await opening;
    return inSlices(question(session), { cancelled: () => latestRun !== run });
  }

  const consult = <Answer>(
    question: (judging: typeof Judging, session: Session) => Work<Answer>,
  ): Promise<Answer> =>
    ask(function* (session) {
      return yield* question(yield* loadJudging(), session);
    });

  return {
    judge: (...given) => consult(({ judge }, session) => judge(session, ...given)),
    select: (...given) => consult(({ select }, session) => select(session, ...given)),
    quiz: (...given) => consult(({ quiz }, session) => quiz(session, ...given)),
    listen: (given) => void (listener = given),
    perform,
    inspect: (target) => ask((session) => session.inspect(target)),
    following: (detail, count, from) => ask((session) => session.following(detail, count, from)),
    outline: (count) => ask((session) => session.outline(count)),
    steps: (visit, from, to) => ask((session) => session.steps(visit, from, to)),
    decisions: async (node) =>
      (await ask((session) => session.recordings.replay.descend(node))).decisions,
    proof: (name, given) =>
      ask(function* (session) {
        return yield* (yield* loadAnswers()).answer(session, name, given);
      }),
    async openNodes(done, count) {
      const nodes = openNodesAfter((await opening).session.search, done);
      return { nodes: nodes.slice(0, count), total: nodes.length };
    },
  };
}
