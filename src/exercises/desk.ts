/**
 * Works a problem move by move before a judge, and keeps the moves as the choices of a run by hand.
 * The judge sees only the settings that the topic states, so no default can change the work.
 */
import { arcId, edgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourCost, type Tour } from '#problem/tour';
import type { Answer, Finding, Given, Judge, Sheet } from '#solver/by-hand/judge';
import type { Settings } from '#solver/methods/setting-definitions';
import type { RunSpec } from '#solver/prepare';
import type { Move } from '#solver/search/choices';
import type { Decision } from '#solver/search/relaxation';

export class Desk<Own extends Sheet = Sheet, Facts = Record<string, object>> {
  sheet: Own;
  upperBound: number;
  bestTour?: Tour;
  private readonly atNode: Record<number, { moves: Move[] }> = { 0: { moves: [] } };
  /** The nodes in the order of their visits. */
  private readonly visited = [0];

  /** `known` is the cost of a tour that is given. */
  constructor(
    private readonly judge: Judge<Own, Facts>,
    readonly problem: Problem,
    private readonly method: string,
    private readonly settings: Settings,
    private readonly known = Infinity,
  ) {
    this.upperBound = known;
    const idOf = problem.symmetric ? edgeId : arcId;
    const forced = problem.fixedEdges.map((ends) => idOf(problem.size, ...ends));
    this.sheet = judge.open(undefined, { forced, forbidden: [] }, this.given).sheet;
  }

  get given(): Given {
    const { problem, settings, upperBound } = this;
    const depth = Math.sign(this.visited.length - 1);
    const prunes = (bound: number): boolean => Math.ceil(bound - 1e-6) >= upperBound;
    return { problem, settings, upperBound, cutoff: upperBound, depth, prunes };
  }

  /** Whether the node needs no more work: it holds no better tour, or its best is known. */
  get isSettled(): boolean {
    return this.sheet.solved === true || this.given.prunes(this.sheet.bound);
  }

  get spec(): RunSpec {
    const { problem, method, known, atNode } = this;
    const given = known < Infinity && { upperBound: known / problem.scale, upperBoundIs: 'known' };
    const next = Object.fromEntries(this.visited.map((node, index) => [index + 1, node]).slice(1));
    const settings = { ...this.settings, upperBounding: 'none', ...given };
    return { problem, method, settings, choices: { atNode, next }, byHand: true };
  }

  asks(kind: string): boolean {
    return this.judge.rules[kind].asked(this.sheet, this.given);
  }

  /** The judge's own answer. */
  model(kind: string, option?: string): Answer {
    return this.judge.rules[kind].model(this.sheet, this.given, option) ?? {};
  }

  make(kind: string, answer = this.model(kind)): Finding<Facts> {
    const ruling = this.judge.rules[kind].judge(this.sheet, answer, this.given);
    if ('refusal' in ruling)
      throw new Error(`The key's move ${kind} was refused: ${String(ruling.refusal.code)}.`);
    this.record({ kind, ...answer }, ruling.sheet);
    const cost = ruling.tour ? tourCost(this.problem, ruling.tour) : Infinity;
    if (cost < this.upperBound) [this.upperBound, this.bestTour] = [cost, ruling.tour];
    return ruling.finding;
  }

  prune(): void {
    this.record({ kind: 'prune' }, { ...this.sheet, end: 'pruned' });
  }

  private record(move: Move, sheet: Own): void {
    this.atNode[this.visited[this.visited.length - 1]].moves.push({ ...move, shown: true });
    this.sheet = sheet;
  }

  enter(node: number, parent: Own, decision: Decision): void {
    this.visited.push(node);
    this.atNode[node] = { moves: [] };
    const { sheet } = this.judge.open(parent, decision, this.given);
    const bound = Math.max(sheet.bound, parent.bound, decision.bound ?? -Infinity);
    this.sheet = { ...sheet, bound };
  }
}
