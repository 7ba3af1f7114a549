/** Work by hand at some point of a problem's root, for an exercise to go on from. */
import type { Problem } from '#problem/problem';
import { isHandStep, judgeIdOf, settingsByHand } from '#solver/by-hand/description';
import type { Finding, Given, HandStep, Sheet } from '#solver/by-hand/judge';
import { Referee } from '#solver/by-hand/referee';
import { tourCost } from '#problem/tour';
import { JUDGE_LOADERS } from '#solver/methods/judge-loaders';
import type { Settings } from '#solver/methods/setting-definitions';
import { completed, methodById } from '#solver/methods/settings';
import type { RunSpec } from '#solver/prepare';
import type { Move } from '#solver/search/choices';
import { complete } from '#solver/solve';
import type { Snapshot } from '#worker/protocol';
import type { OwnJudge } from './rulings';
import { snapshotsOf } from './solving';

/** A moment of a run by hand. Its step says what the last move did, and which can be made next. */
export interface Stand<Own extends Sheet = Sheet> extends Omit<Snapshot, 'step' | 'state'> {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly step: HandStep;
  readonly state: Own;
  /** The lesson whose `solving/judge.ts` takes the moves, where By hand has no judge for its method. */
  readonly lesson?: string;
}

const OWN_JUDGES = import.meta.glob<() => Promise<OwnJudge>>('../../*/solving/judge.ts', {
  import: 'default',
});

/** An `upperBound` is the cost of a known tour. */
export function byHand(problem: Problem, method: string, settings: Settings = {}): RunSpec {
  return { problem, method, byHand: true, settings: { upperBoundIs: 'known', ...settings } };
}

/** The raw costs, before any move. */
export async function standOn<Own extends Sheet>(
  problem: Problem,
  method: string,
  changes: Settings = {},
): Promise<Stand<Own>> {
  const run = byHand(problem, method, { ...changes, nodeLimit: 1 });
  const settings = completed(settingsByHand(methodById(method), run.settings));
  for (const { step, state, ...snapshot } of await snapshotsOf(run))
    if (isHandStep(step)) return { ...snapshot, problem, settings, step, state: state as Own };
  throw new Error(`${problem.name} cannot be worked by hand.`);
}

export function givenAt({ problem, settings, upperBound, cutoff }: Stand): Given {
  const prunes = (bound: number): boolean => Math.ceil(bound - 1e-6) >= cutoff;
  return { problem, settings, upperBound, cutoff, depth: 0, prunes };
}

/** The same point before the judge of `lesson`, whose sheet has these further fields. */
export function inLesson<Own extends Sheet>(
  lesson: string,
  stand: Stand,
  fields: Partial<Own>,
): Promise<Stand<Own>> {
  return withSheet({ ...stand, lesson }, { ...stand.state, ...fields } as Own);
}

async function refereeOf({ settings, lesson }: Stand): Promise<Referee> {
  const { judge } = await complete(JUDGE_LOADERS[judgeIdOf(settings) ?? 'one-tree']());
  const load = lesson && (await OWN_JUDGES[`../../${lesson}/solving/judge.ts`]());
  return new Referee({ ...judge, ...(load && (await load())) });
}

/** Where a move leads, or why the judge refuses it. A `shown` move is the judge's own, if it has one. */
export async function judged<Own extends Sheet>(
  stand: Stand<Own>,
  wanted: Move,
): Promise<Stand<Own> | { readonly refusal: Finding | 'none' }> {
  const [referee, given] = [await refereeOf(stand), givenAt(stand)];
  const move = wanted.shown ? referee.model(stand.state, wanted, given) : wanted;
  if (!move) return { refusal: 'none' };
  const ruling = referee.rule(stand.state, move, given);
  if ('refusal' in ruling) return ruling;
  const { sheet, finding, remark, tour } = ruling;
  const cost = tour ? tourCost(stand.problem, tour) : Infinity;
  const bounds = cost < stand.cutoff && { upperBound: cost, cutoff: cost, bestTour: tour };
  const next = { ...stand, ...bounds, state: sheet as Own };
  const asks = referee.asks(sheet, givenAt(next));
  return { ...next, step: { ...stand.step, finding, remark, asks } };
}

/** The stand with another sheet, and no last move to mark in its pictures. */
export async function withSheet<Own extends Sheet>(stand: Stand, state: Own): Promise<Stand<Own>> {
  const asks = (await refereeOf(stand)).asks(state, givenAt(stand));
  const step = { ...stand.step, asks, finding: { code: 'resumed' }, remark: undefined };
  return { ...stand, state, step };
}

/** The stand after these moves. A kind alone stands for the judge's own move of that kind. */
export async function after<Own extends Sheet>(
  start: Stand<Own>,
  ...moves: (Move | string)[]
): Promise<Stand<Own>> {
  let stand = start;
  for (const move of moves) {
    const next = await judged(stand, typeof move === 'string' ? { kind: move, shown: true } : move);
    if ('refusal' in next)
      throw new Error(`The move ${JSON.stringify(move)} is refused: ${JSON.stringify(next)}.`);
    stand = next;
  }
  return withSheet(stand, stand.state);
}

/** A child, just opened, of a node that has been branched. */
export async function childOf<Own extends Sheet>(
  stand: Stand<Own>,
  place: number,
): Promise<Stand<Own>> {
  const { state, decisions } = stand;
  if (typeof state.end !== 'object') throw new Error('That node has not been branched.');
  const decision = state.end[place];
  const { sheet } = (await refereeOf(stand)).judge.open(state, decision, givenAt(stand));
  return withSheet({ ...stand, decisions: [...decisions, decision] }, sheet as Own);
}

/** With all costs equal, every 1-tree and every assignment is a cheapest one. */
export function levelled(problem: Problem): Problem {
  return { ...problem, costs: problem.costs.map((cost) => (cost < Infinity ? 1 : cost)) };
}
